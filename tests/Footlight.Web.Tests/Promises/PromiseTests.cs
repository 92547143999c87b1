using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Footlight.Tools.Tests;

namespace Footlight.Web.Tests;

/// <summary>What was written for the first release, or stored by it, beside what that release's own tool does.</summary>
public sealed class PromiseTests : IDisposable
{
    private readonly TempFolder folder = new();

    public static TheoryData<string, string> Samples { get; } = new()
    {
        { "tidewaiter", "en" }, { "tidewaiter", "fr" }, { "ink", "en" }, { "showcase", "en" }, { "extensions", "en" },
    };

    public void Dispose() => folder.Dispose();

    [Theory, MemberData(nameof(Samples))]
    public void Its_samples_play_as_they_did(string sample, string locale)
    {
        var lines = 0;
        for (var seed = 1; seed <= 4; seed++)
        {
            string[] run = [.. RandomRun(sample, locale, seed), "--stop-after", "400"];
            var then = Release.Run(run);
            AssertHolds(then, Tool.Run(run));
            lines += then.Length;
        }

        Assert.True(lines > 50);
    }

    [Theory, MemberData(nameof(Samples))]
    public void Its_saves_go_on_as_they_did(string sample, string locale)
    {
        foreach (var lines in new[] { 2, 7, 13 })
        {
            Release.Run([.. RandomRun(sample, locale, seed: lines), "--stop-after", $"{lines}", "--save", folder["save"]]);
            string[] load = [.. RandomRun(sample, locale, seed: 1), "--load", folder["save"], "--stop-after", "100"];
            var then = Release.Run(load);
            Assert.Equal("exact", (string)JsonNode.Parse(then[0])["match"]);
            AssertHolds(then, Tool.Run(load));
        }
    }

    [Theory]
    [InlineData("tidewaiter"), InlineData("ink"), InlineData("showcase"), InlineData("extensions")]
    public void Its_samples_have_no_new_problems(string sample)
    {
        string[] check = ["check", Release.PathOf($"samples/{sample}"), "--json"];
        var then = JsonNode.Parse(Release.Run(check)[0]);
        var now = Tool.Run(check).Json;
        Assert.Superset(Members(then, "").ToHashSet(), Members(now, "").ToHashSet());
        Assert.Equal(then["problems"].ToJsonString(), now["problems"].ToJsonString());
    }

    [Fact]
    public void Explore_gives_each_member_that_it_gave()
    {
        string[] explore = ["explore", Release.PathOf("samples/tidewaiter"), "--json"];
        var then = JsonNode.Parse(Release.Run(explore)[0]);
        var now = Tool.Run(explore).Json;
        Assert.Superset(Members(then, "").ToHashSet(), Members(now, "").ToHashSet());
        Assert.Equal(then["endings"].AsArray().Count, now["endings"].AsArray().Count);
    }

    [Fact]
    public void Each_verb_takes_the_options_that_it_took()
    {
        var verbs = Found(string.Join('\n', Release.Run("--help")), @"(?m)^  ([a-z]+) ");
        verbs.Remove("footlight");
        Assert.Equal(10, verbs.Count);
        foreach (var verb in verbs)
        {
            const string Option = @"(?<=\s)(--?[a-z-]+)";
            var then = Found(string.Join('\n', Release.Run(verb, "--help")), Option);
            Assert.Superset(then, Found(Tool.Run(verb, "--help").Out, Option));
        }
    }

    // Other tests hold today's pages to the product.
    [Theory, InlineData("commands.md"), InlineData("configuration.md"), InlineData("problems.md")]
    public void Each_name_in_its_reference_is_in_todays(string page)
    {
        var then = NamesIn(Release.PathOf($"docs/{page}"));
        Assert.True(then.Count > 20);
        Assert.Empty(then.Except(NamesIn(Repository.PathOf($"docs/{page}"))));
    }

    private static string[] RandomRun(string sample, string locale, int seed) =>
        ["run", Release.PathOf($"samples/{sample}"), "--json", "--random", "--seed", $"{seed}", "--locale", locale];

    private static HashSet<string> Found(string text, string pattern) =>
        [.. Regex.Matches(text, pattern).Select(match => match.Groups[1].Value)];

    /// <summary>The headings of a page, and under each the names in the first column of its tables.</summary>
    private static HashSet<string> NamesIn(string page)
    {
        var names = new HashSet<string>();
        var heading = "";
        foreach (var line in File.ReadLines(page))
        {
            if (line.StartsWith("##", StringComparison.Ordinal))
                names.Add(heading = line.TrimStart('#'));
            else if (line.StartsWith("| ", StringComparison.Ordinal))
                names.UnionWith(Found(line.Split('|')[1], @"(\w+)").Select(name => $"{heading}: {name}"));
        }

        return names;
    }

    private static IEnumerable<string> Members(JsonNode node, string path) => node switch
    {
        JsonObject members => members.SelectMany(member => Members(member.Value, $"{path}.{member.Key}")).Append(path),
        JsonArray items => items.SelectMany(item => Members(item, path)).Append(path),
        _ => [path],
    };

    private static void AssertHolds(string[] then, Tool now)
    {
        Assert.Equal(0, now.Status);
        var old = then.Select(line => JsonNode.Parse(line)).ToList();
        var today = now.JsonLines.Select((line, index) => Narrowed(line, old.ElementAtOrDefault(index)));
        Assert.Equal(old.Select(line => line.ToJsonString()), today.Select(line => line.ToJsonString()));
    }

    /// <summary>A value without the members that have been added to it since.</summary>
    private static JsonNode Narrowed(JsonNode now, JsonNode then) => (now, then) switch
    {
        (JsonObject members, JsonObject old) =>
            new JsonObject(old.Select(member => KeyValuePair.Create(member.Key, Narrowed(members[member.Key], member.Value)))),
        (JsonArray items, JsonArray old) =>
            new JsonArray([.. items.Select((item, index) => Narrowed(item, old.ElementAtOrDefault(index)))]),
        _ => now?.DeepClone(),
    };
}
