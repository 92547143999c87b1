namespace Footlight.Nani;

/// <summary>The <c>|#id|</c> marks that give a text its identity.</summary>
internal sealed class TextIds(string script)
{
    private Dictionary<string, int>? places;

    /// <summary>The first id that a line defines, if any.</summary>
    public static string? FirstIn(ReadOnlySpan<char> line)
    {
        if (line.IndexOf("|#") is not (>= 0 and var mark))
            return null;

        var id = line[(mark + 2)..];
        id = id.IndexOfAny('|', ' ') is >= 0 and var end ? id[..end] : id;
        return id is [] or ['&', ..] ? null : id.ToString();
    }

    /// <summary>Replaces each <c>|#&amp;id|</c> with the text that has that id in the script.</summary>
    public string ResolveReferences(string line)
    {
        for (var mark = line.LastIndexOf("|#&", StringComparison.Ordinal); mark >= 0; mark = line.AsSpan(0, mark)
            .LastIndexOf("|#&"))
        {
            if (line.IndexOf('|', mark + 1) is not (> 0 and var close))
                continue;

            var id = $"|#{line[(mark + 3)..close]}|";
            if ((places ??= FindAll()).TryGetValue(id, out var end))
                line = string.Concat(line.AsSpan(0, mark), TextBefore(script.AsSpan(0, end)), id, line.AsSpan(close + 1));
        }

        return line;
    }

    private Dictionary<string, int> FindAll()
    {
        Dictionary<string, int> found = [];
        for (var mark = script.IndexOf("|#", StringComparison.Ordinal); mark >= 0; mark = script.IndexOf("|#",
            mark + 1, StringComparison.Ordinal))
            if (script.IndexOf('|', mark + 1) is > 0 and var close)
                found.TryAdd(script[mark..(close + 1)], mark);

        return found;
    }

    private static ReadOnlySpan<char> TextBefore(ReadOnlySpan<char> script)
    {
        var line = script[(script.LastIndexOfAny('\r', '\n') + 1)..].TrimStart();
        var start = line.LastIndexOfAny(line.StartsWith('@') ? "}]|\"" : "}]|") + 1;
        return start == 0 && TextLine.PrefixLength(line) is > 0 and var prefix ? line[(prefix + 2)..] : line[start..];
    }
}
