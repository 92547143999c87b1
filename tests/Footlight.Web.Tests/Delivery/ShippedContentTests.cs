using System.Text;
using System.Text.Json.Nodes;
using Footlight.Engine;
using Footlight.Story;
using Footlight.Tools;
using Footlight.Tools.Tests;
using SkiaSharp;

namespace Footlight.Web.Tests;

/// <summary>What a build makes of a game's files, with no browser.</summary>
public sealed class ShippedContentTests
{
    [Theory]
    [InlineData("1.21", "; secret\n# Top ; secret\n@set a=1 ; b=2\n  ; secret\nOne; two {b}.\n@if a\n\t@print \"x ; y\" ; secret\nEnd.")]
    [InlineData("1.22", "@set a=1 ; secret = 2\r\n\r\n@choice Go ; secret\r\n    Gone; far.\r\nEnd.")]
    [InlineData("ink", "// secret\nOne /* secret\nsecret */ two.\nTODO: secret\n* [Go] Gone. // secret\n- End.")]
    public void A_shipped_script_has_no_comments_and_plays_and_saves_as_the_written_one(string dialect, string script)
    {
        using var folder = new TempFolder();
        folder.Write(dialect == "ink" ? "game/Entry.ink" : "game/Entry.nani", script);
        folder.Write("game/game.toml", dialect == "ink" ? "# secret" : $"dialect = \"{dialect}\" # secret");
        folder.Write("game/screens/look.css", "/* secret */ p { font-family: \"/* kept */\" } /* Copyright, kept */");
        folder.Write("game/screens/Map.html", "<!-- secret --><style>/* secret */ p { color: red }</style><p>Map</p>");
        folder.Write("game/effects/Red.glsl", "// secret\nvec4 effect(vec2 uv) { return vec4(1.0); /* secret */ }");
        var request = new GameRequest(folder["game"]);
        var game = request.Open();
        foreach (var file in new GameContent(request, game, BuildTarget.Web, Polish.Scripts).Files)
        {
            var content = file.Make().Bytes;
            Assert.DoesNotContain("secret", Encoding.Latin1.GetString(content));
            folder.Write("built/" + file.Path, content);
        }
        Assert.Equal(2, File.ReadAllText(folder["built/screens/look.css"]).Split("kept").Length - 1);

        var built = Game.Load(new GameFolder(folder["built"]), new() { Catalog = game.Catalog });
        Assert.Equal(Play(game, out var save), Play(built, out _));
        using var session = new GameSession(built);
        Assert.Equal(Match.Exact, session.Read(save).Match);
    }

    [Theory]
    [InlineData("Film.mp4", "-c:v libx264 -pix_fmt yuv420p", null)]
    [InlineData("Film.webm", "-c:v libvpx-vp9", null)]
    [InlineData("Film.mp4", "-c:v libx264 -pix_fmt yuv444p", "H.264 with 10 bits or full colour")]
    [InlineData("Film.mp4", "-c:v libx265 -x265-params log-level=none", "hev1")]
    [InlineData("Film.mov", "-c:v prores", "apcn")]
    [InlineData("Film.ogv", "", "Theora")]
    [InlineData("Tone.wav", "", null)]
    [InlineData("Tone.opus", "", null)]
    [InlineData("Tone.wav", "-c:a adpcm_ms", "compressed WAV")]
    [InlineData("Tone.oga", "-c:a flac", "Ogg FLAC or Speex")]
    public void A_format_that_some_browser_lacks_is_converted(string name, string options, string format)
    {
        var isFilm = name.StartsWith("Film", StringComparison.Ordinal);
        using var game = new HostedGame("").WithMedia(name, isFilm ? "color=red:s=64x36:d=0.2" : "sine=d=0.2", options);
        var file = File.ReadAllBytes(Path.Combine(game.Folder, name));
        string Unplayable(byte[] bytes) => isFilm ? BrowserMedia.UnplayableFilm(bytes) : BrowserMedia.UnplayableSound(bytes);
        var shipped = isFilm ? BrowserMedia.Film(file) : BrowserMedia.Sound(file);

        Assert.Equal(format, Unplayable(file));
        Assert.Equal(format is null, shipped.Bytes.SequenceEqual(file));
        Assert.Null(Unplayable(shipped.Bytes) ?? shipped.Warning);
        Assert.All(Enumerable.Range(0, file.Length / 37), cut => Unplayable(file[..(37 * cut)]));
    }

    [Fact]
    public void What_cannot_be_converted_is_named_and_the_page_takes_a_games_words_as_text()
    {
        using var game = new HostedGame("@back Red\n@movie Old\n@movie Clear").WithPicture("backgrounds/Red", SKColors.Red)
            .Write("movies/Old.ogv", "OggS, and then damaged")
            .WithMedia("movies/Clear.webm", "color=red@0.5:s=64x36:d=0.2,format=yuva420p", "-c:v libvpx-vp9")
            .Write("game.toml", "title = 'A \"B\" <i>'\ndescription = '\"&'\nweb_address = 'https://example.com/game'");
        var said = game.Deploy();
        Assert.Contains("movies/Old.ogv: warning: Not every browser can play its format (Theora)", said);
        Assert.Contains("movies/Clear.webm: warning: Safari", said);

        var page = File.ReadAllText(Path.Combine(game.Host.Folder, "index.html"));
        Assert.Contains("""<meta property="og:title" content="A &quot;B&quot; &lt;i&gt;">""", page);
        Assert.Contains("""<meta property="og:description" content="&quot;&amp;">""", page);
        Assert.Matches("""og:image" content="https://example.com/game/assets/red\.\w+\.webp">""", page);
        var manifest = JsonNode.Parse(File.ReadAllText(Path.Combine(game.Host.Folder, "app.webmanifest")));
        Assert.Equal("A \"B\" <i>", (string)manifest["name"]);
        Assert.All(manifest["icons"].AsArray(), icon =>
            Assert.StartsWith($"{SKBitmap.DecodeBounds(Path.Combine(game.Host.Folder, (string)icon["src"])).Width}x",
                (string)icon["sizes"]));
    }

    [Fact]
    public void A_patch_can_be_checked_against_a_site_whose_story_is_in_volumes()
    {
        var padding = string.Concat(Enumerable.Range(0, 3000).Select(line => $"@set unused=\"{new string('x', 70)}{line}\"\n"));
        using var game = new HostedGame(HostedGame.Distance + "Hello.\n@goto Rest").Write("scripts/Rest.nani",
            padding + "@set gold=1\nYou have {gold}.\nBye.");
        game.Deploy();
        Assert.Single(Directory.GetFiles(Path.Combine(game.Host.Folder, "assets"), "story.*"));

        game.Write("scripts/Rest.nani", padding + "@set coins=2\nYou have {coins}.\nBye {coins}.");
        var check = Tool.Run("check", game.Folder, "--against", game.Host.Folder);
        Assert.Contains("coins", check.Out + check.Error);
    }

    [Fact]
    public void Each_of_the_limits_of_itch_is_named_when_it_is_passed()
    {
        static (string, long)[] Files(int count, long bytes) => [.. Enumerable.Repeat(("movies/Intro.mp4", bytes), count)];

        Assert.Empty(ItchLimits.Check(Files(1000, 500_000)).Concat(ItchLimits.Check(Files(2, 200_000_000))));
        Assert.Contains("1001 files", Assert.Single(ItchLimits.Check(Files(1001, 1))));
        Assert.StartsWith("movies/Intro.mp4: warning: It is 201 MB", Assert.Single(ItchLimits.Check(Files(1, 200_000_001))));
        Assert.Contains("510 MB", Assert.Single(ItchLimits.Check(Files(3, 170_000_000))));
    }

    /// <summary>Each line with its number, always taking the first option, and a save at the first.</summary>
    private static List<string> Play(Game game, out byte[] save)
    {
        using var session = new GameSession(game);
        var reader = new StoryReader(session);
        session.NewGame();
        List<string> lines = [];
        save = null;
        for (Beat beat; (beat = reader.Next()) is Beat.Said or Beat.Menu;)
        {
            save ??= session.Save();
            var state = session.Player.State;
            lines.Add($"{state.Main.At.Source.Line} {session.Show(state.LastLine?.Parts ?? [], 0)}");
            if (beat is Beat.Menu) session.Player.Choose(0);
        }
        Assert.EndsWith("End.", lines[^1]);
        return lines;
    }
}
