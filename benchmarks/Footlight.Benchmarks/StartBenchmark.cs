using System.Diagnostics;

namespace Footlight.Benchmarks;

/// <summary>From starting a built Linux game to the first frame of its first line, and its peak memory a second later.</summary>
internal static class StartBenchmark
{
    private const int Runs = 9;

    public static Result Run()
    {
        using var bench = new Bench();
        using var story = new LongStory();
        var (sample, longer) = (Time(bench, Bench.Sample, "The-Tidewaiter"), Time(bench, story.Folder, "A-Long-Story"));
        return new(null,
            new("First line, the sample", "ms", sample.Milliseconds),
            new("First line, 100,000 lines", "ms", longer.Milliseconds),
            new("Peak memory, the sample", "MB", sample.Megabytes),
            new("Peak memory, 100,000 lines", "MB", longer.Megabytes));
    }

    private static (double Milliseconds, double Megabytes) Time(Bench bench, string game, string name)
    {
        Child.Run(Bench.Tool, "build", game, "--target", "linux-x64", "-o", bench[name]);
        (double Milliseconds, double Megabytes) Once()
        {
            var clock = Stopwatch.StartNew();
            using var child = bench.OnScreen(Path.Combine(bench[name], name), "--skip-title", "--print-lines");
            child.NextLine();
            var time = clock.Elapsed.TotalMilliseconds;
            Thread.Sleep(1000);
            return (time, child.Process.PeakWorkingSet64 / 1e6);
        }

        // The first run starts the screen and warms the system's caches.
        Once();
        var runs = Enumerable.Range(0, Runs).Select(_ => Once()).ToList();
        return (Bench.Median(runs.Select(run => run.Milliseconds)), Bench.Median(runs.Select(run => run.Megabytes)));
    }
}
