namespace Footlight.Engine;

/// <summary>
/// The renames of <c>[saves]</c> that one stored file has yet to follow. Each file lists those that
/// were in force when it was written, so a later version can use an old name for something new.
/// </summary>
internal sealed class OldNames
{
    private static readonly string[] UnlockableFolders =
        ["unlockables", "backgrounds", $"backgrounds/{Appearances.MainBackground}"];

    private readonly Game game;
    private readonly Renames files;
    private readonly Renames unlockables;

    /// <param name="game">Today's game.</param>
    /// <param name="followed">What <see cref="InForce"/> gave when the file was written.</param>
    public OldNames(Game game, IReadOnlyCollection<string> followed)
    {
        Renames Due(string kind, NameMap<string> table, Func<string, string> tidy) => new(table
            .Where(pair => !followed.Contains(KeyOf(kind, pair)))
            .Aggregate(default(NameMap<string>), (due, pair) => due.With(tidy(pair.Key), tidy(pair.Value))));

        var config = game.Config.Saves;
        this.game = game;
        Variables = Due("variable", config.Variables, name => name);
        Actors = Due("actor", config.Actors, name => name);
        unlockables = Due("unlockable", config.Unlockables, name => name);
        files = Due("file", config.Files, WithoutExtension);
    }

    public Renames Variables { get; }

    public Renames Actors { get; }

    public static ImmutableArray<string> InForce(Game game) =>
    [
        .. game.Config.Saves.Variables.Select(pair => KeyOf("variable", pair)),
        .. game.Config.Saves.Actors.Select(pair => KeyOf("actor", pair)),
        .. game.Config.Saves.Unlockables.Select(pair => KeyOf("unlockable", pair)),
        .. game.Config.Saves.Files.Select(pair => KeyOf("file", pair)),
    ];

    public static string WithoutExtension(string path)
    {
        path = path.Replace('\\', '/').Trim('/');
        var isFile = AssetIndex.MediaOf(path) != Media.None || Path.GetExtension(path).ToLowerInvariant() is ".nani" or ".ink";
        return isFile ? path[..path.LastIndexOf('.')] : path;
    }

    /// <summary>The name by which scripts now know an asset, or null if it was not renamed.</summary>
    public string? NameOf(Asset asset) => NewPath(asset.Name, asset.Folders) is { } path ? NameOf(path, asset) : null;

    /// <summary>The name for a file, as an asset like another. It may be given with more or less of its folders.</summary>
    public string? NameOf(string path, Asset like)
    {
        var names = Within(WithoutExtension(path), like.Folders)
            .Where(name => (like with { Name = name }).In(game.Assets) is not null)
            .OrderByDescending(name => name.Length)
            .ToList();
        return names.SkipLast(1).FirstOrDefault(name => game.Sources.Any(source => SaveUpgrade.HasWord(source.Text, name)))
            ?? names.LastOrDefault();
    }

    /// <summary>The new name of a folder within another, or null if it was not renamed.</summary>
    public string? FolderOf(string parent, string name) =>
        NewPath(name, [parent]) is { } path ? Within(path, [parent]).FirstOrDefault(each => !each.Contains('/')) : null;

    /// <summary>The script that has taken over from an old one, if that was renamed.</summary>
    public Script? ScriptOf(string name) =>
        NewPath(name, ["scripts", ""]) is { } path
            ? Within(path, ["scripts", ""]).Select(each => game.Scenario[each]).FirstOrDefault(script => script is not null)
            : null;

    /// <summary>Progress under today's names. A picture of the gallery stays unlocked when its file is renamed.</summary>
    public Progress Apply(Progress progress)
    {
        var unlocked = unlockables.Apply(progress.Unlockables);
        var pictures = default(NameMap<string>);
        foreach (var id in unlocked.Names)
            if (NewPath(id, UnlockableFolders) is { } path
                && Within(path, UnlockableFolders).MinBy(name => name.Length) is { } today)
                pictures = pictures.With(id, today);
        return progress with { Globals = Variables.Apply(progress.Globals), Unlockables = new Renames(pictures).Apply(unlocked) };
    }

    private static string KeyOf(string kind, KeyValuePair<string, string> rename) => $"{kind} {rename.Key}";

    /// <summary>The names that a path has from within each of some folders.</summary>
    private static IEnumerable<string> Within(string path, IEnumerable<string> folders) => folders
        .Select(folder => folder.Length == 0 ? "" : folder + "/")
        .Where(prefix => path.StartsWith(prefix, StringComparison.OrdinalIgnoreCase))
        .Select(prefix => path[prefix.Length..]);

    private string? NewPath(string name, IEnumerable<string> folders)
    {
        if (files.IsEmpty)
            return null;

        foreach (var folder in folders)
        {
            var path = WithoutExtension($"{folder}/{name}");
            for (var end = path.Length; end > 0; end = path.LastIndexOf('/', end - 1))
                if (files[path[..end]] is var renamed && renamed != path[..end])
                    return renamed + path[end..];
        }
        return null;
    }
}
