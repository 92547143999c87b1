namespace Footlight.Ink;

/// <summary>What <c>[ink.tags]</c> makes of a story's tags.</summary>
internal static class TagMap
{
    private const string Hole = "{value}";

    public static bool Mentions(WrittenTag tag, Game game) => InkConfig.Of(game).Tags.Has(tag.Word);

    /// <summary>The tag to run for one that is written: itself, another, or null where it is switched off.</summary>
    public static WrittenTag? Apply(WrittenTag tag, Game game)
    {
        var entry = InkConfig.Of(game).Tags[tag.Word];
        return entry.Kind switch
        {
            ValueKind.Unset => tag,
            ValueKind.Text => new(Fill(entry.ToString().Trim().TrimStart('@', '#', ' '), tag.Value)),
            _ => entry.IsTrue ? tag : null,
        };
    }

    /// <summary>The value stays one argument of a command, whatever spaces, colons or braces it has.</summary>
    private static string Fill(string template, string value)
    {
        if (new WrittenTag(template).HasColon)
            return template.Replace(Hole, value);

        return string.Join(' ', Words(template).Select(word =>
        {
            if (!word.Contains(Hole, StringComparison.Ordinal))
                return word;

            var name = word.IndexOf(':') is > 0 and var colon && word[..colon].All(char.IsLetter) ? word[..(colon + 1)] : "";
            var filled = word[name.Length..].Trim('"').Replace(Hole, value);
            var isPlain = filled.All(letter => char.IsLetterOrDigit(letter) || "_-./,".Contains(letter));
            return filled.Length == 0 ? "" : name + (isPlain ? filled : Order.Quote(filled));
        }).Where(word => word.Length > 0));
    }

    private static IEnumerable<string> Words(string template)
    {
        var start = 0;
        var isQuoted = false;
        for (var i = 0; i < template.Length; i++)
        {
            isQuoted ^= template[i] == '"';
            if (template[i] != ' ' || isQuoted)
                continue;

            yield return template[start..i];
            start = i + 1;
        }

        yield return template[start..];
    }
}
