using Footlight.Ink;

namespace Footlight.Benchmarks;

/// <summary>Compiles inkle's The Intercept, and plays it through with the same random picks as inkjs.</summary>
internal static class InkBenchmark
{
    private const string StoryFile = "../shared/cases/ink-stories/the-intercept/TheIntercept.ink";
    private const int Plays = 20, Runs = 15;

    public static Result Run()
    {
        if (!File.Exists(StoryFile))
        {
            Console.Error.WriteLine($"This benchmark needs {StoryFile}, from inkle's repository the-intercept.");
            Environment.Exit(2);
        }
        var source = File.ReadAllText(StoryFile);
        var story = InkStory.Compile(source);
        var compiling = Measure.Warm(Runs, () => InkStory.Compile(source), warmUpSeconds: 3).Milliseconds;
        var playing = Measure.Warm(Runs, () => Play(story), warmUpSeconds: 3).Milliseconds;

        var inkjs = Measure.Peer("ink.js", StoryFile, Plays);
        if (inkjs is not null && inkjs[2] != Play(story)) throw new InvalidOperationException("The two played different lines.");
        Row[] rows =
        [
            new("Compiling The Intercept", "ms", compiling, inkjs?[0]),
            new($"Playing it {Plays} times ({Play(story)} lines)", "ms", playing, inkjs?[1]),
        ];

        // The headline is the one in which Footlight leads by less.
        return new("inkjs", [.. rows.OrderBy(row => row.Ratio)]);
    }

    private static int Play(InkStory story)
    {
        var lines = 0;
        for (long seed = 1; seed <= Plays; seed++)
        {
            var runner = new InkRunner(story);
            for (var dice = seed; ; runner.Choose((int)(dice % runner.Choices.Count)))
            {
                for (; runner.CanContinue; lines++) runner.Continue();
                if (runner.Choices.Count == 0) break;
                dice = dice * 48271 % 2147483647;
            }
        }
        return lines;
    }
}
