namespace Footlight.Ink.Tests;

public class HostTests
{
    private static InkRunner Start(string source) => new(InkStory.Compile(source.Replace(';', '\n')));

    [Fact]
    public void An_observer_hears_once_a_line_and_never_of_what_was_only_looked_ahead_at()
    {
        var runner = Start("VAR n = 0;~ n++;~ n++;a;~ n++;b;~ n++;c");
        List<InkValue> heard = [];
        var stop = runner.Observe("n", heard.Add);
        runner.Continue();
        Assert.Equal([2], heard);
        runner["n"] = 10;
        runner.Continue();
        stop();
        runner.Continue();
        Assert.Equal([2, 10, 11], heard);
        Assert.Contains("Did you mean 'n'?", Assert.Throws<ArgumentException>(() => runner["m"]).Message);
    }

    [Theory, InlineData(false, "a|1 b", 1), InlineData(true, "a1 b", 1)]
    public void Only_a_pure_external_is_run_while_looking_ahead(bool isPure, string expected, int calls)
    {
        var runner = Start("EXTERNAL next();a;~ temp n = next();<>{n} b");
        var count = 0;
        runner.Bind("next", _ => ++count, isPure);
        Assert.Equal((expected, calls), (Play.From(runner), count));
    }

    [Fact]
    public void An_external_can_use_the_variables_and_call_back_into_ink()
    {
        var runner = Start("EXTERNAL f();VAR n = 1;~ n = 2;{f()} {n};== function add(a);~ n += a;~ return n");
        runner.Bind("f", _ => runner.Call("add", runner["n"]).Value);
        Assert.Equal("4 4", Play.From(runner));
    }

    [Fact]
    public void A_host_calls_a_function_without_moving_the_flow_and_jumps_with_arguments()
    {
        var runner =
            Start(
                "a;b;== function greet(who);Hi;{who};~ return 1.5;== dock(n);= night;dark;-> END;== pier(n);pier {n} {TURNS()};-> END");
        runner.Continue();
        Assert.Equal((1.5f, "Hi\nAna\n"), runner.Call("greet", "Ana"));
        Assert.Equal("b", Play.From(runner));
        runner.GoTo("pier", 7);
        Assert.Equal("pier 7 1", Play.From(runner));
        runner.GoTo("dock.night");
        Assert.Equal((1, 1), (runner.VisitsTo("dock"), runner.VisitsTo("dock.night")));
    }

    [Fact]
    public void Flows_have_their_own_place_and_share_variables()
    {
        var runner = Start("VAR n = 0;~ n++;a{n};b{n}");
        runner.Continue();
        runner.FlowName = "radio";
        Assert.Equal("a2\n", runner.Continue().Text);
        runner.Load(runner.Save());
        runner.FlowName = "";
        Assert.Equal("b2", Play.From(runner));
    }

    [Fact]
    public void Tags_at_the_top_can_be_read_without_playing()
    {
        var story = InkStory.Compile("# title: Boat\n# by: Ana\ntext\n== k(n)\n# night\n-> END");
        Assert.Equal(["title: Boat", "by: Ana"], story.TagsAt());
        Assert.Equal(["night"], story.TagsAt("k"));
    }

    [Fact]
    public void A_kept_state_is_a_fork()
    {
        var runner = Start("VAR n = 0;* a;  ~ n = 1;* b;- {n}");
        runner.Continue();
        var menu = runner.State;
        Assert.Equal("* a|* b|a|1", Play.From(runner, 1));
        runner.State = menu;
        Assert.Equal("* a|* b|b|0", Play.From(runner, 2));
    }

    [Theory]
    [InlineData("", 1), InlineData("{hub: x}", 1), InlineData("{a: x}", 2), InlineData("{a > 2: x}", 4), InlineData("{x|y|z}", 2)]
    [InlineData("{&x|y|z}", 3), InlineData("{a}", 10), InlineData("{TURNS()}", 10), InlineData("{READ_COUNT(-> a)}", 10)]
    public void The_key_tells_apart_only_what_the_story_can(string line, int distinct)
    {
        var runner = Start($"- (hub) {line};+ (a) [again] -> hub");
        HashSet<UInt128> keys = [];
        for (var round = 0; round < 10; round++)
        {
            while (runner.CanContinue) runner.Continue();
            keys.Add(runner.State.Key);
            runner.Choose(0);
        }
        Assert.Equal(distinct, keys.Count);
    }
}
