using Footlight.Engine;
using Footlight.Scene;
using Footlight.Skia;
using Footlight.Tools;
using SkiaSharp;

namespace Footlight.Web.Tests;

/// <summary>
/// One game in Skia from its folder, and in the browser from its build, given the same keys on the same manual clock.
/// </summary>
internal sealed class Twins : IAsyncDisposable
{
    private const int Width = 800, Height = 450;

    /// <summary>A fade to black is rightly blank, but not for line after line.</summary>
    private const int MostBlankInARow = 2;

    /// <summary>Stops the page's clock, and counts the loading that is under way so that it can be waited for.</summary>
    private const string ManualClock = """
        let time = 0, busy = 0;
        const request = requestAnimationFrame;
        window.requestAnimationFrame = frame => request(() => frame(time));
        performance.now = () => time;
        Date.now = () => 0;
        for (const [owner, name] of [[window, 'fetch'], [window, 'createImageBitmap'], [Response.prototype, 'arrayBuffer']]) {
          const original = owner[name];
          owner[name] = function (...values) { busy++; return original.apply(this, values).finally(() => busy--); };
        }
        window.pass = async milliseconds => {
          time += milliseconds;
          for (let calm = 0; calm < 2; calm = busy ? 0 : calm + 1) await new Promise(request);
        };
        """;

    /// <summary>Fills the pixels of one frame. The layers kept so far are empty, so the page is told that it lost them.</summary>
    private const string FillOneFrame = """
        async () => {
          const canvas = document.querySelector('canvas'), gl = canvas.getContext('webgl2');
          gl.disable(gl.RASTERIZER_DISCARD);
          canvas.dispatchEvent(new Event('webglcontextrestored'));
          await pass(0);
          gl.enable(gl.RASTERIZER_DISCARD);
        }
        """;

    private readonly OffscreenHost skia;
    private readonly GameApplication game;
    private int blankInARow;

    private Twins(Game game, Tab tab)
    {
        (Tab, skia) = (tab, new(Width, Height, game.Files.Open));
        this.game = skia.Start(new GameApplication(skia, game, new() { Seed = (ulong)DateTime.UnixEpoch.Ticks }));
    }

    public Tab Tab { get; }

    public Story.StoryPlayer Player => game.View.Session.Player;

    public static async Task<Twins> Open(Chromium chromium, string folder, string address)
    {
        var tab = await chromium.NewTab(new() { ViewportSize = new() { Width = Width, Height = Height } });
        await tab.Page.AddInitScriptAsync(ManualClock);
        await tab.Open(address);
        return new(new GameRequest(folder).Open(), tab);
    }

    /// <summary>Presses keys until another line shows or the story ends, and then lets nearly half a second pass.</summary>
    public async Task ReachNextLine(Func<Key> nextKey)
    {
        var line = Player.State.LastLine;
        for (var presses = 0; presses == 0 || (ReferenceEquals(Player.State.LastLine, line) && !Player.HasEnded); presses++)
        {
            Assert.True(presses < 100, $"The story is stuck at {Player.State.Main.At}.");
            if (presses > 1) await Pass(250);
            await Press(nextKey());
        }
        await Pass(250);
        await Pass(210);
    }

    public async Task Press(Key key)
    {
        skia.Press(key);
        await Tab.Page.Keyboard.PressAsync($"{key}".TrimStart('D'));
        await Tab.Page.EvaluateAsync("pass(0)");
    }

    public async Task Pass(int milliseconds)
    {
        skia.Advance(TimeSpan.FromMilliseconds(milliseconds));
        // The page goes on updating with no time, and a view follows its state one update late.
        skia.Advance(TimeSpan.Zero);
        await Tab.Page.EvaluateAsync($"pass({milliseconds})");
    }

    /// <summary>
    /// Null, or how the two frames differ. A browser plays films by its own clock, so a frame with one is passed over.
    /// </summary>
    public async Task<string> Compare(string name)
    {
        if (skia.Record().Resources.ToArray().Any(resource => resource is Video)) return null;
        var filling = Tab.Page.EvaluateAsync(FillOneFrame);
        using var expected = skia.Capture();
        await filling;
        using var actual = SKBitmap.Decode(await Tab.Page.ScreenshotAsync());
        blankInARow = Frames.IsBlank(expected) ? blankInARow + 1 : 0;
        var mayBeBlank = blankInARow <= MostBlankInARow;
        return Record.Exception(
            () => Frames.AssertAlike(expected, actual, name, meanAllowed: 1.5, mayBeBlank: mayBeBlank))?.Message;
    }

    public ValueTask DisposeAsync()
    {
        skia.Dispose();
        return Tab.DisposeAsync();
    }
}
