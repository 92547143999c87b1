using Footlight.Benchmarks;

// Each benchmark is one file and one line here. They run from the root of the checkout.
var benchmarks = new SortedDictionary<string, Func<Result>>
{
    ["check"] = CheckBenchmark.Run,
    ["explore"] = ExploreBenchmark.Run,
    ["films"] = FilmsBenchmark.Run,
    ["frames"] = FramesBenchmark.Run,
    ["ink"] = InkBenchmark.Run,
    ["saves"] = () => SavesBenchmark.Run().Result,
    ["screens"] = () => ScreensBenchmark.Run().Result,
    ["sprites"] = SpritesBenchmark.Run,
    ["start"] = StartBenchmark.Run,
    ["steps"] = StepsBenchmark.Run,
    ["studio"] = () => StudioBenchmark.Run().Result,
    ["tweens"] = TweensBenchmark.Run,
    ["watch"] = WatchBenchmark.Run,
    ["web"] = () => WebBenchmark.Run().Result,
};

if (args is not ([_] or [_, "--release"]) || !benchmarks.TryGetValue(args[0], out var run))
{
    Console.Error.WriteLine(
        $"Usage: benchmarks/run NAME [--release], where NAME is one of: {string.Join(", ", benchmarks.Keys)}");
    return 2;
}

// What runs inside this process cannot have the first release beside it, so that release's own benchmark goes first.
if (args is [var name, "--release"])
{
    var program = Path.Combine(FirstRelease.Published("benchmarks/Footlight.Benchmarks"), "Footlight.Benchmarks.dll");
    Console.WriteLine($"Release {FirstRelease.Commit}:\n{string.Join('\n', Child.Run("dotnet", program, name)[..^1])}\nToday:");
}

run().Print(args[0]);
return 0;
