using Footlight.Tools.Tests;
using static Microsoft.Playwright.Assertions;

namespace Footlight.Web.Tests;

public sealed class ReportTests(Chromium chromium)
{
    private const string Markup = "</script><img src=x onerror=console.error(1)><!--";

    [Fact]
    public async Task The_story_report_stands_alone_can_be_searched_and_zoomed_and_keeps_text_as_text()
    {
        using var folder = new TempFolder();
        folder.Write("game/game.toml", $"title = \"{Markup}\"");
        folder.Write("game/Entry.nani",
            $"Ann: {Markup}\n@choice Left goto:#Left\n@choice Right goto:Gone\n# Left\nA herring.\n@stop\n# Lost\nNever.");
        Tool.Run("explore", folder["game"], "--report", folder["report"]);

        await using var tab = await chromium.NewTab();
        var page = tab.Page;
        await page.GotoAsync(new Uri(folder["report/index.html"]).AbsoluteUri);
        await Expect(page.Locator("h1")).ToHaveTextAsync(Markup);
        await Expect(page.Locator(".scene.none")).ToContainTextAsync("Lost");
        await Expect(page.Locator("#endings")).ToContainTextAsync("--choose 1");

        await page.Locator("#problems button").ClickAsync();
        await Expect(page.Locator("#lines")).ToContainTextAsync(Markup);
        await page.Locator("#search").FillAsync("HERRING");
        await Expect(page.Locator(".scene:not(.faded)")).ToContainTextAsync("Left");
        await page.Locator("#search").PressAsync("Enter");
        await Expect(page.Locator(".line.marked")).ToContainTextAsync("A herring.");

        var before = await page.Locator(".scene.chosen").BoundingBoxAsync();
        await page.Locator("#in").ClickAsync();
        Assert.True((await page.Locator(".scene.chosen").BoundingBoxAsync()).Width > before.Width * 1.3);
        Assert.Empty(await tab.AxeViolations());
        Assert.Empty(tab.Errors);
        Assert.Single(tab.Requests);
    }
}
