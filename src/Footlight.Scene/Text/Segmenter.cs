using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;

namespace Footlight.Scene;

/// <summary>Cuts spans into shaped pieces, wherever the style or direction changes or a line could end.</summary>
internal static class Segmenter
{
    // Splitting a piece shapes it again, so one endless word would cost the square of its length.
    private const int LongestPiece = 256;

    public static List<Piece> Cut(IReadOnlyList<TextSpan> spans, bool? isRightToLeft, TextShaper shaper)
    {
        List<int> points = [];
        List<(int Span, int Offset)> places = [];
        for (var index = 0; index < spans.Count; index++)
        {
            var text = spans[index].Text.AsSpan();
            for (var at = 0; at < text.Length; at += StringInfo.GetNextTextElementLength(text[at..]))
            {
                Rune.DecodeFromUtf16(text[at..], out var rune, out _);
                points.Add(rune.Value);
                places.Add((index, at));
            }
        }

        var (levels, paragraphLevels) = Levels(CollectionsMarshal.AsSpan(points), isRightToLeft);
        List<Piece> pieces = [];
        for (int start = 0, end; start < points.Count; start = end)
        {
            var span = spans[places[start].Span];
            bool IsInSpan(int at) => at < points.Count && places[at].Span == places[start].Span;
            var isWhole = !string.IsNullOrEmpty(span.Ruby);
            end = start + 1;
            while (IsInSpan(end) && end - start < LongestPiece
                && (isWhole || levels[end] == levels[start] && Joins(points[end - 1], points[end], span.Style)))
                end++;

            var piece = new Piece
            {
                Span = span,
                Text = span.Text[places[start].Offset..(IsInSpan(end) ? places[end].Offset : span.Text.Length)],
                Start = start,
                End = end,
                Level = levels[start],
                ParagraphLevel = paragraphLevels[start],
                CanBreakBefore = start > 0 && LineBreaking.CanBreak(points[start - 1], points[start]),
                IsSpace = !isWhole && LineBreaking.IsSpace(points[start]),
                IsNewline = !isWhole && LineBreaking.IsNewline(points[start]),
            };
            piece.Shape(shaper);
            pieces.Add(piece);
        }

        return pieces;
    }

    private static (byte[] Levels, byte[] ParagraphLevels) Levels(ReadOnlySpan<int> points, bool? isRightToLeft)
    {
        byte[] levels = new byte[points.Length], paragraphLevels = new byte[points.Length];
        for (int start = 0, end = 1; end <= points.Length; end++)
        {
            if (end < points.Length && !LineBreaking.IsNewline(points[end - 1]))
                continue;

            paragraphLevels.AsSpan(start..end).Fill(Bidi.Resolve(points[start..end], levels.AsSpan(start..end), isRightToLeft));
            start = end;
        }

        return (levels, paragraphLevels);
    }

    private static bool Joins(int before, int after, TextStyle style)
    {
        if (StandsAlone(before) || StandsAlone(after) || LineBreaking.CanBreak(before, after))
            return false;

        var movesByLetter = style.Wave != 0 || style.Shake != 0 || style.Spacing != 0;
        return !movesByLetter || IsCursive(before) && IsCursive(after);
    }

    private static bool StandsAlone(int c) => LineBreaking.IsSpace(c) || LineBreaking.IsNewline(c) || LineBreaking.IsEmoji(c);

    /// <summary>Arabic and the scripts of South and South-East Asia, whose letters change with their neighbours.</summary>
    private static bool IsCursive(int c) => c is >= 0x600 and <= 0x109F or >= 0x1780 and <= 0x18AF;
}
