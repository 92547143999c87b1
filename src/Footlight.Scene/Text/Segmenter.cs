using System.Globalization;
using System.Runtime.InteropServices;

namespace Footlight.Scene;

/// <summary>Cuts spans into shaped pieces, wherever the style or direction changes or a line could end.</summary>
internal static class Segmenter
{
    // Splitting a piece shapes it again, so one endless word would cost the square of its length.
    private const int LongestPiece = 256;

    public static List<Piece> Cut(IReadOnlyList<TextSpan> spans, bool? isRightToLeft, TextShaper shaper)
    {
        var pieces = (isRightToLeft == true ? null : PlainWords.Cut(spans, LongestPiece))
            ?? CutByRules(spans, isRightToLeft, shaper);
        foreach (ref var piece in CollectionsMarshal.AsSpan(pieces))
            piece.Shape(shaper);

        return pieces;
    }

    public static List<Piece> CutByRules(IReadOnlyList<TextSpan> spans, bool? isRightToLeft, TextShaper shaper)
    {
        List<int> points = [];
        var graphemes = Read(spans, points);
        var (levels, paragraphLevels) = Levels(CollectionsMarshal.AsSpan(points), isRightToLeft, shaper);
        var breaks = LineTailoring.FindBreaks(CollectionsMarshal.AsSpan(points), shaper);
        List<Piece> pieces = [];
        for (int start = 0, end; start < graphemes.Count; start = end)
        {
            var first = graphemes[start];
            var span = spans[first.Span];
            var isWhole = !string.IsNullOrEmpty(span.Ruby);
            bool IsInSpan(int at) => at < graphemes.Count && graphemes[at].Span == first.Span;
            bool GoesOn(int at) => levels[graphemes[at].Point] == levels[first.Point] && !breaks[graphemes[at].Point]
                && Joins(graphemes[at - 1], graphemes[at], span.Style);

            end = start + 1;
            while (IsInSpan(end) && end - start < LongestPiece && (isWhole || GoesOn(end)))
                end++;

            pieces.Add(new()
            {
                Span = span,
                Text = span.Text[first.Offset..(IsInSpan(end) ? graphemes[end].Offset : span.Text.Length)],
                Start = start,
                End = end,
                Level = levels[first.Point],
                ParagraphLevel = paragraphLevels[first.Point],
                CanBreakBefore = breaks[first.Point],
                IsSpace = !isWhole && Characters.IsSpace(first.Letter),
                IsNewline = !isWhole && Characters.IsNewline(first.Letter),
                IsEmoji = !isWhole && first.IsEmoji,
            });
        }

        return pieces;
    }

    private static List<Grapheme> Read(IReadOnlyList<TextSpan> spans, List<int> points)
    {
        List<Grapheme> graphemes = [];
        for (var index = 0; index < spans.Count; index++)
        {
            var text = spans[index].Text.AsSpan();
            for (int at = 0, length; at < text.Length; at += length)
            {
                length = StringInfo.GetNextTextElementLength(text[at..]);
                var grapheme = text.Slice(at, length);
                var point = points.Count;
                foreach (var rune in grapheme.EnumerateRunes())
                    points.Add(rune.Value);

                graphemes.Add(new(index, at, point, points[point], Characters.IsEmoji(grapheme)));
            }
        }

        return graphemes;
    }

    private static (byte[] Levels, byte[] ParagraphLevels) Levels(ReadOnlySpan<int> points, bool? isRightToLeft,
        TextShaper shaper)
    {
        byte[] levels = new byte[points.Length], paragraphLevels = new byte[points.Length];
        for (int start = 0, end = 1; end <= points.Length; end++)
        {
            if (end < points.Length && !Characters.IsNewline(points[end - 1]))
                continue;

            // A paragraph that has not been translated yet keeps its own direction.
            var paragraph = points[start..end];
            var direction = isRightToLeft ?? (shaper.IsLanguageRightToLeft && HasRightToLeft(paragraph) ? true : null);
            paragraphLevels.AsSpan(start..end).Fill(Bidi.Resolve(paragraph, levels.AsSpan(start..end), direction));
            start = end;
        }

        return (levels, paragraphLevels);
    }

    private static bool HasRightToLeft(ReadOnlySpan<int> points)
    {
        foreach (var c in points)
            if (Characters.IsRightToLeft(c))
                return true;

        return false;
    }

    private static bool Joins(Grapheme before, Grapheme after, TextStyle style)
    {
        if (before.StandsAlone || after.StandsAlone)
            return false;

        var movesByLetter = style.Wave != 0 || style.Shake != 0 || style.Spacing != 0;
        return !movesByLetter || (before.IsCursive && after.IsCursive);
    }

    /// <param name="Span">The span that it is in.</param>
    /// <param name="Offset">Where it starts there.</param>
    /// <param name="Point">Where it starts among all the code points.</param>
    /// <param name="Letter">Its first code point.</param>
    /// <param name="IsEmoji">Whether it is drawn as an emoji.</param>
    private readonly record struct Grapheme(int Span, int Offset, int Point, int Letter, bool IsEmoji)
    {
        public bool StandsAlone =>
            IsEmoji || Characters.IsSpace(Letter) || Characters.IsNewline(Letter) || Characters.IsDirectionControl(Letter);

        /// <summary>Arabic and the scripts of South and South-East Asia, whose letters change with their neighbours.</summary>
        public bool IsCursive => Letter is >= 0x600 and <= 0x109F or >= 0x1780 and <= 0x18AF;
    }
}
