using Footlight.Benchmarks;
using Footlight.Tools.Tests;
using Microsoft.Playwright;

namespace Footlight.Web.Tests;

/// <summary>Every built-in screen of every look, as axe finds it and as a mouse or a finger works it.</summary>
public sealed class AccessTests(Chromium chromium)
{
    private const string Extras = """

        [tips.Ferry]
        title = "The night ferry"
        text = "Nobody has met its pilot."

        [extras]
        about = "Written by Somebody."
        credits = "Story by Somebody"
        music.Tune = { title = "A Tune" }
        scenes.Hill = { title = "The hill", start = "Entry" }
        endings.Home = { title = "Home by dawn" }
        achievements.Early = { title = "Early riser" }
        """;

    private static readonly string[] Printers = ["Dialogue", "Wide", "Fullscreen", "Centered", "Bubble", "Chat"];
    private static readonly string[] Handlers = ["ButtonList", "ButtonArea", "ChatReply"];

    [Theory]
    [InlineData(null, false), InlineData("storybook", true), InlineData("console", false), InlineData("gothic", true)]
    public async Task Axe_finds_nothing(string look, bool byTouch)
    {
        using var folder = new TempFolder();
        Build(folder, look);
        using var host = new GameHost(folder["site"]);
        await using var tab = await chromium.NewTab(new()
        {
            ViewportSize = byTouch ? new() { Width = 390, Height = 844 } : new() { Width = 1280, Height = 720 },
            DeviceScaleFactor = 0.4f,
            IsMobile = byTouch,
            HasTouch = byTouch,
        });
        var reader = new Reader(tab, byTouch);
        async Task Check(string control)
        {
            await tab.Page.Locator("#controls").GetByText(control).Or(tab.Page.GetByLabel(control)).First
                .WaitForAsync(new() { State = WaitForSelectorState.Attached });
            await tab.Frames(20);
            Assert.Equal($"{control}: ", $"{control}: {string.Join("; ", await tab.AxeViolations())}");
        }

        async Task Open(string button, string control)
        {
            await reader.Press(button);
            await Check(control);
        }

        await tab.Open(host.Address);
        await Check("New game");
        await Open("Settings", "Text speed");
        await Open("Controls", "Reset the keys");
        await Open("Gallery", "Meadow");
        await Open("Tips", "The night ferry");
        await Open("Music", "A Tune");
        await Open("Scenes", "The hill");
        await Open("Achievements", "Early riser");
        await Open("About", "Written by");
        await Open("Load", "Import");
        await Open("Close", "New game");
        await Open("New game", "Your name?");
        await Open("OK", "Past Dialogue");
        await Open("Save", "Slot 1");
        await Open("Slot 1", "Saved");
        await Open("Delete", "Delete this save?");
        await Open("Cancel", "Slot 1");
        await Open("History", "In Dialogue");
        await Open("Close", "Menu");
        await Open("Menu", "Resume");
        await Open("Resume", "Past Dialogue");
        string[] steps = [.. Printers, .. Handlers];
        foreach (var (step, next) in steps.Zip(steps.Skip(1).Select(name => $"Past {name}").Append("Story by")))
            await Open($"Past {step}", next);

        await reader.ReadUntil("The End");
        await Check("The End");
        Assert.Empty(tab.Errors);
    }

    private static void Build(TempFolder folder, string look)
    {
        Assert.Equal(0, Tool.Run(["new", folder["game"], .. look is null ? [] : new[] { "--look", look }]).Status);
        File.AppendAllText(folder["game/game.toml"], Extras);
        folder.Write("game/unlockables/CG/Meadow.webp", File.ReadAllBytes(folder["game/backgrounds/Meadow.webp"]));
        folder.Write("game/scripts/Title.nani", "@unlock *\n@showUI TitleUI\n@stop");
        folder.Write("game/scripts/Entry.nani", string.Join('\n',
        [
            "@input hero summary:\"Your name?\" value:Ada",
            .. Printers.Select(
                name => $"@print \"In {name}\" author:Wren printer:{name} !waitInput speed:0\n@choice \"Past {name}\"\n@set n=0"),
            "@hidePrinter",
            .. Handlers.Select(name => $"@choice \"Past {name}\" handler:{name}\n@set n=0"),
            "@showUI CreditsUI\n@wait 2\n@hideUI CreditsUI\nThe last line.",
        ]));
        var build = Tool.Run("build", folder["game"], "--target", "web", "-o", folder["site"]);
        Assert.True(build.Status == 0, build.Error);
    }
}
