using System.Text.Json.Nodes;

namespace Footlight.Tools.Tests;

/// <summary>
/// What a player can do beyond picking at menus. In each story, that is the only way to the jump to <c>Gone</c>.
/// </summary>
public sealed class SoundnessTests : IDisposable
{
    private readonly TempFolder game = new();

    public void Dispose() => game.Dispose();

    [Theory]
    [InlineData("@addChoice Now goto:#Cut\nOne.\nTwo.\n@clearChoice\n@stop\n# Cut\n@goto Gone", "1@1")]
    [InlineData("@addChoice Now set:late=n\nOne.\n@set n=1\nTwo.\n@clearChoice\n@goto Gone if:late==1", "1@2")]
    [InlineData("@delay 2\n    @set late=true\nOne.\n@goto Gone if:late", "wait@1")]
    [InlineData("@delay 1\n    @set late=true\n@wait i2\n@goto Gone if:!late", "click@0")]
    [InlineData("@delay 1\n    @set n=1\nOne<@set n=2>.\n@goto Gone if:n==1", "wait@1.1")]
    [InlineData("One<@set n=1>.[< nowait!]\n@wait 1\n@goto Gone if:n!=1", "wait@1.2")]
    [InlineData("@input name nostop!\nOne.\n@goto Gone if:name==\"Bo\"\n@title", "answer@1")]
    [InlineData("@input n type:numeric nostop!\n@wait 5\n@goto Gone if:n==\"\"", "wait@0")]
    [InlineData("@async loop!\n    @wait 3\n    @wait 3\n    @camera zoom:{\"far\"}\nOne.\n@title", "linger@1")]
    [InlineData("@input name\n@goto Gone if:name!=\"Alex\"", "")]
    [InlineData("@input .name\n@goto Gone if:.name==\"Bo\"", "")]
    [InlineData("@input name\n@goto Gone if:name>\"m\"&&name<\"n\"", "")]
    [InlineData("@choice A set:n=2\n@choice B set:n=\"carp\"\n@choice C set:n=3\n@choice D\n@choice E\n@set sum=n*2", "2")]
    [InlineData("@choice A set:n=1\n@choice B set:n=2\nSo.\n@choice C\n@set text=n>1?\"a\":1\n@set sum=text*2", "2,1")]
    [InlineData("@choice A\n@choice B set:n=1\nSo.\n@choice C\n@return\n@goto Gone if:n==1", "2,1")]
    [InlineData("@choice A set:tag=\"\"\n@choice B set:tag=\"<@goto Gone>\"\nSo.\n@choice C\nHere{tag}.", "2,1")]
    public void An_error_is_found_and_its_route_replays(string script, string route)
    {
        var result = Explore(script);
        var problem = Assert.Single(result["problems"].AsArray(), each => (string)each["severity"] == "error");
        Assert.Equal((true, route),
            ((bool)result["complete"], string.Join(',', problem["choose"].AsArray().Select(item => item.ToString()))));
        AssertReplays(problem);
    }

    [Theory]
    [InlineData("@save at:#Far\nOne.\n@stop\n# Far\nTwo.", "", "another place")]
    [InlineData("@print Again. if:g_opens>1", "@set g_opens++", "opened again")]
    [InlineData("@set g_seen=true if:g_seen==false\nOne.", "@set g_seen?=false;g_opens++", null)]
    [InlineData("@goto Gone if:t_Hi!=\"Hello\"", "", "one language")]
    public void What_happens_between_playthroughs_and_is_not_played_is_given_as_a_reason(string script, string init,
        string reason)
    {
        game.Write("game.toml", "start = \"Entry\"\ninit_script = \"Init\"\ndialect = \"1.21\"\n[text]\nt_Hi = \"Hello\"");
        game.Write("locales/fr.po", "msgid \"Hello\"\nmsgstr \"Salut\"");
        game.Write("scripts/Init.nani", init);
        game.Write("scripts/Entry.nani", script);
        var result = Tool.Run("explore", game.Path, "--json", "--seconds", "600").Json;
        Assert.Equal(reason is null, (bool)result["complete"]);
        Assert.Contains(reason ?? "", result["incompleteBecause"]?.ToJsonString() ?? "");
    }

    [Theory]
    [InlineData("Hi<@set n=1 if:n<3>.", true)]
    [InlineData("Hi<@set n=1 if:n>0> there.", true)]
    [InlineData("Hi <:n>0 ? 1 : 2>", true)]
    [InlineData("Hi<@set n=1 if:\"n>0\"> <b>there</b> <:) 1 > 0", false)]
    public void Check_warns_of_a_comparison_that_cuts_its_tag_short(string line, bool warns) =>
        Assert.Equal(warns, Tool.Run("check", game.Write("A.nani", "@set n=0\n" + line)).Out.Contains("cuts it short"));

    [Theory]
    [InlineData("@input bid type:numeric\n@set bid+=5\n@goto Gone if:bid==20", "what is typed")]
    [InlineData("@input name\n@goto Gone if:getName(\"Hero\")==\"Zed\"", "what is typed")]
    [InlineData("@delay 3\n    @set late=true\nOne.\n@wait 1\n@set early=!late\n@wait 1\n@goto Gone if:early&&late", "order of timers")]
    [InlineData("@stop if:g_seen\nOne.\n@goto Gone if:g_seen\n@set g_seen=true\nTwo.", "rolling back")]
    [InlineData("@goto Gone if:g_playing\n@set g_playing=true\nOne.\n@set g_playing=false", "rolling back")]
    public void What_is_not_tried_or_has_no_route_makes_it_incomplete(string script, string reason)
    {
        var result = Explore(script, "[characters.Hero]\nname = \"{name}\"");
        Assert.False((bool)result["complete"]);
        Assert.Contains(reason, (string)Assert.Single(result["incompleteBecause"].AsArray()));
    }

    [Fact]
    public void A_line_that_only_a_rollback_leads_to_is_not_called_unreachable()
    {
        var result = Explore("@stop if:g_seen\nOne.\n@if g_seen\n    You came back.\n@set g_seen=true\nTwo.\n@stop\nNever.");
        Assert.Equal((true, 8), ((bool)result["complete"], (int)Assert.Single(result["unreached"].AsArray())["line"]));
    }

    [Fact]
    public void The_title_is_played_again_after_an_ending()
    {
        game.Write("scripts/Title.nani", "@choice Begin goto:Entry\n@choice Bonus goto:Gone if:isUnlocked(\"End\")");
        var problem = Assert.Single(Explore("One.\n@unlock End")["problems"].AsArray());
        Assert.Equal("""[0,"title",2]""", problem["choose"].ToJsonString());
        AssertReplays(problem);
    }

    [Fact]
    public void Scenery_costs_few_states_and_no_doubt()
    {
        const string Sway = "@async loop!\n    @camera zoom:0.1 time:0.37 wait!\n    @camera zoom:0 time:0.41 wait!\n";
        var result = Explore(Sway + string.Concat(Enumerable.Repeat("One.\n@wait 0.5\nTwo.\n", 200)));
        Assert.Equal((true, 1.0), ((bool)result["complete"], (double)result["coverage"]));
        Assert.InRange((int)result["states"], 1, 500);
    }

    [Fact]
    public void A_locked_menu_that_a_track_adds_to_is_no_dead_end() =>
        Assert.Empty(Explore("@delay 2\n    @addChoice Late\n@choice Early lock:true\nOn.")["problems"].AsArray());

    private void AssertReplays(JsonNode problem) => Assert.Contains(Tool.Replay(game.Path, problem).JsonLines,
        each => (string)each["code"] == (string)problem["code"] && (int)each["line"] == (int)problem["line"]);

    private JsonNode Explore(string script, string config = "")
    {
        game.Write("scripts/Entry.nani", script);
        game.Write("game.toml", $"dialect = \"1.21\"\n{config}");
        return Tool.Run("explore", game.Path, "--json", "--seconds", "600").Json;
    }
}
