namespace Footlight.Story;

/// <summary>All the scripts of a story, with the commands and functions that they use. Immutable.</summary>
public sealed class Scenario
{
    private readonly Dictionary<string, Script> byName = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, List<Script>> byFileName = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Gathers scripts. Of two with one name, jumps find the first.</summary>
    public Scenario(IEnumerable<Script> scripts, Catalog catalog, Dialect dialect)
    {
        Scripts = [.. scripts];
        Catalog = catalog;
        Dialect = dialect;
        foreach (var script in Scripts)
        {
            if (!byName.TryAdd(script.Name, script))
                continue;

            var fileName = script.Name[(script.Name.LastIndexOf('/') + 1)..];
            if (!byFileName.TryGetValue(fileName, out var namesakes))
                byFileName[fileName] = namesakes = [];

            namesakes.Add(script);
        }
    }

    /// <summary>The scripts.</summary>
    public IReadOnlyList<Script> Scripts { get; }

    /// <summary>The commands, functions and other extensions.</summary>
    public Catalog Catalog { get; }

    /// <summary>The version of the script language.</summary>
    public Dialect Dialect { get; }

    /// <summary>The script with this exact name, whatever its case.</summary>
    public Script? this[string name] => byName.GetValueOrDefault(name);

    /// <summary>Finds where a jump leads.</summary>
    /// <param name="endpoint">The jump.</param>
    /// <param name="from">The script that it is in, if any.</param>
    /// <exception cref="StoryException">It leads nowhere.</exception>
    public Place Resolve(Endpoint endpoint, Script? from = null) => Find(endpoint, from) ?? throw Explain(endpoint, from);

    /// <summary>Finds where a jump leads, or gives null.</summary>
    public Place? Find(Endpoint endpoint, Script? from = null)
    {
        var (path, label) = Split(endpoint.Text, from);
        if (Candidates(path, from) is not [var script])
            return null;
        if (label.Length == 0)
            return new(script, 0);

        return script.Labels.TryGetValue(label, out var step) ? new(script, step) : null;
    }

    internal StoryException Explain(Endpoint endpoint, Script? from)
    {
        var (path, label) = Split(endpoint.Text, from);
        return Candidates(path, from) switch
        {
            [] => new(Problems.MissingTarget, $"There is no script called '{path}'.",
                from?.Labels.ContainsKey(path) == true
                    ? $"For the label in this script, write '{Dialect.LabelMark}{path}'."
                    : Spelling.Suggest(path, byName.Keys.Concat(byFileName.Keys))),
            [var script] => new(Problems.MissingTarget, $"There is no label called '{label}' in {script.Name}.",
                Candidates(label, from) is [_]
                    ? $"For the script of that name, write just '{label}'."
                    : Spelling.Suggest(label, script.Labels.Keys)),
            var several =>
                new(Problems.MissingTarget, $"'{path}' could be {string.Join(" or ", several)}.", "Write its folder too."),
        };
    }

    private (string Path, string Label) Split(string text, Script? from)
    {
        if (text.IndexOf('#') is >= 0 and var hash)
            return (text[..hash].Trim().TrimEnd('.'), text[(hash + 1)..].Trim());
        if (Candidates(text, from).Count > 0)
            return (text, "");

        // Both a script's name and a label may hold dots, so the first split that names a script wins.
        var first = text.IndexOf('.', text.LastIndexOf('/') + 1);
        for (var dot = first; dot >= 0; dot = text.IndexOf('.', dot + 1))
            if (Candidates(text[..dot], from).Count > 0)
                return (text[..dot], text[(dot + 1)..].Trim());

        return first < 0 ? (text, "") : (text[..first], text[(first + 1)..]);
    }

    private List<Script> Candidates(string path, Script? from)
    {
        if (path.Length == 0)
            return from is null ? [] : [from];

        path = path.Replace('\\', '/');
        if (path.StartsWith("./", StringComparison.Ordinal) || path.StartsWith("../", StringComparison.Ordinal))
            return this[Beside(from, path)] is { } relative ? [relative] : [];

        var anyFolder = path.StartsWith("*/", StringComparison.Ordinal);
        if (!anyFolder && this[path] is { } exact)
            return [exact];

        var tail = anyFolder ? path[1..] : "/" + path;
        if (!byFileName.TryGetValue(tail[(tail.LastIndexOf('/') + 1)..], out var namesakes))
            return [];

        var matches = namesakes.FindAll(script => ("/" + script.Name).EndsWith(tail, StringComparison.OrdinalIgnoreCase));
        return matches.Count > 1 && !anyFolder && this[Beside(from, path)] is { } neighbour ? [neighbour] : matches;
    }

    private static string Beside(Script? from, string path)
    {
        List<string> parts = [.. (from?.Name ?? "").Split('/')[..^1]];
        foreach (var part in path.Split('/'))
        {
            if (part == ".." && parts is [.., not ".."])
                parts.RemoveAt(parts.Count - 1);
            else if (part != ".")
                parts.Add(part);
        }

        return string.Join('/', parts);
    }
}
