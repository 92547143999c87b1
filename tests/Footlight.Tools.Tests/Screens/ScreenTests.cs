using Footlight.Engine.Tests;

namespace Footlight.Tools.Tests;

public sealed class ScreenTests : IDisposable
{
    private const string Map = """
        <button onclick="@close @goto Entry#Market">Market</button>
        <button disabled="{coins < 1}" onclick="@close @goto Entry#Inn">Inn</button>
        <button onclick="@showUI SettingsUI">Settings</button>
        """;

    private const string Town = "@set coins=0\n@showUI Map\n@stop\n# Market\nFish.\n@stop\n# Inn\nBeds.\n@stop";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("<p if='n > 2'>many</p><p else if='n > 1'>two</p><p else>few</p>", "two")]
    [InlineData("<p each='i in 1..5' skip='1' take='3' if='i != 3'>{i * n}</p>", "4|8")]
    [InlineData("<p each='tip in tips'>{tip.title}</p><p else>none</p>", "none")]
    [InlineData("<template with='twice = n * 2'><p>{twice}</p></template>", "4")]
    [InlineData("<part name='card' title='Rope' price='{n + 1}'><p>Long, {n}</p></part>", "Rope: 4|Long, 2")]
    [InlineData("<p>{slots.count} {slots.0.empty} {line.text}</p>", "96 true Hello.")]
    public void Markup_shows_what_its_expressions_give(string markup, string shown)
    {
        using var play = Play("@set n=2\n@showUI Own\nHello.", ("Own", markup),
            ("parts/card", "<p>{title}: {price + 1}</p><slot></slot>"));
        Assert.Equal(shown.Split('|'), play.Wait(1).Controls.TakeWhile(text => text != "Back"),
            StringComparer.OrdinalIgnoreCase);
        Assert.Empty(play.Problems);
    }

    [Theory]
    [InlineData("", "<p>Hello, {hero}.</p>", true)]
    [InlineData("", "<p if='hero == \"Zed\"'>Hello.</p>", false)]
    [InlineData("", "<button onclick='@goto {hero}'>Go</button>", false)]
    [InlineData("@set copy=hero", "<p if='copy == \"Zed\"'>Hello.</p>", false)]
    public void A_typed_name_that_a_screen_only_shows_leaves_explore_complete(string command, string markup, bool isComplete)
    {
        folder.Write("scripts/Entry.nani", $"@input hero\n{command}\n@showUI Own\nHi {{hero}}.");
        folder.Write("screens/Own.html", markup);
        Assert.Equal(isComplete, (bool)Tool.Run("explore", folder.Path, "--json").Json["complete"]);
    }

    [Fact]
    public void The_keys_of_the_toolbar_work_under_a_dialog_and_a_quick_save_under_a_question()
    {
        using var play = Play("One.\n@showUI Own\nTwo.",
            ("Own", "<dialog><button onclick='@confirm Sure? @close'>Leave</button></dialog>"));
        Assert.Equal("BacklogUI", play.Next().Wait(1).Press(Key.L).View.Flow.Page);
        play.Press(Key.Escape).Click("Leave").Press(Key.L, Key.F5);
        Assert.Equal((null, "Saved"), (play.View.Flow.Page, play.Host.Announcements[^1]));
        Assert.Equal("One.", play.Press(Key.Escape).Wait(1).Press(Key.B).Line);
    }

    [Theory]
    [InlineData("", true), InlineData("<meta name='toolbar' content='false'>", false)]
    public void A_screen_can_hide_the_toolbar_while_it_is_open(string meta, bool showsToolbar)
    {
        using var play = Play("@showUI own\nOne.\n@hideUI own\nTwo.", ("Own", meta + "<p>A letter</p>"));
        Assert.Equal(showsToolbar, play.Wait(1).Controls.Contains("Menu"));
        Assert.Contains("Menu", play.Next().Wait(1).Controls);
        Assert.Empty(play.Problems);
    }

    [Fact]
    public void A_screen_s_own_variable_is_not_the_story_s_and_is_forgotten()
    {
        using var play = Play(
            "@showUI Own\nOne.\n@showUI Own\nTwo.",
            ("Own", "<let tab='1'><button onclick='@set tab++'>Tab {tab}</button><button onclick='@close'>Shut</button>"));
        Assert.Contains("Tab 3", play.Click("Tab").Click("Tab").Controls);
        Assert.Equal(ValueKind.Unset, play.State.Variables["tab"].Kind);
        Assert.Contains("Tab 1", play.Click("Shut").Wait(1).Next().Wait(1).Controls);
    }

    [Fact]
    public void A_click_on_a_field_s_padding_gives_it_the_keyboard()
    {
        using var play = Play(
            "@showUI Own\nOne.",
            ("Own", "<input type='text' aria-label='Code' style='padding: 60px' onsubmit='@set code=value'>"));
        play.Wait(1).Host.Click(new(5, 5));
        Assert.Equal("abc", play.Wait(0.1).Type("abc").Press(Key.Enter).State.Variables["code"].ToString());
    }

    [Fact]
    public void The_commands_after_a_question_wait_for_a_yes()
    {
        using var play = Play(
            "@set coins=0\n@showUI Own\nOne.",
            ("Own", "<button onclick='@confirm \"Sell it?\" verb:Yes @set coins=9'>Sell</button>"));
        Assert.Equal(0, play.Click("Sell").Click("Cancel").State.Variables["coins"].ToNumber());
        Assert.Equal(9, play.Click("Sell").Click("Yes").State.Variables["coins"].ToNumber());
    }

    [Theory]
    [InlineData("<b>x</b>{1+1}")]
    [InlineData("a\" @set won=true @toast \"b")]
    [InlineData("{2} set:won=true")]
    public void A_typed_name_is_neither_markup_nor_a_command(string name)
    {
        using var play = Play(
            "@set won=false\n@input hero\n@showUI Own\nHello.",
            ("Own", "<p>{hero}</p><button onclick='@toast \"{hero}\" @set copy=hero'>Echo</button>"));
        Assert.Contains(name, play.Wait(1).Type(name).Press(Key.Enter).Wait(1).Controls);
        Assert.Equal((false, name),
            (play.Click("Echo").State.Variables["won"].IsTrue, play.State.Variables["copy"].ToString()));
        Assert.Equal(name, play.Host.Announcements[^1]);
    }

    [Theory]
    [InlineData("<p>\n{coins +}</p>", "syntax", 2)]
    [InlineData("<p>{conis}</p>", "unset-variable", 1, "coins")]
    [InlineData("<p each='slot in slots'>{slot.titel}</p>", "unknown-name", 1, "title")]
    [InlineData("\n<button onclick='@gotoo Entry'>Go</button>", "unknown-command", 2, "goto")]
    [InlineData("<button onclick='@goto Entry#Markte'>Go</button>", "missing-target", 1, "Market")]
    [InlineData("<button onclick='go()'>Go</button>", "syntax", 1, "@goto")]
    [InlineData("<img src='ui/Nothing.png' alt=''>", "missing-asset", 1)]
    [InlineData("<style>\np { colour: red }</style>", "unsupported", 2, "color")]
    [InlineData("<button onclick=“@close”>Go</button>", "syntax", 1, "curly")]
    [InlineData("<reveal></reveal>", "likely-mistake", 1, "printers/")]
    [InlineData("<ul></ul>", "unsupported", 1, "div")]
    [InlineData("<button disabled='coins == 0'>Buy</button>", "likely-mistake", 1, "{coins == 0}")]
    [InlineData("<progress value='coins' max='10'></progress>", "likely-mistake", 1, "{coins}")]
    [InlineData("<part name='shete'></part>", "missing-target", 1, "sheet")]
    public void A_mistake_is_reported_at_its_place(string markup, string code, int line, string fix = "")
    {
        Write(Town, ("Map", markup));
        var problem = Assert.Single(
            Tool.Run("check", folder.Path, "--json").Json["problems"].AsArray(), each =>
                (string)each["file"] == "screens/Map.html");
        Assert.Equal((code, line), ((string)problem["code"], (int)problem["line"]));
        Assert.Contains(fix, problem.ToJsonString());
    }

    [Theory]
    [InlineData("<button onclick='@saveGaem 1'>Mine</button>")]
    [InlineData("<p if='('>Mine</p>")]
    [InlineData("<p>Mine</p><part name='a'></part>")]
    [InlineData("<p>Mine</p><part name='lost'></part>")]
    public void A_broken_replacement_gives_way_to_the_built_in_screen(string markup)
    {
        using var play = Play(
            "One.", ("SaveLoadUI", markup), ("parts/a", "<part name='b'></part>"), ("parts/b", "<part name='a'></part>"));
        Assert.DoesNotContain("Mine", play.Click("Save").Click("Slot 1").Controls);
        Assert.False(play.View.Flow.Saves.Slots["slot-1"].IsEmpty);
        Assert.Contains(play.Problems, problem => problem.Where.File.StartsWith("screens/", StringComparison.Ordinal));
    }

    [Fact]
    public void Run_offers_the_buttons_that_move_the_story_as_a_menu()
    {
        Write(Town, ("Map", Map));
        Assert.Contains(
            """{"type":"choices","screen":"Map","options":[{"text":"Market","locked":false},{"text":"Inn","locked":true}]}""",
            Tool.Run("run", folder.Path, "--json").Out);
        Assert.Contains("Fish.", Tool.Run("run", folder.Path, "--choose", "1").Out);
    }

    [Fact]
    public void Explore_presses_each_button_that_can_be_pressed()
    {
        Write(Town, ("Map", Map));
        var explored = Tool.Run("explore", folder.Path, "--json").Json;
        Assert.True((bool)explored["complete"]);
        Assert.Equal([8, 9], explored["unreached"].AsArray().Select(each => (int)each["line"]));
        Assert.Contains("Fish.", Tool.Replay(folder.Path, Assert.Single(explored["endings"].AsArray())).Out);
    }

    [Fact]
    public void A_screen_s_words_are_offered_to_translators_and_shown_translated()
    {
        Write(Town, ("Map", "<p>You have\n  {coins} coins</p><p translate='no'>Acme</p>" + Map));
        Tool.Run("translate", folder.Path, "--locale", "fr");
        var file = File.ReadAllText(folder["locales/fr.po"]);
        Assert.DoesNotContain("Acme", file);
        folder.Write("locales/fr.po", file.Replace("coins\"\nmsgstr \"\"", "coins\"\nmsgstr \"Pièces : {coins}\""));

        using var play = new Screenplay(GameFolder.Load(folder.Path, new() { Locale = "fr" }));
        Assert.Contains("Pièces : 0", play.Wait(1).Controls);
    }

    [Fact]
    public void Every_built_in_screen_can_be_copied_and_then_has_no_problems()
    {
        Write("Hello, {1+1}.");
        Assert.All(BuiltInScreens.Keys, key => Assert.Equal(0, Tool.Run("screens", folder.Path, "--copy", key).Status));
        Assert.Equal("[]", Tool.Run("check", folder.Path, "--json").Json["problems"].ToJsonString());

        folder.Write("screens/TitleUI.html", "Mine");
        Assert.Equal(2, Tool.Run("screens", folder.Path, "--copy", "TitleUI").Status);
        Assert.Equal("Mine", File.ReadAllText(folder["screens/TitleUI.html"]));
    }

    [Fact]
    public void The_engine_carries_the_built_in_screens_as_their_sources_are()
    {
        var path = Repository.PathOf("src/Footlight.Engine/Screens/BuiltIn/compiled.txt");
        var compiled =
            BuiltInScreens.Compile(key => File.ReadAllText(Path.Combine(Path.GetDirectoryName(path), $"{key}.html")));
        if (Environment.GetEnvironmentVariable("FOOTLIGHT_UPDATE") == "1")
            File.WriteAllText(path, compiled);

        Assert.Equal(compiled, File.ReadAllText(path));
    }

    [Fact]
    public void The_manual_names_all_the_data_and_all_the_screens()
    {
        var page = File.ReadAllText(Repository.PathOf("docs/screens.md"));
        Assert.All(ScreenSchema.FieldsOf(ScreenSchema.Root), root => Assert.Matches(
            $"`{root.Key}`.*\\| `{string.Join(' ', ScreenSchema.FieldsOf(root.Value.TrimEnd('[', ']')).Keys)}` \\|", page));
        Assert.All(BuiltInScreens.Keys.Where(key => !key.StartsWith(ScreenFiles.Parts, StringComparison.Ordinal)),
            key => Assert.Matches($"[` ]{Path.GetFileName(key)}[` ]", page));
    }

    [Theory]
    [InlineData("1.15")]
    [InlineData("1.18")]
    [InlineData("1.20")]
    public void The_built_in_screens_work_in_every_dialect(string dialect)
    {
        using var play = new Screenplay(MemoryFiles.Of("One.\nTwo.", dialect).Load(), skipsTitle: false);
        play.Click("New game").Click("Save").Click("Slot 1").Click("Next page")
            .Click("Settings").Click("High contrast").Click("Close");
        Assert.Equal("One.", play.Next().Click("History").Click("One.").Click("Go back").Line);
        Assert.True(play.View.Settings.HighContrast);
        Assert.Empty(play.Problems);
    }

    [Fact]
    public void An_open_page_at_rest_draws_no_frames()
    {
        using var play = Play("One.");
        play.Click("Save").Wait(2).Host.Record();
        Assert.False(play.Host.Advance(TimeSpan.FromSeconds(0.1)));
    }

    private static Screenplay Play(string script, params (string Key, string Markup)[] screens) =>
        new(screens.Aggregate(MemoryFiles.Of(script), (files, screen) =>
            files.With($"screens/{screen.Key}.html", screen.Markup)).Load());

    private void Write(string script, params (string Key, string Markup)[] screens)
    {
        folder.Write("game.toml", "dialect = '1.21'");
        folder.Write("scripts/Entry.nani", script);
        foreach (var (key, markup) in screens)
            folder.Write($"screens/{key}.html", markup);
    }
}
