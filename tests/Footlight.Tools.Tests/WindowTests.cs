using System.Diagnostics;

namespace Footlight.Tools.Tests;

/// <summary>The tool as a process of its own.</summary>
public sealed class WindowTests
{
    private static readonly string Program = Path.Combine(AppContext.BaseDirectory, "footlight");

    [Fact]
    public void The_sample_plays_to_an_ending_by_real_keys_and_clicks_with_its_music()
    {
        using var desktop = new VirtualDesktop();
        var sample = Repository.PathOf("samples/tidewaiter");
        var game = GameFolder.Load(sample);
        desktop.Start(new(Program, ["play", sample]), "The Tidewaiter");
        desktop.WaitUntil(() => desktop.Loudest > 0.01f, "the title's music");

        // The read marks are the game's own record of where it has been, and it stores them as it goes.
        bool HasReadAnEnding()
        {
            var marks = new MarkStore(game.Scenario, new(new Desktop.FolderStorage(Path.Combine(desktop.DataFolder, game.Id))), _ => { });
            return game.Scenario.Scripts.Any(script => script.Name.StartsWith("Endings/", StringComparison.Ordinal)
                && marks.Marks.Has(new(script, script.Lines[^2].FirstStep)));
        }
        // Clicks read on, and land on an option where there is one. Enter takes the title, the prompt and any other menu.
        desktop.WaitUntil(
            () =>
                desktop.Do("mousemove", "640", "440", "click", "--repeat", "12", "--delay", "25", "1", "key", "Return", "Return")
                    && HasReadAnEnding(),
            "an ending", TimeSpan.FromMinutes(3));
        Assert.DoesNotContain(desktop.Output, line => line.Contains(": error ") || line.Contains(": warning "));
    }

    [Fact]
    public void Killed_while_saving_it_leaves_every_slot_whole()
    {
        Needs.Time();
        using var desktop = new VirtualDesktop(320, 240);
        using var folder = new TempFolder();
        folder.Write("game.toml", "title = \"Saver\"\nresolution = [320, 240]");
        folder.Write("Entry.nani", "# Again\n@set n++\n@save\n@wait 0.002\n@goto #Again");
        using var session = new GameSession(GameFolder.Load(folder.Path));
        var (storage, random) = (new Desktop.FolderStorage(Path.Combine(desktop.DataFolder, "saver")), new Random(1));
        for (var round = 0; round < 20; round++)
        {
            var (slot, started) = ($"auto-{random.Next(1, 6)}", DateTime.UtcNow);
            desktop.Launch(
                new(Program, ["play", folder.Path, "--start", "Entry"]) { Environment = { ["FOOTLIGHT_PAINTER"] = "cpu" } });
            desktop.WaitUntil(() => File.GetLastWriteTimeUtc(Path.Combine(storage.Folder, slot + ".json")) > started, "a save");
            desktop.Kill();
            Assert.All(storage.List().Where(name => name.StartsWith("auto", StringComparison.Ordinal)),
                name => Assert.True(session.Read(storage.Read(name)).Snapshot.State.Variables["n"].IsTrue));
        }
        Assert.Equal(5, storage.List().Count(name => name.StartsWith("auto", StringComparison.Ordinal)));
    }

    [Theory, InlineData("TERM"), InlineData("INT"), InlineData("HUP"), InlineData("log-out")]
    public void Ended_from_outside_it_saves_as_closing_does(string how)
    {
        using var desktop = new VirtualDesktop(320, 240);
        using var folder = new TempFolder();
        folder.Write("game.toml", "title = \"Saver\"\nresolution = [320, 240]");
        folder.Write("Entry.nani", "@set coins=7;g_begun=true\nThe only line.");
        using var session = new GameSession(GameFolder.Load(folder.Path));
        var storage = new Desktop.FolderStorage(Path.Combine(desktop.DataFolder, "saver"));

        // A program that is started in the background may have been told to ignore Ctrl+C.
        desktop.Start(new("env", ["--default-signal=INT,HUP", Program, "play", folder.Path, "--start", "Entry"]), "Saver");
        desktop.WaitUntil(() => storage.Read("progress") is not null, "the game to begin");
        if (how == "log-out")
            desktop.EndDisplay();
        else
            desktop.Signal(how);
        desktop.WaitForExit();
        Assert.Equal(7, session.Read(storage.Read("auto-left-1")).Snapshot.State.Variables["coins"]);
    }

    [Fact]
    public void With_no_display_it_says_so_and_plays_as_text()
    {
        using var folder = new TempFolder();
        var start = new ProcessStartInfo(Program, ["play", folder.Write("A.nani", "Hello.")])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Only on Linux can the display be taken away.");
        start.Environment.Remove("DISPLAY");
        start.Environment.Remove("WAYLAND_DISPLAY");
        using var process = Process.Start(start);
        Assert.Equal("Hello.\nThe end.\n", process.StandardOutput.ReadToEnd());
        Assert.Contains("--web", process.StandardError.ReadToEnd());
    }
}
