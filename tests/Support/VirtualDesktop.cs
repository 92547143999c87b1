using System.Collections.Concurrent;
using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Footlight.Testing;

/// <summary>A program in a real window on an Xvfb screen of its own, with real input, and its sound written to a file.</summary>
internal sealed class VirtualDesktop : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);
    private readonly TempFolder folder = new();
    private readonly ConcurrentQueue<string> output = [];
    private readonly Process server;
    private readonly string display;
    private Process program;

    public VirtualDesktop(int width = 1280, int height = 720)
    {
        Needs.Program("xdotool");
        string[] arguments =
        [
            "-displayfd", "1", "-screen", "0", $"{width}x{height}x24", "-nolisten", "tcp", "-noreset", "-fbdir", folder.Path,
        ];
        server = Process.Start(new ProcessStartInfo(Needs.Program("Xvfb"), arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        });
        display = ":" + server.StandardOutput.ReadLine();
    }

    /// <summary>Every line that the program has printed, on either stream.</summary>
    public IReadOnlyCollection<string> Output => output;

    /// <summary>The X display.</summary>
    public string Display => display;

    /// <summary>Where the program keeps its saves.</summary>
    public string DataFolder => folder["data"];

    /// <summary>The loudest sample that has reached the audio output, from 0 to 1.</summary>
    public float Loudest => File.Exists(folder["sound.raw"])
        ? MemoryMarshal.Cast<byte, float>(File.ReadAllBytes(folder["sound.raw"])).ToArray()
            .Select(Math.Abs).DefaultIfEmpty().Max()
        : 0;

    /// <summary>Starts the program, waits for its window and gives that the keyboard.</summary>
    public void Start(ProcessStartInfo program, string windowTitle)
    {
        Launch(program);
        WaitUntil(() => Do("search", "--onlyvisible", "--name", windowTitle, "windowmove", "0", "0", "windowfocus"),
            "the window to open");
    }

    public void Launch(ProcessStartInfo program)
    {
        (program.RedirectStandardOutput, program.RedirectStandardError) = (true, true);
        program.Environment.Remove("WAYLAND_DISPLAY");
        program.Environment["DISPLAY"] = display;
        program.Environment["SDL_AUDIO_DRIVER"] = "disk";
        program.Environment["SDL_AUDIO_DISK_OUTPUT_FILE"] = folder["sound.raw"];
        program.Environment["FOOTLIGHT_DATA"] = DataFolder;
        this.program = Process.Start(program);
        this.program.OutputDataReceived += (_, line) => output.Enqueue(line.Data ?? "");
        this.program.ErrorDataReceived += (_, line) => output.Enqueue(line.Data ?? "");
        this.program.BeginOutputReadLine();
        this.program.BeginErrorReadLine();
    }

    public void Kill()
    {
        program?.Kill(entireProcessTree: true);
        program?.WaitForExit();
    }

    /// <summary>Sends the program a signal, such as <c>TERM</c>.</summary>
    public void Signal(string name) => Process.Start("sh", ["-c", $"kill -{name} {program.Id}"]).WaitForExit();

    /// <summary>Ends the X server, as a log-out does. Asked politely, it removes its lock file and socket.</summary>
    public void EndDisplay()
    {
        if (!server.HasExited) Process.Start("sh", ["-c", $"kill {server.Id}"]).WaitForExit();
        server.WaitForExit();
    }

    /// <summary>Runs xdotool, and returns whether it succeeded.</summary>
    public bool Do(params string[] arguments)
    {
        using var tool = Process.Start(
            new ProcessStartInfo("xdotool", arguments) { Environment = { ["DISPLAY"] = display }, RedirectStandardError = true });
        tool.WaitForExit();
        return tool.ExitCode == 0;
    }

    /// <summary>The colour on the screen, as 0xRRGGBB.</summary>
    public int PixelAt(int x, int y)
    {
        // The screen is an XWD file: a header, a colour map of 12 bytes an entry, then rows of BGRX.
        using var screen =
            new BinaryReader(File.Open(folder["Xvfb_screen0"], FileMode.Open, FileAccess.Read, FileShare.ReadWrite));
        var header = Enumerable.Range(0, 20)
            .Select(_ => System.Buffers.Binary.BinaryPrimitives.ReadInt32BigEndian(screen.ReadBytes(4))).ToArray();
        screen.BaseStream.Position = header[0] + 12 * header[19] + y * header[12] + 4 * x;
        return screen.ReadInt32() & 0xFFFFFF;
    }

    public void WaitFor(string line) => WaitUntil(() => output.Contains(line), $"'{line}'");

    public void WaitUntil(Func<bool> condition, string what, TimeSpan? patience = null) => Assert.True(
        SpinWait.SpinUntil(() => condition() || program.WaitForExit(50), patience ?? Patience) && condition(),
        $"Gave up waiting for {what}. The program printed:\n{string.Join('\n', output)}");

    public int WaitForExit()
    {
        WaitUntil(() => program.HasExited, "the program to end");
        return program.ExitCode;
    }

    public void Dispose()
    {
        Kill();
        EndDisplay();
        folder.Dispose();
    }
}
