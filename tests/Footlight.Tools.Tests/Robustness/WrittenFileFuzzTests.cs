using System.Text;
using Footlight.Engine.Tests;
using Footlight.Studio;

namespace Footlight.Tools.Tests;

/// <summary>Seeded damage to the files that a writer types, other than scripts.</summary>
public sealed class WrittenFileFuzzTests
{
    private const string Config = """
        title = "The Mill"
        description = "A tale."
        web_address = "https://example.com/mill/"
        icon = "backgrounds/Quay"
        version = "1.2"
        start = "Entry#Top"
        language = "en"
        resolution = [1280, 720]
        pixels_per_unit = 100
        rollback_steps = 9
        variables = { coins = 3, g_seen = false }
        text.t_Hi = "Hi {coins}"
        [stage]
        duration = 0.2
        bars = true
        color = "#123456"
        printer = "Dialogue"
        character_origin = [50, 0]
        picture_budget = 16
        [theme]
        accent = "#ffd25a"
        logo = "backgrounds/Quay"
        box_picture = "backgrounds/Quay"
        [characters."*"]
        idle = ["Breathe", "Waddle"]
        poses.Near = { scale = [1.3, 1.3, 1], pos = [50, -28], tint = "red" }
        [characters.Ann]
        name = "Ann {coins}"
        pivot = [0.5, 0]
        depth = 40
        highlight = true
        speaking_pose = "Near"
        bubble_anchor = [0.5, 0.9]
        layer_offsets.Default = [1, 2]
        [animations.Waddle]
        rotation = [3, -3]
        y = [-0.4, -1]
        scale = [1, 1.1]
        opacity = [1, 0.5]
        appearance = ["Default", ""]
        easing = ["OutQuad"]
        time = [0.3, 0.1]
        loop = true
        [audio.groups]
        Rain = 0.6
        [saves]
        after_load = "Entry#Top"
        variables = { gold = "coins" }
        files = { "backgrounds/Pier.png" = "backgrounds/Quay.png" }
        [extras]
        scenes.First = { title = "First", start = "Entry#Top", picture = "backgrounds/Quay" }
        endings.Sea = { title = "The sea" }
        [tips.Tide]
        text = "It comes in."
        """;

    private const string Sheet = """
        {"frames": [
          {"filename": "Walk_01.png", "frame": {"x": 0, "y": 0, "w": 4, "h": 4}, "rotated": true, "duration": 50},
          {"filename": "Walk_02.png", "frame": {"x": 4, "y": 0, "w": 4, "h": 4}, "duration": 80,
           "sourceSize": {"w": 6, "h": 6}, "spriteSourceSize": {"x": 1, "y": 1}},
          {"filename": "Default.blink.png", "frame": {"x": 8, "y": 0, "w": 4, "h": 4}}],
         "animations": {"Default": ["Walk_01.png", "Walk_02.png"]},
         "meta": {"frameTags": [{"name": "Walk", "from": 0, "to": 2, "direction": "pingpong", "repeat": "3"}]}}
        """;

    private static readonly string[] Numbers =
        ["0", "-1", "0.0001", "1e-30", "1e9", "1e38", "1e300", "99999999999", "2147483647"];

    private static readonly string[] Values =
        [.. Numbers, "\"\"", "\"*\"", "\"{\"", "\"../x\"", "\"#\"", "true", "[]", "{}", "[[1]]"];

    private static readonly string[] TomlMarks =
        ["[", "]", "[[", "]]", "{", "}", "=", ".", ",", "\"", "'", "\"\"\"", "“", "\n", "\r", "\\", "\\u", "🪢", "1979-05-27"];

    private static readonly string[] MarkupMarks =
    [
        .. Numbers,
        .. "< > </ /> \" ' { } = ( ) ; : , . .. @ & &#0; &#xD800; % px em fr auto none var(--text) calc( <!-- /* */".Split(' '),
        .. "div p button img svg path input dialog reveal choice slot part template style grid flex absolute inline".Split(' '),
        " if=", " else", " each=\"i in 1..9\"", " each=", " with=", " key=", " take=", " class=", " style=", " onclick=", "\n",
    ];

    [Fact]
    public void Any_screen_or_style_sheet_is_checked_and_shown()
    {
        var screens = BuiltInScreens.Keys.Order().Select(key => (Path: $"screens/{key}.html", Text: BuiltInScreens.SourceOf(key)))
            .Concat(Directory.GetFiles(Repository.PathOf("src/Footlight.Tools/Looks"), "*.css", SearchOption.AllDirectories)
                .Order().Select(path => (Path: "screens/look.css", Text: File.ReadAllText(path))))
            .ToArray();
        Fuzz.Run(150, random =>
        {
            var (path, text) = random.GetItems(screens, 1)[0];
            var swapped = random.Next(2) == 0 ? Fuzz.Swap(text, random, Numbers) : text;
            return (Path: path, Text: Fuzz.Mangle(swapped, random, MarkupMarks));
        }, (file, _) =>
        {
            var name = Path.GetFileNameWithoutExtension(file.Path);
            var opening = file.Path.Split('/')[1] switch
            {
                "printers" => $"@printer {name}",
                "choices" => $"@choiceHandler {name}",
                _ => "@showUI Own",
            };
            var files = MemoryFiles.Of($"{opening}\n@addChoice Go\nAnn: Hello.\n@input name\n@stop").With(file.Path, file.Text)
                .With("screens/Own.html", name.EndsWith("UI", StringComparison.Ordinal) ? file.Text : "<p>Own</p>");
            Ordeal.Of(files, play =>
            {
                play.Press(Key.Tab, Key.Enter, Key.Escape).Host.Record();
                play.View.Flow.ShowPage(name == "slot" ? MenuPages.Load : MenuPages.Settings, isShown: true);
                play.Wait(0.2).Host.Record();
            });
        });
    }

    [Fact]
    public void Any_configuration_is_checked_and_played() => Fuzz.Run(150, DamagedConfig, (config, _) =>
    {
        var files = MemoryFiles.Of(
            "# Top\n@back Quay\n@char Ann\n@animate Ann play:Waddle\nAnn: {t_Hi}\n@unlock Endings/Sea\nBye.")
            .With("game.toml", config)
            .WithPicture("backgrounds/Quay", 0xFF336699, 16, 9)
            .WithPicture("characters/Ann/Default", 0xFF996633, 8, 16);
        Ordeal.Of(files, play => play.Press(Key.F5, Key.Enter, Key.F9).View.Flow.ShowTitle());
    });

    [Theory, InlineData("\\ud800"), InlineData("\\U00110000")]
    public void An_escape_that_is_no_character_costs_only_its_line(string escape)
    {
        var game = MemoryFiles.Of("Hi.", config: $"author = \"{escape}\"\ntitle = \"Mill\"").Load();
        Assert.Equal(("Mill", 2), (game.Title, Assert.Single(game.Diagnostics).Where.Line));
    }

    [Fact]
    public void The_Studio_changes_any_configuration_or_refuses_to() => Fuzz.Run(500, DamagedConfig, (config, random) =>
    {
        TomlOutline.PathAt(config, random.Next(60));
        try
        {
            var pieces = new TomlOutline(config).Pieces;
            string[] path =
                [.. pieces[random.Next(pieces.Count)].Path, .. random.GetItems(["0", "9", "new", ""], random.Next(3))];
            var value = Json.Read(Encoding.UTF8.GetBytes(random.GetItems(Values, 1)[0]));
            if (path.Length > 0)
            {
                var changed = random.Next(3) == 0 ? TomlEditor.Remove(config, path) : TomlEditor.Set(config, path, value);
                Assert.False(Toml.Parse(changed).HasErrors);
            }
        }
        catch (UsageException refusal)
        {
            Assert.Contains("game.toml", refusal.Message);
        }
    });

    [Fact]
    public void Any_sprite_sheet_is_checked_and_shown() => Fuzz.Run(
        150,
        random => random.Next(5) == 0
            ? Fuzz.Mangle(Sheet, random, "{", "}", "[", "]", "\"", "\\ud800", "animations", "frames", "frame", "filename")
            : Fuzz.Swap(Sheet, random, [.. Values, "null", "\"99999999999\"", "\"pingpong_reverse\""]),
        (sheet, _) => Ordeal.Of(
            MemoryFiles.Of("@char Ann.Walk\nAnn: One.\n@char Ann.Default\nAnn: Two.")
                .With("characters/Ann.json", sheet).WithPicture("characters/Ann", 0xFF996633, 12, 4),
            play => play.Next().Wait(0.3).Host.Record()));

    [Fact]
    public void Any_bytes_become_text_or_are_refused()
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        string[] names =
            ["utf-8", "utf-16", "utf-16BE", "utf-32", "windows-1251", "windows-1252", "shift_jis", "gb18030", "euc-kr"];
        string[] texts =
            ["@back Quay\r\nZoë: “Déjà vu.”\n", "Привет, как дела? Это паром.\n", "今日は雨です。渡し船 🪢\n", "안녕하세요 e\u0301\uFFFE\n"];
        Fuzz.Run(3000, random =>
        {
            var encoding = Encoding.GetEncoding(random.GetItems(names, 1)[0]);
            var text = string.Concat(random.GetItems(texts, random.Next(1, 4)));
            return Convert.ToHexString(
                Fuzz.Mangle([.. random.Next(2) == 0 ? encoding.Preamble : [], .. encoding.GetBytes(text)], random));
        }, (hex, random) =>
        {
            var stated = random.Next(4) == 0 ? random.GetItems([.. names, "utf-7", "", "0", "x"], 1)[0] : null;
            try
            {
                Assert.False(TextDecoder.Decode(Convert.FromHexString(hex), "a.nani", stated, _ => { }).Contains('\0'));
            }
            catch (StoryException refusal)
            {
                Assert.Equal("unreadable-file", refusal.At(new("a.nani")).Code);
            }
        });
    }

    [Fact]
    public void Any_prefab_is_imported()
    {
        var inner = new Ui(10, "Card").Painted("101").Holding(new Ui(20, "Words").Saying("Hi")).Yaml();
        var outer = new Ui(10, "Map").With(Ui.Panel, "hideOnLoad: 1").Holding(
            new Ui(20, "Open").With(Ui.Button, Ui.Calls("m_OnClick", 30, "SetActive", 6, "{m_BoolArgument: 1}")),
            new Ui(30, "List").With(Ui.Column, "m_Spacing: 30\nm_Padding: {m_Left: 3}").With(Ui.Fitter, "m_VerticalFit: 2")
                .Holding(new Ui(40, "Go").Playing("@goto Entry").Painted("010", "m_Type: 3\nm_FillAmount: 0.5")),
            new Ui(50, "Tiles").With(Ui.Grid, "m_CellSize: {x: 90, y: 60}\nm_Constraint: 1\nm_ConstraintCount: 2")
                .Holding(new Ui(60, "Tile").Saying("One"))).Yaml()
            + UnityFixture.Object("PrefabInstance", 70, $$"""
                m_SourcePrefab: {fileID: 100100000, guid: {{UnityFixture.GuidOf("Assets/Card.prefab")}}}
                m_Modification:
                  m_TransformParent: {fileID: 11}
                  m_Modifications:
                  - {target: {fileID: 11}, propertyPath: m_SizeDelta.x, value: 5}
                  - {target: {fileID: 11}, propertyPath: 'm_Children.Array.data[1]', objectReference: {fileID: 21} }
                  - {target: {fileID: 11}, propertyPath: m_Children.Array.size, value: 2}
                """);
        string Damaged(string yaml, Random random) => random.Next(4) == 0
            ? Fuzz.Mangle(yaml, random, ":", "- ", "{", "}", "[", "'", "&a ", "*a ", "\n", "  ", "RectTransform", "GameObject")
            : Fuzz.Swap(yaml, random, [.. Values, "NaN", "Infinity", "10", "11", "21", "31", "70"]);

        Fuzz.Run(60, random => (Outer: Damaged(outer, random), Inner: Damaged(inner, random)), (prefabs, _) =>
        {
            using var unity = new UnityFixture();
            unity.Add("Assets/Entry.nani", "@showUI Map\nHello.");
            unity.AddAsset("Assets/Card.prefab", prefabs.Inner);
            unity.Register(("", "UI", "Map", unity.AddAsset("Assets/Map.prefab", prefabs.Outer)));
            unity.Import();
        });
    }

    private static string DamagedConfig(Random random) => random.Next(3) == 0
        ? Fuzz.Mangle(Config, random, TomlMarks)
        : Fuzz.Swap(Config, random, [.. Values, "nan", "inf", "-inf"]);
}
