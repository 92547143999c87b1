using System.IO.Enumeration;

namespace Footlight.Engine;

/// <summary>The files of a game on disk: a game folder, a bare folder of scripts, or one script.</summary>
public sealed class GameFolder : IGameFiles
{
    private const int MostFiles = 500_000;

    private static readonly string[] AssetFolders = ["backgrounds", "characters", "audio", "voice", "movies", "fonts", "locales",
        "avatars", "portraits", "screens"];

    // Tools' own folders, which can be huge and hold nothing of the game.
    private static readonly string[] Ignored = ["node_modules", "__MACOSX", "PackageCache"];

    private readonly HashSet<string> paths = [];
    private readonly Dictionary<string, Func<Stream>> lent = [];

    /// <summary>Lists the files. Hidden ones, earlier builds, and links that lead out of the folder are left out.</summary>
    /// <exception cref="IOException">There is no such folder or file, or it cannot be read.</exception>
    public GameFolder(string path)
    {
        var full = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        var isScript = IsOneScript = File.Exists(full)
            && !Path.GetFileName(full).Equals("game.toml", StringComparison.OrdinalIgnoreCase);
        Root = File.Exists(full) ? Path.GetDirectoryName(full)! : full;
        Name = isScript ? Path.GetFileNameWithoutExtension(full) : Path.GetFileName(Root);
        if (!Path.Exists(full))
            throw new FileNotFoundException($"There is no folder or file at '{path}'.");

        if (isScript)
            paths.Add(Path.GetFileName(full));

        foreach (var folder in isScript ? AssetFolders.Select(name => Path.Combine(Root, name)).Where(Directory.Exists) : [Root])
            List(folder);
    }

    /// <summary>The full path of the folder.</summary>
    public string Root { get; }

    /// <summary>The name of the folder, or of the one script.</summary>
    public string Name { get; }

    internal bool IsOneScript { get; }

    /// <inheritdoc/>
    public IReadOnlyCollection<string> Paths => paths;

    /// <summary>Loads a writer's game, with <c>game.toml</c> and with text in any usual encoding.</summary>
    /// <exception cref="IOException">There is no such folder or file, or it cannot be read.</exception>
    public static Game Load(string path, GameOptions? options = null)
    {
        var folder = new GameFolder(path);
        return Load(folder, (options ?? new()) with { Name = folder.Name });
    }

    /// <summary>Loads a writer's game from files that are kept elsewhere, such as in an editor.</summary>
    public static Game Load(IGameFiles files, GameOptions? options = null) =>
        new(new GameLoader(files, options ?? new(), new WritersText()));

    /// <inheritdoc/>
    public Stream Open(string path)
    {
        if (!paths.Contains(path))
            throw new FileNotFoundException($"'{path}' is not one of the game's files.");
        if (lent.TryGetValue(path, out var open))
            return open();


        try
        {
            return new FileStream(Path.Combine(Root, path), FileMode.Open, FileAccess.Read,
                FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
        }
        catch (UnauthorizedAccessException denied) { throw new IOException(denied.Message, denied); }
    }

    /// <summary>Adds a file that the one script needs, if it lies in that script's folder or under it, behind no link.</summary>
    internal bool TryAdd(string path)
    {
        var file = new FileInfo(Path.Combine(Root, path));
        if (!file.Exists || Path.IsPathRooted(path) || path.Split('/', '\\').Contains(".."))
            return false;

        for (var part = file.FullName; part.Length > Root.Length; part = Path.GetDirectoryName(part)!)
            if (new FileInfo(part).LinkTarget is not null)
                return false;

        paths.Add(path);
        return true;
    }

    /// <summary>
    /// Adds the pictures and sounds of one folder whose paths start so, in any letter case. A folder may be given as <c>*</c>.
    /// </summary>
    internal void AddMediaStartingWith(string start)
    {
        var parts = start.Split('/');
        var options = new EnumerationOptions
        {
            AttributesToSkip =
            FileAttributes.Hidden | FileAttributes.System | FileAttributes.ReparsePoint
        };
        IEnumerable<string> folders = [Root];
        foreach (var part in parts[..^1])
        {
            folders = folders.SelectMany(folder => Directory.EnumerateDirectories(folder, "*", options))
                .Where(folder => part == "*" || Path.GetFileName(folder).Equals(part, StringComparison.OrdinalIgnoreCase));
        }

        foreach (var file in folders.SelectMany(folder => Directory.EnumerateFiles(folder, "*", options)))
        {
            if ((AssetIndex.MediaOf(file) & (Media.Picture | Media.Sound | Media.Video)) != 0
                && Path.GetFileName(file).StartsWith(parts[^1], StringComparison.OrdinalIgnoreCase))
                TryAdd(Path.GetRelativePath(Root, file).Replace(Path.DirectorySeparatorChar, '/'));
        }
    }

    /// <summary>Adds a file that is not on disk.</summary>
    internal void Lend(string path, Func<Stream> open)
    {
        if (paths.Add(path))
            lent[path] = open;
    }

    private void List(string folder)
    {
        var options = new EnumerationOptions
        {
            RecurseSubdirectories = true,
            AttributesToSkip = FileAttributes.Hidden | FileAttributes.System,
        };
        var files = new FileSystemEnumerable<string>(folder, (ref entry) => entry.ToFullPath(), options)
        {
            ShouldIncludePredicate = (ref entry) =>
                !entry.IsDirectory && !entry.FileName.StartsWith('.') && (!IsLink(ref entry) || LeadsInside(ref entry)),
            ShouldRecursePredicate = (ref entry) =>
                !IsLink(ref entry) && !entry.FileName.StartsWith('.') && !Ignored.Contains(entry.FileName.ToString())
                    && !File.Exists(Path.Join(entry.ToFullPath(), BuildMarker)),
        };
        foreach (var file in files)
        {
            paths.Add(Path.GetRelativePath(Root, file).Replace(Path.DirectorySeparatorChar, '/'));
            if (paths.Count > MostFiles)
                throw new IOException($"'{Root}' holds more than {MostFiles} files. Is it really a game?");
        }
    }

    /// <summary>The file by which a folder is known as the output of <c>footlight build</c>.</summary>
    internal static string BuildMarker => ".footlight-build";

    private static bool IsLink(ref FileSystemEntry entry) => (entry.Attributes & FileAttributes.ReparsePoint) != 0;

    private bool LeadsInside(ref FileSystemEntry entry)
    {
        try
        {
            return (entry.ToFileSystemInfo().ResolveLinkTarget(returnFinalTarget: true)?.FullName ?? entry.ToFullPath())
                .StartsWith(Root + Path.DirectorySeparatorChar, StringComparison.Ordinal);
        }
        catch (IOException) { return false; }
    }
}
