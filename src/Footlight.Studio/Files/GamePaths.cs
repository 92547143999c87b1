using System.Buffers;

namespace Footlight.Studio;

/// <summary>The one place where a path from the page becomes one on disk. None can lead out of the game's folder.</summary>
internal sealed class GamePaths(string root)
{
    public const string Rule = "A name cannot start with a dot, end with a dot or a space, or hold any of \\ : * ? \" < > |.";

    private static readonly SearchValues<char> Forbidden = SearchValues.Create("/\\:*?\"<>|");

    /// <summary>Whether a new file or folder can have a name on every system.</summary>
    public static bool IsName(string name) =>
        name is [not '.', ..] and [.., not ('.' or ' ')] && !name.AsSpan().ContainsAny(Forbidden) && !name.Any(char.IsControl);

    /// <param name="path">A path within the game, with forward slashes. The file need not exist.</param>
    /// <exception cref="UsageException">It is hidden, or leads outside, or through a link to a folder.</exception>
    public string Resolve(string path)
    {
        var full = root;
        foreach (var part in path.Split('/'))
        {
            if (new FileInfo(full).LinkTarget is not null && full != root)
                throw new UsageException($"'{path}' lies behind a link, so it is not one of the game's files.");

            full = Path.Join(full, part);

            // On Linux a file that is there already may have a name that Windows would refuse.
            if (!IsName(part) && (OperatingSystem.IsWindows() || part is "" or ['.', ..] || !Path.Exists(full)))
                throw new UsageException($"'{path}' cannot be a file of the game. {Rule}");
        }

        return new FileInfo(full) is { LinkTarget: not null } link ? Follow(link, path) : full;
    }

    private string Follow(FileInfo link, string path)
    {
        var target = link.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
        return target.StartsWith(root + Path.DirectorySeparatorChar, StringComparison.Ordinal)
            ? Resolve(target[(root.Length + 1)..].Replace(Path.DirectorySeparatorChar, '/'))
            : throw new UsageException($"'{path}' is a link that leads out of the game.");
    }
}
