namespace Footlight.Engine.Tests;

public sealed class ReplacingTests
{
    [Fact]
    public void A_replacement_can_change_the_nameless_value_and_any_other() =>
        Play("@goto #A\n# A\nAnn: Wrong.\n# B\nAnn: Right.",
            ("goto", story => story.RunOriginalWith(("path", "#B"))),
            ("print", story => story.RunOriginalWith(("author", null), ("text", "{Not} computed."))))
        .Reads("{Not} computed.");

    [Fact]
    public void A_block_ends_with_the_arguments_that_it_was_begun_with()
    {
        var play = Play("@trans time:1\n    Inside.\nAfter.", ("trans", story => story.RunOriginalWith(("time", "7"))));
        Assert.Equal(7, play.Reads("Inside. / After.").Session.Player.Time);
    }

    [Fact]
    public void An_original_that_did_not_begin_a_block_does_not_end_it() =>
        Play("@while true\n    Once.\nAfter.", ("while", _ => { }
    )).Reads("Once. / After.");

    [Theory]
    [InlineData("wait", "nap", "1", "game-code")]
    [InlineData("wait", "waitMode", "soon", "wrong-type")]
    [InlineData("wait", "waitMode", null, "missing-parameter")]
    [InlineData("wait", "do", "@stop", "game-code")]
    public void A_change_that_cannot_be_made_is_reported(string command, string parameter, string value, string code) =>
        Play("@wait 1\nAfter.", (command, story => story.RunOriginalWith((parameter, value)))).Reads("After.", code);

    [Fact]
    public void A_replacement_that_runs_its_own_name_is_reported() =>
        Play("@toast Hi\nAfter.", ("toast", story => story.Run("toast Again"))).Reads("After.", "game-code");

    [Fact]
    public void What_only_the_original_takes_is_checked()
    {
        var game = GameOf("@wait soon", new CommandDefinition("wait", [], _ => new Doing(_ => { })));
        Assert.Equal("wrong-type", Assert.Single(game.Scenario.Scripts[0].Diagnostics).Code);
    }

    [Fact]
    public void A_replacement_may_await_before_it_calls_the_original()
    {
        IExtension[] late = [.. ((string[])["print", "choice", "trans", "goto"]).Select(
            name => new CommandDefinition(name, [], _ => new Late()))];
        const string Script = "One[i] line.\n@choice A\n    Picked.\n@choice B\n@trans\n    @goto #Out\nSkipped.\n# Out\nAfter.";
        var play = Playthrough.Of(GameOf(Script, late), 1).Reads("One line. / (A, B) / Picked. / After.");
        Assert.False(play.State.Get(SceneState.Key).IsFrozen);
    }

    [Fact]
    public void A_select_tag_asks_the_game_s_function_which_can_ask_the_original()
    {
        var select = new FunctionDefinition("select", "", "", 1, 9, (story, values) =>
            story.Scenario.Catalog.FindFunction("select", values.Length, replaced: true).Call(story, values).ToString()
                .ToUpperInvariant());
        Playthrough.Of(GameOf("@set selector=1\n</he/she/they> came.", select)).Reads("SHE came.");
    }

    private static Playthrough Play(string script, params (string Name, Action<StoryContext> Run)[] replacements) =>
        Playthrough.Of(
            GameOf(script, [.. replacements.Select(each => new CommandDefinition(each.Name, [], _ => new Doing(each.Run)))]));

    private static Game GameOf(string script, params IExtension[] extensions) =>
        MemoryFiles.Of(script).Load(extensions.Aggregate(Game.CreateCatalog(), (catalog, extension) => catalog.Add(extension)));

    private sealed class Doing(Action<StoryContext> run) : Command
    {
        public override void Run(StoryContext story) => run(story);
    }

    private sealed class Late : AsyncCommand
    {
        protected override async Task RunAsync(StoryContext story, CommandToken token)
        {
            await story.Delay(1);
            story.RunOriginal();
        }
    }
}
