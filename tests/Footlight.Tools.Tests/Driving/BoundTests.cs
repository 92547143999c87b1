namespace Footlight.Tools.Tests;

/// <summary>Stories that never end, and how each verb still does.</summary>
public sealed class BoundTests : IDisposable
{
    private const string Reroll =
        "You dig.\n- (again)\n~ temp roll = die()\n{roll == 1: -> again}\nFound.\n== function die()\n~ return 1";

    private readonly TempFolder game = new();

    public void Dispose() => game.Dispose();

    [Theory]
    [InlineData("A.nani", "One.\n# Ask\n@choice Again goto:#Ask", "--stop-after")]
    [InlineData("A.nani", "One.\n# Ask\n@choice Again goto:#Ask", null)]
    [InlineData("A.nani", "One.\n# Ask\n@input n\n@goto #Ask", "--stop-after")]
    [InlineData("A.nani", "# Top\nOne.\n@goto #Top", null)]
    [InlineData("A.nani", "One.\n# Top\n@wait 1\n@goto #Top", "--stop-after")]
    [InlineData("A.nani", "One.\n# Top\n@set n=0\n@while n<100000\n    @set n++\n@wait 1\n@goto #Top", "--stop-after")]
    [InlineData("A.nani", "# Top\nOne<@goto #Top>", null)]
    [InlineData("A.nani", "@set s=\"ab\"\n# Top\n@set s=s+s\n@goto #Top", null)]
    [InlineData("A.nani", "# Top\n@delay 0.01\n    @goto #Top\n@delay 0.01\n    @goto #Top\n@wait 1000000000000", null)]
    [InlineData("A.ink", Reroll, "--stop-after")]
    public void A_loop_that_a_run_cannot_leave_is_an_error(string file, string script, string bound)
    {
        var run = Tool.Run(["run", game.Write(file, script), "--json", "--random", .. bound is null ? [] : new[] { bound, "5" }]);
        Assert.Equal((1, "endless-loop"), (run.Status, (string)run.JsonLines[^2]["code"]));
    }

    [Fact]
    public void Explore_and_a_transcript_report_ink_s_loop_at_its_line()
    {
        var problem = Assert.Single(
            Tool.Run("explore", game.Write("A.ink", Reroll), "--json", "--seconds", "600").Json["problems"].AsArray());
        Assert.Equal("endless-loop", (string)problem["code"]);
        Assert.InRange((int)problem["line"], 2, 7);
        Assert.Contains("endless-loop", Tool.Run("run", game["A.ink"], "--transcript").Error);
    }

    [Fact]
    public void A_game_that_goes_round_by_design_is_stopped_with_no_error()
    {
        var run = Tool.Run("run", game.Write("A.nani", "# Day\nMorning.\n@choice Work goto:#Day\n@choice Rest goto:#Day"),
            "--json", "--random");
        Assert.Equal((0, "stopped"), (run.Status, (string)run.JsonLines[^1]["reason"]));
    }

    [Fact]
    public void The_terminal_does_not_print_for_ever() =>
        Assert.Contains("endless-loop", Tool.Type("", "play", game.Write("A.nani", "# Top\nOne.\n@goto #Top"), "--text").Error);

    [Theory]
    [InlineData("wait@1", "cannot be done")]
    [InlineData("1@9", "needs a pick")]
    [InlineData("nap@1", "a move such as")]
    [InlineData("title", "names no place")]
    public void A_move_that_cannot_be_made_is_wrong_usage(string move, string cause)
    {
        var run = Tool.Run("run", game.Write("A.nani", "One.\n@choice Go"), "--choose", move);
        Assert.Equal(2, run.Status);
        Assert.Contains(cause, run.Error);
    }
}
