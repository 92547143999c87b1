namespace Footlight.Scene;

/// <summary>
/// Cuts text that is only ASCII words and spaces, as most English is, into the pieces that Unicode's rules would give. A browser
/// interprets those rules slowly enough to be felt when a menu opens.
/// </summary>
internal static class PlainWords
{
    /// <summary>The pieces, not yet shaped, or null where the text needs the rules.</summary>
    public static List<Piece>? Cut(IReadOnlyList<TextSpan> spans, int longestPiece)
    {
        List<Piece> pieces = [];
        var before = '\0';
        var offset = 0;
        foreach (var span in spans)
        {
            if (span.Style is not { Wave: 0, Shake: 0, Spacing: 0 } || !string.IsNullOrEmpty(span.Ruby))
                return null;

            var text = span.Text;
            for (int start = 0, end = 0; start < text.Length; start = end)
            {
                var isSpace = text[start] == ' ';
                var canBreak = before == ' ' && !isSpace;
                do
                {
                    if (!MayFollow(before, text[end]) || end - start == longestPiece)
                        return null;

                    before = text[end++];
                }
                while (!isSpace && end < text.Length && text[end] != ' ');
                pieces.Add(new()
                {
                    Span = span,
                    Text = text[start..end],
                    Start = offset + start,
                    End = offset + end,
                    CanBreakBefore = canBreak,
                    IsSpace = isSpace,
                });
            }

            offset += text.Length;
        }

        return pieces;
    }

    /// <summary>Punctuation may only end a word, and an apostrophe may not begin one.</summary>
    private static bool MayFollow(char before, char letter) => letter switch
    {
        >= 'a' and <= 'z' or >= 'A' and <= 'Z' or >= '0' and <= '9' => before is not (',' or '.' or ':' or ';' or '!' or '?'),
        ',' or '.' or ':' or ';' or '!' or '?' or '\'' => before is not (' ' or '\0'),
        _ => letter == ' ',
    };
}
