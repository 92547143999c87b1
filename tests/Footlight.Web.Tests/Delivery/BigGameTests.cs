using System.IO.Compression;
using Footlight.Benchmarks;
using Footlight.Tools.Tests;

namespace Footlight.Web.Tests;

public sealed class BigGameTests(Chromium chromium, SampleSite sample) : IClassFixture<SampleSite>
{
    /// <summary>Notes the length of each sound that starts.</summary>
    public const string Listen = """
        window.heard = [];
        const { start } = AudioBufferSourceNode.prototype;
        AudioBufferSourceNode.prototype.start = function (...values) { heard.push(this.buffer.duration); start.apply(this, values); };
        """;

    [Fact]
    public async Task It_fits_itch_and_shows_its_title_before_the_story_and_fetches_only_what_is_near()
    {
        using var story = BigGame.Make(clipBytes: 4000, Repository.Root);
        using var folder = new TempFolder();
        var build = Tool.Run("build", story.Folder, "--target", "web", "-o", folder["site"], "--zip", folder["site.zip"]);
        Assert.True(build.Status == 0 && !build.Error.Contains("itch"), build.Error);
        using var zip = ZipFile.OpenRead(folder["site.zip"]);
        Assert.InRange(zip.Entries.Count, 500, 1000);
        Assert.InRange(zip.Entries.Max(entry => entry.FullName.Length), 1, 240);

        using var host = new GameHost(folder["site"]);
        var storyMayCome = new TaskCompletionSource<bool>();
        host.Intercept = (name, _) =>
            name.StartsWith("assets/story.", StringComparison.Ordinal) ? storyMayCome.Task : Task.FromResult(false);
        await using var tab = await Open(host);
        Assert.InRange(BytesSent(host), 1, 1.15 * await BytesBeforeSampleTitle());

        // The press is kept until the story is here.
        var reader = new Reader(tab);
        await reader.Press("New game");
        await reader.Expect("Loading…");
        storyMayCome.SetResult(false);
        await tab.Until(async () =>
        {
            if (await reader.Button("New game").CountAsync() == 0) await tab.Page.Keyboard.PressAsync("Space");
            return await tab.Page.EvaluateAsync<bool>("heard.length >= 12");
        }, () => "twelve voices");
        Assert.All(await tab.Page.EvaluateAsync<double[]>("heard"), seconds => Assert.Equal(0.5, seconds, 0.01));
        Assert.InRange(host.Sent.Where(file => file.Name.Contains("/pack.")).Sum(file => file.Bytes), 1, 300_000);
        Assert.Empty(tab.Errors);
    }

    [Fact]
    public async Task A_long_translation_is_fetched_when_it_is_chosen_and_a_script_that_nobody_foresaw_on_the_spot()
    {
        var lines = string.Concat(Enumerable.Range(0, 9000).Select(line => $"This is line {line} of a story that goes on.\n"));
        using var game = new HostedGame("Hello.\n@goto Rest").Write("scripts/Rest.nani", lines)
            .Write("scripts/Late.nani", "Much later.\n@stop")
            .Write("scripts/Title.nani", "@showUI TitleUI\n@wait 30\n@set where=\"Late\"\n@goto {where}")
            .Write("locales/fr.po", "msgid \"Hello.\"\nmsgstr \"Bonjour.\"\n\nmsgid \"Close\"\nmsgstr \"Fermer\"");
        game.Deploy();
        await using var tab = await Open(game.Host);
        var reader = new Reader(tab);
        await reader.Press("Settings");
        await reader.Button("Français").WaitForAsync();
        Assert.DoesNotContain(game.Host.Sent, file => file.Name.Contains("/fr."));
        await reader.Press("Français");
        await reader.Press("Fermer");

        // Only a request that blocks the page gets the story now.
        await using var second = await chromium.NewTab(new() { ViewportSize = new() { Width = 320, Height = 180 } });
        await second.Page.AddInitScriptAsync("""
            const { fetch } = window, request = requestAnimationFrame;
            window.fetch = (url, options) => String(url).includes('/story.') ? new Promise(() => {}) : fetch(url, options);
            window.requestAnimationFrame = frame => request(now => frame(100 * now));
            """);
        await second.Open(game.Host.Address);
        await new Reader(second).Expect("Much later.");
        Assert.Empty(tab.Errors.Concat(second.Errors));
    }

    private static long BytesSent(GameHost host) =>
        host.Sent.Where(file => !file.Name.EndsWith(".webp", StringComparison.Ordinal)).Sum(file => (long)file.Bytes);

    private async Task<long> BytesBeforeSampleTitle()
    {
        _ = sample.Address;
        using var host = new GameHost(sample.Folder);
        await using var tab = await Open(host);
        return BytesSent(host);
    }

    private async Task<Tab> Open(GameHost host)
    {
        var tab = await chromium.NewTab(new() { ViewportSize = new() { Width = 960, Height = 540 }, DeviceScaleFactor = 0.4f });
        await tab.Page.AddInitScriptAsync(Listen);
        await tab.Open(host.Address);
        return tab;
    }
}
