using System.Xml.Linq;
using Footlight.Skia;
using Footlight.Tools;
using Footlight.Tools.Tests;
using SkiaSharp;

namespace Footlight.Web.Tests;

public sealed class BuildTests : IDisposable
{
    private readonly TempFolder folder = new();

    public BuildTests() => folder.Write("game/scripts/Entry.nani", "@back Wide\nПривет.");

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_build_replaces_only_what_an_earlier_build_made()
    {
        folder.Write("out/notes.txt", "mine");
        Assert.Equal(2, Build().Status);
        File.Delete(folder["out/notes.txt"]);

        Assert.Contains("Engine", Build().Out);
        var first = Assert.Single(Directory.GetFiles(folder["out/assets"], "opening.*"));
        folder.Write("out/notes.txt", "mine");
        folder.Write("game/scripts/Entry.nani", "@goto Nowhere");
        Assert.Equal(1, Build().Status);
        Assert.True(File.Exists(first));

        Assert.Equal(0, Build("--force").Status);
        Assert.NotEqual(first, Assert.Single(Directory.GetFiles(folder["out/assets"], "opening.*")));
        Assert.Equal("mine", File.ReadAllText(folder["out/notes.txt"]));
    }

    [Fact]
    public void Pictures_are_scaled_to_need_and_sources_are_left_out()
    {
        using var picture = SKBitmap.Decode(Repository.PathOf("samples/tidewaiter/backgrounds/Quay.webp"));
        using var large = picture.Resize(new SKSizeI(3840, 2160), SKSamplingOptions.Default);
        folder.Write("game/backgrounds/Wide.jpg", large.Encode(SKEncodedImageFormat.Jpeg, 95).ToArray());
        folder.Write("game/sources/Draft.png", "private");
        folder.Write("game/diary.txt", "private");

        var request = new GameRequest(folder["game"]);
        var files = new GameContent(request, request.Open(), BuildTarget.Web, Polish.All).Files;
        Assert.Equal(["game.json", "scripts/Entry.nani", "scripts.index", "backgrounds/Wide.jpg"],
            files.Select(file => file.Path));
        var shipped = files[^1].Make();
        Assert.Equal((".webp", (3840, 2160), 1920),
            (shipped.Extension, shipped.FullSize.Value, SKBitmap.DecodeBounds(shipped.Bytes).Width));
    }

    [Fact]
    public void A_font_keeps_what_the_game_shows_and_what_a_player_may_type()
    {
        using var typeface =
            SKTypeface.FromData(SKData.CreateCopy(new FontCutter(["Привет ⅓"]).Cut(DefaultFont.Read(bold: false))));
        using var font = new SKFont(typeface);
        Assert.True(font.ContainsGlyphs("⅓ Zoë Łódź Жюль"));
        Assert.False(font.ContainsGlyphs("Ω"));
    }

    [Theory]
    [InlineData("Jo's Night: Part 2", "linux-x64", "Jos-Night-Part-2"), InlineData("a/b?", "win-x64", "a b.exe"),
        InlineData("game", "osx-arm64", "Playgame")]
    public void A_desktop_program_is_named_after_the_title(string title, string target, string name) =>
        Assert.Equal(name, DesktopPackage.ProgramName(title, new(target)));

    [Fact]
    public void The_notices_name_every_package_that_ships()
    {
        var notices = File.ReadAllText(Repository.PathOf("THIRD-PARTY-NOTICES.md"));
        var packages = Directory.GetFiles(Repository.PathOf("src"), "*.csproj", SearchOption.AllDirectories)
            .SelectMany(project => XDocument.Load(project).Descendants("PackageReference"))
            .Where(package => package.Attribute("PrivateAssets") is null)
            .Select(package => package.Attribute("Include").Value).ToList();
        Assert.Contains("Tomlyn", packages);
        Assert.All(packages, name => Assert.Contains(name.Replace(".HarfBuzz", "").Split(".NativeAssets")[0], notices));
    }

    private Tool Build(params string[] more) =>
        Tool.Run(["build", folder["game"], "--target", "web", "-o", folder["out"], .. more]);
}
