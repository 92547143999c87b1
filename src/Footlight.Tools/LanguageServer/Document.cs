namespace Footlight.Tools;

/// <summary>The text of a file as the editor has it.</summary>
internal sealed class Document(string uri, string text)
{
    /// <summary>The address by which the editor knows it.</summary>
    public string Uri { get; } = uri;

    public string Text { get; } = text;

    public string[] Lines => field ??= Text.Replace("\r\n", "\n").Split('\n', '\r');

    public string this[int line] => Lines.ElementAtOrDefault(line) ?? "";

    /// <summary>The document after one of the changes of <c>didChange</c>.</summary>
    public Document With(Datum change)
    {
        var replacement = Protocol.TextOf(change["text"]);
        if (change["range"] is not Datum.Table range)
            return new(Uri, replacement);

        var start = OffsetOf(Protocol.PositionOf(range["start"]));
        var end = OffsetOf(Protocol.PositionOf(range["end"]));
        return new(Uri, string.Concat(Text.AsSpan(0, start), replacement, Text.AsSpan(Math.Max(start, end))));
    }

    /// <summary>Where a place that the engine gives is in the editor. One with no length is the rest of its line.</summary>
    public Stretch Locate(SourceSpan where)
    {
        var line = Math.Clamp(where.Line - 1, 0, Lines.Length - 1);
        var text = this[where.Line - 1];
        var start = Math.Max(IndexOf(text, where.Column - 1), where.Length > 0 ? 0 : text.Length - text.TrimStart().Length);
        return new(where.File, line, start, where.Length > 0 ? IndexOf(text, where.Column - 1 + where.Length) : text.Length);
    }

    /// <summary>A name as a whole word in the line of a place: the first from there on, or else the first in the line.</summary>
    public Stretch? Find(string name, SourceSpan where)
    {
        if (name.Length == 0)
            return null;

        var text = this[where.Line - 1];
        var composed = AssetIndex.Compose(this[where.Line - 1]);
        bool Splits(int at) => at > 0 && at < composed.Length && IsNameLetter(composed[at - 1]) && IsNameLetter(composed[at]);
        foreach (var from in (int[])[Math.Clamp(where.Column - 1, 0, composed.Length), 0])
        {
            for (var at = from; (at = composed.IndexOf(name, at, StringComparison.OrdinalIgnoreCase)) >= 0; at++)
                if (!Splits(at) && !Splits(at + name.Length))
                    return new(where.File, where.Line - 1, IndexOf(text, at), IndexOf(text, at + name.Length));
        }

        return null;
    }

    public static bool IsNameLetter(char letter) =>
        char.IsLetterOrDigit(letter) || letter == '_'
            || char.GetUnicodeCategory(letter) == System.Globalization.UnicodeCategory.NonSpacingMark;

    // The engine reads a letter and its accents as one character, and without a byte-order mark. An editor may not.
    private static int IndexOf(string line, int composedIndex)
    {
        if (AssetIndex.Compose(line) == line && line is not ['\uFEFF', ..])
            return Math.Clamp(composedIndex, 0, line.Length);

        var index = line.Length - line.TrimStart('\uFEFF').Length;
        var counted = 0;
        while (counted < composedIndex && index < line.Length)
        {
            var letter = System.Globalization.StringInfo.GetNextTextElement(line, index);
            index = index + letter.Length;
            counted = counted + AssetIndex.Compose(letter).Length;
        }

        return index;
    }

    private int OffsetOf(TextPoint position)
    {
        var start = 0;
        for (var line = 0; line < position.Line; line++)
        {
            if (Text.AsSpan(start).IndexOfAny('\r', '\n') is not (>= 0 and var length))
                return Text.Length;

            start += length + (Text.AsSpan(start + length).StartsWith("\r\n") ? 2 : 1);
        }

        return start + Math.Min(position.Character,
            Text.AsSpan(start).IndexOfAny('\r', '\n') is >= 0 and var end ? end : Text.Length - start);
    }
}
