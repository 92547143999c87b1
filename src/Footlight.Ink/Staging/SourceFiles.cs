namespace Footlight.Ink;

/// <summary>A game's ink source files, and which of them include which.</summary>
internal sealed class SourceFiles
{
    private readonly OrderedDictionary<string, ScriptSource> sources = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, List<string>> includeLines = [];

    public SourceFiles(IEnumerable<ScriptSource> all)
    {
        foreach (var source in all)
            sources.TryAdd(AssetIndex.Compose(source.File), source);
    }

    /// <summary>The files that a story names in its <c>INCLUDE</c> lines, as they are written.</summary>
    public static List<string> IncludesIn(string text) => !text.Contains("INCLUDE", StringComparison.Ordinal) ? [] :
    [
        .. Scanner.WithoutComments(text).Split('\n', StringSplitOptions.TrimEntries)
            .Where(line => line.StartsWith("INCLUDE", StringComparison.Ordinal) && line.Length > 8 && char.IsWhiteSpace(line[7]))
            .Select(line => line[8..].Trim()),
    ];

    /// <summary>
    /// The file that an include's path means: that file, or it with <c>.ink</c> added, or else the nearest of that name.
    /// </summary>
    public static string? Locate(string path, IEnumerable<string> files)
    {
        path = AssetIndex.Compose(path);
        var name = path[(path.LastIndexOf('/') + 1)..];
        bool Is(string file, string wanted) => file.Equals(wanted, StringComparison.OrdinalIgnoreCase)
            || file.Equals(wanted + ".ink", StringComparison.OrdinalIgnoreCase);
        return files.Select(file => (File: file, Path: AssetIndex.Compose(file)))
            .Where(each => Is(each.Path[(each.Path.LastIndexOf('/') + 1)..], name))
            .OrderByDescending(each => Is(each.Path, path))
            .ThenByDescending(each => each.Path.AsSpan().CommonPrefixLength(path))
            .ThenBy(each => each.Path, StringComparer.Ordinal)
            .Select(each => each.File).FirstOrDefault();
    }

    /// <summary>The files among some that these include, and that are not among these.</summary>
    public IEnumerable<string> OthersIncluded(IReadOnlyCollection<string> files) =>
        from main in MainFiles()
        from file in Reach(main).Append(main.File)
        from written in includeLines[file]
        let path = Includes.Resolve(main.File, written)
        where !sources.ContainsKey(AssetIndex.Compose(path))
        let found = Locate(path, files)
        where found is not null && !sources.ContainsKey(AssetIndex.Compose(found))
        select found;

    public ScriptSource? Find(string path) => sources.GetValueOrDefault(AssetIndex.Compose(path))
        ?? (Locate(path, sources.Keys) is { } nearest ? sources[nearest] : null);

    /// <summary>The files that no other includes. Of some that only include each other, the first stands for all.</summary>
    public List<ScriptSource> MainFiles()
    {
        var reach = sources.Values.ToDictionary(source => source.File, Reach);
        HashSet<string> included = [.. reach.Values.SelectMany(files => files)];
        List<ScriptSource> mains = [.. sources.Values.Where(source => !included.Contains(source.File))];
        HashSet<string> covered = [.. mains.SelectMany(main => reach[main.File].Append(main.File))];
        foreach (var source in sources.Values)
        {
            if (!covered.Add(source.File))
                continue;

            covered.UnionWith(reach[source.File]);
            mains.Add(source);
        }

        return mains;
    }

    private HashSet<string> Reach(ScriptSource main)
    {
        HashSet<string> reached = [];
        for (Stack<ScriptSource> unread = new([main]); unread.TryPop(out var source);)
        {
            if (!includeLines.TryGetValue(source.File, out var lines))
                includeLines[source.File] = lines = IncludesIn(source.Text);

            foreach (var written in lines)
                if (Find(Includes.Resolve(main.File, written)) is { } found && reached.Add(found.File))
                    unread.Push(found);
        }

        return reached;
    }
}
