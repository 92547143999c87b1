using System.Globalization;

namespace Footlight.Benchmarks;

/// <summary><c>footlight check</c> on the long story, as a whole process with no cache, timed by GNU time.</summary>
internal static class CheckBenchmark
{
    public static Result Run()
    {
        using var bench = new Bench();
        using var usual = new LongStory();
        using var faulty = new LongStory();
        using var tenfold = new LongStory(1_000_000);
        faulty.AddFaults();
        Row[] Rows(string what, LongStory story, int runs) =>
            Bench.BesideRelease(runs, tool => Time(bench, tool, story, story == faulty), (what, "s"), ("Its peak memory", "MB"));

        return new("Release",
        [
            .. Rows("Checking 100,000 lines", usual, runs: 9),
            .. Rows("The same, with 5,000 faults", faulty, runs: 9),
            .. Rows("Checking 1,000,000 lines", tenfold, runs: 3),
        ]);
    }

    private static double[] Time(Bench bench, string tool, LongStory story, bool hasFaults)
    {
        const string Command = """/usr/bin/time -q -f "%e %M" -o "$0" "$1" check "$2" > "$0.out"; test $? = "$3" """;
        Child.Run("sh", "-c", Command, bench["time"], tool, story.Folder, hasFaults ? "1" : "0");
        var figures = Array.ConvertAll(
            File.ReadAllText(bench["time"]).Split(' '), number => double.Parse(number, CultureInfo.InvariantCulture));
        return [figures[0], figures[1] * 1024 / 1e6];
    }
}
