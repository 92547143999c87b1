using SkiaSharp;
using static Footlight.Tools.Tests.UnityFixture;

namespace Footlight.Tools.Tests;

public sealed class InterfaceImportTests : IDisposable
{
    private static readonly Ui Canvas = new Ui(10, "Map").With(Ui.Panel, "hideOnLoad: 1");

    private readonly UnityFixture unity = new();

    public void Dispose() => unity.Dispose();

    [Fact]
    public void A_panels_buttons_play_their_scripts_and_its_objects_follow_them_and_the_variables()
    {
        var coins = new Ui(50, "Coins").Saying("x")
            .With("eccf90b9270badd4981903249a04c3f0",
                "customVariableName: coins\n" + Ui.Calls("onVariableValueChanged", 52, "set_text", mode: 0));
        Import("@set coins=3\n@showUI Map\n@stop\n# Market\nThe market, with {coins}.", Canvas.Holding(
            new Ui(20, "Open").With(Ui.Button, Ui.Calls("m_OnClick", 30, "SetActive", 6, "{m_BoolArgument: 1}")),
            new Ui(30, "Drawer") { IsActive = false }.Holding(new Ui(40, "Go").Playing(@"@hideUI Map\n@goto Entry.Market")),
            new Ui(60, "Talk").Playing(@"Hello there.\n@set coins++"),
            coins));
        Assert.Contains(">{coins}<", Screen("Map"));
        Assert.Empty(CheckReport.Of(unity.Game).Problems);

        var explored = Tool.Run("explore", unity.Output, "--json", "--seconds", "3").Json;
        Assert.Empty(explored["unreached"].AsArray());
    }

    [Fact]
    public void Layout_groups_place_their_members_whatever_rectangles_were_saved()
    {
        static Ui Member(int id) => new Ui(id, $"M{id}") { Min = default, Max = default, Size = new(120, 60) }.With(Ui.Button);
        const string Padded = "m_Padding: {m_Left: 30, m_Right: 30, m_Top: 30, m_Bottom: 30}\n";
        Import("Hi.", Canvas.Holding(
            new Ui(20, "List") { Size = new(600, 0) }
                .With(Ui.Column,
                    Padded + "m_Spacing: 30\nm_ChildControlWidth: 1\nm_ChildControlHeight: 0\nm_ChildForceExpandWidth: 1")
                .With(Ui.Fitter, "m_VerticalFit: 2").Holding(Member(30), Member(40) with { IsActive = false }, Member(50)),
            new Ui(60, "Bar") { Min = default, Max = new(1, 0), Pivot = default, Size = new(0, 90) }
                .With(Ui.Row, "m_ChildControlWidth: 1\nm_ChildControlHeight: 1\nm_ChildForceExpandHeight: 1")
                .Holding(Member(70).With(Ui.Element, "m_PreferredWidth: 420"), Member(80).With(Ui.Element, "m_FlexibleWidth: 1")),
            new Ui(90, "Tiles") { Min = new(0, 1), Max = new(0, 1), Pivot = new(0, 1), Size = new(300, 300) }
                .With(Ui.Grid, "m_CellSize: {x: 90, y: 60}\nm_Spacing: {x: 30, y: 30}").Holding(Member(100), Member(110),
                    Member(120))));
        var places = Places("Map");
        Assert.Equal(
            [new(690, 465, 540, 60), new(690, 555, 540, 60), new(0, 990, 420, 90), new(420, 990, 1500, 90), new(120, 0, 90, 60),
                new Rect(0, 90, 90, 60)],
            new[] { 30, 50, 70, 80, 110, 120 }.Select(id => places[$"M{id}"]));
    }

    [Fact]
    public void A_scroll_view_scrolls_and_a_toggle_passes_on_its_value_and_keeps_it()
    {
        var rows = Enumerable.Range(1, 9).Select(row => new Ui(100 + (10 * row), $"Row{row}").With(Ui.Button));
        var content = new Ui(30, "Content").With(Ui.Column, "m_ChildControlHeight: 0").With(Ui.Fitter, "m_VerticalFit: 2");
        Import("Hi.", Canvas.Holding(
            new Ui(20, "View") { Size = new(200, 300) }.With("1aa08ab6e0800fa44ae55d278d1423e3", "m_Content: {fileID: 31}")
                .Holding(content.Holding([.. rows])),
            new Ui(40, "Key") { At = new(500, 0) }
                .With("9085046f02f69544eb97fd06b6048fe2", Ui.Calls("onValueChanged", 43, "Play", mode: 0))
                .With(Ui.PlayScript, "scriptText: '@set key={arg}'")));
        Assert.Contains("@set key=ui_map_on_key", Screen("Map"));
        Assert.Equal(false, unity.Game.Config.Variables["ui_map_on_key"]);

        using var shots = new ScreenShots(unity.Game, ScreenShots.HostFor(unity.Game, 1920, 1080), _ => { });
        float Top() => shots.Scene.Focus.Controls().First(node => node.Accessible.Label == "Row3").WorldBounds.Y;
        shots.Show("Map");
        Assert.Equal(590, Top());
        shots.Host.Send(new WheelInput(new(960, 540), new(0, 2)));
        shots.Host.Advance(TimeSpan.FromSeconds(2));
        Assert.InRange(Top(), 400, 580);
    }

    [Fact]
    public void Nested_prefabs_and_variants_bring_their_changes()
    {
        var card = unity.AddAsset("Assets/Card.prefab",
            new Ui(10, "Card").With(Ui.Button).Holding(new Ui(20, "Old").With(Ui.Button)).Yaml());
        var wide = unity.AddAsset("Assets/Wide.prefab",
            Instance(7000, card, 0, "m_RemovedGameObjects: [{fileID: 20}]", (11, "m_SizeDelta.x", "600")));
        var map = unity.AddAsset("Assets/Map.prefab", Canvas.Yaml(),
            Instance(123, wide, 11, "", (7000 ^ 10, "m_Name", "Moved"), (7000 ^ 11, "m_AnchoredPosition.y", "300"),
                (5, "m_Name", "Nothing")));
        unity.Add("Assets/Entry.nani", "Hi.");
        unity.Register(("", "UI", "Map", map));
        unity.Import();
        Assert.Equal(KeyValuePair.Create("Moved", new Rect(660, 190, 600, 100)), Assert.Single(Places("Map")));
    }

    [Fact]
    public void A_printer_and_a_handler_bring_their_pictures_font_and_buttons()
    {
        var frame = unity.Add("Assets/Frame.png", Png(30, 30, 0xFFFFFFFF), "spriteBorder: {x: 8, y: 8, z: 8, w: 8}");
        var font = unity.Add("Assets/Fonts/Hand-Regular.ttf",
            File.ReadAllBytes(Repository.PathOf("src/Footlight.Tools/Looks/gothic/fonts/Cinzel.ttf")));
        var printer = new Ui(10, "Box").With("a5c537a095efa0e439d2d3d1ce5f0d5b",
            "revealableText: {fileID: 32}\nauthorNamePanel: {fileID: 41}").Holding(
            new Ui(20, "Frame") { At = new(0, -400), Size = new(1600, 240) }.Painted("110",
                $"m_Type: 1\nm_Sprite: {{fileID: 21300000, guid: {frame}}}").Holding(
                new Ui(30, "Words").Stretched().With(Ui.Text,
                    $"m_Color: {{r: 0, g: 0, b: 0, a: 1}}\nm_FontData: {{m_FontSize: 40, m_Font: {{fileID: 1, guid: {font}}}}}"),
                new Ui(40, "Name") { At = new(-600, 170) }.Painted("101").Holding(new Ui(50, "Label").Saying("Name"))));
        var button = new Ui(10, "Option") { Size = new(500, 90) }.Painted("111")
            .With(Ui.Button,
                "m_Transition: 1\nm_TargetGraphic: {fileID: 12}\nm_Colors: {m_NormalColor: {r: 0, g: 1, b: 0, a: 1}}")
            .With("f7f53b2ea0438dc4da9f9da472836dd5", Ui.Calls("onSummaryTextChanged", 22, "set_text", mode: 0))
            .Holding(new Ui(20, "Caption").Saying("Option"));
        var handler = new Ui(10, "List").With("150c8e247d0d543409d4862cb8a09cd9",
                $"buttonsContainer: {{fileID: 21}}\ndefaultButtonPrefab: {{fileID: 13, guid: {unity.AddAsset("Assets/Option.prefab", button.Yaml())}}}")
            .Holding(new Ui(20, "Options") { Size = new(500, 180) }.With(Ui.Column,
                "m_ChildControlHeight: 0\nm_ChildControlWidth: 0"));
        unity.Add("Assets/Entry.nani", "Nobody speaks.\nAnn: I do.[skipInput]\n@choice A\n@choice B\n@stop");
        unity.Register(
            ("", "TextPrinters", "Dialogue", unity.AddAsset("Assets/Box.prefab", printer.Yaml())),
            ("", "ChoiceHandlers", "ButtonList", unity.AddAsset("Assets/List.prefab", handler.Yaml())));
        unity.Import();
        Assert.Equal("Hand", unity.Game.Config.Theme.Font);
        Assert.Empty(CheckReport.Of(unity.Game).Problems);

        using var narration = unity.Shot();
        using var menu = unity.LastShot();
        Assert.Equal([SKColors.Yellow, SKColors.Magenta, SKColors.Lime, SKColors.Lime],
            [narration.GetPixel(1100, 660), menu.GetPixel(295, 535), menu.GetPixel(490, 310), menu.GetPixel(490, 410)]);
        Assert.NotEqual(SKColors.Magenta, narration.GetPixel(295, 535));
    }

    [Fact]
    public void A_restyled_stock_menu_is_the_authors_and_nothing_of_the_package_comes_with_it()
    {
        unity.Add("Assets/Naninovel/package.json", """{ "name": "com.elringus.naninovel", "version": "1.18.0" }""");
        var stockArt = unity.Add("Assets/Naninovel/Sprites/Round.png", Png(8, 8));
        var paper = unity.Add("Assets/Art/Paper.png", Png(8, 8, 0xFFFFFFFF));
        unity.Add("Assets/Naninovel/Resources/Naninovel/Backgrounds/Quay.png", Png(8, 8));
        var settings = new Ui(10, "SettingsUI").With("88559763bf182bc4ba0950f8108651d2").Holding(
            new Ui(20, "Page") { Size = new(1400, 900) }.Painted("111", $"m_Sprite: {{fileID: 21300000, guid: {paper}}}"),
            new Ui(30, "Badge").Painted("111", $"m_Sprite: {{fileID: 21300000, guid: {stockArt}}}").Saying("Settings"));
        unity.Add("Assets/Entry.nani", "@back Quay\nHi.");
        unity.Register(
            ("", "UI", "SettingsUI", unity.AddAsset("Assets/Naninovel/Prefabs/SettingsUI.prefab", settings.Yaml())),
            ("", "UI", "PauseUI",
                unity.AddAsset("Assets/Naninovel/Prefabs/PauseUI.prefab", new Ui(10, "PauseUI").Painted("111").Yaml())));
        unity.Import();
        Assert.Equal(["backgrounds/Quay.png", "pictures/Paper.png", "screens/look.css", "scripts/Entry.nani"], unity.Files);

        // White words on white paper could not be read.
        Assert.Contains("--text: #000000", File.ReadAllText(Path.Combine(unity.Output, "screens/look.css")));
    }

    [Fact]
    public void Words_and_names_from_a_prefab_stay_text()
    {
        const string Odd = "</div></style><img src=x onerror=go> {coins} \\{ & -->";
        Import("Hi.", Canvas.Holding(
            new Ui(20, $"'{Odd}'").With(Ui.Button).With("ffffffffffffffffffffffffffffffff"),
            new Ui(30, "Words") { Size = new(1500, 100) }.With(Ui.Button).Saying($"'{Odd}'")));
        Assert.Equal([Odd, Odd], Controls("Map").Select(control => control.Name));
        Assert.Empty(CheckReport.Of(unity.Game).Problems);
        Assert.DoesNotContain("<img src=x", File.ReadAllText(Path.Combine(unity.Output, ReportPage.FileName)));
    }

    [Fact]
    public void Prefabs_that_hold_themselves_multiply_or_are_binary_are_reported_and_the_rest_is_brought()
    {
        var part = unity.AddAsset("Assets/P0.prefab", new Ui(10, "Leaf").Yaml());
        for (var level = 1; level < 12; level++)
        {
            var copies = Enumerable.Range(1, 6).Select(copy => Instance(copy << (4 + (2 * level)), part, 11, ""));
            part = unity.AddAsset($"Assets/P{level}.prefab", [new Ui(10, "Group").Yaml(), .. copies]);
        }

        unity.Add("Assets/Entry.nani", "Hi.");
        unity.Register(
            ("", "UI", "Huge", part),
            ("", "UI", "Binary", unity.Add("Assets/Binary.prefab", [0, 1, 2])),
            ("", "UI", "Loop", unity.AddAsset("Assets/Loop.prefab",
                Canvas.Holding(new Ui(20, "Kept").With(Ui.Button)).Yaml(),
                Instance(1000, GuidOf("Assets/Loop.prefab"), 11, ""))));
        var report = unity.Import();
        Assert.All(["holds itself", "more than 40000 objects", "Binary: Assets/Binary.prefab"],
            expected => Assert.Contains(expected, report));
        Assert.True(report.IndexOf("What may stop", StringComparison.Ordinal) < report.IndexOf("What looks",
            StringComparison.Ordinal));
        Assert.Equal(["Kept"], Places("Loop").Keys);
    }

    [Fact]
    public void The_screens_of_Partita_have_no_faults_and_its_title_starts_a_game()
    {
        unity.CopyFrom(Repository.Shared("cases/nani/partita-ui"));
        var title = File.ReadLines(Path.Combine(unity.Project, "Assets/Art/User Interface/TitleMenu/CustomTitleUI.prefab.meta"))
            .ElementAt(1)[6..];
        var registry = Path.Combine(unity.Project, Data, "EditorResources.asset");
        File.WriteAllText(registry, File.ReadAllText(registry).Replace("4b121aa1be1b7e04480b452c595ff17a", title.Trim()));
        unity.Import();
        Assert.Superset(
            new HashSet<string> { "TitleUI", "printers/Wide", "printers/Bubble", "printers/TMProWide", "choices/ButtonList" },
            unity.Game.Screens.Keys.ToHashSet());
        Assert.DoesNotContain(CheckReport.Of(unity.Game).Problems,
            problem => problem.Where.File.StartsWith("screens/", StringComparison.Ordinal));
        Assert.Equal(["NEW GAME", "CONTINUE", "SETTINGS", "EXIT"], Controls("TitleUI").Select(control => control.Name.Trim()));
        Assert.Contains("@newGame", Screen("TitleUI"));
    }

    private static string Instance(int id, string source, int parent, string more,
        params (int Target, string Path, string Value)[] edits) =>
        Object("PrefabInstance", id, $"m_SourcePrefab: {{fileID: 100100000, guid: {source}}}\nm_Modification:\n"
            + $"  m_TransformParent: {{fileID: {parent}}}\n  {more}\n  m_Modifications:"
            + string.Concat(edits.Select(edit =>
                $"\n  - target: {{fileID: {edit.Target}, guid: {source}}}\n    propertyPath: {edit.Path}\n    value: {edit.Value}")));

    private void Import(string script, Ui panel)
    {
        unity.Add("Assets/Entry.nani", script);
        unity.Register(("", "UI", panel.Name, unity.AddAsset("Assets/Panel.prefab", panel.Yaml())));
        unity.Import();
    }

    private string Screen(string key) => File.ReadAllText(Path.Combine(unity.Output, $"screens/{key}.html"));

    private Dictionary<string, Rect> Places(string key) => Controls(key).ToDictionary();

    /// <summary>The controls of a screen, in the pixels of the scene.</summary>
    private List<(string Name, Rect Place)> Controls(string key)
    {
        using var shots = new ScreenShots(unity.Game, ScreenShots.HostFor(unity.Game, 1920, 1080), _ => { });
        shots.Show(key);
        return [.. shots.Scene.Focus.Controls().Select(node => (node.Accessible.Label, node.WorldBounds))];
    }
}
