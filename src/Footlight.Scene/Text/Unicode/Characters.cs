using System.Text;

namespace Footlight.Scene;

/// <summary>The classes of the Unicode bidirectional algorithm, under its own names.</summary>
internal enum BidiClass : byte
{
    L, R, AL, EN, ES, ET, AN, CS, NSM, BN, B, S, WS, ON, LRE, LRO, RLE, RLO, PDF, LRI, RLI, FSI, PDI,
}

/// <summary>The classes of the Unicode line breaking algorithm, under its own names.</summary>
internal enum BreakClass : byte
{
    AL, BK, CR, LF, NL, SP, ZW, ZWJ, CM, WJ, GL, B2, BA, BB, HY, CB, CL, CP, EX, IN, NS, OP, WideOP, QU, IS, NU, PO, PR, SY,
    HL, ID, EB, EM, H2, H3, JL, JV, JT, RI,
}

/// <summary>What text layout needs to know of a code point.</summary>
internal static class Characters
{
    private const int FirstRightToLeft = 0x590;

    public static BidiClass DirectionOf(int c) => (BidiClass)Find(UnicodeTables.Directions, c);

    public static BreakClass BreakOf(int c) => c is >= 0xAC00 and <= 0xD7A3 && (c - 0xAC00) % 28 != 0
        ? BreakClass.H3
        : (BreakClass)Find(UnicodeTables.Breaks, c);

    public static bool IsRightToLeft(int c) => c >= FirstRightToLeft && DirectionOf(c) is BidiClass.R or BidiClass.AL;

    /// <summary>Whether it cannot make anything in a left-to-right paragraph run the other way.</summary>
    public static bool IsPlainlyLeftToRight(int c) => c < FirstRightToLeft
        || DirectionOf(c) is not (BidiClass.R or BidiClass.AL or BidiClass.AN or >= BidiClass.LRE);

    /// <summary>Whether it only steers the direction of other characters.</summary>
    public static bool IsDirectionControl(int c) =>
        c is 0x61C or 0x200E or 0x200F or >= 0x202A and <= 0x202E or >= 0x2066 and <= 0x2069;

    public static bool IsNewline(int c) => c is '\n' or '\r' or 0x2028 or 0x2029;

    public static bool IsSpace(int c) => c is ' ' or '\t' or 0x200B or 0x3000 or >= 0x2000 and <= 0x200A and not 0x2007;

    /// <summary>Thai, Lao, Burmese and Khmer have no spaces between their words.</summary>
    public static bool NeedsDictionary(int c) => c is >= 0xE01 and <= 0xEFF or >= 0x1000 and <= 0x109F or >= 0x1780 and <= 0x17FF;

    /// <summary>Whether a grapheme is drawn as an emoji, by default or because it asks to be.</summary>
    public static bool IsEmoji(ReadOnlySpan<char> grapheme)
    {
        if (grapheme is [] or [< '\u2000'] || grapheme.Contains('\uFE0E'))
            return false;

        Rune.DecodeFromUtf16(grapheme, out var first, out _);
        return grapheme.Contains('\uFE0F') || Find(UnicodeTables.Emoji, first.Value) == 1;
    }

    private static int Find(ReadOnlySpan<int> runs, int c) => runs[~runs.BinarySearch((c << 8) | 255) - 1] & 255;
}
