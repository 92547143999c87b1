using System.Diagnostics;

namespace Footlight.Benchmarks;

/// <summary>The first release, taken from the repository's history and built in the temporary folder.</summary>
internal static class FirstRelease
{
    public const string Commit = "a9c10e0";

    private static readonly Lock Gate = new();

    /// <summary>Its source, with its samples.</summary>
    public static string Root { get; } = Path.Combine(Path.GetTempPath(), $"footlight-{Commit}");

    /// <summary>Its tool, or null where the checkout has no history.</summary>
    public static string? Tool(string repository)
    {
        lock (Gate)
        {
            var tool = Path.Combine(Root, "artifacts/bin/Footlight.Cli/release/footlight");
            if (File.Exists(tool))
                return tool;

            using var git = Process.Start("git", ["-C", repository, "cat-file", "-e", Commit]);
            git.WaitForExit();
            if (git.ExitCode != 0)
                return null;

            var source = Path.Combine(Directory.CreateDirectory(Root).FullName, "source.tar");
            Child.Run("git", "-C", repository, "archive", "-o", source, Commit);
            Child.Run("tar", "-xf", source, "-C", Root);
            Child.Run("dotnet", "build", Path.Combine(Root, "src/Footlight.Cli"), "-c", "Release", "-p:RunAnalyzers=false",
                "--disable-build-servers");
            return tool;
        }
    }

    /// <summary>The output of one of its projects, published as users have it.</summary>
    public static string Published(string project)
    {
        _ = Tool(".") ?? throw new InvalidOperationException("This needs the repository's history.");
        var output = Path.Combine(Root, "artifacts/published", project);
        if (!Directory.Exists(output))
        {
            Child.Run("dotnet", "publish", Path.Combine(Root, project), "-o", output, "-p:RunAnalyzers=false",
                "--disable-build-servers");
        }

        return output;
    }
}
