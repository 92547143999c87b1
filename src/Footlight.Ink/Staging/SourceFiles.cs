namespace Footlight.Ink;

/// <summary>A game's <c>.ink</c> files, and which of them include which.</summary>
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

    public string? Read(string file) => Find(file)?.Text;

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

    private ScriptSource? Find(string file) => sources.GetValueOrDefault(AssetIndex.Compose(file));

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
