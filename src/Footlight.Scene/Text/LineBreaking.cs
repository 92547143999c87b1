using System.Globalization;

namespace Footlight.Scene;

/// <summary>
/// Where a line may end: after spaces and hyphens, and between CJK characters as far as their punctuation allows.
/// </summary>
internal static class LineBreaking
{
    private const string NeverFirst = "!%,.:;?¢°’”‰′″℃…‥、。々〻〜゠ゝゞヽヾー・ぁぃぅぇぉっゃゅょゎゕゖァィゥェォッャュョヮヵヶ！％，．：；？～｡､･ｰ‼⁇⁈⁉‐–";
    private const string NeverLast = "$£¥‘“＄￡￥＃";

    public static bool IsNewline(int c) => c is '\n' or '\r' or 0x2028 or 0x2029;

    public static bool IsSpace(int c) => c is ' ' or '\t' or 0x200B or 0x3000 or >= 0x2000 and <= 0x200A and not 0x2007;

    public static bool IsEmoji(int c) => c is >= 0x1F000 and <= 0x1FAFF;

    /// <summary>Whether a line may end between two graphemes, each given by its first code point.</summary>
    public static bool CanBreak(int before, int after)
    {
        if (IsSpace(after) || IsNewline(after))
            return false;
        if (IsGlue(before) || IsGlue(after))
            return false;
        if (IsSpace(before))
            return after is not ('!' or '?' or ':' or ';' or '»');
        if (Category(after) == UnicodeCategory.ClosePunctuation || IsIn(NeverFirst, after))
            return false;
        if (Category(before) == UnicodeCategory.OpenPunctuation || IsIn(NeverLast, before))
            return false;
        if (before is '-' or '‐' or '–' or '—')
            return Category(after) <= UnicodeCategory.OtherLetter;

        return BreaksAnywhere(before) || BreaksAnywhere(after);
    }

    /// <summary>Korean is left out: it is written with spaces, and reads best broken at them.</summary>
    private static bool BreaksAnywhere(int c) => IsEmoji(c) || c is >= 0x2E80 and <= 0x312F or >= 0x31A0 and <= 0x9FFF
        or >= 0xF900 and <= 0xFAFF or >= 0xFE30 and <= 0xFE4F or >= 0xFF00 and <= 0xFF9F or >= 0x20000 and <= 0x3FFFF or 0xFFFC;

    private static bool IsGlue(int c) => c is 0xA0 or 0x2007 or 0x202F or 0x2060 or 0xFEFF;

    private static bool IsIn(string set, int c) => c <= char.MaxValue && set.Contains((char)c);

    private static UnicodeCategory Category(int c) => CharUnicodeInfo.GetUnicodeCategory(c);
}
