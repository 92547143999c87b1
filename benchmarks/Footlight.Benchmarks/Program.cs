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
    ["watch"] = () => WatchBenchmark.Run().Result,
    ["web"] = () => WebBenchmark.Run().Result,
};

if (args is not [var name] || !benchmarks.TryGetValue(name, out var run))
{
    Console.Error.WriteLine($"Usage: benchmarks/run NAME, where NAME is one of: {string.Join(", ", benchmarks.Keys)}");
    return 2;
}
run().Print(name);
return 0;
