namespace Footlight.Tools;

/// <summary>A place in a file as editors count: from 0, in UTF-16 code units.</summary>
internal readonly record struct TextPoint(int Line, int Character);

/// <summary>A stretch of one line of one of a game's files, as editors count.</summary>
internal readonly record struct Stretch(string File, int Line, int Start, int End)
{
    public bool Holds(TextPoint position) => position.Line == Line && position.Character >= Start && position.Character <= End;
}

/// <summary>The shapes of the Language Server Protocol.</summary>
internal static class Protocol
{
    public static string TextOf(Datum? datum) => (datum as Datum.Text)?.Value ?? throw Malformed();

    public static TextPoint PositionOf(Datum? datum) =>
        (datum?["line"], datum?["character"]) is (Datum.Number { Value: >= 0 } line, Datum.Number { Value: >= 0 } character)
            ? new((int)line.Value, (int)character.Value)
            : throw Malformed();

    public static Datum List(IEnumerable<Datum> items) => new Datum.Sequence([.. items]);

    public static Datum Range(Stretch stretch) => Range(new(stretch.Line, stretch.Start), new(stretch.Line, stretch.End));

    public static Datum Range(TextPoint start, TextPoint end) => Datum.Of(("start", Of(start)), ("end", Of(end)));

    public static Datum Edit(Stretch stretch, string text) => Datum.Of(("range", Range(stretch)), ("newText", text));

    public static Datum Markdown(string text) => Datum.Of(("kind", "markdown"), ("value", text));

    /// <summary>Text as a block of Markdown in which nothing is markup.</summary>
    public static string Fenced(string text, string language = "")
    {
        var fence = "```";
        while (text.Contains(fence, StringComparison.Ordinal))
            fence += '`';

        return $"{fence}{language}\n{text}\n{fence}";
    }

    private static Datum.Table Of(TextPoint position) => Datum.Of(("line", position.Line), ("character", position.Character));

    private static ProtocolException Malformed() =>
        new(ProtocolException.InvalidParams, "A parameter is missing, or is of the wrong type.");
}
