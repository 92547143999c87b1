using Microsoft.Playwright;

namespace Footlight.Benchmarks;

/// <summary>The tool as users have it, precompiled, with a scratch folder and, on demand, a screen and a browser.</summary>
internal sealed class Bench : IDisposable
{
    public const string Sample = "samples/tidewaiter";

    private readonly string scratch = Directory.CreateTempSubdirectory("footlight-").FullName;
    private Child? screen;
    private string? display;
    private IPlaywright? playwright;

    public Bench() =>
        Child.Run("dotnet", "publish", "src/Footlight.Cli", "-o", Path.GetDirectoryName(Tool)!, "--disable-build-servers");

    public static string Tool => Path.GetFullPath("artifacts/benchmarks/tool/footlight");

    public static string ReleasedTool => field ??= Path.Combine(FirstRelease.Published("src/Footlight.Cli"), "footlight");

    /// <summary>The pixels of the virtual screen, as a file that follows it.</summary>
    public string ScreenFile => this["Xvfb_screen0"];

    public string this[string name] => Path.Combine(scratch, name);

    public static double Median(IEnumerable<double> values) => values.Order().ToArray() is var all ? all[all.Length / 2] : 0;

    /// <summary>Measures today's tool and the first release's by turns, so that both meet the same machine.</summary>
    public static Row[] BesideRelease(int runs, Func<string, double[]> measure, params (string What, string Unit)[] figures)
    {
        var pairs = Enumerable.Range(0, runs).Select(_ => (Today: measure(Tool), Release: measure(ReleasedTool))).ToList();
        return
        [
            .. figures.Select((figure, index) => new Row(figure.What, figure.Unit,
                Median(pairs.Select(pair => pair.Today[index])), Median(pairs.Select(pair => pair.Release[index])))),
        ];
    }

    /// <summary>Starts a program on a virtual screen, with no sound card and saves of its own.</summary>
    public Child OnScreen(string program, params string[] arguments)
    {
        screen ??= new("Xvfb", ["-displayfd", "1", "-screen", "0", "1280x720x24", "-nolisten", "tcp", "-noreset",
            "-fbdir", scratch]);
        display ??= ":" + screen.NextLine();
        return new(program, arguments, ("DISPLAY", display), ("SDL_AUDIO_DRIVER", "dummy"),
            ("FOOTLIGHT_DATA", this[$"{Guid.NewGuid()}"]));
    }

    public async Task<IBrowser> Chromium() => await (playwright ??= await Playwright.CreateAsync()).Chromium.LaunchAsync(new()
    {
        ExecutablePath = Child.Run("sh", "-c", "command -v chromium")[0],
        Args = ["--enable-unsafe-swiftshader", "--disable-background-networking",
            "--disable-component-update", "--disable-sync", "--disable-quic"],
    });

    public void Dispose()
    {
        playwright?.Dispose();
        screen?.Dispose();
        Directory.Delete(scratch, recursive: true);
    }
}
