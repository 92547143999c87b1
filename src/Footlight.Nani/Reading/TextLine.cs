namespace Footlight.Nani;

/// <summary>Takes a text line apart: <c>Speaker.Appearance: text [command] more text</c>.</summary>
internal static class TextLine
{
    /// <summary>A stretch of text, or a command without its brackets.</summary>
    public readonly record struct Piece(int Start, int End, bool IsCommand);

    /// <summary>The length of the speaker and appearance, up to the colon; 0 where the line has no speaker.</summary>
    public static int PrefixLength(ReadOnlySpan<char> line)
    {
        for (var i = 0; i < line.Length - 1; i++)
        {
            if (line[i] == ':' && char.IsWhiteSpace(line[i + 1]))
                return i;

            if (line[i] == '{' && line[i..].IndexOf('}') is > 0 and var close)
                i += close;
            else if (char.IsWhiteSpace(line[i]) || line[i] is '"' or '“' or '\\' or '[' or '<')
                break;
        }

        return 0;
    }

    /// <summary>Where the dot between speaker and appearance is, or -1. In <c>Dr.</c> and <c>...</c> there is none.</summary>
    public static int AppearanceDot(ReadOnlySpan<char> prefix)
    {
        var from = prefix.StartsWith('{') ? prefix.IndexOf('}') + 1 : 0;
        return prefix[from..].IndexOf('.') is >= 0 and var dot && from + dot > 0 && prefix[(from + dot)..].ContainsAnyExcept('.')
            ? from + dot
            : -1;
    }

    /// <summary>Cuts text at its inline commands. One that is not closed runs to the end of the line.</summary>
    /// <param name="line">The whole line.</param>
    /// <param name="start">Where its text starts.</param>
    /// <param name="emptyBracketsAreText">Whether <c>[]</c> is shown, as it is before 1.20, or only shields white space.</param>
    public static List<Piece> Split(ReadOnlySpan<char> line, int start, bool emptyBracketsAreText)
    {
        List<Piece> pieces = [];
        var inCommand = false;
        for (var i = start; i < line.Length; i++)
        {
            if (line[i] == '\\')
                i++;
            else if (line[i] == '{')
                i += Math.Max(0, line[i..].IndexOf('}'));
            else if (line[i] == (inCommand ? ']' : '[') && (inCommand || !emptyBracketsAreText || !line[i..].StartsWith("[]")))
            {
                if (i > start)
                    pieces.Add(new(start, i, inCommand));

                start = i + 1;
                inCommand = !inCommand;
            }
        }

        if (start < line.Length)
            pieces.Add(new(start, line.Length, inCommand));

        return pieces;
    }
}
