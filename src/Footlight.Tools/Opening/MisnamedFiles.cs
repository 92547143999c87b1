namespace Footlight.Tools;

/// <summary>Finds the files that an editor has given a second ending, which Windows and macOS then hide.</summary>
internal static class MisnamedFiles
{
    private static readonly string[] Meant = [".nani", ".ink", ".toml", ".html", ".css", ".po", ".cs"];
    private static readonly string[] Added = [".txt", ".rtf", ".doc", ".docx", ".odt"];

    public static IEnumerable<Diagnostic> In(IGameFiles files) =>
        from path in files.Paths
        where path.AsSpan().Count('.') > 1
        let outer = Path.GetExtension(path).ToLowerInvariant()
        let meant = path[..^outer.Length]
        let inner = Path.GetExtension(meant).ToLowerInvariant()
        where Meant.Contains(inner) && (Added.Contains(outer) || outer == inner) && !files.Paths.Contains(meant)
        orderby path
        select Problems.LikelyMistake.At(new(path),
            $"This file's name ends in {inner}{outer}, so the game does not find it as {Path.GetFileName(meant)}.",
            outer == ".txt" || outer == inner
                ? $"Take off the last '{outer}', which your system may be hiding."
                : $"Save it as plain text, called {Path.GetFileName(meant)}.");
}
