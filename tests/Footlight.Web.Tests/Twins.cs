using Footlight.Engine;
using Footlight.Scene;
using Footlight.Skia;
using Footlight.Tools;
using SkiaSharp;

namespace Footlight.Web.Tests;

/// <summary>One game in Skia from its folder, and in the browser from its build, given the same keys on the same manual clock.</summary>
internal sealed class Twins : IAsyncDisposable
{
    private const int Width = 800, Height = 450;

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

    private readonly OffscreenHost _skia;
    private readonly GameApplication _game;

    private Twins(Game game, Tab tab)
    {
        (Tab, _skia) = (tab, new(Width, Height, game.Files.Open));
        _game = _skia.Start(new GameApplication(_skia, game, new() { Seed = (ulong)DateTime.UnixEpoch.Ticks }));
    }

    public Tab Tab { get; }

    /// <summary>The number of the line that is showing.</summary>
    public int Line => _game.View.Session.Player.State.LastLine?.Number ?? -1;

    public static async Task<Twins> Open(Chromium chromium, string folder, string address)
    {
        var tab = await chromium.NewTab(new() { ViewportSize = new() { Width = Width, Height = Height } });
        await tab.Page.AddInitScriptAsync(ManualClock);
        await tab.Open(address);
        return new(new GameRequest(folder).Open(), tab);
    }

    public async Task Press(Key key)
    {
        _skia.Press(key);
        await Tab.Page.Keyboard.PressAsync($"{key}");
        await Tab.Page.EvaluateAsync("pass(0)");
    }

    public async Task Pass(int milliseconds)
    {
        _skia.Advance(TimeSpan.FromMilliseconds(milliseconds));
        await Tab.Page.EvaluateAsync($"pass({milliseconds})");
    }

    /// <summary>Null, or how the two frames differ.</summary>
    public async Task<string> Compare(string name, double meanAllowed)
    {
        using SKBitmap expected = _skia.Capture(), actual = await Tab.Capture();
        return Record.Exception(() => Frames.AssertAlike(expected, actual, name, meanAllowed: meanAllowed))?.Message;
    }

    public ValueTask DisposeAsync()
    {
        _skia.Dispose();
        return Tab.DisposeAsync();
    }
}
