namespace Footlight.Ink.Tests;

/// <summary>The examples of docs/ink.md, word for word.</summary>
public sealed class ManualTests
{
    [Fact]
    public void Every_example_in_the_manual_is_compiled_here() =>
        Manual.AssertCompiled("docs/ink.md", "tests/Footlight.Ink.Tests/ManualTests.cs");

    [Fact]
    public void The_action() =>
        Assert.Equal("3", new Reading(Reading.Of("VAR x = 0\n# tp 3 4\n# tp -1 4\n{x}", new Teleport())).Read());

    [Fact]
    public void The_host()
    {
        const string source = "EXTERNAL shout(x)\nVAR coins = 0\n{shout(\"Ahoy\")}\n* Row\n~ coins++\n-> END";
        var Console = new StringWriter();

        var story = InkStory.Compile(source);
        var runner = new InkRunner(story, seed: 7);
        runner.Bind("shout", arguments => $"{arguments[0]}!");
        runner.Observe("coins", value => Console.WriteLine($"{value} coins"));
        while (runner.CanContinue) Console.Write(runner.Continue().Text);
        if (runner.Choices.Count > 0) runner.Choose(0);

        while (runner.CanContinue) runner.Continue();
        Assert.Equal("Ahoy!\n1 coins\n", Console.ToString().ReplaceLineEndings("\n"));
    }

    internal sealed class Teleport() : InkAction("tp <x:float> <y:float> [mode:string=walk] [--block]")
    {
        public override ActionResult Validate(ActionArguments arguments) =>
            arguments.Float("x") < 0 ? ActionResult.Error("{0} is off the map.", arguments["x"]) : ActionResult.Ok;

        public override ActionResult Execute(ActionContext action)
        {
            action.Story["x"] = action.Arguments.Float("x");
            return ActionResult.Ok;
        }
    }
}
