using System.Collections.Specialized;
using System.Net;
using Microsoft.Playwright;
using SkiaSharp;

namespace Footlight.Web.Tests;

/// <summary>A web build on a network that fails, and on a server whose game changes.</summary>
public sealed class NetworkTests(Chromium chromium) : IDisposable
{
    /// <summary>
    /// The timer that gives a download up runs only when the test says. Each piece that arrives sets a new one.
    /// </summary>
    private const string HeldStallTimer = """
        const { setTimeout, fetch } = window;
        window.fetch = (url, options) => {
          if (String(url).includes('/green.')) window.stallTimersSet = 1;
          return fetch(url, options);
        };
        window.setTimeout = (run, delay) => {
          if (delay !== 8000) return setTimeout(run, delay);
          window.stall = run;
          window.stallTimersSet++;
        };
        """;

    private readonly HostedGame game = new HostedGame($"@back Red\nFirst.\n{HostedGame.Distance}@back Green\nSecond.\nThird.")
        .WithPicture("backgrounds/Red", SKColors.Red)
        .WithPicture("backgrounds/Green", SKColors.Lime);

    public void Dispose() => game.Dispose();

    [Fact]
    public async Task In_an_outage_the_old_picture_stays_with_a_sign_and_the_story_goes_on_afterwards()
    {
        await using var tab = await game.Start(chromium);
        var reader = new Reader(tab);
        await reader.Expect("First.");
        await tab.Page.Context.SetOfflineAsync(true);
        await reader.ReadTo("Loading…");
        await Assertions.Expect(tab.Page.Locator("#controls")).ToContainTextAsync("No connection", new() { Timeout = 60_000 });
        await tab.See(SKColors.Red);
        await Assertions.Expect(reader.Lines).Not.ToContainTextAsync("Second.");

        await tab.Page.Context.SetOfflineAsync(false);
        await reader.Expect("Second.");
        await tab.See(SKColors.Lime);
    }

    [Fact]
    public async Task A_download_that_stalls_goes_on_from_where_it_stood()
    {
        var stalled = new TaskCompletionSource();
        var resumed = new TaskCompletionSource<NameValueCollection>();
        game.Host.Intercept = async (name, context) =>
        {
            if (!name.Contains("green")) return false;
            if (stalled.Task.IsCompleted) return !resumed.TrySetResult(context.Request.Headers);

            var whole = await File.ReadAllBytesAsync(Path.Combine(game.Host.Folder, name));
            context.Response.ContentLength64 = whole.Length;
            context.Response.ContentType = "image/webp";
            context.Response.Headers["Cache-Control"] = "no-store";
            await context.Response.OutputStream.WriteAsync(whole.AsMemory(0, 20));
            stalled.SetResult();
            await resumed.Task;
            context.Response.Abort();
            return true;
        };
        await using var tab = await game.Start(chromium, HeldStallTimer);
        var reader = new Reader(tab);
        await reader.ReadTo("Loading…");
        await tab.Page.WaitForFunctionAsync("stallTimersSet >= 2");
        await tab.Page.EvaluateAsync("stall()");

        await reader.Expect("Second.");
        await tab.See(SKColors.Lime);
        Assert.Equal("bytes=20-", (await resumed.Task)["Range"]);

        // In the browser's cache, it would wait for any other request for that file which still hangs.
        Assert.Equal("no-cache", (await resumed.Task)["Cache-Control"]);
    }

    [Fact]
    public async Task A_new_version_under_an_open_tab_is_offered_and_continues_the_same_game()
    {
        await using var tab = await game.Start(chromium);
        var reader = new Reader(tab);
        await reader.Expect("First.");
        game.WithPicture("backgrounds/Green", SKColors.Blue).Deploy();

        await tab.Until(async () =>
        {
            if (tab.Requests.Any(url => url.Contains("/green."))) return true;
            await tab.Page.Mouse.ClickAsync(4, 4);
            await tab.Frames(10);
            return false;
        }, () => "the second picture to be asked for");
        await reader.Press("Reload");
        await reader.Press("Continue");
        await reader.Expect("Second.");
        await tab.See(SKColors.Blue);
    }

    [Fact]
    public async Task After_one_visit_a_small_game_plays_with_no_network_and_can_be_installed()
    {
        await using var tab = await game.Start(chromium, keepsOffline: true);
        var reader = new Reader(tab);
        await tab.Until(() => tab.Page.EvaluateAsync<bool>("async () => !!await caches.match('./')"), () => "the offline copy");
        var session = await tab.Page.Context.NewCDPSessionAsync(tab.Page);
        var obstacles = (await session.SendAsync("Page.getInstallabilityErrors")).Value.GetProperty("installabilityErrors");
        Assert.DoesNotContain(obstacles.EnumerateArray(), each => each.GetProperty("errorId").GetString() != "in-incognito");

        await session.SendAsync("Network.clearBrowserCache");
        game.Host.Dispose();
        await tab.Open(game.Host.Address);
        await reader.Press("New game");
        await reader.ReadTo("Second.");
        await tab.See(SKColors.Lime);
    }

    [Fact]
    public async Task The_title_picture_shows_before_the_engine_has_arrived_and_a_failing_server_is_waited_for()
    {
        game.Deploy();
        var isDown = true;
        game.Host.Intercept = (name, context) =>
        {
            var fails = isDown && name.Contains("runtime.") && name.EndsWith(".bin", StringComparison.Ordinal);
            context.Response.StatusCode = (int)(fails ? HttpStatusCode.ServiceUnavailable : HttpStatusCode.OK);
            return Task.FromResult(fails);
        };
        await using var tab = await chromium.NewTab(new() { ViewportSize = new() { Width = 1280, Height = 900 } });
        await tab.Page.GotoAsync(game.Host.Address);
        await tab.See(SKColors.Red);
        await tab.Page.GetByText("No connection").WaitForAsync();

        isDown = false;
        await new Reader(tab).Press("New game");
        await new Reader(tab).Expect("First.");
    }
}
