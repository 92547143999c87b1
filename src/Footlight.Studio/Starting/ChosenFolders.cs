namespace Footlight.Studio;

/// <summary>Reads the folders that a person names in the Start view.</summary>
internal static class ChosenFolders
{
    /// <summary>Even at three bytes a letter, every file system takes a name of this length.</summary>
    private const int LongestName = 80;

    /// <summary>A path as it is typed, or pasted from a file manager, in full.</summary>
    /// <exception cref="UsageException">It is empty.</exception>
    public static string FullPath(string typed)
    {
        var path = Path.Exists(typed) ? typed : Unquoted(typed.Trim());
        if (path.Length == 0)
            throw new UsageException("Name a folder.");

        if (path is "~" or ['~', '/' or '\\', ..])
            path = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile) + path[1..];
        else if (path.StartsWith("file://", StringComparison.Ordinal) && Uri.TryCreate(path, UriKind.Absolute, out var address))
            path = address.LocalPath;

        return Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
    }

    /// <exception cref="UsageException">There is no such folder.</exception>
    public static string Existing(string typed) =>
        FullPath(typed) is var path && Directory.Exists(path) ? path : throw new UsageException($"'{path}' is not a folder.");

    /// <summary>Where a new game goes. Its title may have letters that a folder's name cannot.</summary>
    /// <exception cref="UsageException">The name is unfit, a file is in the way, or the place is within another game.</exception>
    public static string ForNewGame(string title, string parent)
    {
        var name = string.Concat(title.Where(letter => GamePaths.IsName($"a{letter}a"))).Trim('.', ' ');
        if (name.Length is 0 or > LongestName)
            throw new UsageException($"Give the game a name of 1 to {LongestName} letters.");

        var folder = Path.Combine(FullPath(parent), name);
        if (Array.Find([Path.GetDirectoryName(folder), folder], File.Exists) is { } file)
            throw new UsageException($"'{file}' is a file. Choose another folder or name.");

        return GameAround(folder) is { } other
            ? throw new UsageException($"That is inside the game in '{other}'. Choose a folder outside it.")
            : folder;
    }

    public static bool IsGame(string folder) => File.Exists(Path.Combine(folder, "game.toml"));

    /// <summary>The nearest folder above this one that is a game, if any.</summary>
    public static string? GameAround(string folder) =>
        Path.GetDirectoryName(folder) is not { } parent ? null : IsGame(parent) ? parent : GameAround(parent);

    private static string Unquoted(string text) => text is ['"', .., '"'] or ['\'', .., '\''] ? text[1..^1] : text;
}
