using System.Diagnostics;
using Footlight.Engine;
using Footlight.Scene;

namespace Footlight.Web.Tests;

/// <summary>
/// The two painters on the whole stage. The cases come from the catalog, so a new transition or effect joins by itself.
/// </summary>
public sealed class StageTests(Chromium chromium)
{
    private const string Line = "Wren: The last ferry left at nine.";

    [Fact]
    public Task Every_transition_matches_skia_half_way() => Compare(
        Game.CreateCatalog().All<Transition>().Select(each => each.Name).Distinct()
            .Select(name => (name, $"@back Dawn.{name} time:1 dissolve:backgrounds/Stars !wait\n{Line}")));

    [Fact]
    public Task Every_effect_and_filter_matches_skia_in_motion() => Compare(
    [
        .. Game.CreateCatalog().All<StageEffect>().Select(each => each.Name).Distinct()
            .Select(name => (name, $"@char Wren time:0\n{Start(name)} !wait\n{Line}")),
        ("Combined", $"@filter Vignette time:0\n@filter Lens time:0\n@rain time:0\n@camera zoom:0.3 roll:8 time:1 !wait\n{Line}"),
        ("Scene", $"@trans Ripple time:1 !wait\n    @back Dawn\n    @char Wren\n{Line}"),
        ("Entrance", $"@char Wren pos:30 tint:#ffc0a0 scale:0.8 time:1 !wait\n{Line}"),
    ]);

    [Fact]
    public Task Every_printer_script_and_kind_of_actor_matches_skia_in_mid_line() => Compare(
    [
        ("Diced", $"@char Tiles.Patched time:0\n{Line}"),
        ("Styles", "<b>Bold</b>, <i>leaning</i>, <color=#f80>warm</color>, <u>lined</u>, <wave>waving</wave>[< speed:9]"),
        ("Arabic", "غادرت <b>السفينة</b> الأخيرة في الساعة 9 (مساءً).[< speed:9]"),
        ("Hebrew", "המעבורת Marie יצאה <b>בתשע</b>.[< speed:9]"),
        ("Indic", "आख़िरी नाव नौ बजे निकली। கடைசிப் படகு புறப்பட்டது.[< speed:9]"),
        ("Tags", "<mark>x<sup>2</sup></mark> <smallcaps>Small</smallcaps><space=2em>gap 🐈 <indent=50%>far[< speed:9]"),
        ("Thai", string.Concat(Enumerable.Repeat("ตลาดอาหารทะเลประเทศเวลา", 5)) + "[< speed:99]"),
        ("Layers", $"@char Wren pos:20 time:0\n@animate Wren play:Sway\n@moveActor Wren to:80 through:50,20 speed:60\n{Line}"),
        ("CJK", "<ruby=\"さいしゅう\">最終</ruby>のフェリーは九時に出た。마지막 배는 떠났다.[< speed:9]"),
        .. Game.CreateCatalog().All<PrinterKind>().Select(each => each.Name).Distinct()
            .Select(name => (name, $"@char Wren time:0\n@printer {name} time:0\n{Line}")),
    ]);

    [Fact]
    public async Task A_video_background_and_a_movie_play_in_the_browser()
    {
        using var game = new TempFolder();
        game.Write("scripts/Entry.nani", "@back Red\nOn film.\n@movie Green\nAfter.");
        foreach (var (file, colour) in new[] { ("backgrounds/Red.webm", "red"), ("movies/Green.mp4", "lime") })
        {
            string[] arguments =
                ["-loglevel", "error", "-y", "-f", "lavfi", "-i", $"color={colour}:s=64x36:d=2", game.Write(file, "")];
            await Process.Start(Needs.Program("ffmpeg"), arguments).WaitForExitAsync(TestContext.Current.CancellationToken);
        }
        using var site = new BuiltSite(game.Path);
        await using var tab = await chromium.NewTab(new() { ViewportSize = new() { Width = 640, Height = 360 } },
            isLookedAt: true);
        await tab.Open(site.Address);
        var reader = new Reader(tab);
        await reader.Press("New game");
        await tab.Until(async () => (await tab.Capture()).GetPixel(320, 100) is { Red: > 230, Green: < 40 },
            () => "the background");
        await reader.Expect("On film.");
        await tab.Until(async () =>
        {
            if ((await tab.Capture()).GetPixel(320, 300) is { Red: < 60, Green: > 200 }) return true;
            if (await reader.Button("History").CountAsync() > 0) await tab.Page.Keyboard.PressAsync("Enter");
            return false;
        }, () => "the movie");
        await reader.Expect("After.");
        Assert.Empty(tab.Errors);
    }

    [Theory, InlineData("Flip.gif", "gif"), InlineData("Flip.webp", "libwebp_anim")]
    public async Task An_animated_picture_plays_in_the_browser(string file, string codec)
    {
        using var game = new TempFolder();
        game.Write("scripts/Entry.nani", "@back Flip\nLook.");
        const string Source = "color=black:s=64x36:r=1:d=2,format=rgb24,geq=r=255*eq(N\\,0):g=255*eq(N\\,1):b=0";
        string[] arguments = ["-loglevel", "error", "-y", "-f", "lavfi", "-i", Source, "-c:v", codec, "-loop", "0", game.Write("backgrounds/" + file, "")];
        await Process.Start(Needs.Program("ffmpeg"), arguments).WaitForExitAsync(TestContext.Current.CancellationToken);
        using var site = new BuiltSite(game.Path);
        await using var tab = await chromium.NewTab(new() { ViewportSize = new() { Width = 400, Height = 300 } }, isLookedAt: true);
        await tab.Open(site.Address);
        await new Reader(tab).Press("New game");
        await tab.Until(async () => (await tab.Capture()).GetPixel(2, 2) is { Red: < 40, Green: > 230 }, () => "the second frame");
        await tab.Until(async () => (await tab.Capture()).GetPixel(2, 2) is { Red: > 230, Green: < 40 }, () => "the first frame again");
        Assert.Empty(tab.Errors);
    }

    /// <summary>Weather takes seconds to gather unless it is given a time.</summary>
    private static string Start(string effect) =>
        effect.StartsWith("Shake", StringComparison.Ordinal) ? $"@spawn {effect}" : $"@filter {effect} time:0.6";

    private async Task Compare(IEnumerable<(string Name, string Script)> cases)
    {
        const string Reset = "@despawnAll\n@hideChars time:0\n@camera zoom:0 roll:0 time:0\n@back Quay time:0\n";
        using var game = new TempFolder();
        foreach (var file in new[] { "backgrounds/Quay", "backgrounds/Dawn", "backgrounds/Stars", "characters/Wren/Default" })
            game.Write(file + ".webp", File.ReadAllBytes(Repository.PathOf($"samples/tidewaiter/{file}.webp")));
        DiceTests.WritePictures(game);
        game.Write("game.toml", "dialect = \"1.21\"\n[characters.Tiles]\nkind = \"diced\"");
        game.Write("scripts/Entry.nani", string.Concat(cases.Select(each => $"{Reset}{each.Script}\n")));
        Assert.DoesNotMatch("(warning|error) (?!unused-asset)", Tools.Tests.Tool.Run("check", game.Path).Out);

        using var site = new BuiltSite(game.Path);
        await using var twins = await Twins.Open(chromium, game.Path, site.Address);
        await twins.Pass(250);
        List<string> differences = [];
        foreach (var (name, _) in cases)
        {
            await twins.ReachNextLine(() => Key.Enter);
            differences.Add(await twins.Compare($"stage-{name}"));
        }
        Assert.True(differences.TrueForAll(difference => difference is null), string.Join('\n', differences.OfType<string>()));
        Assert.Empty(twins.Tab.Errors);
    }
}
