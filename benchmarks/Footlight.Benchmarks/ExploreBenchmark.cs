using System.Diagnostics;
using System.Text.Json.Nodes;

namespace Footlight.Benchmarks;

/// <summary>
/// <c>footlight explore</c> as a whole process: the long story with and without conditions, and 30 seconds of The Intercept.
/// </summary>
internal static class ExploreBenchmark
{
    private const string Intercept = "../shared/cases/ink-stories/the-intercept";

    public static Result Run()
    {
        using var bench = new Bench();
        List<Row> rows = [WithPlot(), .. Whole(100_000, runs: 3), .. Whole(1_000_000, runs: 1)];
        if (Directory.Exists(Intercept))
            rows.AddRange(Bench.BesideRelease(1, tool => [100 - ((double)Explore(tool, Intercept)["coverage"]! * 100)],
                ("Lines of The Intercept not reached in 30 s", "%")));
        else Console.Error.WriteLine($"The Intercept is not at {Intercept}, so it is left out.");
        return new("Release", [.. rows]);
    }

    private static Row WithPlot()
    {
        using var story = new LongStory();
        story.AddPlot();
        var clock = Stopwatch.StartNew();
        var result = Explore(Bench.Tool, story.Folder, "--until-covered", "--seconds", "300");
        return (double)result["coverage"]! == 1 && result["endings"]!.AsArray().Count == 3
            ? new("Every line and ending of 100,000 lines with a plot", "s", clock.Elapsed.TotalSeconds)
            : throw new InvalidOperationException("An ending was not found.");
    }

    private static Row[] Whole(int lines, int runs)
    {
        using var story = new LongStory(lines);
        double[] Time(string tool)
        {
            var clock = Stopwatch.StartNew();
            var result = Explore(tool, story.Folder);
            return (bool)result["complete"]! && (double)result["coverage"]! == 1
                ? [clock.Elapsed.TotalSeconds]
                : throw new InvalidOperationException("The long story was not covered.");
        }

        return Bench.BesideRelease(runs, Time, ($"Every branch of {lines:N0} lines with no conditions", "s"));
    }

    private static JsonNode Explore(string tool, string game, params string[] options) =>
        JsonNode.Parse(Child.Run(tool, ["explore", game, "--json", .. options])[0])!;
}
