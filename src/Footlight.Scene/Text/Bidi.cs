using System.Globalization;

namespace Footlight.Scene;

/// <summary>
/// The implicit rules of the Unicode bidirectional algorithm, with brackets and direction marks but no embeddings.
/// </summary>
internal static class Bidi
{
    private enum Kind : byte { Left, Right, Digit, Separator, Terminator, Neutral }

    /// <summary>Gives each code point of a paragraph a level, odd for right to left, and returns the paragraph's own.</summary>
    public static byte Resolve(ReadOnlySpan<int> text, Span<byte> levels, bool? isRightToLeft)
    {
        var kinds = new Kind[text.Length];
        for (var i = 0; i < text.Length; i++)
            kinds[i] = Classify(text[i]);

        isRightToLeft ??= Array.FindIndex(kinds, kind => kind <= Kind.Right) is >= 0 and var first && kinds[first] == Kind.Right;
        var paragraph = isRightToLeft.Value ? Kind.Right : Kind.Left;

        ResolveNumbers(kinds, paragraph);
        ResolveBrackets(text, kinds, paragraph);
        ResolveNeutrals(kinds, paragraph);
        for (var i = 0; i < kinds.Length; i++)
            levels[i] = (byte)(kinds[i] == Kind.Right ? 1 : kinds[i] == Kind.Digit || paragraph == Kind.Right ? 2 : 0);

        return (byte)paragraph;
    }

    /// <summary>Puts the pieces of a line from reading order into left-to-right order.</summary>
    public static void Reorder(Span<Piece> line)
    {
        for (var level = 2; level > 0; level--)
        {
            for (var start = 0; start < line.Length; start++)
            {
                var end = start;
                while (end < line.Length && line[end].Level >= level)
                    end++;

                line[start..end].Reverse();
                start = end;
            }
        }
    }

    private static void ResolveNumbers(Kind[] kinds, Kind paragraph)
    {
        for (var i = 1; i < kinds.Length; i++)
        {
            var joins = kinds[i] == Kind.Terminator
                || kinds[i] == Kind.Separator && i + 1 < kinds.Length && kinds[i + 1] == Kind.Digit;
            if (joins && kinds[i - 1] == Kind.Digit)
                kinds[i] = Kind.Digit;
        }

        for (var i = kinds.Length - 2; i >= 0; i--)
            if (kinds[i] == Kind.Terminator && kinds[i + 1] == Kind.Digit)
                kinds[i] = Kind.Digit;

        var strong = paragraph;
        foreach (ref var kind in kinds.AsSpan())
        {
            if (kind <= Kind.Right)
                strong = kind;
            else if (kind != Kind.Digit)
                kind = Kind.Neutral;
            else if (strong == Kind.Left)
                kind = Kind.Left;
        }
    }

    /// <summary>
    /// Both brackets of a pair go the same way: the paragraph's, unless their content and what precedes them disagree.
    /// </summary>
    private static void ResolveBrackets(ReadOnlySpan<int> text, Kind[] kinds, Kind paragraph)
    {
        for (var open = 0; open < text.Length; open++)
        {
            if (text[open] is not ('(' or '[' or '{'))
                continue;

            int closer = text[open] == '(' ? ')' : text[open] + 2, close = open + 1;
            Kind? inside = null;
            for (var depth = 1; close < text.Length; close++)
            {
                if ((depth += text[close] == text[open] ? 1 : text[close] == closer ? -1 : 0) == 0)
                    break;
                if (kinds[close] != Kind.Neutral && inside != paragraph)
                    inside = Side(kinds[close]);
            }

            if (close == text.Length || inside is null)
                continue;

            kinds[open] = kinds[close] = inside == paragraph ? paragraph : SideBefore(kinds, open, paragraph);
        }
    }

    private static void ResolveNeutrals(Kind[] kinds, Kind paragraph)
    {
        for (var start = 0; start < kinds.Length; start++)
        {
            var end = start;
            while (end < kinds.Length && kinds[end] == Kind.Neutral)
                end++;

            if (end == start)
                continue;

            var after = end < kinds.Length ? Side(kinds[end]) : paragraph;
            kinds.AsSpan(start..end).Fill(SideBefore(kinds, start, paragraph) == after ? after : paragraph);
        }
    }

    private static Kind SideBefore(Kind[] kinds, int index, Kind paragraph)
    {
        while (--index >= 0)
            if (kinds[index] != Kind.Neutral)
                return Side(kinds[index]);

        return paragraph;
    }

    private static Kind Side(Kind kind) => kind == Kind.Left ? Kind.Left : Kind.Right;

    private static Kind Classify(int c) => c switch
    {
        >= '0' and <= '9' or >= 0x660 and <= 0x669 or >= 0x6F0 and <= 0x6F9 => Kind.Digit,
        '+' or '-' or ',' or '.' or '/' or ':' or 0xA0 or 0x60C or 0x66B or 0x66C => Kind.Separator,
        '#' or '%' or '°' or '‰' or 0x66A => Kind.Terminator,
        0x200E => Kind.Left,
        0x200F or >= 0x590 and <= 0x8FF or >= 0xFB1D and <= 0xFDFF or >= 0xFE70 and <= 0xFEFC => Kind.Right,
        >= 0x10800 and <= 0x10FFF or >= 0x1E800 and <= 0x1EFFF => Kind.Right,
        _ => CharUnicodeInfo.GetUnicodeCategory(c) switch
        {
            <= UnicodeCategory.OtherLetter or UnicodeCategory.SpacingCombiningMark => Kind.Left,
            UnicodeCategory.DecimalDigitNumber or UnicodeCategory.LetterNumber => Kind.Left,
            UnicodeCategory.CurrencySymbol => Kind.Terminator,
            _ => Kind.Neutral,
        },
    };
}
