namespace Footlight.Nani;

/// <summary>The <c>|#id|</c> marks that give a text its identity.</summary>
internal static class TextIds
{
    /// <summary>The first id that a line defines, if any.</summary>
    public static string? FirstIn(ReadOnlySpan<char> line)
    {
        if (line.IndexOf("|#") is not (>= 0 and var mark)) return null;
        var id = line[(mark + 2)..];
        id = id.IndexOfAny('|', ' ') is >= 0 and var end ? id[..end] : id;
        return id is [] or ['&', ..] ? null : id.ToString();
    }

    /// <summary>Replaces each <c>|#&amp;id|</c> with the text that has that id in the script.</summary>
    public static string ResolveReferences(string line, string script)
    {
        for (var mark = line.LastIndexOf("|#&", StringComparison.Ordinal); mark >= 0; mark = line.AsSpan(0, mark).LastIndexOf("|#&"))
        {
            if (line.IndexOf('|', mark + 1) is not (> 0 and var close)) continue;
            var id = $"|#{line[(mark + 3)..close]}|";
            if (script.IndexOf(id, StringComparison.Ordinal) is >= 0 and var end)
                line = string.Concat(line.AsSpan(0, mark), TextBefore(script.AsSpan(0, end)), id, line.AsSpan(close + 1));
        }
        return line;
    }

    private static ReadOnlySpan<char> TextBefore(ReadOnlySpan<char> script)
    {
        var line = script[(script.LastIndexOfAny('\r', '\n') + 1)..].TrimStart();
        var start = line.LastIndexOfAny(line.StartsWith('@') ? "}]|\"" : "}]|") + 1;
        return start == 0 && TextLine.PrefixLength(line) is > 0 and var prefix ? line[(prefix + 2)..] : line[start..];
    }
}
