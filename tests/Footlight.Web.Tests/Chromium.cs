using Microsoft.Playwright;

[assembly: CollectionBehavior(MaxParallelThreads = 2)]
[assembly: AssemblyFixture(typeof(Footlight.Web.Tests.Chromium))]

namespace Footlight.Web.Tests;

/// <summary>The Chromium on PATH, started when a test first needs it.</summary>
public sealed class Chromium : IAsyncDisposable
{
    /// <summary>
    /// Every draw call is still made and validated, but fills no pixel. With no GPU, pixels cost most of a frame.
    /// </summary>
    private const string FillNoPixels = """
        const getContext = HTMLCanvasElement.prototype.getContext;
        HTMLCanvasElement.prototype.getContext = function (...values) {
          const context = getContext.apply(this, values);
          if (context instanceof WebGL2RenderingContext) context.enable(context.RASTERIZER_DISCARD);
          return context;
        };
        """;

    private readonly Lock gate = new();
    private IPlaywright playwright;
    private Task<IBrowser> launched;

    public async Task<Tab> NewTab(BrowserNewContextOptions options = null, bool isLookedAt = false)
    {
        var program = Needs.Program("chromium");
        lock (gate) launched ??= Launch(program);
        var browser = await launched;
        options ??= new() { ViewportSize = new() { Width = 1280, Height = 720 } };

        // A service worker would fetch all of a small game, and hide the page's own requests from a test.
        options.ServiceWorkers ??= ServiceWorkerPolicy.Block;
        var context = await browser.NewContextAsync(options);
        context.SetDefaultTimeout((float)Tab.Patience.TotalMilliseconds);
        if (!isLookedAt) await context.AddInitScriptAsync(FillNoPixels);
        return new(await context.NewPageAsync());
    }

    public async ValueTask DisposeAsync()
    {
        if (launched is not null) await (await launched).DisposeAsync();
        playwright?.Dispose();
    }

    private async Task<IBrowser> Launch(string program) =>
        await (playwright = await Playwright.CreateAsync()).Chromium.LaunchAsync(new()
        {
            ExecutablePath = program,
            Args = [
                "--enable-unsafe-swiftshader", "--disable-background-networking", "--disable-component-update",
                "--disable-sync", "--disable-quic",
            ],
        });
}
