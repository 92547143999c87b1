using System.IO.Compression;
using Footlight.Tools;

namespace Footlight.Benchmarks;

/// <summary>
/// The sample's web build: its size, its start on loopback with nothing cached, and its script time while a line appears.
/// </summary>
internal static class WebBenchmark
{
    private const int Runs = 5;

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
        Child.Run(Bench.Tool, "build", Bench.Sample, "--target", "web", "-o", bench["site"], "--zip", bench["site.zip"]);
        using var zip = ZipFile.OpenRead(bench["site.zip"]);
        var engine = zip.Entries.Where(entry => entry.FullName.Split('/')[0] is "engine" or "index.html")
            .Sum(entry => entry.CompressedLength);

        using var server = new SiteServer(new FolderSite(bench["site"]));
        await using var browser = await bench.Chromium();
        List<double[]> runs = [];
        for (var run = 0; run <= Runs; run++)
        {
            await using var context = await browser.NewContextAsync();
            var page = await context.NewPageAsync();
            await page.AddInitScriptAsync(Stopwatch);
            await page.GotoAsync(server.Address);
            await page.WaitForFunctionAsync("window.line", options: new() { PollingInterval = 250 });
            for (var press = 0; press < 4; press++)
            {
                await Task.Delay(1500);
                await page.Keyboard.PressAsync("Enter");
            }
            // The first run warms the browser itself.
            if (run > 0)
                runs.Add(await page.EvaluateAsync<double[]>("[title, line, costs.sort((a, b) => a - b)[costs.length >> 1]]"));
        }
        return new(null,
            new("Whole build, zipped", "bytes", new FileInfo(bench["site.zip"]).Length),
            new("The engine's part", "bytes", engine),
            new("Time to the title", "ms", Bench.Median(runs.Select(run => run[0]))),
            new("Time to the first line", "ms", Bench.Median(runs.Select(run => run[1]))),
            new("Script time for a frame", "ms", Bench.Median(runs.Select(run => run[2]))));
    }
}
