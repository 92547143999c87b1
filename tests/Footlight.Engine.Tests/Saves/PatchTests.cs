namespace Footlight.Engine.Tests;

/// <summary>The state around the saved line, after a patch.</summary>
public sealed class PatchTests
{
    private const string Kitchen = """
        The kettle is on the stove.
        Rain runs down the window.
        Somebody knocks at the door.
        Nobody gets up to answer it.
        """;

    [Fact]
    public void A_declared_variable_has_its_first_value_until_the_story_changes_it()
    {
        const string Story = "@set spent++\nOne line.\n{health} {luck} {spent} {g_level} {mood}";
        var old = Game(Story, "[variables]\nluck = 1\nspent = 0");
        var patched = Game("@set mood=\"calm\"\n" + Story, "[variables]\nhealth = 100\nluck = 2\nspent = 5\ng_level = 3");
        Assert.Equal("Moved: One line. / 100 2 1 3 calm", Resume(Save(old, 1), patched));
    }

    [Theory]
    [InlineData("", "Approximate: The second line. / You have .")]
    [InlineData("[saves.variables]\ncoins = \"silver\"\nsilver = \"gold\"", "Moved: The second line. / You have 3.")]
    public void A_renamed_variable_follows_its_old_name_or_the_player_is_told(string config, string expected)
    {
        const string Story = "@choice Go\n@set coins=3\nThe second line.\nYou have {coins}.";
        Assert.Equal(expected, Resume(Save(Game(Story), 2), Game(Story.Replace("coins", "gold"), config)));
    }

    [Fact]
    public void A_rename_is_applied_once_so_its_old_name_can_be_used_again()
    {
        const string Config = "[saves.variables]\ncoins = \"gold\"";
        var game = Game("@set gold=3;coins=9\nOne line.\n{gold} {coins}", Config);
        Assert.Equal("Exact: One line. / 3 9", Resume(Save(game, 1), game));
    }

    [Theory, InlineData("Act1/Kitchen", ""), InlineData("Scullery", "A new first line.\n")]
    public void A_script_s_own_variables_follow_it_even_when_the_player_has_left_it(string name, string added)
    {
        static MemoryFiles With(string name, string added) => Game($"@choice Go\n@gosub {name}\n{Kitchen}\n@gosub {name}")
            .With($"scripts/{name}.nani", added + "@set .tries++\n@print \"Tried {.tries} times.\" if:.tries>1\n@return");
        Assert.EndsWith("Tried 2 times.", Resume(Save(With("Kitchen", ""), 3), With(name, added)));
    }

    [Theory]
    [InlineData("@gosub #Pay", "@gosub #Landlord")]
    [InlineData("@choice \"Pay the man\" gosub:#Pay", "@choice \"Settle up at last\" gosub:#Landlord")]
    [InlineData("@gosub #Other\n@gosub #Pay", "@gosub #Another\nA new line between them.\n@gosub #Landlord")]
    public void A_call_returns_after_its_line_when_the_subroutine_is_renamed(string oldCall, string newCall)
    {
        static MemoryFiles With(string call, string label) => Game(
            $"The evening begins quietly.\n{call}\nPaid {{paid}}.\n@stop\n# Other\n# Another\n@return\n# {label}\n@set paid+=5\n{Kitchen}\n@return");
        var save = Save(With(oldCall, "Pay"), until: "Nobody gets up to answer it.");
        Assert.Equal("Moved: Nobody gets up to answer it. / Paid 5.", Resume(save, With(newCall, "Landlord")));
    }

    [Theory]
    [InlineData("the window", "teh window", "Moved")]
    [InlineData("Rain runs down the window.\nSomebody knocks at the door.\n", "", "Approximate")]
    [InlineData(Kitchen, "All of this has been cut.", "Approximate")]
    public void A_save_stays_in_its_own_route_though_another_has_the_same_lines(string before, string after, string match)
    {
        static MemoryFiles With(string ada, string ben) => Game("@goto Ada")
            .With("scripts/Ada.nani", $"# Home\n{ada}\nYou marry Ada.")
            .With("scripts/Ben.nani", $"# Home\n{Kitchen}\n{ben}");
        var resumed = Resume(Save(With(Kitchen, "You marry Ben"), 2), With(Kitchen.Replace(before, after), "You marry Ben."));
        Assert.StartsWith(match, resumed);
        Assert.EndsWith("You marry Ada.", resumed);
    }

    [Fact]
    public void A_save_is_found_after_a_replace_all_has_touched_every_line()
    {
        var random = new Random(1);
        var words = Kitchen.Split(' ', '\n', '.');
        var lines = Enumerable.Range(0, 200).Select(_ => string.Join(' ', random.GetItems(words, 14)).Trim()).ToList();
        var save = Save(Game(string.Join('\n', lines.Select(line => $"\"{line}\""))), 100);
        Assert.StartsWith($"Moved: “{lines[99]}”", Resume(save, Game(string.Join('\n', lines.Select(line => $"“{line}”")))));
    }

    [Theory]
    [InlineData("What will you do?\n", "\"Pay\"", "\"Give him all that you own\"", "(Give him all that you own, Run)")]
    [InlineData("What will you do?\n", "@choice \"Run\"", "@choice Hide\n@choice \"Run\"", "(Pay, Hide, Run)")]
    [InlineData("@set asked=true\n", "\"Pay\"", "\"Give him all that you own\"", "(Give him all that you own, Run)")]
    [InlineData("@if rich\n@choice Bribe\n@endIf\n", "@if rich", "@if !rich", "(Pay, Run, Bribe)")]
    public void An_open_menu_with_other_lines_in_it_is_offered_as_it_is_now(string between, string before, string after, string menu)
    {
        var story = $"The kettle is on the stove.\n@choice \"Pay\" if:!asked\n@choice \"Run\"\n{between}@stop\nThat is settled then.";
        var save = Save(MemoryFiles.Of(story, "1.18"), until: "(Pay, Run)");
        Assert.Equal($"Moved: {menu} / That is settled then.", Resume(save, MemoryFiles.Of(story.Replace(before, after), "1.18")));
    }

    [Theory]
    [InlineData("@choice Stay goto:#Later\n@choice \"Ask about the mill\" goto:#Later\n@stop\n# Later\nThe end.", "(Stay, Ask about the mill) / The end.")]
    [InlineData("@stop", "The kettle is on the stove.")]
    public void An_approximate_place_is_one_from_which_the_story_goes_on(string rest, string expected)
    {
        const string Old = "@choice Stay\n    @goto #Later\n@choice \"Ask about the mill\"\n    The miller left in spring.\n# Later\nThe end.";
        var save = Save(Game($"The kettle is on the stove.\n{Old}"), until: "The miller left in spring.", pick: 2);
        Assert.Equal($"Approximate: {expected}", Resume(save, Game($"The kettle is on the stove.\n{rest}")));
    }

    [Fact]
    public void Lines_that_are_moved_under_an_option_end_with_it()
    {
        const string Line = "The miller left in spring.";
        var old = Game($"@choice Ask goto:#Mill\n@choice Leave goto:#Later\n# Mill\n{Line}\n# Later\nThe clock strikes eleven.");
        var patched = Game($"@choice Ask\n    {Line}\n@choice Leave\n    Goodbye then.\n# Later\nThe clock strikes eleven.");
        Assert.Equal($"Moved: {Line} / The clock strikes eleven.", Resume(Save(old, 2), patched));
    }

    [Fact]
    public void A_side_track_whose_lines_are_gone_does_not_play_the_story()
    {
        var old = Game($"@async Drip loop!\n    @set drops=drops+1\n    @wait 1\n{Kitchen}");
        Assert.Empty(Load(Save(old, 2), Game(Kitchen)).State.SideTracks);
    }

    [Theory]
    [InlineData("", Match.Approximate)]
    [InlineData("[saves.actors]\nAnn = \"Anna\"\n[saves.files]\n\"backgrounds/Room.png\" = \"backgrounds/Hall\"\n\"audio/Waltz\" = \"audio/bgm/Reel.ogg\"", Match.Moved)]
    public void What_the_stage_has_follows_its_renamed_files(string config, Match match)
    {
        static MemoryFiles With(string who, string room, string tune, string config) =>
            Game($"@back {room}\n@char {who}\n@bgm {tune.Split('/')[^1]}\n{who}: Good evening to you.\n{Kitchen}", config)
                .With($"characters/{who}/Default.png", "").With($"backgrounds/{room}.png", "").With($"audio/{tune}.ogg", "");
        var save = Save(With("Ann", "Room", "Waltz", ""), 3);
        var play = new Playthrough(With("Anna", "Hall", "bgm/Reel", config).Load());
        var loaded = play.Session.Read(save);
        Assert.Equal(match, loaded.Match);
        Assert.All(loaded.Snapshot.History.Append(loaded.Snapshot.State), state =>
        {
            Assert.Equal("Anna", Assert.Single(state.Get(ActorSort.Characters.State).Actors).Id);
            Assert.Equal("Hall", Assert.Single(state.Get(ActorSort.Backgrounds.State).Actors).Appearance);
            Assert.Equal("Reel", Assert.Single(state.Get(SoundState.Key).Playing).Name);
        });
    }

    [Fact]
    public void What_has_lost_its_file_leaves_the_stage_and_what_never_had_one_stays()
    {
        const string Stage = "@char Ann.Cross\n@char Bram\n@char Sketch\n@bgm Waltz\n";
        var old = Game(Stage + Kitchen).With("audio/Waltz.ogg", "")
            .With("characters/Ann/Default.png", "").With("characters/Ann/Cross.png", "").With("characters/Bram/Default.png", "");
        var state = Load(Save(old, 2), Game("@char Sketch\n" + Kitchen).With("characters/Ann/Default.png", "")).State;
        Assert.Equal(["Ann.Default", "Sketch."], state.Get(ActorSort.Characters.State).Actors.Select(actor => $"{actor.Id}.{actor.Appearance}"));
        Assert.Empty(state.Get(SoundState.Key).Playing);
    }

    [Fact]
    public void The_label_for_older_saves_runs_once_and_rollback_does_not_undo_it()
    {
        const string Story = "@set coins=3\nThe first line here.\nThe second line here.\n{coins} {g_patched}\n@stop";
        var patched = Game(Story + "\n# Fix\n@set coins*=10;g_patched++ if:savedVersion==1\n@return", "[saves]\nversion = 2\nafter_load = \"Entry#Fix\"");
        var play = Load(Save(Game(Story, "[saves]\nversion = 1"), 2), patched);
        Assert.True(play.Reader.RollBack());
        play.Reader.Load(play.Session.Read(play.Session.Save()));
        Assert.Equal("The first line here. / The second line here. / 30 1", ReadOn(play));
    }

    [Theory]
    [InlineData(1, "@return", "News. / What now, my friend? / (Go) / Gone.")]
    [InlineData(2, "@return", "News. / (Go) / Gone.")]
    [InlineData(2, "@goto #End", "News. / Gone.")]
    public void The_label_for_older_saves_can_show_a_line_and_come_back_or_not(int beats, string end, string expected)
    {
        const string Story = "What now, my friend?\n@choice Go\n# End\nGone.\n@stop";
        var patched = Game($"{Story}\n# Fix\nNews.\n{end}", "[saves]\nafter_load = \"Entry#Fix\"");
        Assert.Equal($"Moved: {expected}", Resume(Save(Game(Story), beats), patched));
    }

    [Theory]
    [InlineData("Wren: There you are.", "Robin: There you are.", "actors]\nWren = \"Robin\"", "Robin: There you are.")]
    [InlineData("@set coins=1\nHold {coins}.", "@set money=1\nHold {money}.", "variables]\ncoins = \"money\"", "Hold 1.")]
    [InlineData("@set a=1;b=2\nIt is {a} and {b}.", "@set b=1;a=2\nIt is {b} and {a}.", "variables]\na = \"b\"\nb = \"a\"", "It is 1 and 2.")]
    public void A_line_is_the_same_when_only_names_in_it_have_changed(string before, string after, string config, string line) =>
        Assert.Equal($"Moved: {line}", Resume(Save(Game(before), 1), Game(after, "[saves." + config)));

    [Fact]
    public void A_short_scene_at_the_end_of_a_script_is_followed_to_a_new_file()
    {
        const string Scene = "# B\n@set .n=5\nThe middle line is here.\nYou now hold {.n}.";
        var save = Save(Game($"Hello there, traveller.\n@goto #B\n{Scene}"), 2);
        var resumed = Resume(save, Game("Hello there, traveller.\n@goto Two#B").With("scripts/Two.nani", Scene));
        Assert.Equal("Moved: The middle line is here. / You now hold 5.", resumed);
    }

    [Fact]
    public void A_save_made_in_the_label_for_older_saves_runs_no_part_of_it_twice_and_an_older_game_refuses_it()
    {
        static MemoryFiles With(int version, string label) => Game("@set coins=5\nThe middle line is here.\n{coins}",
            $"[saves]\nversion = {version}\nafter_load = \"Patches\"").With("scripts/Patches.nani", label + "@return");
        const string First = "@set coins*=10 if:savedVersion<1\nYour coins were converted.\n@set coins+=1 if:savedVersion<1\n";
        var play = Load(Save(With(0, ""), 1), With(1, First));
        play.Reader.Next();
        var save = play.Session.Save();
        Assert.EndsWith("converted. / The middle line is here. / 1051", Resume(save, With(2, First + "@set coins+=1000 if:savedVersion<2\n")));
        Assert.Contains("newer version", Assert.Throws<SaveException>(() => Load(save, With(0, ""))).Message);
    }

    private static MemoryFiles Game(string script, string config = "") => MemoryFiles.Of(script, config: config);

    private static byte[] Save(MemoryFiles files, int beats = 100, string until = null, int pick = 1)
    {
        var play = new Playthrough(files.Load());
        play.Reader.NewGame();
        for (var beat = play.Reader.Next(); --beats > 0 && Playthrough.Describe(beat) != until; beat = play.Reader.Next())
            if (beat is Beat.Menu)
                play.Session.Player.Choose(pick - 1);
        return play.Session.Save();
    }

    private static Playthrough Load(byte[] save, MemoryFiles files)
    {
        var play = new Playthrough(files.Load());
        play.Reader.Load(play.Session.Read(save));
        return play;
    }

    private static string Resume(byte[] save, MemoryFiles files)
    {
        var play = Load(save, files);
        return $"{play.Session.Read(save).Match}: {ReadOn(play)}";
    }

    private static string ReadOn(Playthrough play)
    {
        List<string> beats = [];
        for (var beat = play.Reader.Next(); beat is not Beat.Ended; beat = play.Reader.Next())
        {
            beats.Add(Playthrough.Describe(beat));
            if (beat is Beat.Menu)
                play.Session.Player.Choose(0);
        }
        return string.Join(" / ", beats);
    }
}
