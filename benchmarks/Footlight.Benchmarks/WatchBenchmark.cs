using System.Diagnostics;
using Microsoft.Playwright;

namespace Footlight.Benchmarks;

/// <summary>From saving an edit of the line that is showing, in a game of 100,000 lines, to the frame that shows it.</summary>
internal static class WatchBenchmark
{
    private const int Edits = 11;

    public static Result Run()
    {
        using var bench = new Bench();
        double[] Time(string tool) => [InWindow(bench, tool), InBrowser(bench, tool).Result];
        return new("Release", Bench.BesideRelease(1, Time, ("An edit in a window", "ms"), ("An edit in a browser", "ms")));
    }

    private static string[] Arguments(LongStory story) => ["play", story.Folder, "--watch", "--start", "Part10#Scene50"];

    private static double InWindow(Bench bench, string tool)
    {
        using var story = new LongStory();
        using var window = bench.OnScreen(tool, Arguments(story));
        window.AwaitMessage("Watching");
        using var screen = new FileStream(bench.ScreenFile, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);

        // These rows cross the first row of the line's text.
        byte[] Rows()
        {
            const int RowBytes = 1280 * 4;
            var pixels = new byte[RowBytes * 90];
            RandomAccess.Read(screen.SafeFileHandle, pixels, screen.Length - (RowBytes * 180));
            return pixels;
        }

        async Task Changed(string word)
        {
            var before = Rows();
            for (var clock = Stopwatch.StartNew(); Rows().AsSpan().SequenceEqual(before); await Task.Delay(3))
            {
                if (clock.Elapsed.TotalSeconds > 30)
                    throw new InvalidOperationException($"'{word}' was not shown.");
            }
        }

        return Time(story, Changed).Result;
    }

    private static async Task<double> InBrowser(Bench bench, string tool)
    {
        using var story = new LongStory();
        using var server = new Child(tool, [.. Arguments(story), "--web", "--port", "0"]);
        await using var browser = await bench.Chromium();
        var page = await browser.NewPageAsync();
        await page.GotoAsync(server.NextLine());
        await page.WaitForSelectorAsync("#lines p", new() { State = WaitForSelectorState.Attached, Timeout = 120_000 });

        // The page's text for screen readers changes in the frame that draws the line.
        return await Time(story, word => page.EvaluateAsync("""
            word => new Promise(shown => new MutationObserver((_, observer) => {
              if (!document.querySelector('#lines').textContent.includes(word)) return;
              observer.disconnect();
              setTimeout(shown);
            }).observe(document.querySelector('#lines'), { childList: true, subtree: true, characterData: true }))
            """, word).WaitAsync(TimeSpan.FromSeconds(30)));
    }

    private static async Task<double> Time(LongStory story, Func<string, Task> shown)
    {
        List<double> times = [];
        var lines = File.ReadAllLines(story.ScriptPath(10));
        var showing = Array.FindIndex(lines, Array.IndexOf(lines, "# Scene50"), line => char.IsLetter(line[0]));
        var line = lines[showing];
        await Task.Delay(3000);
        for (var edit = 0; edit < Edits; edit++)
        {
            await Task.Delay(2000);
            var word = $"edit{edit}";
            var done = shown(word);
            await Task.Delay(200);
            if (done.IsCompleted)
                throw new InvalidOperationException("The picture changed with no edit.");

            // Each edit also moves all the lines of the script.
            lines[showing] = line.Replace(": ", $": {word} ", StringComparison.Ordinal);
            var text = string.Join('\n', Enumerable.Repeat("A new first line.", edit + 1).Concat(lines));
            var clock = Stopwatch.StartNew();
            File.WriteAllText(story.ScriptPath(10), text);
            await done;
            times.Add(clock.Elapsed.TotalMilliseconds);
        }

        Console.Error.WriteLine($"Each edit: {string.Join(' ', times.Select(time => $"{time:0}"))}");
        return Bench.Median(times);
    }
}
