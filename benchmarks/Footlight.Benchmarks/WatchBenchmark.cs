using System.Diagnostics;

namespace Footlight.Benchmarks;

/// <summary>From saving the script that is playing, in a game of 100,000 lines, to the new version being ready to draw.</summary>
internal static class WatchBenchmark
{
    private const int Edits = 11;
    private const string Reloaded = "Reloaded.";

    public static async Task<Result> Run()
    {
        using var bench = new Bench();
        using var story = new LongStory();
        string[] arguments = ["play", story.Folder, "--watch", "--start", "Part10#Scene50"];

        double inWindow;
        using (var window = bench.OnScreen(Bench.Tool, arguments))
        {
            window.AwaitMessage("Watching");
            inWindow = await Time(story, () => Task.Run(() => window.AwaitMessage(Reloaded)));
        }

        using var server = new Child(Bench.Tool, [.. arguments, "--web", "--port", "0"]);
        await using var browser = await bench.Chromium();
        var page = await browser.NewPageAsync();
        await page.GotoAsync(server.NextLine());
        await page.WaitForSelectorAsync("#lines p", new() { State = Microsoft.Playwright.WaitForSelectorState.Attached });
        var inBrowser =
            await Time(story, () => page.WaitForConsoleMessageAsync(new() { Predicate = message => message.Text == Reloaded }));
        return new(null, new("Reload in a window", "ms", inWindow), new("Reload in a browser", "ms", inBrowser));
    }

    private static async Task<double> Time(LongStory story, Func<Task> reloaded)
    {
        List<double> times = [];
        await Task.Delay(3000);
        for (var edit = 0; edit < Edits; edit++)
        {
            await Task.Delay(1000);
            var (text, done) = ($"A new first line, number {edit}.\n{File.ReadAllText(story.ScriptPath(10))}", reloaded());
            var clock = Stopwatch.StartNew();
            File.WriteAllText(story.ScriptPath(10), text);
            await done;
            times.Add(clock.Elapsed.TotalMilliseconds);
        }
        Console.Error.WriteLine($"Each edit: {string.Join(' ', times.Select(time => $"{time:0}"))}");
        return Bench.Median(times);
    }
}
