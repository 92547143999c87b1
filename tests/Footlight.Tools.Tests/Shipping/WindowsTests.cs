using System.Diagnostics;
using AsmResolver.PE;
using AsmResolver.PE.Win32Resources.Icon;
using AsmResolver.PE.Win32Resources.Version;
using SkiaSharp;

namespace Footlight.Tools.Tests;

[Collection(nameof(DesktopBuilds))]
public sealed class WindowsTests(Wine wine) : IClassFixture<Wine>, IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose()
    {
        wine.SwitchOff();
        folder.Dispose();
    }

    [Fact]
    public void The_sample_is_saved_restarted_and_loaded()
    {
        Shell.Build(Repository.PathOf("samples/tidewaiter"), "win-x64", folder["out"]);
        var program = folder["out/The Tidewaiter.exe"];
        using var desktop = new VirtualDesktop();
        List<string> Lines() => [.. desktop.Output.Where(line => line.Length > 30)];

        desktop.Start(wine.Command(program, "--skip-title", "--print-lines"), "^The Tidewaiter$");
        desktop.WaitUntil(() => desktop.Loudest > 0.01f, "the music");
        desktop.WaitUntil(() => Lines().Count >= 2 || !desktop.Do("mousemove", "640", "200", "click", "1", "sleep", "0.5"),
            "a second line");
        var quick = Path.Combine(desktop.DataFolder, "the-tidewaiter", "quick.json");
        desktop.WaitUntil(() => File.Exists(quick) || !desktop.Do("key", "F5", "sleep", "1"), "the save");
        wine.SwitchOff();
        desktop.WaitForExit();

        var saved = Lines()[^1];
        Assert.NotEqual(Lines()[0], saved);
        desktop.Start(wine.Command(program, "--skip-title", "--print-lines"), "^The Tidewaiter$");
        desktop.WaitUntil(() => Lines().Count(line => line == Lines()[0]) == 2, "the first line again");
        desktop.WaitUntil(() => Lines()[^1] == saved || !desktop.Do("key", "F9", "sleep", "1"), "the saved line");
        Assert.False(File.Exists(Path.Combine(desktop.DataFolder, "the-tidewaiter", "log.txt")));
    }

    [Fact]
    public void A_game_with_names_that_Windows_forbids_plays_and_is_saved_at_a_log_out()
    {
        folder.Write("game/game.toml", "title = 'Saver'");
        folder.Write("game/scripts/Entry.nani", "@set coins=7\n@back Where?\nThe only line.");
        Shell.Ffmpeg(folder["game/backgrounds/Where?.mp4"], "color=red:s=320x180:d=0.4");
        Shell.Build(folder["game"], "win-x64", folder["out"]);

        using var desktop = new VirtualDesktop();
        desktop.Start(wine.Command(folder["out/Saver.exe"], "--skip-title", "--print-lines"), "^Saver$");
        desktop.WaitFor("The only line.");
        desktop.WaitUntil(() => (desktop.PixelAt(640, 200) & 0xF0F0F0) == 0xF00000, "the film");

        var logOut = wine.Command("wineboot", "--end-session", "--shutdown");
        logOut.Environment["DISPLAY"] = desktop.Display;
        Process.Start(logOut).WaitForExit();
        desktop.WaitForExit();

        using var session = new GameSession(GameFolder.Load(folder["game"]));
        var storage = new Desktop.FolderStorage(Path.Combine(desktop.DataFolder, "saver"));
        Assert.Equal(7, session.Read(storage.Read("auto-left-1")).Snapshot.State.Variables["coins"]);
    }

    [Fact]
    public void The_program_alone_says_in_a_box_and_a_log_that_the_archive_must_be_unpacked()
    {
        folder.Write("game/Entry.nani", "Hello.");
        folder.Write("game/game.toml", "title = 'Lonely'");
        Shell.Build(folder["game"], "win-x64", folder["out"]);
        File.Move(folder["out/Lonely.exe"], folder["Lonely.exe"]);

        using var desktop = new VirtualDesktop();
        desktop.Start(wine.Command(folder["Lonely.exe"]), "^Lonely$");
        desktop.WaitUntil(() => desktop.Output.Any(line => line.StartsWith("Unpack the whole", StringComparison.Ordinal)),
            "the advice");
        Assert.Contains("FileNotFoundException", File.ReadAllText(Path.Combine(desktop.DataFolder, "lonely", "log.txt")));
        desktop.WaitUntil(() => !desktop.Do("key", "Return", "search", "--onlyvisible", "--name", "^Lonely$"),
            "the box to close");
        Assert.Equal(2, desktop.WaitForExit());
    }

    [Fact]
    public void The_program_has_the_games_name_version_and_icon()
    {
        folder.Write("game/Entry.nani", "Hello.");
        folder.Write("game/game.toml", "title = '月: Moon'\nauthor = 'Zoë'\nversion = '1.4 demo'\nicon = 'Badge'");
        Shell.Ffmpeg(folder["game/Badge.png"], "color=0x0000FF:s=512x512,format=rgba", "-frames:v", "1");
        Shell.Build(folder["game"], "win-x64", folder["out"]);

        var resources = PEImage.FromBytes(File.ReadAllBytes(folder["out/月 Moon.exe"])).Resources;
        var version = Assert.Single(VersionInfoResource.FindAllFromDirectory(resources));
        var texts = version.GetChild<StringFileInfo>(StringFileInfo.StringFileInfoKey).Tables.Single();
        string[] keys = ["FileDescription", "ProductName", "CompanyName", "ProductVersion"];
        Assert.Equal(["月: Moon", "月: Moon", "Zoë", "1.4 demo"], keys.Select(key => texts[key]));
        Assert.Equal(new(1, 4, 0, 0), version.FixedVersionInfo.FileVersion);

        var icons = IconResource.FromDirectory(resources, IconType.Icon).Groups.Single().Icons
            .Select(icon => SKBitmap.Decode(AsmResolver.Extensions.WriteIntoArray(icon.PixelData))).ToList();
        Assert.Equal([16, 24, 32, 48, 64, 128, 256], icons.Select(icon => icon.Width));
        Assert.All(icons, icon => Assert.Equal(SKColors.Blue, icon.GetPixel(8, 8)));
    }
}
