using System.Diagnostics;

namespace Footlight.Tools.Tests;

/// <summary>Runs other programs to their end.</summary>
internal static class Shell
{
    /// <summary>Returns all that it printed, and fails the test if it fails.</summary>
    public static string Run(ProcessStartInfo start)
    {
        start.RedirectStandardInput = true;
        start.RedirectStandardOutput = true;
        start.RedirectStandardError = true;
        using var process = Process.Start(start);
        process.StandardInput.Close();
        var errors = process.StandardError.ReadToEndAsync();
        var said = process.StandardOutput.ReadToEnd() + errors.Result;
        process.WaitForExit();
        Assert.True(process.ExitCode == 0, $"{start.FileName} {string.Join(' ', start.ArgumentList)}\n{said}");
        return said;
    }

    public static string Run(string program, params string[] arguments) =>
        Run(new ProcessStartInfo(Needs.Program(program), arguments));

    /// <summary>Makes a file from one of ffmpeg's own sources, and any further arguments.</summary>
    public static void Ffmpeg(string path, string source, params string[] more)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(path));
        Run("ffmpeg", ["-loglevel", "error", "-f", "lavfi", "-i", source, .. more, "file:" + path]);
    }

    /// <summary>Builds a game with the tool in this process, and returns what it said on the way.</summary>
    public static string Build(string game, string target, string output, params string[] more)
    {
        Needs.Time();
        var build = Tool.Run(["build", game, "--target", target, "-o", output, .. more]);
        Assert.True(build.Status == 0, build.Error);
        return build.Error;
    }
}
