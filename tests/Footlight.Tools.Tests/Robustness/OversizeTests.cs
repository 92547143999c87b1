using System.IO.Compression;
using Footlight.Engine.Tests;
using Footlight.Skia;

namespace Footlight.Tools.Tests;

/// <summary>Inputs that are far too large, or that multiply. Each is reported, or else takes little work.</summary>
public sealed class OversizeTests
{
    private static readonly string Deep = Times(45, "<div>") + "Deep" + Times(45, "</div>");

    private static readonly Dictionary<string, (Func<MemoryFiles> Game, string Cause)> Cases = new()
    {
        ["markup"] = (() => Screen(Times(200_000, "<p>a</p>")), "larger than 1 MB"),
        ["depth"] = (() => Screen(Times(50_000, "<div>")), "nested more than 48"),
        ["loops"] = (() => Screen("<p each='i in 1..1e9'><template each='j in 1..1e9'></template></p>"), "too many elements"),
        ["constant loop"] = (() => Screen($"<div each='i in 1..9000' hidden><p>{Times(9000, "<br>")}</p></div>"),
            "too many elements"),
        ["text loop"] = (() => Screen($"<p each='i in 1..9000' hidden>{Times(100_000, "word ")}</p>"), "too much text"),
        ["parts in a row"] = (() => Parts(300, "<part name='p{0}'></part>"), "Parts are nested more than 100"),
        ["parts that double"] = (() => Parts(40, "<part name='p{0}'></part><part name='p{0}'></part>"), "too many elements"),
        ["deep parts"] = (() => Parts(99, Times(45, "<div>") + "<part name='p{0}'></part>" + Times(45, "</div>")),
            "too many elements"),
        ["sheet"] = (() => Styled(Times(100_000, ".a { top: 0 } ")), "larger than 1 MB"),
        ["rules"] = (() => Styled(Times(20_000, ".a { top: 0 } ")), "more than 10000 selectors"),
        ["queries"] = (() => Styled(Times(20_000, "@media (hover: hover) {")), "'@media' is not supported"),
        ["compounds"] = (() => Styled(Times(40, "div ") + "{ top: 0 }"), "is not supported"),
        ["backtracking"] = (() => Styled(".none " + Times(20, "div ") + "{ top: 0 }"), null),
        ["siblings"] = (() => Screen($"<style>.none {Times(20, "~ i ")}{{ top: 0 }}</style><i each='n in 1..60'></i>"), null),
        ["nested selectors"] = (() => Styled(Times(15, ":is(") + ".none" + Times(15, " div)") + "{ top: 0 }"),
            "is not supported"),
        ["brackets"] = (() => Styled($"div {{ top: calc{Times(50_000, "(")}1px }}"), "is not supported"),
        ["sum"] = (() => Styled($"div {{ width: calc({Times(50_000, "min(1%, 1px) + ")}1px) }}"), "is not supported"),
        ["nested minimums"] = (() => Styled($"div {{ width: {Times(31, "min(")}99%{Times(31, ", 900px)")} }}"), null),
        ["variables"] = (() => Styled(
            $"div {{ --v0: 1px; {Each(30, "--v{1}: calc(var(--v{0}) + var(--v{0}));")} width: var(--v30) }}"), null),
        ["shadows"] = (() => Styled($"div {{ box-shadow: {Times(80_000, "0 0 9px red,")} 0 0 red }}"), "is not supported"),
        ["markup faults"] = (() => Screen(Times(200_000, "</x>a")), "closes nothing"),
        ["style faults"] = (() => Styled($"a {{ {Times(250_000, "x:y;")} }}"), "'x' is not supported"),
        ["atlas"] = (() => Sheet(1, "", Each(50_000, """{{"filename":"s{0}x_1",@}},{{"filename":"s{0}x_2",@}},""")), null),
        ["gradient"] = (() => Styled($"div {{ background: linear-gradient({Times(9, "red, ")}blue) }}"), "is not supported"),
        ["grid"] = (() => Screen(
            "<div style='display: grid'><p each='i in 1..200' style='grid-area: span 1000 / span 1000'></p></div>"), null),
        ["flex"] = (() => Styled("div { display: flex; flex: 1 1 auto; flex-wrap: wrap; padding: 1% }"), null),
        ["grids"] = (() => Styled("div { display: grid; grid-template-columns: auto 1fr; padding: 1% }"), null),
        ["keys"] = (() => MemoryFiles.Of($"@char Ann\n@animate Ann posX:{Times(40_000, "1|")}2\nHi."), "more than 1000 keys"),
        ["named keys"] = (() => MemoryFiles.Of(
            "@char Ann\n@animate Ann play:A\nHi.", config: $"animations.A.x = [{Times(20_000, "1,")}2]"), null),
        ["dotted keys"] = (() => MemoryFiles.Of("Hi.", config: $"{Times(50_000, "a.")}a = 1"), "100 deep"),
        ["dotted header"] = (() => MemoryFiles.Of("Hi.", config: $"[{Times(50_000, "a.")}a]"), "100 deep"),
        ["tags"] = (() => Sheet(2000, Times(2000, """{"name":"A","from":0,"to":1999,"repeat":1000},""")),
            "more than 1000000 frames"),
        ["repeats"] = (() => Sheet(1, """{"name":"A","from":0,"to":0,"repeat":99999999999}"""), "Cannot read tag 'A'"),
    };

    public static TheoryData<string> Names => [.. Cases.Keys];

    [Theory, MemberData(nameof(Names))]
    public void It_is_reported_or_takes_little_work(string name)
    {
        var (game, cause) = Cases[name];
        Fuzz.Holds(() =>
        {
            var problems = Ordeal.Of(game()).Where(problem => problem.Code != "missing-asset").Select(problem => problem.Message);
            if (cause is null)
                Assert.Empty(problems);
            else
                Assert.Contains(problems, message => message.Contains(cause));
        });
    }

    [Fact]
    public void The_last_of_very_many_frames_is_painted_over_all_the_others()
    {
        // Three pixels. The first frame makes the left one red, and the others take turns to make one of the rest green.
        byte[] head = [.. "GIF89a"u8, 3, 0, 1, 0, 0x80, 0, 0, 255, 0, 0, 0, 255, 0];
        static byte[] Frame(int x) =>
            [0x21, 0xF9, 4, 4, 2, 0, 0, 0, 0x2C, (byte)x, 0, 0, 0, 1, 0, 1, 0, 0, 2, 2, (byte)(x == 0 ? 0x44 : 0x4C), 1, 0];
        using var frames = Flipbook.Open(
            [.. head, .. Frame(0), .. Enumerable.Range(0, 200_000).SelectMany(i => Frame(1 + (i % 2))), 0x3B]);
        using var image = frames.Decode(200_000);
        using var pixels = SkiaSharp.SKBitmap.FromImage(image);
        Assert.Equal([0xFFFF0000, 0xFF00FF00, 0xFF00FF00], pixels.Pixels.Select(pixel => (uint)pixel));
    }

    [Theory, InlineData(48_000, 1, "too short to loop"), InlineData(2_000_000_000, 500, "samples a second")]
    public void A_sound_that_would_hold_up_the_mixer_fails(int rate, int samples, string cause)
    {
        int[] format = [16, (1 << 16) | 1, rate, 96_000, (16 << 16) | 2];
        byte[] wave =
        [
            .. "RIFF\0\0\0\0WAVEfmt "u8, .. format.SelectMany(BitConverter.GetBytes),
            .. "data"u8, .. BitConverter.GetBytes(2 * samples), .. new byte[2 * samples],
        ];
        using var mixer = new Desktop.Mixer(_ => new MemoryStream(wave));
        var sound = mixer.Play(new("a.wav") { Loop = true });
        Fuzz.Holds(() => mixer.Mix(new System.Numerics.Vector2[960]));
        Assert.Contains(cause, sound.Failure);
    }

    [Theory, InlineData(1), InlineData(5)]
    public void A_bundle_that_asks_for_gigabytes_is_refused(int field)
    {
        var packed = Lzma.Compress([1, 2, 3]);
        BitConverter.GetBytes(2_000_000_000).CopyTo(packed, field);
        Fuzz.Holds(() => Assert.Throws<FormatException>(() => Lzma.Unpack(packed)));
    }

    [Fact]
    public void A_file_of_an_old_build_that_is_too_large_is_not_unpacked()
    {
        using var folder = new TempFolder();
        folder.Write("new/Entry.nani", "Hi.");
        using (var zip = ZipFile.Open(folder["old.zip"], ZipArchiveMode.Create))
        {
            using var page = zip.CreateEntry("index.html", CompressionLevel.Fastest).Open();
            page.Write(new byte[Limits.FileBytes + 1]);
        }

        Assert.Contains("index.html is larger than", Tool.Run("check", folder["new"], "--against", folder["old.zip"]).Error);
    }

    [Theory, InlineData("PUT", "games/{0}/movies/Long.webm", 512), InlineData("POST", "calls/create?game={0}", 128)]
    public async Task The_Studio_refuses_what_is_too_large_and_goes_on(string method, string path, int megabytes)
    {
        using var studio = new OpenStudio();
        using var file = File.Create(studio.Around["zeros"]);
        file.SetLength((megabytes << 20) + 1);
        using var request = new HttpRequestMessage(new(method), studio.Address + string.Format(null, path, studio.GameId));
        request.Content = new StreamContent(file);
        using var response = await studio.Client.SendAsync(request, TestContext.Current.CancellationToken);

        Assert.Contains(
            $"larger than {megabytes} MB", await response.Content.ReadAsStringAsync(TestContext.Current.CancellationToken));
        Assert.False(Directory.Exists(studio.Around["game/movies"]));
        Assert.Equal("Hello.\n", (string)studio.Call("read", new { path = OpenStudio.Entry })["text"]);
    }

    private static string Times(int count, string text) => string.Concat(Enumerable.Repeat(text, count));

    private static string Each(int count, string format) =>
        string.Concat(Enumerable.Range(0, count).Select(i => string.Format(null, format, i, i + 1)));

    private static MemoryFiles Screen(string markup) => MemoryFiles.Of("@showUI Own\nHi.").With("screens/Own.html", markup);

    private static MemoryFiles Styled(string css) =>
        css.Length > 1 << 20 ? Screen(Deep).With("screens/a.css", css) : Screen($"<style>{css}</style>{Deep}");

    private static MemoryFiles Parts(int count, string format) => Enumerable.Range(0, count).Aggregate(
        Screen("<part name='p0'></part>"),
        (files, i) => files.With($"screens/parts/p{i}.html", i + 1 < count ? string.Format(null, format, i + 1) : ""));

    private static MemoryFiles Sheet(int frames, string tags, string named = "") => MemoryFiles.Of("@char Ann\nHi.")
        .WithPicture("characters/Ann", 0xFF000000, 4, 4)
        .With("characters/Ann.json", $$"""
            {"frames": [{{named}}{{Times(frames, "{@},").TrimEnd(',')}}],
             "meta": {"frameTags": [{{tags.TrimEnd(',')}}]} }
            """.Replace("@", """ "frame":{"x":0,"y":0,"w":4,"h":4}"""));
}
