namespace Footlight.Ink.Tests;

/// <summary>Saves made before an edit, loaded after it.</summary>
public class EditTests
{
    private const string Market = """
        VAR coins = 3
        -> market
        == market
        The stalls are closing for the night.
        -> pay ->
        - (hub) {A gull cries.|The gull has gone.|It is dark.}
        * [Ask about the ferry] It left at nine.
        * [Ask about the weather] Rain by morning.
        * [Ask about the inn] Full, with {coins} coins or without.
        - -> hub
        == pay
        ~ coins--
        You pay the gatekeeper, who bites the coin.
        He waves you through without a word.
        ->->
        """;

    private static Game GameOf(string source, bool asJson) =>
        asJson ? Reading.Of([], ("scripts/Entry.json", OracleTests.Ask([source], 0)[0].Json)) : Reading.Of(source);

    private static (Reading Reading, Match Match) Edit(Action<Reading> play, string old, string replacement, bool asJson = false)
    {
        var before = new Reading(GameOf(Market, asJson));
        play(before);
        var after = new Reading(GameOf(Market.Replace(old, replacement), asJson));
        return (after, after.Load(before.Session.Save()));
    }

    private static void ToThePayment(Reading reading)
    {
        reading.Next();
        Assert.StartsWith("You pay", reading.Next());
    }

    [Theory, InlineData(false), InlineData(true)]
    public void A_choice_added_above_an_open_menu_is_offered_and_counts_stay_with_their_choices(bool asJson)
    {
        var (reading, match) = Edit(before => before.Read(1), "* [Ask about the ferry]",
            "* [Buy a pie] Mutton.\n* [Ask about the ferry]", asJson);
        Assert.Equal(Match.Moved, match);
        Assert.Equal(
            "* Buy a pie|* Ask about the weather|* Ask about the inn|Full, with 2 coins or without.|It is dark.|* Buy a pie|* Ask about the weather",
            reading.Read(3));
    }

    [Fact]
    public void A_runners_open_menu_still_leads_where_it_said()
    {
        var before = new InkRunner(InkStory.Compile(Market));
        Play.From(before, 1);
        var after = new InkRunner(
            InkStory.Compile(Market.Replace("* [Ask about the ferry]", "* [Buy a pie] Mutton.\n* [Ask about the ferry]")));
        Assert.Equal(Match.Moved, after.Load(before.Save()));
        Assert.Equal("* Ask about the weather|* Ask about the inn|Rain by morning.|It is dark.|* Buy a pie|* Ask about the inn",
            Play.From(after, 1));
    }

    [Theory, InlineData(false), InlineData(true)]
    public void A_line_added_after_the_saved_one_is_read_and_the_tunnel_still_returns(bool asJson)
    {
        var (reading, match) = Edit(ToThePayment, "He waves", "It is a good coin.\nHe waves", asJson);
        Assert.Equal(Match.Moved, match);
        Assert.StartsWith(
            "You pay the gatekeeper, who bites the coin.|It is a good coin.|He waves you through without a word.|A gull cries.",
            reading.Read());
    }

    [Fact]
    public void A_reworded_line_is_shown_in_its_new_words() =>
        Assert.StartsWith("You pay the gatekeeper, who bites the coins.|He waves",
            Edit(ToThePayment, "the coin.", "the coins.").Reading.Read());

    [Fact]
    public void A_deleted_line_goes_on_at_the_next_and_pays_nothing_twice()
    {
        var (reading, match) = Edit(ToThePayment, "You pay the gatekeeper, who bites the coin.\n", "");
        Assert.Equal(Match.Approximate, match);
        Assert.Matches(@"^He waves.*\|A gull cries.*with 2 coins", reading.Read(3));
    }

    [Fact]
    public void A_new_variable_has_its_first_value_and_a_removed_choice_is_gone()
    {
        var (reading, _) = Edit(before => before.Read(),
            "* [Ask about the ferry] It left at nine.\n* [Ask about the weather] Rain",
            "VAR sky = \"Snow\"\n* [Ask about the weather] {sky}");
        Assert.StartsWith("* Ask about the weather|* Ask about the inn|Snow by morning.", reading.Read(1));
    }
}
