using System.IO.Compression;
using System.Text;
using Footlight.Tools;
using Microsoft.Playwright;
using SkiaSharp;

namespace Footlight.Web.Tests;

public sealed class WholeGameTests(Chromium chromium)
{
    [Fact]
    public async Task A_game_is_made_and_shipped_with_the_page_and_the_keyboard_alone()
    {
        await using var writer = new Writer();
        await writer.Arrive(chromium);
        await MakeGame(writer);
        await WriteBranch(writer);
        await DropPicture(writer);
        await FixMistake(writer);
        await ChangeColour(writer);
        await ReplayEnding(writer);
        await Translate(writer);
        var zip = await Build(writer);
        Assert.Empty(writer.Tab.Errors);
        Assert.All(writer.Tab.Requests, address => Assert.Matches("^(blob:)?http://127.0.0.1:", address));

        ZipFile.ExtractToDirectory(zip, writer.Around["site"]);
        HoldsNothingOfTheStudio(writer.Around["site"]);
        await Play(writer.Around["site"]);
    }

    private static async Task MakeGame(Writer writer)
    {
        await writer.See("Import from Unity");
        await writer.Audit("start");
        await writer.Press("New game");
        await writer.Fill(writer.Field("Name"), "game");
        await writer.Fill(writer.Field("Keep it in"), writer.Around.Path);
        await writer.Audit("new");
        await writer.Keys("Enter");
        await writer.AwaitGame();
        await Writer.See(writer.Played, "The road ends");
    }

    private static async Task WriteBranch(Writer writer)
    {
        await writer.GoToLine(17);
        await writer.Keys("Enter", "Shift+Tab");
        await writer.Page.Keyboard.TypeAsync("@choice \"Go down to the sea\"\n");
        await writer.Keys("Tab");
        await writer.Page.Keyboard.TypeAsync("@back Beech \n");
        await writer.Page.Keyboard.TypeAsync("@set plan=\"a voyage\"\nThe tide is in.");
        await writer.Keys("Control+Enter");
        await Writer.See(writer.Played, "The tide is in.");
        await Writer.See(writer.Page.Locator(".picked"), "Go down to the sea");
        await Assertions.Expect(writer.Field("plan")).ToHaveValueAsync("\"a voyage\"");
    }

    private static async Task DropPicture(Writer writer)
    {
        await writer.GoTo("Assets");
        await writer.See("Missing: 1");
        using var bitmap = new SKBitmap(192, 108);
        bitmap.Erase(SKColors.Blue);
        var files = await writer.Page.EvaluateHandleAsync("""
            base64 => {
              const files = new DataTransfer();
              const bytes = Uint8Array.from(atob(base64), each => each.charCodeAt(0));
              files.items.add(new File([bytes], 'Beach.png', { type: 'image/png' }));
              return files;
            }
            """, Convert.ToBase64String(bitmap.Encode(SKEncodedImageFormat.Png, 100).ToArray()));

        await writer.Page.Locator(".drop-hint").DispatchEventAsync("drop", new { dataTransfer = files });
        await Assertions.Expect(writer.Field("Folder for pictures")).ToHaveValueAsync("backgrounds");
        await writer.Keys("Enter");
        await Writer.See(writer.Find(AriaRole.Button, "Beach.png"), "Unused");
        await writer.Audit("assets");
    }

    private static async Task FixMistake(Writer writer)
    {
        await writer.GoTo("Write");
        await Writer.See(writer.Find(AriaRole.Region, "Problems"), "Did you mean 'Beach'?");
        await writer.Audit("write");
        await writer.Press("Did you mean 'Beach'?");
        await Assertions.Expect(writer.Editor).ToBeFocusedAsync();
        await writer.Keys("End", "Backspace", "Backspace", "Backspace", "Backspace", "Control+Space");
        await Writer.See(writer.Page.Locator(".suggest-widget"), "Beach");
        await writer.Keys("Enter");
        await writer.See("No problems");
        await writer.AwaitFile(Writer.Entry, "@choice \"Go down to the sea\"\n    @back Beach\n");
    }

    private static async Task ChangeColour(Writer writer)
    {
        var before = writer.Read("game.toml");
        await writer.GoTo("Settings");
        await writer.Press("Theme");
        await writer.Fill(writer.Field("Accent"), "#ff0066");
        await writer.AwaitFile("game.toml", before.Replace("#ffd27d", "#ff0066"));
        await writer.Audit("settings");
    }

    private static async Task ReplayEnding(Writer writer)
    {
        await writer.GoTo("Story");
        await writer.See("Every branch was played.");
        await writer.Audit("story");
        await writer.Press("Replay the route to");
        await Writer.See(writer.Played, "So it's to be");
    }

    private static async Task Translate(Writer writer)
    {
        await writer.GoTo("Translate");
        await writer.Press("Add a language");
        await writer.Page.Keyboard.TypeAsync("fr\n");
        await writer.Fill(writer.Field("Translation of: The tide is in."), "La mer est haute.\n");
        await writer.AwaitFile("locales/fr.po", "La mer est haute.");
        await writer.See("1 of ");
        await writer.Audit("translate");
    }

    private static async Task<string> Build(Writer writer)
    {
        await writer.GoTo("Ship");
        await writer.Press("Build");
        await writer.See("Built: ", Writer.LongWait);
        await writer.Audit("ship");
        var download = await writer.Page.RunAndWaitForDownloadAsync(() => writer.Press("Download the zip", AriaRole.Link));
        return await download.PathAsync();
    }

    private static void HoldsNothingOfTheStudio(string site)
    {
        var all = string.Concat(Directory.GetFiles(site, "*", SearchOption.AllDirectories)
            .Select(file => Path.GetFileName(file) + Encoding.Latin1.GetString(File.ReadAllBytes(file))));

        Assert.Contains("Footlight.Engine", all);
        Assert.All(["Footlight.Studio", "Footlight.Watch", "Monaco", "monaco", "takeOrder"],
            part => Assert.DoesNotContain(part, all));
    }

    private async Task Play(string site)
    {
        using var server = new SiteServer(new FolderSite(site));
        await using var tab = await chromium.NewTab(new() { Locale = "fr", ViewportSize = new() { Width = 640, Height = 360 } },
            isLookedAt: true);
        var reader = new Reader(tab);
        await tab.Open(server.Address);
        await reader.Press("New game");
        await reader.ReadUntil("Go down to the sea");
        await reader.Press("Go down to the sea");
        await reader.Expect("La mer est haute.");
        await tab.Until(async () => (await tab.Capture()).GetPixel(20, 20) is { Blue: > 240, Red: < 15 },
            () => "the dropped picture");
    }
}
