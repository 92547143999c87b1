namespace Footlight.Tools.Tests;

public sealed class RunTests : IDisposable
{
    private const string Ferry = """
        Odile: Is that the <b>last</b> boat?[sfx Bell]
        @choice Board goto:#Board
        @choice Wait lock:true
        # Board
        @input name
        Welcome, {name}.
        """;

    private readonly TempFolder game = new();

    public void Dispose() => game.Dispose();

    [Fact]
    public void Json_has_the_documented_shapes()
    {
        game.Write("scripts/Act1/Docks.nani", Ferry);
        var run = Tool.Run("run", game.Path, "--json", "--choose", "1", "--input", "<b>Io");
        Assert.Equal(0, run.Status);
        Assert.Equal(
            """
            {"type":"problem","severity":"warning","code":"missing-asset","message":"There is no sound called 'Bell'. Add audio/Bell.ogg.","file":"scripts/Act1/Docks.nani","line":1,"column":38}
            {"type":"line","speaker":"Odile","text":"Is that the last boat?","script":"Act1/Docks","line":1}
            {"type":"choices","options":[{"text":"Board","locked":false},{"text":"Wait","locked":true}]}
            {"type":"chose","index":1}
            {"type":"line","speaker":null,"text":"Welcome, <b>Io.","script":"Act1/Docks","line":6}
            {"type":"end","reason":"finished"}

            """, run.Out);
    }

    [Fact]
    public void A_save_goes_on_at_its_line_after_an_edit()
    {
        game.Write("A.nani", "The first line of the story.\nThe second line of the story.\nThe third line of the story.");
        Tool.Run("run", game.Path, "--stop-after", "2", "--save", game["s.save"]);
        Assert.Equal("exact", (string)Tool.Run("run", game.Path, "--json", "--load", game["s.save"]).JsonLines[0]["match"]);

        game.Write("A.nani",
            "A new opening.\nThe first line of the story.\nThe second line of the stroy.\nThe third line of the story.");
        var events = Tool.Run("run", game.Path, "--json", "--load", game["s.save"]).JsonLines;
        Assert.Equal(("moved", "The second line of the stroy."), ((string)events[0]["match"], (string)events[1]["text"]));
    }

    [Theory]
    [InlineData("--choose", "2", "is locked")]
    [InlineData("--choose", "x", "not a number")]
    [InlineData("--start", "Nowhere", "no script called 'Nowhere'")]
    [InlineData("--dialect", "2.0", "1.13 to 1.22")]
    [InlineData("--load", "absent.save", "absent.save")]
    [InlineData("--shot-at", "1", "needs --shots")]
    public void Wrong_usage_names_its_cause(string option, string value, string cause)
    {
        var run = Tool.Run("run", game.Write("A.nani", Ferry), option, value);
        Assert.Equal(2, run.Status);
        Assert.Contains(cause, run.Error);
    }

    [Fact]
    public void A_silent_loop_ends_with_an_error_at_its_line()
    {
        var run = Tool.Run("run", game.Write("A.nani", "Hello.\n# Again\n@goto #Again"), "--json");
        Assert.Equal(1, run.Status);
        Assert.Equal("endless-loop", (string)run.JsonLines[^2]["code"]);
        Assert.Equal(3, (int)run.JsonLines[^2]["line"]);
        Assert.Equal("error", (string)run.JsonLines[^1]["reason"]);
    }

    [Fact]
    public void A_new_game_is_clean_plays_and_is_never_written_over()
    {
        Assert.Equal(0, Tool.Run("new", game["Mine"]).Status);
        Assert.Empty(Tool.Run("check", game["Mine"], "--json").Json["problems"].AsArray());
        Assert.Equal(0, Tool.Run("run", game["Mine"], "--random", "--stop-after", "1", "--shots", game["shots"]).Status);
        Assert.True(File.Exists(game["shots/0001.png"]));
        Assert.Equal(2, Tool.Run("new", game["Mine"]).Status);
    }

    [Fact]
    public void The_terminal_plays_and_shows_control_characters_as_marks()
    {
        var play = Tool.Type("7\n1\n\e[2J\n", "play", game.Write("A.nani", Ferry), "--text");
        Assert.EndsWith("Welcome, \uFFFD[2J.\nThe end.\n", play.Out);
    }

    [Theory]
    [InlineData("basement", "Epilogue", "finished", null)]
    [InlineData("basement", "DogDogScriptScript", "error", "missing-target")]
    [InlineData("partita", "Chapter2", null, null)]
    public void Other_people_s_scripts_play(string project, string start, string reason, string lastProblem)
    {
        var events =
            Tool.Run("run", Repository.Shared($"cases/nani/{project}"), "--start", start, "--random", "--json").JsonLines;
        Assert.True(events.Count(each => (string)each["type"] == "line") > 20);
        Assert.DoesNotContain(events, each => (string)each["code"] is "syntax" or "wrong-type" or "game-code");
        if (reason is not null) Assert.Equal(reason, (string)events[^1]["reason"]);
        if (lastProblem is not null) Assert.Equal(lastProblem, (string)events[^2]["code"]);
    }
}
