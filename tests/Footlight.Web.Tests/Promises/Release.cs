using Footlight.Benchmarks;

namespace Footlight.Web.Tests;

/// <summary>The first release, built from the repository's history.</summary>
internal static class Release
{
    public static string Tool
    {
        get
        {
            // A shallow checkout has no history, and nothing that CI installs can give it one.
            Needs.Program("git");
            var tool = FirstRelease.Tool(Repository.Root);
            Assert.SkipWhen(tool is null, $"This test needs the commit {FirstRelease.Commit}.");
            return tool;
        }
    }

    /// <summary>Runs its tool, and gives the lines of its standard output.</summary>
    public static string[] Run(params string[] arguments) => Child.Run(Tool, arguments);

    /// <summary>A file or folder of its source.</summary>
    public static string PathOf(string relative)
    {
        _ = Tool;
        return Path.Combine(FirstRelease.Root, relative);
    }
}
