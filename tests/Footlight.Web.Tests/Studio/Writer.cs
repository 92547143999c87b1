using Footlight.Studio;
using Microsoft.Playwright;

namespace Footlight.Web.Tests;

/// <summary>Someone at the Studio's page, who uses the keyboard and finds controls as a screen reader does.</summary>
internal sealed class Writer : IAsyncDisposable
{
    public const string Entry = "scripts/Entry.nani";

    /// <summary>The seconds that making a player can take on a busy machine.</summary>
    public const float LongWait = 400;

    private StudioServer server;
    private int port;

    public TempFolder Around { get; } = new();

    public Tab Tab { get; private set; }

    public IPage Page => Tab.Page;

    public string Address => server.Address;

    public ILocator Editor => Page.GetByRole(AriaRole.Textbox, new() { NameRegex = new("^The text of") });

    public ILocator Text => Page.Locator(".surface .view-lines");

    /// <summary>The lines that the game beside the text has shown.</summary>
    public ILocator Played => Page.FrameLocator("iframe").GetByRole(AriaRole.Log);

    private static string Shots => Environment.GetEnvironmentVariable("FOOTLIGHT_TEST_SHOTS");

    public string Write(string file, string text) => Around.Write($"game/{file}", text);

    public string Read(string file) => File.Exists(Around[$"game/{file}"]) ? File.ReadAllText(Around[$"game/{file}"]) : "";

    /// <summary>Opens the page on the game that has been written, or on Start if none has.</summary>
    public async Task Arrive(Chromium chromium, bool hasPreview = true)
    {
        Tab = await chromium.NewTab(new() { ViewportSize = new() { Width = 1360, Height = 800 } }, isLookedAt: Shots is not null);
        if (!hasPreview)
            await Page.Context.RouteAsync("**/calls/preview*", _ => { });

        StartServer();
        await Page.GotoAsync(Address);
    }

    /// <summary>A server that is started again has the same port.</summary>
    public void StartServer()
    {
        var game = Directory.Exists(Around["game"]) ? Around["game"] : null;
        server = new(new() { Game = game, Port = port, Home = Around["home"] }, TextWriter.Null);
        port = new Uri(Address).Port;
    }

    public void StopServer()
    {
        server.Dispose();
        server = null;
    }

    public async Task CloseTab()
    {
        var next = await Page.Context.NewPageAsync();
        await Page.CloseAsync();
        Tab = new(next);
    }

    public ILocator Find(AriaRole role, string name) => Page.GetByRole(role, new() { Name = name }).First;

    public ILocator Field(string label) => Page.GetByLabel(label, new() { Exact = true });

    /// <summary>Presses Tab until a control has the focus, which shows that the keyboard can get there.</summary>
    public async Task TabTo(ILocator control)
    {
        await control.WaitForAsync(new() { State = WaitForSelectorState.Attached });
        const string Direction = """
            control => control === document.activeElement ? null
              : control.compareDocumentPosition(document.activeElement) & Node.DOCUMENT_POSITION_FOLLOWING ? 'Shift+Tab' : 'Tab'
            """;

        for (var presses = 0; await control.EvaluateAsync<string>(Direction) is { } key; presses++)
        {
            Assert.True(presses < 80, $"Tab does not get to {control}.");
            if (await Page.Locator(".surface :focus").CountAsync() > 0)
                await Page.Keyboard.PressAsync("Escape");

            await Page.Keyboard.PressAsync(key);
        }
    }

    public async Task Press(string button, AriaRole role = AriaRole.Button)
    {
        await TabTo(Find(role, button));
        await Page.Keyboard.PressAsync("Enter");
    }

    public Task GoTo(string view) => Press(view, AriaRole.Link);

    public async Task Fill(ILocator field, string text)
    {
        await TabTo(field);
        await Keys("Control+a");
        await Page.Keyboard.TypeAsync(text);
    }

    public async Task Keys(params string[] keys)
    {
        foreach (var key in keys)
            await Page.Keyboard.PressAsync(key);
    }

    /// <summary>Puts the cursor at the end of a line.</summary>
    public async Task GoToLine(int line)
    {
        await TabTo(Editor);
        await Keys("Control+g");
        await Page.Keyboard.TypeAsync($"{line}:999");
        await See(Page.Locator(".quick-input-list"), $"line {line}");
        await Keys("Enter");
        await Assertions.Expect(Editor).ToBeFocusedAsync();

        // Monaco can swallow an Enter that comes before the page's timers have had a turn since the box closed.
        await Page.EvaluateAsync("new Promise(done => setTimeout(done))");
    }

    public static Task See(ILocator where, string text, float seconds = 60) =>
        Assertions.Expect(where).ToContainTextAsync(text, new() { Timeout = seconds * 1000 });

    /// <summary>Waits for the game beside the text, whose player may have to be made first.</summary>
    public Task AwaitGame() => See(Page.Locator(".where"), ".nani:", LongWait);

    public Task See(string text, float seconds = 60) => See(Page.Locator("body"), text, seconds);

    public Task AwaitFile(string file, string text) =>
        Tab.Until(() => Task.FromResult(Read(file).Contains(text)), () => $"'{text}' in: {Read(file)}");

    /// <summary>Has axe look at the page, in light and in dark.</summary>
    public async Task Audit(string name)
    {
        foreach (var scheme in new[] { ColorScheme.Dark, ColorScheme.Light })
        {
            await Page.EmulateMediaAsync(new() { ColorScheme = scheme });
            await Page.Locator($"[data-theme={scheme.ToString().ToLowerInvariant()}]").WaitForAsync();
            Assert.Empty(await Tab.AxeViolations());
            if (Shots is { } folder)
                await Page.ScreenshotAsync(
                    new() { Path = Path.Combine(folder, $"studio-{name}-{scheme}.png".ToLowerInvariant()) });
        }
    }

    public async ValueTask DisposeAsync()
    {
        if (Tab is not null)
            await Tab.DisposeAsync();

        server?.Dispose();
        Around.Dispose();
    }
}
