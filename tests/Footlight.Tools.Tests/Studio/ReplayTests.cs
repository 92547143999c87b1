using System.Text.Json.Nodes;

namespace Footlight.Tools.Tests;

/// <summary>The ways to a line that the preview is given.</summary>
public sealed class ReplayTests : IDisposable
{
    private const string Story = """
        @set trust=0;g_met=false
        @input name
        @choice "Lie"
        @choice "Confess"
            @set trust++;g_met=true
        @choice "Leave"
            @stop
        Onward.
        @if trust>0&&random(1,4)==3
            ; Rare.
            Trusted by {name}: {trust}.
        The end, at {trust}.
        @stop
        # Unlinked
        @set coins=7
        Alone with {coins}.
        @if false
            Never.
        """;

    private readonly OpenStudio studio = new(Story);

    public ReplayTests() => studio.Write("game.toml", "dialect = '1.21'");

    public void Dispose() => studio.Dispose();

    [Fact]
    public void A_line_is_reached_by_the_picks_and_the_luck_that_it_needs()
    {
        var arrival = PlayFrom(10);
        Assert.Equal("Trusted by Alex: 1.", LineOf(arrival));
        Assert.Equal(["Alex", "Confess"], arrival["trail"].AsArray().Select(step => (string)step["text"]));
        Assert.True((bool)arrival["progress"]["globals"]["g_met"]);
        Assert.Null(arrival["note"]);
    }

    [Fact]
    public void A_line_that_no_game_reaches_is_played_from_its_label_and_that_is_said()
    {
        var arrival = PlayFrom(16);
        Assert.Equal("Alone with 7.", LineOf(arrival));
        Assert.Contains("plays from Entry#Unlinked", (string)arrival["note"]);
        Assert.Contains("No way was found to line 18", studio.Refusal("playFrom", new { file = OpenStudio.Entry, number = 18 }));
    }

    [Fact]
    public void A_line_of_an_included_ink_file_is_reached()
    {
        File.Delete(Path.Combine(studio.Root, OpenStudio.Entry));
        studio.Write("scripts/Entry.ink",
            "INCLUDE Cave.ink\nVAR lamp = false\n* [Go] -> cave\n* [Take the lamp]\n  ~ lamp = true\n  -> cave");
        studio.Write("scripts/Cave.ink", "== cave\nIt is cold.\n{lamp:\n  The walls glitter.\n}\nYou leave.\n-> END");
        Assert.Equal("The walls glitter.", LineOf(PlayFrom(4, "scripts/Cave.ink")));
        Assert.Equal("It is cold.", LineOf(PlayFrom(1, "scripts/Cave.ink")));
        Assert.Equal("You leave.", LineOf(PlayFrom(6, "scripts/Cave.ink")));
        Assert.Equal("It is cold.", LineOf(PlayFrom(5, "scripts/Entry.ink")));
    }

    [Fact]
    public void The_route_to_each_ending_stops_at_its_last_line()
    {
        studio.Write(OpenStudio.Entry, "@choice A\n    First.\n    @stop\n@choice B\n    Second.\n    Last.\n    @stop");
        var endings = studio.Call("explore", new { seconds = 20 })["endings"].AsArray();
        Assert.Equal(["First.", "Last."], endings.Select(ending =>
            LineOf(studio.Call("replay",
                new { route = ending["replay"], to = new { file = ending["file"], number = ending["line"] } }))));
    }

    [Fact]
    public void The_players_own_picks_are_made_again_only_after_a_command_has_changed()
    {
        JsonNode Retrace(string commands) => studio.Call("retrace", new
        {
            trail = new[] { new { pick = 0, text = "Robin" }, new { pick = 2, text = "Confess" } },
            seed = 0,
            start = (string)null,
            to = new { file = OpenStudio.Entry, number = 12 },
            commands,
        });

        var commands = (string)Retrace(null)["commands"];
        studio.Write(OpenStudio.Entry, Story.Replace("Onward", "Forward"));
        Assert.Null(Retrace(commands)["arrival"]);
        studio.Write(OpenStudio.Entry, Story.Replace("trust=0", "trust=40"));
        Assert.Equal("The end, at 41.", LineOf(Retrace(commands)["arrival"]));
        studio.Write(OpenStudio.Entry, Story.Replace("Onward.", "@stop"));
        Assert.Null(Retrace(commands)["arrival"]);
    }

    private JsonNode PlayFrom(int number, string file = OpenStudio.Entry) => studio.Call("playFrom", new { file, number });

    private string LineOf(JsonNode arrival)
    {
        var save = studio.Around.Write("arrival.sav", Convert.FromBase64String((string)arrival["save"]));
        return (string)Tool.Run("run", studio.Root, "--load", save, "--stop-after", "1", "--json").JsonLines[1]["text"];
    }
}
