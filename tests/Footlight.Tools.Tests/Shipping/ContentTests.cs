using System.Text;
using Footlight.Desktop;
using Footlight.Skia;

namespace Footlight.Tools.Tests;

/// <summary>What a build carries of a game, and under which names.</summary>
[Collection(nameof(DesktopBuilds))]
public sealed class ContentTests : IDisposable
{
    private readonly TempFolder folder = new();

    public ContentTests() => folder.Write("game/scripts/Entry.nani", "Hello.");

    public void Dispose() => folder.Dispose();

    [Fact]
    public void All_of_data_is_shipped_as_it_is_under_names_that_every_system_can_hold()
    {
        string[] awkward =
        [
            "data/Where?.xml", "data/Act 1: Rain.bin", "data/con/a.dat", "data/LPT1.tar.gz", "data/dots./a.dat",
            "data/map.dat", "data/sub/b.dat", "data/café.dat", $"data/{new string('x', 200)}.dat",
        ];
        string[] plain = ["data/items.xml", "data/Map.dat", "data/Sub/a.dat", "data/README", "data/雨.dat", "data/console.dat"];
        foreach (var path in awkward.Concat(plain))
            folder.Write($"game/{path}", [0, 0xFF, .. Encoding.UTF8.GetBytes(path)]);

        Shell.Build(folder["game"], "linux-x64", folder["out"]);
        var files = new BuiltFiles(folder["out/game"]);
        Assert.Equal(awkward.Concat(plain).Order(),
            files.Paths.Where(path => path.StartsWith("data/", StringComparison.Ordinal)).Order());
        Assert.All(awkward.Concat(plain),
            path => Assert.Equal(File.ReadAllBytes(folder[$"game/{path}"]), GameLoader.ReadAll(files, path)));
        Assert.All(awkward, path => Assert.False(File.Exists(folder[$"out/game/{path}"])));
        Assert.All(plain, path => Assert.True(File.Exists(folder[$"out/game/{path}"])));
    }

    [Fact]
    public void A_font_keeps_its_licence_in_its_names_and_the_notices_have_each_text_beside_it()
    {
        var font = DefaultFont.Read(bold: false);
        string[] licences = ["fonts/OFL.txt", "fonts/Serif/LICENSE", "locales/fr/fonts/Terms.md", "screens/type/licence.txt"];
        foreach (var path in licences)
        {
            folder.Write($"game/{path}", Encoding.Unicode.GetBytes($"\uFEFFThe terms in {path}."));
            folder.Write($"game/{Path.GetDirectoryName(path)}/Face.ttf", font);
        }

        folder.Write("game/screens/type/diary.txt", "Private");
        Shell.Build(folder["game"], "linux-x64", folder["out"]);

        var notices = File.ReadAllText(folder["out/THIRD-PARTY-NOTICES.txt"]);
        Assert.All(licences, path => Assert.Contains($"The terms in {path}.", notices));
        Assert.DoesNotContain("Private", notices.Split("========")[^1]);
        Assert.All(["FFmpeg 8.0", "LAME 3.100", "LESSER GENERAL PUBLIC LICENSE", "HIDAPI"],
            name => Assert.Contains(name, notices));

        var cut = File.ReadAllBytes(folder["out/game/fonts/Face.ttf"]);
        Assert.True(cut.Length < font.Length / 2);
        Assert.True(cut.AsSpan().IndexOf(Encoding.BigEndianUnicode.GetBytes("SIL Open Font License")) > 0);
    }

    [Fact]
    public void The_fonts_keep_what_a_data_file_says()
    {
        folder.Write("game/data/items.xml", "<item>⅓</item>");
        var request = new GameRequest(folder["game"]);
        var fonts = new GameContent(request, request.Open(), new("linux-x64"), Polish.All).Fonts;
        using var typeface = SkiaSharp.SKTypeface.FromData(SkiaSharp.SKData.CreateCopy(fonts.Cut(DefaultFont.Read(bold: false))));
        using var font = new SkiaSharp.SKFont(typeface);
        Assert.True(font.ContainsGlyphs("⅓"));
    }

    [Fact]
    public void A_film_that_cannot_be_converted_is_named_with_the_reason()
    {
        Shell.Ffmpeg(folder["a.mp4"], "color=s=32x32:d=0.1");
        Shell.Ffmpeg(folder["b.webm"], "color=s=32x32:d=0.1", "-c:v", "libvpx");
        byte[] unseen = [.. File.ReadAllBytes(folder["a.mp4"]), .. Guid.NewGuid().ToByteArray()];
        var ready = File.ReadAllBytes(folder["b.webm"]);

        var without = new FilmConverter(new(folder["no-ffmpeg"]), _ => { });
        Assert.Same(unseen, without.Convert("movies/A.mp4", unseen));
        Assert.Same(ready, without.Convert("movies/B.webm", ready));
        Assert.Matches(@"players will not see movies/A.mp4\. .*\n.*needs the ffmpeg program", Assert.Single(without.Warnings));

        folder.Write("game/movies/Bad.mp4", "This is no film.");
        Assert.Matches(@"players will not see movies/Bad.mp4\. .*\n.*could not convert",
            Shell.Build(folder["game"], "linux-x64", folder["out"]));
    }

    [Fact]
    public void A_version_may_be_a_number_and_an_icon_that_cannot_be_read_is_named()
    {
        folder.Write("game/game.toml", "version = 1.5\nicon = 'Badge'");
        folder.Write("game/Badge.png", "This is no picture.");
        Assert.Contains("the icon 'Badge'", Shell.Build(folder["game"], "linux-x64", folder["out"]));
        Assert.Equal("1.5", ProgramLabel.Of(GameFolder.Load(folder["game"])).Version);
    }

    [Fact]
    public void Media_of_a_format_that_is_not_read_are_named_unless_they_are_only_sources()
    {
        string[] paths = ["voice/Entry/b.m4a", "movies/End.MKV", "audio/Rain.aiff", "audio/Rain.ogg", "sources/a.tga"];
        foreach (var path in paths)
            folder.Write($"game/{path}", "");

        Assert.Equal(["movies/End.MKV", "voice/Entry/b.m4a"],
            MediaCheck.InOtherFormats(GameFolder.Load(folder["game"])).Select(problem => problem.Where.File).Order());
    }

    [Fact]
    public void A_sound_of_a_rare_format_is_converted()
    {
        Shell.Ffmpeg(folder["a.wav"], "sine=d=0.2", "-c:a", "adpcm_ms");
        var file = new ShippedFile("audio/a.wav", Part.Sound, () => new(File.ReadAllBytes(folder["a.wav"])));
        using var output = new OutputFolder();
        new DesktopPackage(output, GameFolder.Load(folder["game"]), new("win-x64"), [file], _ => { }).Add(file);
        Assert.Equal("OggS"u8, File.ReadAllBytes(output.FileOf("game/audio/a.wav")).AsSpan(0, 4));
    }

    [Theory, InlineData("1.2.3", "1.2.3.0"), InlineData("v2 beta 7", "2.0.0.0"), InlineData("demo", "0.0.0.0")]
    [InlineData("1.99999.3.4.5", "1.0.3.4")]
    public void Any_version_gives_the_numbers_that_systems_want(string version, string numbers) =>
        Assert.Equal(numbers, new ProgramLabel("", "", version, null).Numbers.ToString());
}

/// <summary>Tests that build for the desktop take turns, so that no player is made twice at once.</summary>
[CollectionDefinition(nameof(DesktopBuilds))]
public sealed class DesktopBuilds;
