using System.Text;
using Regex = System.Text.RegularExpressions.Regex;

namespace Footlight.Ink.Tests;

/// <summary>Whatever is read, the answer is a story or a diagnostic with a place, and never an exception.</summary>
public class FuzzTests
{
    private static readonly string[] SourceTokens =
    [
        .. "{ } | # * + - ~ = == <> <- -> ->-> ( ) [ ] \" : , . \\ // /* ! & ? ^ 0 -1 2147483648 1.5 n L a main END DONE".Split(
            ' '),
        .. "VAR CONST LIST EXTERNAL INCLUDE function ref temp return else not shuffle RANDOM LIST_RANGE".Split(' '),
        "\n", " ", "\uD83D",
    ];

    private static readonly string[] JsonValues =
    [
        .. "ev /ev str /str out pop du nop ~ret ->-> thread done end visit seq rnd lrnd range listInt readc turns # /# <> + ? void"
            .Split(' ').Select(command => $"\"{command}\""),
        "null", "true", "[]", "{}",
    ];

    private static readonly string[] JsonKeys =
        [.. "-> f() ->t-> x() * ^-> ^var VAR? CNT? VAR= temp= #f #n".Split(' ').Select(key => $"\"{key}\":")];
    private static readonly string[] Numbers = ["0", "1", "2", "4", "-1", "99999"];

    [Fact]
    public void Damaged_source() => ForEachStory((source, _, random) =>
        Exercise(source, Fuzz.Mangle(source, random, SourceTokens), text => InkStory.Compile(text)));

    [Fact]
    public void Damaged_compiled_stories() => ForEachStory((source, json, random) =>
        Exercise(source, Fuzz.Mangle(json, random, random.GetItems([JsonValues, JsonKeys, Numbers], 1)[0]),
            text => InkStory.FromJson(text)));

    [Fact]
    public void Damaged_saves() => ForEachStory((source, _, random) =>
    {
        var runner = new InkRunner(InkStory.Compile(source));
        Play.From(runner, 1);
        var (before, save) = (runner.State, Fuzz.Mangle(Encoding.UTF8.GetString(runner.Save()), random, Numbers));
        try
        {
            runner.Load(Encoding.UTF8.GetBytes(save));
            Play.From(runner, 1);
        }
        catch (FormatException) { Assert.Same(before, runner.State); }
    });

    [Fact]
    public void A_save_is_loaded_into_a_story_with_a_label_that_was_not_compiled() => Exercise(
        "-> main\n== main\n- (gone) Old words.\n+ [On] -> END",
        "New.\n-> main\n== main\n+ (broken) {TURNS_SINCE(-> main.top = (x), y\n~ temp seen = \"{main.broken}\"",
        text => InkStory.Compile(text));

    [Fact]
    public void A_save_is_loaded_into_a_story_whose_choice_leads_to_its_root()
    {
        const string Source = "Pick.\n+ [One] First. -> END\n+ [Two] Second. -> END";
        var json = OracleTests.Ask([Source], plays: 0).Single().Json;
        Exercise(Source, Regex.Replace(json, "\"\\*\":\"[^\"]*\"", "\"*\":\"\""), text => InkStory.FromJson(text));
    }

    private static void ForEachStory(Action<string, string, Random> test)
    {
        foreach (var seeds in Fuzz.Seeds(15).Chunk(100))
        {
            string[] sources = [.. seeds.Select(seed => RandomStory.Write(seed, shuffles: true))];
            foreach (var (seed, source, answer) in seeds.Zip(sources, OracleTests.Ask(sources, plays: 0)))
            {
                var random = new Random(seed);
                for (var round = 0; round < 12; round++) test(source, answer.Json, random);
            }
        }
    }

    private static void Exercise(string original, string damaged, Func<string, InkStory> read)
    {
        var fault = Record.Exception(() =>
        {
            var story = read(damaged);
            Assert.All(story.Diagnostics, problem => Assert.True(problem.Where.Line > 0, problem.ToString()));
            Play.AtRandom(story, 1);

            var (before, after) = (new InkRunner(InkStory.Compile(original)), new InkRunner(story));
            Play.From(before, 1);
            after.Load(before.Save());
            Play.From(after, 1, 1);
            _ = after.State.Key;
            Assert.Equal(Match.Exact, after.Load(after.Save()));
            for (var line = 0; line < story.Lines.Count; line++) FixedText.Of(story, line);
        });
        Assert.True(fault is null, $"{fault}\n{damaged}");
    }
}
