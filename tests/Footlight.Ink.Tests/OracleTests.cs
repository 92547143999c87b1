using System.Diagnostics;
using System.Text.Json;

namespace Footlight.Ink.Tests;

/// <summary>Compares with inkjs, as a black box.</summary>
public class OracleTests
{
    [Fact]
    public void Two_hundred_playthroughs_of_The_Intercept_match_from_source_and_from_json()
    {
        var source = File.ReadAllText(Repository.Shared("cases/ink-stories/the-intercept/TheIntercept.ink"));
        var answer = Ask([source], plays: 200)[0];
        Assert.DoesNotContain(InkStory.Compile(source).Diagnostics, problem => problem.Severity == Severity.Error);
        Assert.Equal(200, answer.Transcripts.Distinct().Count());
        ExpectSame(source, answer);
    }

    [Fact]
    public void Random_stories_play_as_they_do_in_inkjs()
    {
        string[] sources = [.. Fuzz.Seeds(300).Select(seed => RandomStory.Write(seed))];
        foreach (var (source, answer) in sources.Zip(Ask(sources, plays: 3))) ExpectSame(source, answer);
    }

    // inkjs draws other numbers, but its compiler has the reference layout, whose paths seed the shuffles.
    [Fact]
    public void Shuffles_from_source_are_those_of_the_compiled_story()
    {
        string[] sources = [.. Fuzz.Seeds(100).Select(seed => RandomStory.Write(1000 + seed, shuffles: true))];
        foreach (var (source, answer) in sources.Zip(Ask(sources, plays: 0)))
            Assert.Equal(SequencePaths(InkStory.FromJson(answer.Json)), SequencePaths(InkStory.Compile(source)));

        static IEnumerable<string> SequencePaths(InkStory story) =>
            story.Program.Code.Where(each => each.Op == Op.Passes).Select(each => each.Owner.Path).Order(StringComparer.Ordinal);
    }

    private static void ExpectSame(string source, Answer answer)
    {
        Assert.True(answer.Json is not null, $"inkjs cannot compile:\n{source}");
        foreach (var story in (InkStory[])[InkStory.Compile(source), InkStory.FromJson(answer.Json)])
        {
            foreach (var (seed, expected) in answer.Transcripts.Index())
            {
                var actual = Play.AtRandom(story, seed, reloads: seed == 0);
                if (expected != actual)
                    TestContext.Current.TestOutputHelper.WriteLine($"{story.File}, seed {seed}:\n{source}\n{expected}\n{actual}");
                Assert.Equal(expected, actual);
            }
        }
    }

    internal static Answer[] Ask(string[] sources, int plays)
    {
        Needs.That(Directory.Exists(Repository.PathOf("node_modules/inkjs")), "This test needs inkjs: run 'npm ci'.");
        var script = Repository.PathOf("tests/Footlight.Ink.Tests/inkjs-oracle.js");
        using var node = Process.Start(new ProcessStartInfo(Needs.Program("node"), [script])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        });
        node.StandardInput.Write(JsonSerializer.Serialize(sources.Select(source => new { source, plays })));
        node.StandardInput.Close();
        return JsonSerializer.Deserialize<Answer[]>(node.StandardOutput.BaseStream, JsonSerializerOptions.Web);
    }

    internal sealed record Answer(string Json, string[] Transcripts);
}
