using Microsoft.Playwright;

namespace Footlight.Web.Tests;

/// <summary>Plays a game as a person would, finding its controls as a screen reader does.</summary>
internal sealed class Reader(Tab tab, bool byTouch = false)
{
    private static readonly string[] Toolbar = ["Back", "History", "Auto", "Skip", "Save", "Menu"];

    public ILocator Lines => tab.Page.GetByRole(AriaRole.Log);

    public ILocator Button(string name) => tab.Page.GetByRole(AriaRole.Button, new() { Name = name }).First;

    public Task Expect(string line) =>
        Assertions.Expect(Lines).ToContainTextAsync(line, new() { Timeout = (float)Tab.Patience.TotalMilliseconds });

    /// <summary>Reads on until something has been said.</summary>
    public Task ReadTo(string text) => tab.Until(async () =>
    {
        if ((await Lines.TextContentAsync()).Contains(text)) return true;
        await tab.Page.Keyboard.PressAsync("Space");
        await tab.Frames(2);
        return false;
    }, () => $"'{text}'");

    /// <summary>Presses the canvas where a control is drawn.</summary>
    public async Task Press(string name)
    {
        var area = await Button(name).BoundingBoxAsync();
        await PressAt(area.X + (area.Width / 2), area.Y + (area.Height / 2));
    }

    /// <summary>
    /// Goes on, answers each question, and takes each menu's first option, until a control with some name shows.
    /// </summary>
    /// <param name="name">The control.</param>
    /// <param name="onMenu">Runs before each pick or answer.</param>
    public async Task ReadUntil(string name, Func<Task> onMenu = null)
    {
        for (var presses = 0; ; presses++)
        {
            // The option is looked for first, so that a menu which opens between the two looks is not answered unread.
            var option = await tab.Page.EvaluateAsync<float[]>("""
                toolbar => [...document.querySelectorAll('#controls button[tabindex="0"]:not([aria-disabled])')]
                  .filter(each => !toolbar.includes(each.textContent))
                  .map(each => each.getBoundingClientRect()).map(area => [area.x + area.width / 2, area.y + area.height / 2])[0]
                """, Toolbar);
            var controls = await tab.Page.Locator("#controls > :is(button, h2):not([aria-disabled])").AllTextContentsAsync();
            if (controls.Any(text => text.Contains(name))) return;
            Assert.True(presses < 3000 && tab.Errors.IsEmpty,
                $"Stuck at [{string.Join('|', controls)}]. {string.Join('\n', tab.Errors)}");
            if (option is not null && onMenu is not null) await onMenu();
            await (option is [var x, var y] ? PressAt(x, y) : PressAt(4, tab.Page.ViewportSize.Height / 3));
            await tab.Frames(1);
        }
    }

    private Task PressAt(float x, float y) => byTouch ? tab.Page.Touchscreen.TapAsync(x, y) : tab.Page.Mouse.ClickAsync(x, y);
}
