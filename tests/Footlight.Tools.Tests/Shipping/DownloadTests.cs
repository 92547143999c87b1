using System.Diagnostics;

namespace Footlight.Tools.Tests;

/// <summary>The tool as a writer gets it, where no .NET is to be found. <c>.ci/run</c> makes the archive first.</summary>
public sealed class DownloadTests : IDisposable
{
    private readonly TempFolder folder = new();

    public DownloadTests()
    {
        var archives = Environment.GetEnvironmentVariable("FOOTLIGHT_ARCHIVES");
        Needs.That(archives is not null,
            "Run 'packaging/archive linux-x64', and set FOOTLIGHT_ARCHIVES to the folder that it fills.");
        Directory.CreateDirectory(folder["My downloads"]);
        Shell.Run("tar", "-xzf", Directory.GetFiles(archives, "*-linux-x64.tar.gz").Single(), "-C", folder["My downloads"]);
    }

    private string Program => folder["My downloads/Footlight/footlight"];

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Every_verb_works_and_every_target_is_built_with_no_player_made()
    {
        Run("new", "Demo");
        Run("check", "Demo");
        Run("explore", "Demo", "--report", "report");
        Run("translate", "Demo", "--locale", "fr");
        Run("screens", "Demo", "--copy", "TitleUI");
        Assert.Contains("\"icon\"", Run("schema", "Demo"));
        Assert.Contains("Wren", Run("run", "Demo", "--stop-after", "3", "--shots", "shots"));
        Assert.Contains("Wren", Run("play", "Demo", "--text"));
        Run("build", "Demo", "--target", "web", "-o", "web");
        Assert.DoesNotContain("Footlight.Ink", File.ReadAllText(folder["web/index.html"]));

        folder.Write("Tale/Tale.ink", "Told in ink.\n-> END");
        foreach (var target in BuildTarget.Names)
            Run("build", "Tale", "--target", target, "-o", target);

        Assert.False(Directory.Exists(folder[".cache/footlight/players"]));
        Assert.All(["web/index.html", "win-x64/Tale.exe", "osx-arm64/Tale.app/Contents/MacOS/Tale"],
            path => Assert.True(File.Exists(folder[path]), path));
        using var desktop = new VirtualDesktop();
        desktop.Launch(Bare(folder["linux-x64/Tale"], "--skip-title", "--print-lines"));
        desktop.WaitFor("Told in ink.");
    }

    [Fact]
    public async Task It_plays_in_a_window_and_serves_a_page_that_follows_edits()
    {
        Run("new", "Demo");
        using var desktop = new VirtualDesktop();
        desktop.Start(Footlight("play", "Demo", "--watch"), "Demo");
        desktop.Kill();

        desktop.Launch(Footlight("play", "Demo", "--web", "--watch", "--port", "0"));
        string Address() => desktop.Output.FirstOrDefault(line => line.StartsWith("http://127.0.0.1", StringComparison.Ordinal));
        desktop.WaitUntil(() => Address() is not null, "the address");
        using var browser = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        Assert.Contains("<title>Demo", await browser.GetStringAsync(Address(), TestContext.Current.CancellationToken));
    }

    [Fact]
    public void Started_as_a_file_manager_would_it_opens_the_Studio()
    {
        using var desktop = new VirtualDesktop();
        desktop.Launch(Bare(Needs.Program("setsid"), "--wait", "/bin/sh", "-c", "exec \"$0\" </dev/null", Program));
        desktop.WaitUntil(() => desktop.Output.Any(line => line.Contains("http://127.0.0.1")), "the Studio's address");
    }

    private string Run(params string[] arguments) => Shell.Run(Footlight(arguments));

    private ProcessStartInfo Footlight(params string[] arguments) => Bare(Program, arguments);

    private ProcessStartInfo Bare(string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments) { WorkingDirectory = folder.Path };
        start.Environment.Clear();
        start.Environment["HOME"] = folder.Path;
        start.Environment["PATH"] = folder["nothing"];
        return start;
    }
}
