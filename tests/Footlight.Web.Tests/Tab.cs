using System.Collections.Concurrent;
using System.Diagnostics;
using Deque.AxeCore.Playwright;
using Microsoft.Playwright;
using SkiaSharp;

namespace Footlight.Web.Tests;

/// <summary>A page with storage of its own, and all that it has logged and asked for.</summary>
public sealed class Tab : IAsyncDisposable
{
    public static readonly TimeSpan Patience = TimeSpan.FromSeconds(120);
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
        Page.EvaluateAsync("async count => { while (count--) await new Promise(requestAnimationFrame); }", count).WaitAsync(
            Patience);

    public async Task<SKBitmap> Capture()
    {
        await Frames(4);
        return SKBitmap.Decode(await Page.ScreenshotAsync());
    }

    /// <summary>Waits until the middle of the page is nearly a colour.</summary>
    public Task See(SKColor color) => Until(async () =>
    {
        using var frame = await Capture();
        var seen = frame.GetPixel(frame.Width / 2, frame.Height / 3);
        return Math.Abs(seen.Red - color.Red) + Math.Abs(seen.Green - color.Green) + Math.Abs(seen.Blue - color.Blue) < 24;
    }, () => $"the colour {color}");

    public async Task<string[]> AxeViolations() =>
        [.. (await Page.RunAxe()).Violations.Select(violation => $"{violation.Id}: {violation.Nodes[0].Html}")];

    public ValueTask DisposeAsync() => Page.Context.DisposeAsync();
}
