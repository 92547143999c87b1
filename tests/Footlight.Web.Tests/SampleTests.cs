using System.IO.Compression;
using Microsoft.Playwright;

namespace Footlight.Web.Tests;

/// <summary>The sample's real web build.</summary>
public sealed class SampleTests(Chromium chromium, SampleSite site) : IClassFixture<SampleSite>
{
    [Fact]
    public void It_is_small_and_holds_only_what_it_needs()
    {
        Assert.Contains("Footlight.Engine.", site.Page);
        Assert.All(["Footlight.Ink", "Footlight.Watch", "watch.", "AngleSharp", "Tomlyn", "RegularExpressions"],
            name => Assert.DoesNotContain(name, site.Page));

        using var zip = ZipFile.OpenRead(site.Zip);
        var engine = zip.Entries.Where(entry => entry.FullName.Split('/')[0] is "engine" or "index.html");
        Assert.InRange(new FileInfo(site.Zip).Length, 1, 3_000_000);
        Assert.InRange(engine.Sum(entry => entry.CompressedLength), 1, 2_300_000);
        Assert.All(zip.Entries.Where(entry => entry.FullName.Contains('/')),
            entry => Assert.Matches(@"\.\w{10}\.\w+$", entry.Name));

        var notices = File.ReadAllText(Path.Combine(site.Folder, "THIRD-PARTY-NOTICES.txt"));
        Assert.Contains("SIL OPEN FONT LICENSE", notices);
        Assert.Contains("The Young Serif Project Authors", notices);
        Assert.DoesNotContain("LESSER GENERAL PUBLIC LICENSE", notices);
    }

    [Theory, InlineData(1280, 720, false), InlineData(390, 844, true)]
    public async Task It_plays_to_an_ending_with_no_error_and_no_axe_violation(int width, int height, bool isPhone)
    {
        await using var tab = await chromium.NewTab(new()
        {
            ViewportSize = new() { Width = width, Height = height },
            // The layout is the same with fewer pixels, and a machine with no GPU composites them far sooner.
            DeviceScaleFactor = isPhone ? 0.75f : 0.4f,
            IsMobile = isPhone,
            HasTouch = isPhone,
        });
        var (reader, menus) = (new Reader(tab, isPhone), 0);
        await tab.Open(site.Address);
        Assert.Empty(await tab.AxeViolations());
        Assert.DoesNotContain(tab.Requests, url => url.Contains("/dawn."));

        await reader.Press("New game");
        await reader.Expect("The post office at Sallow Quay");
        await reader.ReadUntil("The End", async () =>
        {
            if (++menus <= 4) Assert.Empty(await tab.AxeViolations());
        });
        Assert.Empty(await tab.AxeViolations());
        Assert.Empty(tab.Errors);
        Assert.All(tab.Requests, url => Assert.StartsWith(site.Address, url));
    }

    [Fact]
    public async Task A_save_moves_to_another_browser_as_a_file_and_outlives_the_page()
    {
        await using Tab first = await Open(), second = await Open();
        var reader = new Reader(first);
        await reader.Press("New game");
        await reader.Press("Save");
        await reader.Press("Slot 1");
        await reader.Expect("Saved");
        Assert.Empty(await first.AxeViolations());
        var download = await first.Page.RunAndWaitForDownloadAsync(() => reader.Press("Export"));

        reader = new(second);
        await reader.Press("Load");
        var chooser = await second.Page.RunAndWaitForFileChooserAsync(() => reader.Press("Import"));
        await chooser.SetFilesAsync(await download.PathAsync());
        await reader.Expect("Imported");
        await second.Open(site.Address);
        await reader.Press("Continue");
        await reader.Expect("The post office at Sallow Quay");
        Assert.Empty(first.Errors.Concat(second.Errors));
    }

    [Theory]
    [InlineData(
        "IDBObjectStore.prototype.add = () => { throw new DOMException('The quota has been exceeded.', 'QuotaExceededError'); }",
        "is full")]
    [InlineData("""
        for (const name of ['localStorage', 'indexedDB'])
          Object.defineProperty(window, name, { get() { throw new DOMException('Denied', 'SecurityError'); } });
        """, "is blocking")]
    public async Task Storage_that_fails_is_reported_and_the_game_can_be_exported_and_goes_on(string sabotage, string message)
    {
        await using var tab = await Open(sabotage);
        var reader = new Reader(tab);
        await reader.Press("New game");
        await reader.Expect("The post office at Sallow Quay");
        await tab.Page.Locator("#lines").EvaluateAsync("lines => lines.replaceChildren()");
        await tab.Page.Keyboard.PressAsync("F5");
        await reader.Expect(message);
        await reader.Press("Save");
        var download = await tab.Page.RunAndWaitForDownloadAsync(() => reader.Press("To a file"));
        Assert.Contains("The post office at Sallow Quay", File.ReadLines(await download.PathAsync()).First());
        await tab.Page.Keyboard.PressAsync("Escape");
        await reader.ReadUntil("OK");
        Assert.Empty(tab.Errors);
    }

    [Fact]
    public async Task A_line_waits_for_its_picture_and_goes_on_without_one_that_the_server_lacks()
    {
        await using var tab = await chromium.NewTab(new() { ViewportSize = new() { Width = 640, Height = 360 } });
        var gate = new TaskCompletionSource();
        await tab.Page.RouteAsync("**/office.*", async route =>
        {
            await gate.Task;
            await route.FulfillAsync(new() { Status = 404 });
        });
        await tab.Open(site.Address);
        var reader = new Reader(tab);
        await reader.Press("New game");
        await tab.Frames(30);
        await reader.Expect("Loading…");
        await Assertions.Expect(reader.Lines).Not.ToContainTextAsync("post office");
        gate.SetResult();
        await tab.Hear("backgrounds/Office.webp: warning bad-asset");
        await reader.Expect("The post office at Sallow Quay");
    }

    private async Task<Tab> Open(string script = null)
    {
        var tab = await chromium.NewTab(new() { ViewportSize = new() { Width = 640, Height = 360 } });
        if (script is not null) await tab.Page.AddInitScriptAsync(script);
        await tab.Open(site.Address);
        return tab;
    }
}
