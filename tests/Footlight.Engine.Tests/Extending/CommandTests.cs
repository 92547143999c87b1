namespace Footlight.Engine.Tests;

[Alias("every")]
internal sealed class EveryType : Command
{
    [Nameless] public required Named<int?> Who { get; init; }

    [Alias("n")] public int? Count { get; init; }

    public double Share { get; init; } = 0.5;

    public bool Loud { get; init; }

    public IReadOnlyList<Named<bool?>?>? Flags { get; init; }

    public override void Run(StoryContext story) => story["got"] =
        FormattableString.Invariant(
            $"{Who.Name} {Who.Value} {(Count is null ? "none" : Count)} {Share} {Loud} {string.Join(' ', (Flags ?? []).Select(flag => $"{flag.Name}={flag.Value}"))}");
}

internal sealed class Crash : Command
{
    public override void Run(StoryContext story)
    {
        story["half"] = true;
        throw new InvalidOperationException("Oops.");
    }
}

internal sealed class Linger : AsyncCommand
{
    public bool Crashes { get; init; }

    protected override async Task RunAsync(StoryContext story, CommandToken token)
    {
        story["began"] = true;
        await story.Delay(5);
        story["ended"] = Crashes ? throw new InvalidOperationException("Oops.")
            : token.FinishNow.IsCancellationRequested ? "early" : "on time";
    }
}

public sealed class CommandTests
{
    [Function("abs")]
    internal static double Louder(StoryContext story, double x) =>
        story.Scenario.Catalog.FindFunction("abs", 1, replaced: true).Call(story, [x]).ToNumber() * 10;

    [Theory]
    [InlineData("@everyType Ann", "Ann  none 0.5 False ")]
    [InlineData("@every Ann.3 n:0 share:2 loud! flags:a.true,b", "Ann 3 0 2 True a=True b=")]
    public void Parameters_of_every_type_are_bound(string command, string got) =>
        Assert.Equal(got, Start(command).State.Variables["got"]);

    [Theory]
    [InlineData("@every", "missing-parameter")]
    [InlineData("@every Ann n:1.5", "wrong-type")]
    [InlineData("@every Ann cuont:1", "unknown-parameter")]
    public void They_are_checked_before_play(string command, string code) =>
        Assert.Equal(code, Assert.Single(Start(command).Session.Game.Scenario.Scripts[0].Diagnostics).Code);

    [Fact]
    public void A_function_can_replace_another_and_call_it() => Assert.Equal(20, Start("@set n=abs(-2)").State.Variables["n"]);

    [Theory]
    [InlineData("@crash")]
    [InlineData("@linger crashes!")]
    public void An_exception_names_both_places_and_leaves_the_state_as_it_was(string command)
    {
        var play = Start($"@set a=1\n{command}\nOn.");
        Assert.Equal("On.", Playthrough.Describe(play.Reader.Next()));
        Assert.Equal(["a"], play.State.Variables.Names);
        Assert.Equal(("game-code", 2), (Assert.Single(play.Problems).Code, play.Problems[0].Where.Line));
        Assert.Contains("CommandTests.cs:line", play.Problems[0].Message);
    }

    [Fact]
    public void An_awaiting_command_ends_on_time_or_early_at_a_click_or_a_save()
    {
        var (waited, clicked, saved) = (Start("@linger"), Start("@linger"), Start("@linger"));
        waited.Session.Player.Update(5);
        clicked.Session.Player.Continue();
        saved.Session.Save();
        Assert.Equal(["on time", "early", "early"],
            new[] { waited, clicked, saved }.Select(play => play.State.Variables["ended"].ToString()));
    }

    [Fact]
    public void A_cancelled_command_touches_nothing()
    {
        var play = Start("One.\n@linger");
        play.Session.Player.Continue();
        play.Session.Player.RollBack();
        play.Session.Player.Update(10);
        Assert.Empty(play.State.Variables);
        Assert.Empty(play.Problems);
    }

    private static Playthrough Start(string script)
    {
        var play = new Playthrough(MemoryFiles.Of(script).Load(Declarations.AddTo(Game.CreateCatalog())));
        play.Reader.NewGame();
        return play;
    }
}
