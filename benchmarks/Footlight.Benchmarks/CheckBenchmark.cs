using System.Globalization;

namespace Footlight.Benchmarks;

/// <summary><c>footlight check</c> on the long story, as a whole process with no cache, timed by GNU time.</summary>
internal static class CheckBenchmark
{
    public static Result Run()
    {
        using var bench = new Bench();
        var (usual, tenfold) = (Time(bench, 100_000, runs: 9), Time(bench, 1_000_000, runs: 3));
        return new(null,
            new("Checking 100,000 lines", "s", usual.Seconds), new("Its peak memory", "MB", usual.Megabytes),
            new("Checking 1,000,000 lines", "s", tenfold.Seconds), new("Its peak memory", "MB", tenfold.Megabytes));
    }

    private static (double Seconds, double Megabytes) Time(Bench bench, int lines, int runs)
    {
        using var story = new LongStory(lines);
        double[] Once()
        {
            var output = Child.Run("/usr/bin/time", "-f", "%e %M", "-o", bench["time"], Bench.Tool, "check", story.Folder);
            if (!output[^1].EndsWith("no problems.", StringComparison.Ordinal)) throw new InvalidOperationException(output[^1]);
            return [.. File.ReadAllText(bench["time"]).Split(' ')
                .Select(number => double.Parse(number, CultureInfo.InvariantCulture))];
        }

        var all = Enumerable.Range(0, runs).Select(_ => Once()).ToList();
        return (Bench.Median(all.Select(run => run[0])), Bench.Median(all.Select(run => run[1] * 1024 / 1e6)));
    }
}
