using System.IO.Compression;
using Microsoft.Playwright;

namespace Footlight.Benchmarks;

/// <summary>
/// The sample's web build beside the first release's, in turns: its size, its start with nothing cached, and its script time
/// while a line appears. Also what a big game downloads before its title.
/// </summary>
internal static class WebBenchmark
{
    private const int Runs = 5, SlowRuns = 3, ClipBytes = 8000;

    /// <summary>A new window of the browser is busy with itself for a moment.</summary>
    private const int SettlingMilliseconds = 2000;

    /// <summary>Starts a new game the moment the title shows, and times the first line and every frame that draws.</summary>
    private const string Stopwatch = """
        window.costs = [];
        let drew = false;
        const draw = WebGL2RenderingContext.prototype.drawArraysInstanced, request = requestAnimationFrame;
        WebGL2RenderingContext.prototype.drawArraysInstanced = function (...values) { drew = true; draw.apply(this, values); };
        window.requestAnimationFrame = frame => request(now => {
          const start = performance.now();
          drew = false;
          frame(now);
          if (drew && window.line) costs.push(performance.now() - start);
          if (document.querySelector('#lines p')) window.line ??= performance.now();
          if (window.title || !document.querySelector('.lifted')) return;
          window.title = performance.now();
          for (const type of ['keydown', 'keyup']) dispatchEvent(new KeyboardEvent(type, { key: 'Enter' }));
        });
        """;

    public static async Task<Result> Run()
    {
        using var bench = new Bench();
        using var big = BigGame.Make(ClipBytes);
        var release = FirstRelease.Tool(".") ?? throw new InvalidOperationException("This needs the repository's history.");
        void Build(string tool, string game, string name) =>
            Child.Run(tool, "build", game, "--target", "web", "-o", bench[name], "--zip", bench[name + ".zip"]);
        Build(Bench.Tool, Bench.Sample, "today");
        Build(Bench.Tool, big.Folder, "big");
        Build(release, Path.Combine(FirstRelease.Root, Bench.Sample), "release");

        using var host = new GameHost(bench[""]);
        await using var browser = await bench.Chromium();
        await Play(browser, host, "today", isSlow: false);
        var quick = await InTurns(Runs, name => Play(browser, host, name, isSlow: false));
        var slow = await InTurns(SlowRuns, name => Play(browser, host, name, isSlow: true));
        Row Compare(string what, string unit, Func<string, double> measure) =>
            new(what, unit, measure("today"), measure("release"));
        return new("release",
            Compare("Whole build, zipped", "bytes", name => new FileInfo(bench[name + ".zip"]).Length),
            Compare("The engine's part", "bytes", name => EngineBytes(bench[name + ".zip"])),
            Compare("Time to the title", "ms", name => Bench.Median(quick[name].Select(run => run.Title))),
            Compare("Time to the first line", "ms", name => Bench.Median(quick[name].Select(run => run.Line))),
            Compare("The same at 4 Mbit/s", "ms", name => Bench.Median(slow[name].Select(run => run.Line))),
            new("The title's picture at 4 Mbit/s", "ms", Bench.Median(slow["today"].Select(run => run.Picture))),
            Compare("Script time for a frame", "ms", name => Bench.Median(quick[name].Select(run => run.Frame))),
            new("Before the title, pictures aside", "bytes", await BytesBeforeTitle(browser, host, "today")),
            new("The same for the big game", "bytes", await BytesBeforeTitle(browser, host, "big")),
            new("The big game's files", "", Directory.GetFiles(bench["big"], "*", SearchOption.AllDirectories).Length - 1));
    }

    private static long EngineBytes(string path)
    {
        using var zip = ZipFile.OpenRead(path);
        return zip.Entries.Where(entry => entry.FullName.Split('/')[0] is "engine" or "index.html").Sum(
            entry => entry.CompressedLength);
    }

    private static async Task<ILookup<string, Times>> InTurns(int runs, Func<string, Task<Times>> play)
    {
        List<(string Name, Times Times)> all = [];
        for (var run = 0; run < runs; run++)
            foreach (var name in (string[])["release", "today"])
                all.Add((name, await play(name)));

        return all.ToLookup(each => each.Name, each => each.Times);
    }

    private static async Task<Times> Play(IBrowser browser, GameHost host, string name, bool isSlow)
    {
        await using var context = await browser.NewContextAsync();
        var page = await context.NewPageAsync();
        await page.AddInitScriptAsync(Stopwatch);
        if (isSlow)
            await Throttle(page);

        await Task.Delay(SettlingMilliseconds);
        await page.GotoAsync($"{host.Address}{name}/", new() { WaitUntil = WaitUntilState.Commit });
        await page.WaitForFunctionAsync("window.line", options: new() { PollingInterval = 250 });
        for (var press = 0; press < (isSlow ? 0 : 4); press++)
        {
            await Task.Delay(1500);
            await page.Keyboard.PressAsync("Enter");
        }

        var times = await page.EvaluateAsync<double[]>("""
            [title, line, costs.sort((a, b) => a - b)[costs.length >> 1] ?? 0,
              performance.getEntriesByType('resource').find(each => each.initiatorType === 'img')?.responseEnd ?? 0]
            """);
        return new(times[0], times[1], times[2], times[3]);
    }

    /// <summary>4 Mbit/s, with 100 ms for a round trip.</summary>
    private static async Task Throttle(IPage page)
    {
        var session = await page.Context.NewCDPSessionAsync(page);
        await session.SendAsync("Network.enable");
        await session.SendAsync("Network.emulateNetworkConditions",
            new() { ["offline"] = false, ["latency"] = 100, ["downloadThroughput"] = 500_000, ["uploadThroughput"] = 500_000 });
    }

    private static async Task<double> BytesBeforeTitle(IBrowser browser, GameHost host, string name)
    {
        await using var context = await browser.NewContextAsync();
        var page = await context.NewPageAsync();
        await page.GotoAsync($"{host.Address}{name}/");
        await page.WaitForSelectorAsync(".lifted", new() { State = WaitForSelectorState.Attached });
        return await page.EvaluateAsync<double>("""
            [...performance.getEntriesByType('navigation'), ...performance.getEntriesByType('resource')]
              .filter(each => each.startTime < performance.getEntriesByName('footlight-shown')[0].startTime)
              .filter(each => !each.name.endsWith('.webp')).reduce((sum, each) => sum + each.encodedBodySize, 0)
            """);
    }

    private sealed record Times(double Title, double Line, double Frame, double Picture);
}
