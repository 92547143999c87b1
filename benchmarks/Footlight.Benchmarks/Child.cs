using System.Collections.Concurrent;
using System.Diagnostics;

namespace Footlight.Benchmarks;

/// <summary>A running program whose output is read line by line. Disposing of it ends it.</summary>
internal sealed class Child : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(10);
    private readonly BlockingCollection<string?> output = [], error = [];

    public Child(string program, IEnumerable<string> arguments, params (string Name, string Value)[] environment)
    {
        var start = new ProcessStartInfo(program, arguments);
        start.RedirectStandardInput = start.RedirectStandardOutput = start.RedirectStandardError = true;
        foreach (var (name, value) in environment) start.Environment[name] = value;
        Process = Process.Start(start)!;
        Process.OutputDataReceived += (_, line) => output.Add(line.Data);
        Process.ErrorDataReceived += (_, line) => error.Add(line.Data);
        Process.BeginOutputReadLine();
        Process.BeginErrorReadLine();
    }

    public Process Process { get; }

    /// <summary>Runs a program to its end, and gives its standard output.</summary>
    public static string[] Run(string program, params string[] arguments)
    {
        using var child = new Child(program, arguments);
        child.Process.WaitForExit();
        return child.Process.ExitCode == 0 ? [.. child.output.OfType<string>()] : throw child.Failure();
    }

    public string NextLine() => output.TryTake(out var line, Patience) && line is not null ? line : throw Failure();

    public void AwaitMessage(string start)
    {
        while (error.TryTake(out var line, Patience) && line is not null)
            if (line.StartsWith(start, StringComparison.Ordinal)) return;
        throw Failure();
    }

    public void Dispose()
    {
        // Asked politely, a server removes its temporary files.
        if (!Process.HasExited) Process.Start("sh", ["-c", $"kill {Process.Id}"]).WaitForExit();
        Process.WaitForExit();
        Process.Dispose();
    }

    private InvalidOperationException Failure() =>
        new($"{Process.StartInfo.FileName} failed.\n{string.Join('\n', output.Concat(error))}");
}
