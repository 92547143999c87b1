using System.Text.Json.Nodes;

namespace Footlight.Tools.Tests;

public sealed class ExploreTests : IDisposable
{
    private readonly TempFolder game = new();

    public void Dispose() => game.Dispose();

    [Theory]
    [InlineData("@choice A\n@choice B\n    @goto Gone", "missing-target", 3)]
    [InlineData("@choice A\n@choice B set:n=\"x\"\n@if n*2>1\n    Hi.", "wrong-type", 3)]
    [InlineData("@choice A set:poor=true\n@choice B\nSo.\n@choice Pay lock:poor", "dead-end", 4)]
    [InlineData("@choice A\n    @stop\n@choice B\n# L\n@goto #L", "endless-loop", 5)]
    [InlineData("@choice A set:n=1\n@choice B set:n=2\n@back Room{n}", "missing-asset", 3)]
    [InlineData("Hi.\n@goto Gone if:random(1,200)==77", "missing-target", 2)]
    [InlineData("@random weight:9,1\n    Fine.\n    @set a=1\n@random\n    Fine.\n    @goto Gone if:a==1", "missing-target", 6)]
    [InlineData("@input a\n@input b\n@goto Gone if:a==\"it's\"&&b==\"no\"", "missing-target", 3)]
    [InlineData("@input age type:Numeric\n@goto Gone if:age>17&&age<21", "missing-target", 2)]
    [InlineData("@goto Gone if:g_runs==2\n@choice A set:g_runs++\n@choice B", "missing-target", 1)]
    [InlineData("@goto Gone if:isUnlocked(\"X\")\n@unlock X", "missing-target", 1)]
    [InlineData("@goto Gone if:hasPlayed()\nHi.", "missing-target", 1)]
    [InlineData("@addChoice A goto:#A\n@wait 3\n@clearChoice\n@goto Gone\n# A", "missing-target", 4)]
    public void A_fault_is_found_and_run_replays_it(string script, string code, int line)
    {
        game.Write("backgrounds/Room1.png", "");
        var result = Explore(script);
        var problem = Assert.Single(result["problems"].AsArray());
        Assert.Equal((true, code, line), ((bool)result["complete"], (string)problem["code"], (int)problem["line"]));
        Assert.Contains(Replay(problem), each => (string)each["code"] == code && (int)each["line"] == line);
    }

    [Theory]
    [InlineData("@choice A goto:#End\n@choice B\n# L\nAgain.\n@goto #L\n# End", "endless-loop")]
    [InlineData("@choice A goto:#End\n@choice B\n# L\n@choice Knock\n@choice Shout\n@goto #L\n# End", "dead-end")]
    public void A_part_with_no_way_out_is_found(string script, string code)
    {
        var problem = Assert.Single(Explore(script)["problems"].AsArray());
        Assert.Equal((code, "[2]"), ((string)problem["code"], problem["choose"].ToJsonString()));
    }

    [Fact]
    public void Only_a_line_that_does_not_fit_overflows()
    {
        static string Words(int count) => string.Join(' ', Enumerable.Repeat("word", count));
        var problem = Assert.Single(Explore($"{Words(40)}\n{Words(120)}")["problems"].AsArray());
        Assert.Equal(("text-overflow", 2), ((string)problem["code"], (int)problem["line"]));
    }

    [Theory]
    [InlineData("@choice A set:seen{0}=1\n@choice B\n    @back Room{0}x if:false\nLine {0}.\n")]
    [InlineData("@choice A set:mood{0}=1\n@choice B\n@if mood{0}==1\n    Glad.\n")]
    [InlineData("@choice A set:score+={0}\n@choice B\nYou have {{score}}.\n")]
    [InlineData("@choice A set:love++\n@choice B\n@print Close. if:love>3\n")]
    public void A_thousand_menus_in_a_row_are_few_states(string scene)
    {
        var result = Explore(string.Concat(Enumerable.Range(0, 1000).Select(i => string.Format(null, scene, i))));
        Assert.True((bool)result["complete"]);
        Assert.InRange((int)result["states"], 1000, 6000);
    }

    [Fact]
    public void A_variable_that_lives_through_a_thousand_menus_keeps_each_of_its_values_and_no_other()
    {
        const string Menu = "@choice Sleep set:hour=(hour+5)%12\n@choice Nap set:hour=(hour+2)%12\nOn.\n";
        var epilogue = Enumerable.Range(0, 12).Select(hour => $"@if hour=={hour}\n    It strikes {hour}.\n");
        var result = Explore("@set hour=0\n" + string.Concat(Enumerable.Repeat(Menu, 1000).Concat(epilogue)));

        var possible = Enumerable.Range(0, 1001).Select(sleeps => ((5 * sleeps) + (2 * (1000 - sleeps))) % 12);
        Assert.True((bool)result["complete"]);
        Assert.Equal(
            Enumerable.Range(0, 12).Except(possible).Select(hour => 3003 + (2 * hour)),
            result["unreached"].AsArray().Select(each => (int)each["line"]));
        Assert.InRange((int)result["states"], 3900, 12_000);
    }

    [Theory]
    [InlineData("@input name\n@if approx(name,getName(\"Ann\"))\n    Hello.")]
    [InlineData("@if random(0,1.5)>1.4999\n    Lucky.")]
    [InlineData("# L\n@choice Up set:n++\n@choice Down set:n--\n@goto #L if:n<1000000000\nFar.")]
    public void It_never_calls_unreachable_what_it_only_failed_to_reach(string script)
    {
        Assert.False((bool)Explore(script, seconds: "0.3")["complete"]);
        Assert.Contains("may still be reachable", Tool.Run("explore", game.Path, "--seconds", "0.3").Out);
    }

    [Fact]
    public void Each_ending_has_its_shortest_picks_and_dead_lines_are_listed()
    {
        var result =
            Explore("# Top\n@choice Round goto:#Top set:n++\n@choice Out\n@if n>=2\n    Dizzy.\n    @stop\nDone.\n@stop\nNever.");
        Assert.Equal([(6, "[1,1,2]"), (8, "[2]")],
            result["endings"].AsArray().Select(end => ((int)end["line"], end["choose"].ToJsonString())));
        Assert.Equal("""[{"file":"Entry.nani","line":9}]""", result["unreached"].ToJsonString());
    }

    [Fact]
    public void Ink_is_explored_too()
    {
        game.Write("Entry.ink",
            "VAR key = false\nA door.\n* [Search]\n  ~ key = true\n  A key.\n* [Wait]\n-\n* {key} Open -> END\n* {key and not key} Never\n  Unread.\n  -> END\n* Leave\n  Gone <>\n  home. -> END");
        var result = Tool.Run("explore", game.Path, "--json").Json;
        Assert.True((bool)result["complete"]);
        Assert.Equal([9, 10], result["unreached"].AsArray().Select(line => (int)line["line"]));
        Assert.Equal(2, result["endings"].AsArray().Count);
    }

    [Fact]
    public void A_report_never_replaces_another_page()
    {
        game.Write("out/index.html", "mine");
        Assert.Equal(2, Tool.Run("explore", game.Write("Entry.nani", "Hi."), "--report", game["out"]).Status);
        Assert.Equal("mine", File.ReadAllText(game["out/index.html"]));
    }

    private JsonNode Explore(string script, string seconds = "60")
    {
        game.Write("Entry.nani", script);
        game.Write("game.toml", "dialect = \"1.21\"");
        return Tool.Run("explore", game.Path, "--json", "--seconds", seconds).Json;
    }

    private List<JsonNode> Replay(JsonNode entry) => Tool.Replay(game.Path, entry).JsonLines;
}
