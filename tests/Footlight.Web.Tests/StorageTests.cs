using Microsoft.Playwright;

namespace Footlight.Web.Tests;

public sealed class StorageTests(RedeployedSite site, Chromium chromium) : IClassFixture<RedeployedSite>
{
    private const string LocalNames = "Object.keys(localStorage).filter(key => key.startsWith('footlight/')).length";

    [Theory]
    [InlineData(null)]
    [InlineData("IDBObjectStore.prototype.add = () => { throw new DOMException('Full', 'QuotaExceededError'); }")]
    public async Task What_the_first_release_stored_is_whole_after_a_new_build_is_deployed(string sabotage)
    {
        await using var tab = await NewTab();
        var reader = new Reader(tab);
        site.DeployFirstRelease();
        await tab.Open(site.Address);
        await Begin(tab, "North");
        await reader.Press("Save");
        await reader.Press("Slot 1");
        await reader.Expect("Saved");
        await reader.Press("Settings");
        await HighContrast(tab).DispatchEventAsync("click");
        await Assertions.Expect(HighContrast(tab)).ToBeCheckedAsync();
        await tab.Open(site.Address);
        var stored = await tab.Page.EvaluateAsync<int>(LocalNames);
        Assert.InRange(stored, 4, 10);

        site.DeployToday();
        if (sabotage is not null)
            await tab.Page.AddInitScriptAsync(sabotage);
        await tab.Open(site.Address);
        Assert.Equal(sabotage is null ? 0 : stored, await tab.Page.EvaluateAsync<int>(LocalNames));

        // The second start reads what the first has moved.
        await tab.Open(site.Address);
        await reader.Press("Settings");
        await Assertions.Expect(HighContrast(tab)).ToBeCheckedAsync();
        await tab.Page.Keyboard.PressAsync("Escape");
        await reader.Press("Load");
        await reader.Press("Slot 1");
        await reader.Expect("The road is long.");
        await ReadTo(tab, "You have 7 coins.");

        await tab.Open(site.Address);
        await reader.Press("New game");
        await reader.Expect("North true, south false, read true.");
        Assert.Empty(tab.Errors);
    }

    [Fact]
    public async Task Two_tabs_join_their_progress_though_local_storage_is_full()
    {
        site.DeployToday();
        await using var first = await NewTab();
        var second = new Tab(await first.Page.Context.NewPageAsync());
        await first.Open(site.Address);
        await first.Page.EvaluateAsync("""
            for (let size = 1 << 20, i = 0; size; size >>= 1)
              try { for (;;) localStorage.setItem('neighbour' + i++, 'x'.repeat(size)); } catch {}
            """);
        await second.Open(site.Address);
        await Begin(first, "North");
        await Begin(second, "South");
        Assert.False(await HasSaid(second, "storage"));
        await second.Open(site.Address);
        await second.Page.CloseAsync();

        await first.Open(site.Address);
        await new Reader(first).Press("Continue");
        await new Reader(first).Expect("The road is long.");
        await first.Open(site.Address);
        await new Reader(first).Press("New game");
        await new Reader(first).Expect("North true, south true, read true.");
    }

    [Fact]
    public async Task What_two_closing_tabs_had_no_time_to_store_is_there_at_the_next_start()
    {
        const string NeverEnds = "IDBDatabase.prototype.transaction = () => ({ objectStore: () => ({ add() {}, delete() {}, count() {} }) })";
        site.DeployToday();
        await using var first = await NewTab();
        var second = new Tab(await first.Page.Context.NewPageAsync());
        foreach (var tab in new[] { first, second })
        {
            await tab.Open(site.Address);
            await tab.Page.EvaluateAsync($"() => {{ {NeverEnds}; }}");
        }
        await Begin(first, "North");
        await Begin(second, "South");
        await second.Page.GotoAsync("about:blank");

        await first.Open(site.Address);
        await new Reader(first).Press("New game");
        await new Reader(first).Expect("North true, south true, read true.");
    }

    [Fact]
    public async Task Without_a_database_it_saves_to_local_storage()
    {
        site.DeployToday();
        await using var tab = await NewTab();
        await tab.Page.AddInitScriptAsync("indexedDB.open = () => { throw new DOMException('Denied', 'SecurityError'); }");
        await tab.Open(site.Address);
        await Begin(tab, "South");
        await tab.Open(site.Address);
        await new Reader(tab).Press("Continue");
        await new Reader(tab).Expect("The road is long.");
    }

    private static ILocator HighContrast(Tab tab) => tab.Page.GetByRole(AriaRole.Switch, new() { Name = "High contrast" });

    private static async Task Begin(Tab tab, string option)
    {
        var reader = new Reader(tab);
        await reader.Press("New game");
        await reader.Expect("North");
        await tab.Until(async () => await reader.Button(option).CountAsync() > 0 || await Click(tab), () => "the menu");
        await tab.Until(async () =>
        {
            if (await reader.Button(option).CountAsync() > 0)
                await reader.Button(option).DispatchEventAsync("click");
            return await HasSaid(tab, "The road is long.");
        }, () => "the road");
    }

    private static Task ReadTo(Tab tab, string line) => tab.Until(async () => await HasSaid(tab, line) || await Click(tab), () => line);

    private static async Task<bool> HasSaid(Tab tab, string line) => (await new Reader(tab).Lines.TextContentAsync()).Contains(line);

    private static async Task<bool> Click(Tab tab)
    {
        await tab.Page.Mouse.ClickAsync(4, 100);
        await tab.Frames(3);
        return false;
    }

    private Task<Tab> NewTab() => chromium.NewTab(new() { ViewportSize = new() { Width = 640, Height = 360 } });
}
