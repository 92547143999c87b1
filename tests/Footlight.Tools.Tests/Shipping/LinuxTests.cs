using System.Diagnostics;
using System.Text;
using System.Text.RegularExpressions;

namespace Footlight.Tools.Tests;

[Collection(nameof(DesktopBuilds))]
public sealed partial class LinuxTests : IDisposable
{
    private readonly TempFolder folder = new();

    public LinuxTests()
    {
        folder.Write("game/game.toml", "title = 'Reel'\nversion = '2.1'\nresolution = [1280, 720]");
        folder.Write("game/scripts/Entry.nani", "Hello.");
    }

    /// <summary>The game, on a machine where no program at all is installed.</summary>
    private ProcessStartInfo Game => new(folder["out/Reel"], ["--skip-title", "--print-lines"])
    {
        Environment = { ["PATH"] = folder["nothing"] },
    };

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Films_play_with_their_sound_and_transparency_where_there_is_no_ffmpeg()
    {
        Shell.Ffmpeg(folder["game/movies/Intro.mp4"], "color=red:s=320x180:d=60:r=5", "-f", "lavfi", "-i", "sine=d=60");
        Shell.Ffmpeg(folder["game/backgrounds/Sea.ogv"], "color=blue:s=320x180:d=0.4");
        Shell.Ffmpeg(folder["game/characters/Ghost.webm"], "color=0x00FF0080:s=400x1200:d=0.4,format=yuva420p");
        folder.Write("game/scripts/Entry.nani", "@movie Intro\n@back Sea\n@char Ghost\nAfter the film.");
        Assert.DoesNotContain("will not see", Shell.Build(folder["game"], "linux-x64", folder["out"]));

        using var desktop = new VirtualDesktop();
        desktop.Start(Game, "Reel");
        desktop.WaitUntil(() => IsNear(desktop.PixelAt(640, 200), 0xFF0000) && desktop.Loudest > 0.01, "the film and its sound");
        // Once only: a press that came after the film would open the pause menu over the stage.
        desktop.Do("key", "Escape");
        desktop.WaitFor("After the film.");
        desktop.WaitUntil(() => desktop.Do("mousemove", "5", "5") && IsNear(desktop.PixelAt(100, 200), 0x0000FF),
            "the background");
        desktop.WaitUntil(() => IsNear(desktop.PixelAt(640, 200), 0x008080), "the background to show through the character");
        Assert.False(File.Exists(Path.Combine(desktop.DataFolder, "reel/log.txt")));
    }

    [Fact]
    public void The_window_has_the_icon_and_problems_go_to_a_log_beside_the_saves()
    {
        folder.Write("game/scripts/Entry.nani", "@bgm Broken\nHello.");
        folder.Write("game/audio/Broken.ogg", "This is no sound.");
        Shell.Build(folder["game"], "linux-x64", folder["out"]);

        using var desktop = new VirtualDesktop();
        desktop.Start(Game, "Reel");
        var log = Path.Combine(desktop.DataFolder, "reel/log.txt");
        desktop.WaitUntil(() => File.Exists(log) && File.ReadAllText(log).Contains("Broken.ogg"), "the log");
        Assert.StartsWith("Reel 2.1; Footlight", File.ReadAllText(log));

        string[] asked = ["-display", desktop.Display, "-name", "Reel", "-f", "_NET_WM_ICON", "32c", "-len", "8", "_NET_WM_ICON"];
        desktop.WaitUntil(() => Shell.Run("xprop", asked).Contains("192"), "the icon");
    }

    [Fact]
    public void The_language_that_a_build_is_given_is_the_one_that_it_starts_in()
    {
        Assert.Equal(0, Tool.Run("translate", folder["game"], "--locale", "fr").Status);
        var po = Directory.GetFiles(folder["game/locales"], "*.po", SearchOption.AllDirectories).Single();
        File.WriteAllText(po,
            File.ReadAllText(po).Replace("msgid \"Hello.\"\nmsgstr \"\"", "msgid \"Hello.\"\nmsgstr \"Salut.\""));
        Shell.Build(folder["game"], "linux-x64", folder["out"], "--locale", "fr");

        using var desktop = new VirtualDesktop();
        desktop.Launch(Game);
        desktop.WaitFor("Salut.");
    }

    [Fact]
    public void The_manual_states_the_least_glibc_that_the_build_needs()
    {
        Shell.Build(folder["game"], "linux-x64", folder["out"]);
        var least = Directory.GetFiles(folder["out"])
            .SelectMany(path => GlibcVersion().Matches(Encoding.Latin1.GetString(File.ReadAllBytes(path))))
            .Max(match => Version.Parse(match.Groups[1].Value));
        Assert.Contains($"glibc {least} or later", File.ReadAllText(Repository.PathOf("docs/shipping.md")));
    }

    private static bool IsNear(int colour, int wanted) =>
        BitConverter.GetBytes(colour).Zip(BitConverter.GetBytes(wanted)).All(pair => Math.Abs(pair.First - pair.Second) < 12);

    [GeneratedRegex(@"\0GLIBC_(2\.\d+)(?=\0)")]
    private static partial Regex GlibcVersion();
}
