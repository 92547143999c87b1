namespace Footlight.Tools;

/// <summary>The documents that an editor has open, and the games that they belong to.</summary>
internal sealed class Workspace
{
    private readonly Dictionary<string, (string Root, string File, Document Document)> open = [];
    private readonly Dictionary<string, OpenGame> games = [];

    /// <summary>The folders that the editor was opened on.</summary>
    public List<string> Folders { get; } = [];

    /// <summary>The folder of the only game that is served, if there is such a one. No file outside it is read.</summary>
    public string? OnlyGame { get; init; }

    public bool SkipsCode { get; init; }

    public IEnumerable<OpenGame> Games =>
        OnlyGame is not null ? [GameAt(OnlyGame)] : open.Values.Select(each => each.Root).Distinct().Select(GameAt);

    /// <summary>The path that an address stands for; null for a document that is not a file.</summary>
    public static string? PathOf(string uri)
    {
        // Visual Studio Code escapes the colon of a drive, which Uri does not expect.
        var plain = OperatingSystem.IsWindows() ? uri.Replace("%3A", ":", StringComparison.OrdinalIgnoreCase) : uri;
        return Uri.TryCreate(plain, UriKind.Absolute, out var address) && address.IsFile
            ? Path.GetFullPath(address.LocalPath)
            : null;
    }

    public void Open(Document document, string language)
    {
        if (OnlyGame is not null && PathOf(document.Uri) is null)
            return;

        // A document that has never been saved is a game by itself.
        var (root, file) = PathOf(document.Uri) is { } path
            ? Split(path)
            : (document.Uri, language == "ink" ? "Untitled.ink" : "Untitled.nani");
        open[document.Uri] = (root, file, document);
        games.Remove(root);
    }

    public void Change(string uri, IEnumerable<Datum> changes)
    {
        if (!open.TryGetValue(uri, out var known))
            return;

        open[uri] = known with { Document = changes.Aggregate(known.Document, (document, change) => document.With(change)) };
        games.Remove(known.Root);
    }

    public void Close(string uri)
    {
        if (open.Remove(uri, out var closed))
            games.Remove(closed.Root);
    }

    /// <summary>Files on disk have changed, and with them perhaps which game a document belongs to.</summary>
    public void Refresh()
    {
        games.Clear();
        foreach (var (uri, (_, _, document)) in open.ToList())
            if (PathOf(uri) is not null)
                Open(document, "");
    }

    /// <summary>A document's game, and its path there.</summary>
    public (OpenGame Game, string File) Find(string uri)
    {
        var (root, file) = open.TryGetValue(uri, out var known) ? (known.Root, known.File)
            : Split(PathOf(uri) ?? throw new ProtocolException(ProtocolException.InvalidParams, $"'{uri}' is not open."));
        return (GameAt(root), file);
    }

    private OpenGame GameAt(string root) => games.TryGetValue(root, out var known)
        ? known
        : games[root] = new(root,
            open.Values.Where(each => each.Root == root).DistinctBy(each => each.File)
                .ToDictionary(each => each.File, each => each.Document), SkipsCode);

    // A game is the folder with game.toml, else the one that holds scripts/, else the editor's folder, else the file's own.
    private (string Root, string File) Split(string path)
    {
        if (OnlyGame is not null)
        {
            return path.StartsWith(OnlyGame + Path.DirectorySeparatorChar, StringComparison.Ordinal)
                ? (OnlyGame, path[(OnlyGame.Length + 1)..].Replace(Path.DirectorySeparatorChar, '/'))
                : throw new ProtocolException(ProtocolException.InvalidParams, $"'{path}' is not in the open game.");
        }

        List<DirectoryInfo> above = [];
        for (var folder = new FileInfo(path).Directory; folder is not null; folder = folder.Parent)
            above.Add(folder);

        var root = above.Find(folder => File.Exists(Path.Combine(folder.FullName, "game.toml")))
            ?? above.TakeWhile(folder => !Folders.Contains(folder.FullName))
                .FirstOrDefault(folder => folder.Name == "scripts")?.Parent
            ?? above.Find(folder => Folders.Contains(folder.FullName))
            ?? above.FirstOrDefault()
            ?? throw new ProtocolException(ProtocolException.InvalidParams, $"'{path}' is not a file.");
        return (root.FullName, Path.GetRelativePath(root.FullName, path).Replace(Path.DirectorySeparatorChar, '/'));
    }
}
