using Footlight.Scene;
using Footlight.Skia;
using Footlight.Web.Probe;
using Microsoft.Playwright;
using SkiaSharp;
using static Microsoft.Playwright.Assertions;

namespace Footlight.Web.Tests;

/// <summary>
/// The browser host, with the playground. A test covers a whole subject, because each has to start the runtime.
/// </summary>
public sealed class HostTests(Chromium chromium, ProbeSite site) : IClassFixture<ProbeSite>
{
    [Theory, InlineData(1280, 720, 1), InlineData(800, 450, 2)]
    public async Task Every_page_matches_skia_in_mid_animation_and_after_a_lost_context(int width, int height, int scale)
    {
        await using var tab =
            await Open(new() { ViewportSize = new() { Width = width, Height = height }, DeviceScaleFactor = scale },
                isLookedAt: true);
        using var skia = new OffscreenHost(width * scale, height * scale, ProbeSite.OpenAsset, scale);
        skia.Start(new ProbeApp(skia, null, null, _ => { }));
        List<Exception> differences = [];
        foreach (var page in new[] { 1, 3, 4, 5, 6, 7, 2 })
        {
            await tab.Press($"{page}", "Page");
            await tab.Press("t", "Ticked");
            skia.Press(Key.D0 + page);
            skia.Press(Key.T);
            using SKBitmap expected = skia.Capture(), actual = await tab.Capture();
            // Skia draws light letters a little heavier, which adds up on the page that is all text.
            var (name, mean) = ($"playground-{page}-at-{scale}x", page == 3 ? 1.5 : 0.8);
            differences.Add(Record.Exception(() => Frames.AssertAlike(expected, actual, name, meanAllowed: mean)));
        }
        Assert.Empty(differences.OfType<Exception>().Select(difference => difference.Message));

        await tab.Page.EvaluateAsync("""
            async () => {
              const canvas = document.querySelector('canvas');
              const breaker = canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
              const next = type => new Promise(resolve => canvas.addEventListener(type, () => setTimeout(resolve)));
              await Promise.all([next('webglcontextlost'), breaker.loseContext()]);
              await Promise.all([next('webglcontextrestored'), breaker.restoreContext()]);
            }
            """);
        Frames.AssertAlike(skia.Capture(), await tab.Capture(), $"playground-restored-at-{scale}x");
        Assert.Empty(tab.Errors);
    }

    [Fact]
    public async Task Mouse_keys_typing_an_ime_and_a_gamepad_reach_the_scene()
    {
        await using var tab = await Open();
        var (page, mouse) = (tab.Page, tab.Page.Mouse);
        await tab.Press("6", "Page Input");
        await mouse.DblClickAsync(170, 170);
        await tab.Hear("DoubleClick");
        await mouse.MoveAsync(170, 610);
        await mouse.WheelAsync(0, 100);
        await tab.Hear("Wheel down");
        await tab.Press("t", "Ticked");
        await mouse.MoveAsync(514, 420);
        await tab.Hear("Enter on it");
        await Expect(page.Locator("canvas")).ToHaveCSSAsync("cursor", "pointer");
        await mouse.MoveAsync(464, 340);
        await tab.Hear("Leave on it");

        await tab.Press("7", "Page Views");
        await tab.Frames(2);
        await mouse.ClickAsync(200, 120);
        await page.Keyboard.TypeAsync("Mio x");
        await page.Keyboard.PressAsync("Backspace");
        var devtools = await page.Context.NewCDPSessionAsync(page);
        await devtools.SendAsync("Input.imeSetComposition",
            new() { ["text"] = "みお", ["selectionStart"] = 2, ["selectionEnd"] = 2 });
        await page.Keyboard.InsertTextAsync("澪");
        await tab.Press("Enter", "Hello, Mio 澪");

        await mouse.ClickAsync(900, 600);
        foreach (var button in new[] { 13, 15, 0 })
        {
            await page.EvaluateAsync("""
                held => {
                  navigator.getGamepads = () => [{ axes: [], buttons: { [held]: { pressed: true } } }];
                  dispatchEvent(new Event('gamepadconnected'));
                }
                """, button);
            await tab.Frames(8);
        }
        await tab.Hear("Page Layers");
        await page.Keyboard.PressAsync("f");
        await page.WaitForFunctionAsync("() => document.fullscreenElement !== null");
        Assert.Empty(tab.Errors);
    }

    [Fact]
    public async Task Controls_are_mirrored_for_screen_readers()
    {
        await using var tab = await Open();
        var page = tab.Page;
        Assert.Equal("Probe </title>{{site}}", await page.TitleAsync());
        await page.GetByRole(AriaRole.Button, new() { Name = "Views" }).DispatchEventAsync("click");
        await Expect(page.GetByRole(AriaRole.Log)).ToContainTextAsync("Page Views");
        await page.GetByRole(AriaRole.Slider, new() { Name = "Volume" }).FocusAsync();
        await page.Keyboard.PressAsync("ArrowRight");
        await Expect(page.GetByRole(AriaRole.Slider)).ToHaveAttributeAsync("aria-valuetext", "70%");
        await page.Keyboard.PressAsync("Tab");
        await Expect(page.GetByRole(AriaRole.Switch, new() { Name = "Lamps lit" })).ToBeFocusedAsync();
        await page.Keyboard.PressAsync("Space");
        await Expect(page.GetByRole(AriaRole.Switch)).Not.ToBeCheckedAsync();
        Assert.Empty(await tab.AxeViolations());

        await page.GetByRole(AriaRole.Button, new() { Name = "Abandon ship" }).PressAsync("Enter");
        await Expect(page.GetByRole(AriaRole.Button)).ToHaveTextAsync(["Stay", "Jump"]);
        await Expect(page.GetByRole(AriaRole.Button, new() { Name = "Stay" })).ToBeFocusedAsync();
    }

    [Fact]
    public async Task Saves_last_stay_apart_and_may_be_larger_than_local_storage()
    {
        await using var tab = await Open();
        await tab.Press("w", "Stored [slot] sauvé");
        await tab.Press("b", "Stored 12000000 bytes");
        await tab.Open(site.Address + "games/two/");
        await tab.Press("r", "Stored [] ");
        await tab.Open(site.Address + "games/one/");
        await tab.Press("r", "Stored [large,slot] sauvé");
    }

    [Fact]
    public async Task A_missing_file_is_reported_a_busy_server_is_asked_again_and_the_host_plays_on()
    {
        await using var tab = await Open(isLookedAt: true);
        var failures = new Queue<int>([404, 503, 503]);
        await tab.Page.RouteAsync("**/late.*",
            route => failures.TryDequeue(out var status) ? route.FulfillAsync(new() { Status = status }) : route.ContinueAsync());
        await tab.Press("l", "could not be downloaded: the server answered 404");
        await tab.Press("l", "Picture 1920 wide");
        await tab.Press("x", "not a sound");
        await tab.Press("c", "line 2: 'nonsense'");
        await tab.Press("o", "not a TrueType");

        var download = await tab.Page.RunAndWaitForDownloadAsync(() => tab.Page.Keyboard.PressAsync("e"));
        var chooser = await tab.Page.RunAndWaitForFileChooserAsync(() => tab.Page.Keyboard.PressAsync("i"));
        await chooser.SetFilesAsync(await download.PathAsync());
        await tab.Hear("Picture 320 wide");
        using var thumbnail = SKBitmap.Decode(await download.PathAsync());
        Assert.True(thumbnail.GetPixel(186, 5).Red > 180, "The selected tab should be at the top of the thumbnail.");
    }

    [Fact]
    public async Task Sound_and_film_play_and_a_hidden_page_pauses()
    {
        await using var tab = await chromium.NewTab(isLookedAt: true);
        await tab.Page.AddInitScriptAsync("""
            const connect = AudioNode.prototype.connect;
            AudioNode.prototype.connect = function (target) {
              if (target instanceof AudioDestinationNode)
                connect.call(this, window.meter ??= new AnalyserNode(this.context, { fftSize: 32768 }));
              return connect.call(this, target);
            };
            """);
        await tab.Open(site.Address + "games/one/");
        await tab.Page.Keyboard.PressAsync("s");
        await tab.Page.WaitForFunctionAsync("""
            () => {
              const wave = new Float32Array(32768);
              window.meter?.getFloatTimeDomainData(wave);
              return wave.some(sample => sample > 0.01);
            }
            """);

        const string SetHidden = """
            hidden => {
              Object.defineProperty(document, 'hidden', { value: hidden, configurable: true });
              document.dispatchEvent(new Event('visibilitychange'));
            }
            """;
        await tab.Page.EvaluateAsync(SetHidden, true);
        await tab.Hear("Suspended");
        await tab.Page.WaitForFunctionAsync("() => meter.context.state === 'suspended'");
        await tab.Page.EvaluateAsync(SetHidden, false);
        await tab.Hear("Sound ended");

        await tab.Press("v", "Film ended");
        using var frame = await tab.Capture();
        Assert.True(frame.GetPixel(640, 360) is { Red: > 230, Green: < 40 });
        Assert.Empty(tab.Errors);
    }

    [Fact]
    public async Task It_runs_in_a_frame_by_touch_and_does_not_trap_the_keyboard()
    {
        await using var tab = await chromium.NewTab(new() { HasTouch = true });
        await tab.Page.GotoAsync(site.Address + "frame.html");
        var game = tab.Page.FrameLocator("iframe");
        var input = await game.GetByRole(AriaRole.Button, new() { Name = "Text" }).BoundingBoxAsync();
        await tab.Page.Touchscreen.TapAsync(input.X + input.Width / 2, input.Y + input.Height / 2);
        await tab.Hear("Page Text");
        await game.GetByRole(AriaRole.Button, new() { Name = "Views" }).PressAsync("Tab");
        await Expect(tab.Page.GetByRole(AriaRole.Button, new() { Name = "After" })).ToBeFocusedAsync();
        Assert.All(tab.Requests, url => Assert.StartsWith(site.Address, url));
    }

    private async Task<Tab> Open(BrowserNewContextOptions options = null, bool isLookedAt = false)
    {
        var tab = await chromium.NewTab(options, isLookedAt);
        await tab.Open(site.Address + "games/one/");
        return tab;
    }
}
