using System.Diagnostics;
using Footlight.Engine;
using Footlight.Skia;
using Footlight.Tools;
using Microsoft.Playwright;

namespace Footlight.Benchmarks;

/// <summary>The engine's time to open the save page, with six saves on it, and a history of 1,000 lines.</summary>
internal static class ScreensBenchmark
{
    private const int Openings = 15;

    private const string Script = """
        @setting skipsUnread to:true
        @skip
        @set n=0
        @while n<999
            @set n++
            Ada: This is line {n}, which has as many words as most.
            @saveGame {n} if:n<=6
        @skip false
        @wait 1
        The last line.
        """;

    /// <summary>Presses a button, and gives the script time of that and of the longest frame that follows.</summary>
    private const string PageStopwatch = """
        let longest = 0;
        const request = requestAnimationFrame;
        window.requestAnimationFrame = frame => request(time => {
          const start = performance.now();
          frame(time);
          longest = Math.max(longest, performance.now() - start);
        });
        window.press = async name => {
          const start = performance.now();
          [...document.querySelectorAll('#controls button')].findLast(button => button.textContent === name).click();
          const pressing = performance.now() - start;
          longest = 0;
          for (let frame = 0; frame < 4; frame++) await new Promise(request);
          await new Promise(done => setTimeout(done, 500));
          return pressing + longest;
        };
        """;

    private static readonly (string Button, string Screen)[] Pages = [("Save", "SaveUI"), ("History", "BacklogUI")];

    public static async Task<Result> Run()
    {
        using var bench = new Bench();
        var folder = Directory.CreateDirectory(bench["game"]).FullName;
        File.WriteAllText(Path.Combine(folder, "game.toml"), "dialect = '1.21'");
        File.WriteAllText(Path.Combine(Directory.CreateDirectory(Path.Combine(folder, "scripts")).FullName, "Entry.nani"),
            Script);
        return new(null, [.. OnDesktop(GameFolder.Load(folder)), .. await InBrowser(bench, folder)]);
    }

    private static List<Row> OnDesktop(Game game)
    {
        using var host = new OffscreenHost(1280, 720, game.Files.Open);
        var application = host.Start(new GameApplication(host, game, new() { SkipsTitle = true }));
        var view = application.View;
        while (!host.Announcements.Contains("The last line."))
            host.Advance(TimeSpan.FromSeconds(0.25));

        double Open(string screen)
        {
            var clock = Stopwatch.StartNew();
            view.Session.Player.Do(story => story.Run($"showUI {screen}"));

            // The host's own step would wait for the thumbnails, which other threads decode.
            application.Update(TimeSpan.FromSeconds(1 / 60.0));
            host.Record();
            var milliseconds = clock.Elapsed.TotalMilliseconds;
            if (!application.Scene.Focus.Controls().Any(node => node.Accessible!.Label is "Earlier" or "Next page"))
                throw new InvalidOperationException($"{screen} did not open.");

            view.Session.Player.Do(story => story.Run($"hideUI {screen}"));
            for (var frame = 0; frame < 3; frame++)
                host.Advance(TimeSpan.FromSeconds(0.25));

            return milliseconds;
        }

        // The first openings are for the JIT, which a built game has little need of.
        return [.. Pages.Select(page => new Row(
            $"Desktop: {page.Button}", "ms", Median(Enumerable.Range(0, 600).Select(_ => Open(page.Screen)).ToArray()[500..])))];
    }

    private static async Task<List<Row>> InBrowser(Bench bench, string folder)
    {
        Child.Run(Bench.Tool, "build", folder, "--target", "web", "-o", bench["site"]);
        using var server = new SiteServer(new FolderSite(bench["site"]));
        await using var browser = await bench.Chromium();
        var page = await browser.NewPageAsync(new() { ViewportSize = new() { Width = 640, Height = 360 } });
        page.SetDefaultTimeout(600_000);
        await page.AddInitScriptAsync(PageStopwatch);
        await page.GotoAsync(server.Address);
        await page.GetByRole(AriaRole.Button, new() { Name = "New game" }).DispatchEventAsync("click");
        await page.GetByRole(AriaRole.Log).GetByText("The last line.")
            .WaitForAsync(new() { State = WaitForSelectorState.Attached });

        async Task<double> Press(string name)
        {
            await page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true }).WaitForAsync(
                new() { State = WaitForSelectorState.Attached });
            return await page.EvaluateAsync<double>("press", name);
        }

        List<Row> rows = [];
        foreach (var (button, _) in Pages)
        {
            var times = new double[Openings];
            for (var i = 0; i < Openings; i++)
            {
                times[i] = await Press(button);
                await Press("Close");
            }

            rows.Add(new($"Browser: {button}, the first time", "ms", times[0]));
            rows.Add(new($"Browser: {button}", "ms", Median(times)));
            rows.Add(new($"Browser: {button}, at best", "ms", times.Min()));
        }

        return rows;
    }

    private static double Median(double[] times) => times.Order().ElementAt(times.Length / 2);
}
