using System.Collections.Concurrent;
using System.Diagnostics;
using Deque.AxeCore.Playwright;
using Microsoft.Playwright;
using SkiaSharp;

[assembly: CollectionBehavior(DisableTestParallelization = true)]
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

    private IPlaywright playwright;
    private IBrowser browser;

    public async Task<Tab> NewTab(BrowserNewContextOptions options = null, bool isLookedAt = false)
    {
        var program = Needs.Program("chromium");
        playwright ??= await Playwright.CreateAsync();
        browser ??= await playwright.Chromium.LaunchAsync(new()
        {
            ExecutablePath = program,
            Args = ["--enable-unsafe-swiftshader", "--disable-background-networking",
                "--disable-component-update", "--disable-sync", "--disable-quic"],
        });
        var context = await browser.NewContextAsync(options ?? new() { ViewportSize = new() { Width = 1280, Height = 720 } });
        context.SetDefaultTimeout((float)Tab.Patience.TotalMilliseconds);
        if (!isLookedAt) await context.AddInitScriptAsync(FillNoPixels);
        return new(await context.NewPageAsync());
    }

    public async ValueTask DisposeAsync()
    {
        if (browser is not null) await browser.DisposeAsync();
        playwright?.Dispose();
    }
}

/// <summary>A page with storage of its own, and all that it has logged and asked for.</summary>
public sealed class Tab : IAsyncDisposable
{
    public static readonly TimeSpan Patience = TimeSpan.FromSeconds(45);
    private readonly ConcurrentQueue<string> unread = [];

    public Tab(IPage page)
    {
        Page = page;
        page.Console += (_, message) =>
            (message.Type == "error" || message.Text.Contains("INVALID_") ? Errors : unread).Enqueue(message.Text);
        // With no listener until the last moment, a dialog can open before the browser has been told to hand it over.
        page.FileChooser += (_, _) => { };
        page.PageError += (_, error) => Errors.Enqueue(error);
        page.Request += (_, request) => Requests.Enqueue(request.Url);
    }

    public IPage Page { get; }

    public ConcurrentQueue<string> Errors { get; } = [];

    public ConcurrentQueue<string> Requests { get; } = [];

    public async Task Open(string address)
    {
        await Page.GotoAsync(address);
        await Page.WaitForFunctionAsync(
            "document.querySelector('#problem:not(:empty)') || getComputedStyle(cover).opacity === '0'");
        Assert.Empty(Errors);
    }

    /// <summary>Waits for a line with some text in it to be logged, passing over those before it.</summary>
    public Task Hear(string text)
    {
        List<string> passed = [];
        return Until(() =>
        {
            while (unread.TryDequeue(out var line))
            {
                if (line.Contains(text)) return Task.FromResult(true);
                passed.Add(line);
            }
            return Task.FromResult(false);
        }, () => $"'{text}', after: {string.Join(" | ", passed)}");
    }

    public async Task Press(string key, string toHear)
    {
        await Page.Keyboard.PressAsync(key);
        await Hear(toHear);
    }

    public async Task Until(Func<Task<bool>> condition, Func<string> what)
    {
        for (var clock = Stopwatch.StartNew(); !await condition(); await Frames(1))
            Assert.True(clock.Elapsed < Patience, $"Gave up waiting for {what()}. Errors: {string.Join('\n', Errors)}");
    }

    public Task Frames(int count) =>
        Page.EvaluateAsync("async count => { while (count--) await new Promise(requestAnimationFrame); }", count);

    public async Task<SKBitmap> Capture()
    {
        await Frames(4);
        return SKBitmap.Decode(await Page.ScreenshotAsync());
    }

    public async Task<string[]> AxeViolations() =>
        [.. (await Page.RunAxe()).Violations.Select(violation => $"{violation.Id}: {violation.Nodes[0].Html}")];

    public ValueTask DisposeAsync() => Page.Context.DisposeAsync();
}
