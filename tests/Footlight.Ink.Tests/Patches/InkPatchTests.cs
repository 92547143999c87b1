namespace Footlight.Ink.Tests;

public sealed class InkPatchTests
{
    private const string Rest = "* Look in the kiln|* Go up|The kiln is cold.|Dusk has come.|* Go up|You have been below. You carry ";

    private static readonly string Folder = Repository.PathOf("tests/Footlight.Ink.Tests/Patches");
    private static readonly string Story = File.ReadAllText($"{Folder}/Entry.ink");

    // These saves were written by their format version, after the shed was searched. They are never written again.
    [Theory]
    [InlineData(1, "attic", "attic", Match.Exact, "key, lamp and 13 coins.")]
    [InlineData(2, "attic", "attic", Match.Exact, "key, lamp and 13 coins.")]
    [InlineData(1, "cellar", "vault", Match.Moved, "key, lamp and 13 coins.")]
    [InlineData(2, "cellar", "vault", Match.Moved, "key, lamp and 13 coins.")]
    [InlineData(1, "attic", "loft", Match.Moved, "key, lamp and 13 coins.")]
    [InlineData(2, "attic", "loft", Match.Moved, "key, lamp and 13 coins.")]
    [InlineData(1, "Search the shed", "Go through the outhouse", Match.Approximate, "key, lamp and 13 coins.")]
    [InlineData(2, "Search the shed", "Go through the outhouse", Match.Moved, "key, lamp and 13 coins.")]
    [InlineData(1, "lamp", "lantern", Match.Approximate, "key and 13 coins.")]
    [InlineData(2, "lamp", "lantern", Match.Moved, "key, lantern and 13 coins.")]
    [InlineData(2, ", lamp", "", Match.Moved, "key and 13 coins.")]
    [InlineData(2, "Things", "Belongings", Match.Moved, "key, lamp and 13 coins.")]
    public void A_save_of_each_version_follows_an_edit(int version, string before, string after, Match match, string carried)
    {
        var reading = new Reading(Reading.Of(Story.Replace(before, after)));
        Assert.Equal(match, reading.Load(File.ReadAllBytes($"{Folder}/Version{version}.save")));
        Assert.Equal(Rest + carried, reading.Read(1, 1));
        Assert.Empty(reading.Problems);
    }

    [Fact]
    public void A_choice_that_has_replaced_a_used_one_is_offered_and_the_player_is_told()
    {
        var edited = Story.Replace("Search the shed", "Climb the wall").Replace("You find ten coins under a sack.", "It is too high for you.");
        var reading = new Reading(Reading.Of(edited));
        Assert.Equal(Match.Approximate, reading.Load(File.ReadAllBytes($"{Folder}/Version2.save")));
        Assert.StartsWith("* Climb the wall|", reading.Read());
    }

    [Fact]
    public void A_variable_that_still_has_its_first_value_takes_the_new_one()
    {
        const string Text = "VAR most = 10\nVAR left = 10\n~ left--\nThe first line here.\n{most} {left}";
        var before = new Reading(Reading.Of(Text));
        before.Next();
        var after = new Reading(Reading.Of(Text.Replace("10", "20")));
        after.Load(before.Session.Save());
        Assert.Equal("The first line here.|20 9", after.Read());
    }

    [Theory, InlineData(2), InlineData(3)]
    public void A_call_from_a_tag_follows_its_label_and_is_made_once(int beats)
    {
        static Game With(string label) => Reading.Of([],
            ("scripts/Entry.ink", $"The first line here.\nThe second line here. # gosub Side.{label}\nThe last line here."),
            ("scripts/Side.nani", $"# {label}\nAside.\n@return"));
        var before = new Reading(With("Aside"));
        for (var beat = 0; beat < beats; beat++)
            before.Next();
        var after = new Reading(With("Digression"));
        Assert.Equal(Match.Moved, after.Load(before.Session.Save()));
        Assert.Equal((beats == 2 ? "The second line here.|" : "") + "Aside.|The last line here.", after.Read());
    }

    [Fact]
    public void Renamed_temps_and_parameters_keep_their_values()
    {
        const string Text = "-> k(3)\n== k(odds)\n~ temp bonus = 12\nThe general pins on a medal.\n{bonus} {odds}\n-> END";
        var before = new Reading(Reading.Of(Text));
        before.Next();
        var after = new Reading(Reading.Of(Text.Replace("bonus", "reward").Replace("odds", "rank")));
        Assert.Equal(Match.Moved, after.Load(before.Session.Save()));
        Assert.EndsWith("|12 3", after.Read());
    }

    [Theory]
    [InlineData("Entry.ink", "VAR c = 1\nPick one.\n* [Left] Left.\n* {c > 5} [Rich] Rich.\n- -> END")]
    [InlineData("Entry.nani", "@set c=1\nPick one.\n@choice Left\n@choice Rich if:c>5")]
    public void An_open_menu_has_the_options_that_the_label_for_older_saves_has_opened(string file, string text)
    {
        var before = new Reading(Reading.Of([], ($"scripts/{file}", text)));
        before.Read();
        var after = new Reading(Reading.Of([],
            ($"scripts/{file}", text), ("scripts/Fix.nani", "@set c*=10\n@return"), ("game.toml", "[saves]\nafter_load = \"Fix\"")));
        after.Load(before.Session.Save());
        Assert.Equal("* Left|* Rich", after.Read());
    }

    [Fact]
    public void A_save_grows_with_the_story_plus_the_history_and_not_with_their_product()
    {
        var knots = Enumerable.Range(0, 300).Select(knot => $"== k{knot}\nLine {knot}, in a knot of its own.\n-> k{knot + 1}");
        var reading = new Reading(Reading.Of($"-> k0\n{string.Join('\n', knots)}\n== k300\n-> END"));
        for (var line = 0; line < 299; line++)
            reading.Next();
        var save = reading.Session.Save();
        Assert.InRange(save.Length, 1, 40_000);

        reading.Load(save);
        for (var moment = 0; moment < 128; moment++)
            Assert.True(reading.RollBack());
        Assert.Equal("Line 170, in a knot of its own.", reading.Next());
    }
}
