namespace Footlight.Engine.Tests;

internal sealed class Brew : AsyncCommand
{
    public bool Spills { get; init; }

    public Endpoint Then { get; init; }

    protected override async Task RunAsync(StoryContext story, CommandToken token)
    {
        story["pots"] = story["pots"].ToNumber() + 1;
        story["g_pots"] = true;
        await story.Delay(30);
        story["ready"] = Spills ? throw new InvalidOperationException("Oops.") : true;
        if (Then is not null)
            story.GoTo(story.Scenario.Resolve(Then, story.Here.Script));
    }
}

public sealed class AwaitingTests
{
    [Theory]
    [InlineData("@brew !wait")]
    [InlineData("@brew wait:{1>2}")]
    [InlineData("@print \"<@brew>\" speed:0 !waitInput")]
    public void A_command_that_no_track_waits_for_runs_beside_the_story_through_saves_and_rollbacks(string start)
    {
        var play = Playthrough.Of(
            Game($"{start}\nPots {{pots}}, ready {{ready}}.\nStill {{ready}}.\n@wait 31\nPots {{pots}}, ready {{ready}}."));
        Assert.EndsWith("Pots 1, ready . / Still . / Pots 1, ready true.", play.Transcript);
    }

    [Fact]
    public void Neither_a_click_nor_an_autosave_finishes_it()
    {
        using var play = new Screenplay(Game("@brew !wait\n@wait 1\n@choice Go\nReady {ready}."));
        Assert.Equal("Ready .", play.Press(Key.Enter).Wait(2).Press(Key.D1).Line);
        Assert.True(play.Wait(30).State.Variables["ready"].IsTrue);
    }

    [Fact]
    public void It_may_take_the_story_elsewhere() =>
        Playthrough.Of(Game("@brew !wait then:#Tea\n@hold\n    @wait 60\nSkipped.\n# Tea\nHeld {held}.")).Reads("Held 0.");

    [Theory]
    [InlineData("@async\n    @brew spills!")]
    [InlineData("@brew spills! !wait")]
    public void One_that_fails_late_undoes_only_its_own_work(string start)
    {
        using var play = new Screenplay(Game($"{start}\nOne.\n@set g_seen=true\n@choice Buy set:boat=true\nTwo."));
        play.Wait(1).Next().Press(Key.D1).Wait(31);
        Assert.Equal("Two.", play.Line);
        Assert.Equal(["boat"], play.State.Variables.Names);
        Assert.Equal(["g_seen"], play.View.Session.Player.Progress.Globals.Names);
        Assert.Equal("game-code", Assert.Single(play.Problems).Code);
    }

    [Fact]
    public void A_save_holds_all_that_has_happened_beside_a_command_that_will_not_finish()
    {
        var stubborn = new CommandDefinition("hang", [], _ => new Hang());
        using var play = new Screenplay(
            MemoryFiles.Of("@async\n    @hang\nOne.\n@set n=1\nTwo.").Load(Engine.Game.CreateCatalog().Add(stubborn)));
        play.Next().Press(Key.F5, Key.F9);
        Assert.Equal(("Two.", 1, 1), (play.Line, play.State.Variables["n"].ToNumber(), play.State.Variables["tries"].ToNumber()));
    }

    private static Game Game(string script) => MemoryFiles.Of(script).Load(Declarations.AddTo(Engine.Game.CreateCatalog()));

    private sealed class Hang : AsyncCommand
    {
        protected override Task RunAsync(StoryContext story, CommandToken token)
        {
            story["tries"] = story["tries"].ToNumber() + 1;
            return new TaskCompletionSource().Task;
        }
    }
}
