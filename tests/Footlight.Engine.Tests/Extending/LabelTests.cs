namespace Footlight.Engine.Tests;

public sealed class LabelTests
{
    [Fact]
    public void Labels_and_scripts_call_each_other_with_arguments_results_and_temporaries()
    {
        var count = new StoryLabel<Purse>("Count")
        {
            step => step.Say($"{step.Argument.Coins} coins, {step["mine"].Kind}.", "Bram"),
            step => step["mine"] = 2,
            step => step.CloseAs(new Purse(step.Argument.Coins * 2)),
            step => step.Say("Never."),
        };
        var outer = new StoryLabel("Outer")
        {
            step => step["mine"] = 1,
            step => step.Call(count, new(3)),
            step => step.Say($"{step.ResultAs<Purse>().Coins} and {step["mine"]}."),
            step => step.Call("Entry#Aside"),
            step => step.Choose("Stay", "Go"),
            step => step.RunEach(Enumerable.Range(0, (int)step.Result.ToNumber() + 1)
                .Select(i => (Action<LabelStep<NoArgument>>)(each => each.Say($"{{{i}}}")))),
        };
        Playthrough.Of(Load("@gosub Outer\n@gosub Count\nEnd.\n@stop\n# Aside\nAside.\n@return", outer, count), 2)
            .Reads("Bram: 3 coins, Unset. / 6 and 1. / Aside. / (Stay, Go) / {0} / {1} / Bram: 0 coins, Unset. / End.");
    }

    [Fact]
    public void A_jump_replaces_the_label_and_closing_all_ends_the_story()
    {
        var last = new StoryLabel("Last") { step => step.Say($"{step["old"].Kind}."), step => step.CloseAll() };
        var first = new StoryLabel("First") { step => step["old"] = 1, step => step.Jump(last), step => step.Say("Never.") };
        Playthrough.Of(Load("@gosub First\nNever.", first, last)).Reads("Unset.");
    }

    [Fact]
    public void A_save_finds_its_step_after_the_code_has_changed()
    {
        var before = new Playthrough(
            Load("@goto L", new StoryLabel("L") { step => step.Say("The first."), step => step.Say("The second.") }));
        before.Reader.NewGame();
        before.Reader.Next();
        var after =
            new Playthrough(
                Load("@goto L",
                    new StoryLabel("L")
                    {
                        step => step.Say("A new one."),
                        step => step.Say("The first."),
                        step => step.Say("The second."),
                    }));
        var saved = after.Session.Read(before.Session.Save());
        after.Reader.Load(saved);
        Assert.Equal((Match.Moved, "The first.", "The second."),
            (saved.Match, Playthrough.Describe(after.Reader.Next()), Playthrough.Describe(after.Reader.Next())));
    }

    private static Game Load(string script, params Script[] labels) =>
        MemoryFiles.Of(script).Load(labels.Aggregate(Game.CreateCatalog(), (all, label) => all.Add(label)));
}
