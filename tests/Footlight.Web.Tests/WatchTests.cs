using Footlight.Engine;
using Footlight.Scene;
using Footlight.Skia;
using Footlight.Tools;
using Footlight.Tools.Tests;
using Footlight.Watch;
using SkiaSharp;

namespace Footlight.Web.Tests;

public sealed class WatchTests(Chromium chromium) : IDisposable
{
    private const string Script = "scripts/Entry.nani";
    private const string Story = """
        @back Wall time:0
        @bgm Tune
        @set coins=3
        One.
        The secnod line of the story.
        Three.
        @stop
        # Shop
        You have {coins}.

        """;

    private static readonly string Mended = "A new opening.\n" + Story.Replace("secnod", "second");

    private readonly TempFolder game = new();

    public void Dispose() => game.Dispose();

    [Fact]
    public void An_edit_takes_over_at_the_same_line_and_an_error_keeps_the_last_good_version()
    {
        var (request, speakers) = (WriteGame(), new CountedAudio());
        var revisions = new Revisions(request, request.Open(), _ => { });
        var waiting = new Queue<Revision>();
        using var host = new OffscreenHost(1280, 720, path => revisions.Good.Files.Open(path));
        var watched = host.Start(new WatchedGame(host, revisions.Good, new() { SkipsTitle = true, Audio = speakers },
            () => waiting.TryDequeue(out var next) ? next : null));
        void Wait()
        {
            for (var i = 0; i < 12; i++) host.Advance(TimeSpan.FromMilliseconds(250));
        }
        void Edit(string file, string text = null)
        {
            if (text is not null) game.Write(file, text);
            waiting.Enqueue(revisions.Next([file]));
            Wait();
        }
        void Type(string field, string text)
        {
            watched.Scene.Focus.Current = watched.Scene.Focus.Controls().First(node => node.Accessible.Label == field);
            host.Send(new TextInput(text));
            host.Press(Key.Enter);
            Wait();
        }
        string Line() => watched.View.Session.Player.State.LastLine.Parts[0].ToString();
        string Shown() => string.Join('\n', watched.Scene.Focus.Controls().Select(node => node.Accessible.Label));

        Wait();
        host.Press(Key.Enter);
        Edit(Script, Mended);
        Assert.Equal("The second line of the story.", Line());
        Assert.Contains("scripts/Entry.nani:6", Shown());
        Assert.Equal((1, 0), (speakers.Started, speakers.Stopped));

        Edit(Script, Mended.Replace("second", "2nd") + "@goto Nowhere");
        Assert.Contains("scripts/Entry.nani:11:", Shown());
        Assert.Equal("The second line of the story.", Line());
        host.Press(Key.F2);
        Edit(Script, Mended);
        Assert.DoesNotContain("Nowhere", Shown());

        Edit("game.toml", "title = ");
        Assert.Contains("game.toml:1", Shown());
        Edit("game.toml", "title = \"Renamed\"");
        Assert.Equal("Renamed", watched.View.Session.Game.Title);
        Paint(SKColors.Blue);
        Edit("backgrounds/Wall.png");
        Assert.Equal(SKColors.Blue, host.Capture().GetPixel(400, 300));

        Assert.Contains("coins=3", Shown());
        Type("Set a variable", "coins=coins*4");
        Type("Jump to a label", "Shop");
        Assert.Equal("You have 12.", Line());
        Type("Jump to a label", "Attic");
        Assert.Contains("There is no script called 'Attic'", Shown());
    }

    [Fact]
    public void An_error_that_was_there_from_the_start_holds_no_edit_back()
    {
        var request = WriteGame("@goto Unwritten");
        var revisions = new Revisions(request, request.Open(), _ => { });
        game.Write(Script, Mended + "@goto Unwritten");
        Assert.NotNull(revisions.Next([Script]).Game);
    }

    [Fact]
    public void A_window_follows_a_file_that_is_saved_by_renaming()
    {
        WriteGame();
        using var desktop = new VirtualDesktop();
        desktop.Start(new(Path.Combine(AppContext.BaseDirectory, "footlight"),
            ["play", game.Path, "--watch", "--start", "Entry"]), "Watched");
        desktop.WaitUntil(() => desktop.PixelAt(400, 300) == 0xFF0000, "the first picture");
        Paint(SKColors.Blue, ".draft");
        File.Move(game["backgrounds/Wall.png.draft"], game["backgrounds/Wall.png"], overwrite: true);
        desktop.WaitUntil(() => desktop.PixelAt(400, 300) == 0x0000FF, "the new picture");
    }

    [Fact]
    public async Task A_browser_follows_scripts_pictures_errors_and_code()
    {
        var request = WriteGame() with { Start = "Entry" };
        using var site = new LiveSite(request, request.Open(), new(TextReader.Null, TextWriter.Null, TextWriter.Null));
        using var server = new SiteServer(site);
        await using var tab = await chromium.NewTab(new() { ViewportSize = new() { Width = 640, Height = 360 } },
            isLookedAt: true);
        await tab.Open(server.Address);
        var reader = new Reader(tab);
        await reader.ReadUntil("Entry.nani:5");

        game.Write(Script, Mended);
        await reader.Expect("The second line of the story.");
        game.Write(Script, Mended + "@goto Nowhere");
        await reader.Expect("There is no script called 'Nowhere'");
        game.Write(Script, Mended);
        Paint(SKColors.Blue);
        await tab.Until(async () => (await tab.Capture()).GetPixel(200, 100) == SKColors.Blue, () => "the new picture");

        await tab.Page.RunAndWaitForRequestAsync(() =>
            Task.FromResult(game.Write("code/Empty.cs", "class Empty;")), server.Address, new() { Timeout = 300_000 });
        await tab.Page.WaitForFunctionAsync("performance.getEntriesByType('navigation')[0].type === 'reload'");
        await reader.Expect("The second line of the story.");
    }

    [Fact]
    public async Task The_server_gives_nothing_but_the_site_and_only_on_loopback()
    {
        using var output = new OutputFolder();
        output.Add("index.html", Part.Engine, [.. "page"u8]);
        File.WriteAllText(Path.Combine(output.Scratch, "unlisted.txt"), "private");
        using var server = new SiteServer(output);
        using var client = new HttpClient(new HttpClientHandler { UseProxy = false });
        var stop = TestContext.Current.CancellationToken;

        Assert.StartsWith("http://127.0.0.1:", server.Address);
        Assert.Equal("page", await client.GetStringAsync(server.Address, stop));
        foreach (var name in new[] { "unlisted.txt", "x/..%2funlisted.txt", "changes" })
            Assert.Equal(404, (int)(await client.GetAsync(server.Address + name, stop)).StatusCode);
        Assert.Equal(2, Tool.Run("play", WriteGame().Path, "--watch", "--text").Status);
    }

    private GameRequest WriteGame(string more = "")
    {
        game.Write("game.toml", "title = \"Watched\"");
        game.Write(Script, Story + more);
        game.Write("audio/Tune.opus", File.ReadAllBytes(Path.Combine(AppContext.BaseDirectory, "Chime.opus")));
        Paint(SKColors.Red);
        return new(game.Path);
    }

    private void Paint(SKColor colour, string suffix = "")
    {
        using var bitmap = new SKBitmap(32, 18);
        bitmap.Erase(colour);
        game.Write("backgrounds/Wall.png" + suffix, bitmap.Encode(SKEncodedImageFormat.Png, 100).ToArray());
    }

    private sealed class CountedAudio : IAudioOutput, ISound
    {
        public int Started { get; private set; }

        public int Stopped { get; private set; }

        public float Volume { get; set; }

        public float Pitch { get; set; }

        public float Pan { get; set; }

        public bool Loop { get; set; }

        public bool HasEnded => false;

        public string Failure => null;

        public ISound Play(SoundRequest request)
        {
            Started++;
            return this;
        }

        public void Dispose() => Stopped++;
    }
}
