using System.Diagnostics;
using Footlight.Engine;
using Footlight.Scene;
using Footlight.Skia;

namespace Footlight.Benchmarks;

/// <summary>The engine's own time for a frame of a busy scene, its memory over 500 backgrounds, and a window at rest.</summary>
internal static class FramesBenchmark
{
    private const string BusyScene = """
        @back Quay time:0
        @back Dawn.Ripple time:9000
        @char Wren pos:25
        @char Maud pos:75
        @char Cat
        @char Gull pos:50,80
        @animate Wren,Maud posY:3|0 time:0.4 loop!
        @camera zoom:0.3 time:9000
        @rain power:1 time:0
        @snow power:1 time:0
        @sun time:0
        @filter Vignette time:0
        @filter Grain time:0
        @shake Cat loop!
        Cat: <wave>Everything moves at once,</wave> and this line is <b>still being revealed</b> while it does.[< speed:0.0002]
        """;

    public static Result Run()
    {
        using var bench = new Bench();
        var (milliseconds, bytes) = Busy(bench["busy"]);
        WriteBackgrounds(bench["many"]);
        return new("Release",
        [
            new("A busy 1080p frame, to its draw list", "ms", milliseconds),
            new("Allocated a frame", "bytes", bytes),
            .. Bench.BesideRelease(1, tool => [PeakMemory(bench, tool)], ("Peak memory over 500 backgrounds", "MB")),
            .. Bench.BesideRelease(1, tool => [AtRest(bench, tool, bench["many"])], ("A line at rest in a window", "% core")),
            .. Bench.BesideRelease(1, tool => [AtRest(bench, tool, Path.Combine(FirstRelease.Root, Bench.Sample))],
                ("The same, with music playing", "% core")),
        ]);
    }

    private static (double Milliseconds, double Bytes) Busy(string folder)
    {
        Child.Run("cp", "-r", "samples/showcase", folder);
        File.WriteAllText(Path.Combine(folder, "scripts", "Entry.nani"), BusyScene);
        var game = GameFolder.Load(folder);
        using var host = new OffscreenHost(1920, 1080, game.Files.Open);
        using var list = new DrawList();
        var application = host.Start(new GameApplication(host, game, new() { SkipsTitle = true }));
        for (var i = 0; i < 30; i++) host.Advance(TimeSpan.FromSeconds(0.1));
        return Measure.Warm(500, () =>
        {
            if (!application.Update(TimeSpan.FromSeconds(0.001))) throw new InvalidOperationException("The scene stands still.");
            application.Scene.Record(list);
        }, warmUpSeconds: 3);
    }

    private static void WriteBackgrounds(string folder)
    {
        Directory.CreateDirectory(Path.Combine(folder, "backgrounds"));
        for (var i = 0; i < 500; i++)
            File.Copy($"{Bench.Sample}/backgrounds/Quay.webp", Path.Combine(folder, "backgrounds", $"View{i}.webp"));
        File.WriteAllLines(Path.Combine(folder, "Entry.nani"), Enumerable.Range(0, 500).Select(i => $"@back View{i}\nView {i}."));
        File.WriteAllLines(Path.Combine(folder, "Tour.nani"),
            Enumerable.Range(0, 500).Select(i => $"@back View{i} time:0\n@wait 0.05").Append("Done."));
    }

    /// <summary>The whole process's, in a window, where Mesa also keeps the textures.</summary>
    private static double PeakMemory(Bench bench, string tool)
    {
        Child.Run(tool, "build", bench["many"], "--target", "linux-x64", "--start", "Tour", "-o", bench["built"]);
        using var child = bench.OnScreen(bench["built/many"], "--skip-title", "--print-lines");
        child.NextLine();
        var peak = child.Process.PeakWorkingSet64 / 1e6;
        Directory.Delete(bench["built"], recursive: true);
        return peak;
    }

    private static double AtRest(Bench bench, string tool, string game)
    {
        using var child = bench.OnScreen(tool, "play", game, "--start", "Entry");
        Thread.Sleep(15_000);
        var (before, clock) = (child.Process.TotalProcessorTime, Stopwatch.StartNew());
        Thread.Sleep(20_000);
        child.Process.Refresh();
        return 100 * ((child.Process.TotalProcessorTime - before) / clock.Elapsed);
    }
}
