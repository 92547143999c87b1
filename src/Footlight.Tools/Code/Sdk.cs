using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;

namespace Footlight.Tools;

/// <summary>The .NET SDK on this machine, which compiles a game's code and publishes its players.</summary>
/// <param name="Root">The folder that holds the <c>dotnet</c> program.</param>
/// <param name="Compiler">The C# compiler's assembly.</param>
/// <param name="Framework">The folder of the framework's reference assemblies.</param>
internal sealed record Sdk(string Root, string Compiler, string Framework)
{
    private const int Major = 10;

    private static string ProgramName => OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet";

    /// <exception cref="UsageException">There is none.</exception>
    public static Sdk Find() => Roots().Select(At).FirstOrDefault(sdk => sdk is not null)
        ?? throw new UsageException(
            $"This needs the .NET {Major} SDK, and none was found. It compiles a game's code/, and makes the players "
            + "that this copy of Footlight does not carry.");

    /// <summary>Runs <c>dotnet</c> to its end.</summary>
    /// <exception cref="UsageException">It cannot be started.</exception>
    public (bool Succeeded, string Log) Run(string folder, params IEnumerable<string> arguments)
    {
        var start = new ProcessStartInfo(Path.Combine(Root, ProgramName), arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
        };
        // Under 'dotnet run' or 'dotnet test', these point at the outer build.
        var inherited = start.Environment.Keys.Where(name => name.StartsWith("MSBuild", StringComparison.OrdinalIgnoreCase));
        foreach (var name in inherited.ToList())
            start.Environment.Remove(name);

        try
        {
            using var process = Process.Start(start)!;
            var errors = process.StandardError.ReadToEndAsync();
            var log = process.StandardOutput.ReadToEnd() + errors.Result;
            process.WaitForExit();
            return (process.ExitCode == 0, log.Trim());
        }
        catch (Win32Exception fault)
        {
            throw new UsageException($"The .NET SDK at {Root} cannot be started. {fault.Message}", fault);
        }
    }

    /// <summary>The installation that runs this tool, then any that the environment names.</summary>
    private static IEnumerable<string> Roots()
    {
        yield return Path.GetFullPath(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", ".."));
        if (Environment.GetEnvironmentVariable("DOTNET_ROOT") is { Length: > 0 } stated)
            yield return stated;

        foreach (var folder in (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator))
        {
            if (new FileInfo(Path.Combine(folder, ProgramName)) is { Exists: true } program)
                yield return Path.GetDirectoryName((program.ResolveLinkTarget(returnFinalTarget: true) ?? program).FullName)!;
        }
    }

    private static Sdk? At(string root) =>
        Newest(Path.Combine(root, "sdk"), "Roslyn/bincore/csc.dll") is { } compiler
        && Newest(Path.Combine(root, "packs", "Microsoft.NETCore.App.Ref"), $"ref/net{Major}.0") is { } framework
            ? new(root, compiler, framework)
            : null;

    /// <summary>Looks for a path in each of a folder's versions.</summary>
    private static string? Newest(string folder, string path) =>
        (Directory.Exists(folder) ? Directory.GetDirectories(folder) : [])
        .Select(each => (Path: Path.Combine(each, path), Version: VersionOf(each)))
        .Where(each => each.Version?.Major >= Major && Path.Exists(each.Path))
        .OrderByDescending(each => each.Version).Select(each => each.Path).FirstOrDefault();

    private static Version? VersionOf(string folder) =>
        Version.TryParse(Path.GetFileName(folder).Split('-')[0], out var version) ? version : null;
}
