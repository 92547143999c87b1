namespace Footlight.Studio;

/// <summary>Holds the one game that is open.</summary>
/// <param name="memory">The recent and the trusted games.</param>
/// <param name="pages">Told when another game is opened.</param>
/// <param name="skipsCode">Whether no game's code may run.</param>
internal sealed class Desk(StudioMemory memory, Pages pages, bool skipsCode) : IDisposable
{
    private readonly Lock gate = new();

    public StudioMemory Memory => memory;

    public Project? Project { get; private set; }

    public bool SkipsCode => skipsCode;

    /// <summary>The open game, for a page that names it. So a tab that has missed a change writes into no other game.</summary>
    public Project this[string? id] =>
        Project is { } open && open.Id == id ? open : throw new UsageException("This game is no longer the open one.");

    /// <param name="path">A game's folder, or its <c>game.toml</c>.</param>
    /// <param name="isTrusted">Whether the user has just said that its code may run.</param>
    /// <exception cref="UsageException">There is no game there.</exception>
    public void Open(string path, bool isTrusted = false)
    {
        var files = new GameRequest(ChosenFolders.FullPath(path)).Files();
        if (files.IsOneScript)
            throw new UsageException(
                $"The Studio opens a game's folder, and '{path}' is one file. Open the folder that it is in.");

        if (!files.Paths.Contains("game.toml", StringComparer.OrdinalIgnoreCase))
            RefuseUnlessLooseScripts(files.Root, files.Paths);

        lock (gate)
        {
            if (isTrusted)
                memory.Trust(files.Root);

            var request = new GameRequest(files.Root) { SkipsCode = skipsCode || !(isTrusted || memory.Trusts(files.Root)) };
            var next = new Project(request, memory.DraftsFolder, pages);
            Project?.Dispose();
            Project = next;
            memory.NoteOpened(files.Root);
        }

        pages.Tell("opened");
    }

    public void Dispose() => Project?.Dispose();

    private static void RefuseUnlessLooseScripts(string root, IEnumerable<string> paths)
    {
        if (ChosenFolders.GameAround(root) is { } around)
            throw new UsageException($"'{root}' is a part of the game in '{around}'. Open that folder.");

        if (paths.FirstOrDefault(file => file.EndsWith("/game.toml", StringComparison.OrdinalIgnoreCase)) is { } inner)
            throw new UsageException($"'{root}' is no game, but has one in it. Open '{Path.GetDirectoryName(inner)}' there.");

        if (!paths.Any(FileKinds.IsScript))
            throw new UsageException($"There is no game in '{root}': it has no game.toml, and no .nani or .ink script.");
    }
}
