using System.Diagnostics;
using Microsoft.Playwright;

namespace Footlight.Benchmarks;

/// <summary>Typing in the Studio, with the game playing beside the text and the language server at work.</summary>
internal static class StudioBenchmark
{
    private const int Edits = 11, MillisecondsPerKey = 120;
    private const string Sentence =
        " and the keeper counts the lanterns on the ferry, one by one, as the cold tide turns under the quay";

    /// <summary>Notes the time from each key to the end of the next frame, and the time of the last key.</summary>
    private const string KeyTimer = """
        window.delays = [];
        addEventListener('keydown', ({ timeStamp }) => {
          window.lastKey = timeStamp;
          requestAnimationFrame(() => setTimeout(() => delays.push(performance.now() - timeStamp)));
        }, true);
        """;

    public static async Task<Result> Run()
    {
        using var bench = new Bench();
        using var story = new LongStory();
        Child.Run("cp", "-r", Bench.Sample, bench["sample"]);
        await using var browser = await bench.Chromium();
        var inLong = await Measure(bench, browser, story.Folder, "Part10.nani", 2900);
        var inSample = await Measure(bench, browser, bench["sample"], "Entry.nani", 7);
        return new(null,
            new("A key to its frame, in the long story: the median", "ms", Bench.Median(inLong.Keys)),
            new("The same: the slowest but one in twenty", "ms", inLong.Keys.Order().ElementAt(inLong.Keys.Length * 19 / 20)),
            new("The same: the slowest", "ms", inLong.Keys.Max()),
            new("A key to the game showing it, in the long story", "ms", inLong.Follow),
            new("The same, in the sample", "ms", inSample.Follow),
            new("Play from here, half way into the long story", "ms", inLong.PlayFromHere),
            new("The same, in the sample", "ms", inSample.PlayFromHere));
    }

    private static async Task<Times> Measure(Bench bench, IBrowser browser, string game, string script, int line)
    {
        using var studio = new Child(Bench.Tool, ["studio", game, "--port", "0", "--no-open"], ("FOOTLIGHT_DATA", bench["data"]));
        var page = await browser.NewPageAsync(new() { ViewportSize = new() { Width = 1440, Height = 860 } });
        page.SetDefaultTimeout(300_000);
        await page.GotoAsync(studio.NextLine());
        await page.Locator(".where button").WaitForAsync();
        await page.GetByRole(AriaRole.Button, new() { Name = script }).First.ClickAsync();
        await Task.Delay(3000);
        await page.Keyboard.PressAsync("Control+g");
        await page.Keyboard.TypeAsync($"{line}:999\n", new() { Delay = MillisecondsPerKey });

        var clock = Stopwatch.StartNew();
        await page.Keyboard.PressAsync("Control+Enter");
        await page.Locator(".where button", new() { HasText = $"{script}:{line}" }).WaitForAsync();
        var playFromHere = clock.Elapsed.TotalMilliseconds;

        await Task.Delay(3000);
        await page.EvaluateAsync(KeyTimer);
        await page.Keyboard.TypeAsync(Sentence, new() { Delay = MillisecondsPerKey });
        var keys = await page.EvaluateAsync<double[]>("delays");
        var follow = await TimeEdits(page);
        await page.CloseAsync();
        return new(keys, follow, playFromHere);
    }

    private static async Task<double> TimeEdits(IPage page)
    {
        const string Reload = "performance.getEntriesByName('preview-reloaded').find(mark => mark.startTime > lastKey)";
        List<double> times = [];
        for (var edit = 0; edit < Edits; edit++)
        {
            await Task.Delay(3000);
            await page.Keyboard.PressAsync("x");
            await Task.Delay(1000);
            await page.WaitForFunctionAsync($"() => {Reload}");
            times.Add(await page.EvaluateAsync<double>($"() => {Reload}.startTime - lastKey"));
        }

        Console.Error.WriteLine($"Each edit: {string.Join(' ', times.Select(time => $"{time:0}"))}");
        return Bench.Median(times);
    }

    private sealed record Times(double[] Keys, double Follow, double PlayFromHere);
}
