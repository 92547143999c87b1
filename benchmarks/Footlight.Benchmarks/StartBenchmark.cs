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
        return new("Release",
        [
            .. Rows(bench, "the sample", "The-Tidewaiter",
                tool => tool == Bench.Tool ? Bench.Sample : Path.Combine(FirstRelease.Root, Bench.Sample)),
            .. Rows(bench, "100,000 lines", "A-Long-Story", _ => story.Folder),
        ]);
    }

    private static Row[] Rows(Bench bench, string what, string name, Func<string, string> gameFor)
    {
        string Build(string tool) => bench[tool == Bench.Tool ? name : $"{name}-release"];
        double[] Time(string tool)
        {
            var clock = Stopwatch.StartNew();
            using var child = bench.OnScreen(Path.Combine(Build(tool), name), "--skip-title", "--print-lines");
            child.NextLine();
            var time = clock.Elapsed.TotalMilliseconds;
            Thread.Sleep(1000);
            return [time, child.Process.PeakWorkingSet64 / 1e6];
        }

        foreach (var tool in (string[])[Bench.Tool, Bench.ReleasedTool])
        {
            Child.Run(tool, "build", gameFor(tool), "--target", "linux-x64", "-o", Build(tool));
            // The first run starts the screen and warms the system's caches.
            Time(tool);
        }

        return Bench.BesideRelease(Runs, Time, ($"First line, {what}", "ms"), ("Its peak memory", "MB"));
    }
}
