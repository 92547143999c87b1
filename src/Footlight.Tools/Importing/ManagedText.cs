namespace Footlight.Tools;

/// <summary>A record of a managed text document. In a translation, its comments hold the source text.</summary>
internal sealed record TextRecord(string Key, string Value, IReadOnlyList<string> Comments);

/// <summary>Reads Naninovel's managed text documents, in the inline format and in the multiline one.</summary>
internal static class ManagedText
{
    public static List<TextRecord> Read(string text)
    {
        var lines = text.Split('\n');
        var isMultiline = Array.Exists(lines, line => line.StartsWith("# ", StringComparison.Ordinal));
        List<TextRecord> records = [];
        List<string> comments = [];
        foreach (var line in lines)
        {
            if (line is ";" or [';', ' ', ..])
                comments.Add(line[Math.Min(2, line.Length)..]);
            else if (isMultiline && line is ['#', ' ', .. var key])
                records.Add(new(key.Trim(), "", comments = []));
            else if (isMultiline && records.Count > 0)
                records[^1] = records[^1] with { Value = records[^1].Value + line };
            else if (!isMultiline && line.IndexOf(':') is > 0 and var colon)
            {
                colon = line.IndexOf(": ", StringComparison.Ordinal) is > 0 and var spaced ? spaced : colon;
                records.Add(new(line[..colon].Trim(), line[(colon + 1)..].Trim(), comments));
                comments = [];
            }
        }

        return [.. records.DistinctBy(record => record.Key)
            .Select(record => record with { Value = record.Value.Replace("\\n", "<br>") })];
    }

    /// <summary>Cuts a value at its bars. One after a backslash is part of the text.</summary>
    public static string[] Fields(string value) =>
        Array.ConvertAll(value.Replace("\\|", "\0").Split('|'), field => field.Replace('\0', '|'));

    public static bool HasPlace(string document) => document.ToLowerInvariant() is "characternames" or "script" or "tips";

    /// <summary>Writes a document's records into <c>game.toml</c>. False for a document that has no place there.</summary>
    public static bool Apply(string document, IEnumerable<TextRecord> records, TomlTable config)
    {
        if (!HasPlace(document))
            return false;

        foreach (var (keys, value) in records.SelectMany(record => Settings(document, record)))
            keys[..^1].Aggregate(config, (table, key) => table.Table(key))[keys[^1]] = value;

        return true;
    }

    /// <summary>The texts of a record, each with the keys that lead to it in <c>game.toml</c>.</summary>
    public static IEnumerable<(string[] Keys, string Value)> Settings(string document, TextRecord record)
    {
        (string[] Keys, string Value)[] settings = document.ToLowerInvariant() switch
        {
            "characternames" => [(["characters", record.Key, "name"], record.Value)],
            "script" => [(["text", record.Key], record.Value)],
            "tips" =>
                [.. ((string[])["title", "category", "text"]).Zip(Fields(record.Value),
                    (key, field) => ((string[])["tips", record.Key, key], field))],
            _ => [],
        };
        return settings.Select(setting => (setting.Keys, Value: setting.Value.Trim())).Where(setting => setting.Value.Length > 0);
    }
}
