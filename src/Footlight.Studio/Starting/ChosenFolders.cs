namespace Footlight.Studio;

/// <summary>Reads the folders that a person names in the Start view.</summary>
internal static class ChosenFolders
{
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

    /// <summary>Where a new game goes. Its title may have letters that a folder's name cannot.</summary>
    /// <exception cref="UsageException">It has no name, or its scripts would become a part of another game.</exception>
    public static string ForNewGame(string title, string parent)
    {
        var name = string.Concat(title.Where(letter => GamePaths.IsName($"a{letter}a"))).Trim('.', ' ');
        if (name.Length == 0)
            throw new UsageException("Give the game a name.");

        var folder = Path.Combine(FullPath(parent), name);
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
