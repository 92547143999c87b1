using System.Buffers;
using System.Text;
using UtfUnknown;

namespace Footlight.Engine;

/// <summary>Tells apart the code pages that writers' editors still save in.</summary>
internal static class LegacyEncodings
{
    private static readonly int[] Usual = [1252, 1251, 932, 936];

    public static Encoding? Named(string name) => CodePagesEncodingProvider.Instance.GetEncoding(name.Trim())
        ?? Array.Find([Encoding.UTF8, Encoding.Latin1],
            each => each.WebName.Equals(name.Trim(), StringComparison.OrdinalIgnoreCase));

    /// <summary>Decodes a file that is mostly UTF-8, with a few pasted Windows-1252 bytes. Null for any other file.</summary>
    public static string? MendUtf8(ReadOnlySpan<byte> bytes)
    {
        var text = new StringBuilder();
        var western = CodePage(1252);
        var good = 0;
        var bad = 0;
        while (!bytes.IsEmpty)
        {
            var isValid = Rune.DecodeFromUtf8(bytes, out var rune, out var length) == OperationStatus.Done;
            text.Append(isValid ? rune.ToString() : western.GetString(bytes[..length]));
            good = good + (isValid && length > 1 ? 1 : 0);
            bad = bad + (isValid ? 0 : 1);
            bytes = bytes[length..];
        }

        return good >= bad * 2 ? text.ToString() : null;
    }

    /// <summary>
    /// The likeliest encoding. The detector needs a few hundred letters to be trusted, and a script may have a single
    /// accent, so below that the usual code pages are compared by how much their text looks like words.
    /// </summary>
    public static Encoding Guess(byte[] bytes)
    {
        var sample = bytes.Length > 1 << 20 ? bytes[..(1 << 20)] : bytes;
        if (sample.Count(each => each >= 0x80) >= 400
            && CharsetDetector.DetectFromBytes(sample).Detected is { Confidence: > 0.9f } detected
            && detected.EncodingName is "euc-kr" or "cp949" or "big5" or "euc-jp" or "koi8-r"
            && Named(detected.EncodingName) is { } other)
            return other;

        return Usual.Select(CodePage).MaxBy(encoding => Plausibility(encoding.GetString(sample), encoding))!;
    }

    private static Encoding CodePage(int number) =>
        CodePagesEncodingProvider.Instance.GetEncoding(number, EncoderFallback.ReplacementFallback,
            new DecoderReplacementFallback("\uFFFD"))!;

    // Each character scores for the bytes that it takes, so that one-byte and two-byte encodings can be compared.
    private static double Plausibility(string text, Encoding encoding)
    {
        var score = 0.0;
        for (var i = 0; i < text.Length; i++)
        {
            if (text[i] < 0x80)
                continue;

            var c = text[i];
            var before = i > 0 ? text[i - 1] : ' ';
            var after = i + 1 < text.Length ? text[i + 1] : ' ';
            var touchesLatin = char.IsAsciiLetter(before) || char.IsAsciiLetter(after);
            score += c switch
            {
                '\uFFFD' or < '\u00A0' or (>= '\uE000' and <= '\uF8FF') => -5,
                '’' or '‘' or '“' or '”' or '…' or '—' or '–' or '«' or '»' or '\u00A0' or '¿' or '¡' or '€' or '£' or '°' =>
                    encoding.IsSingleByte ? 1 : 2.1,
                >= 'À' and <= 'ž' => touchesLatin || (before < 0x80 && after < 0x80) ? 1 : -1,
                >= 'Ѐ' and <= 'ӿ' when encoding.IsSingleByte =>
                    touchesLatin || (char.IsUpper(c) && char.IsLower(before)) ? -1 : IsCommonCyrillic(c) ? 1 : 0.4,
                (>= '\u3000' and <= '\u30FF') or (>= '\uFF01' and <= '\uFF5E') =>
                    encoding.CodePage == 936 && c is >= '\u3041' and <= '\u30FF' ? 1.5 : 2.4,
                >= '\u4E00' and <= '\u9FFF' => !IsCommonHan(c, encoding) ? -1 : touchesLatin ? 0.5 : 1.7,
                _ => -0.5,
            };
        }

        return score;
    }

    private static bool IsCommonCyrillic(char c) => "оеаинтсрвлкмдпуяыьгзбчйі".Contains(char.ToLowerInvariant(c));

    // Both code pages put their most used characters in one block, called level 1.
    private static bool IsCommonHan(char c, Encoding encoding) => encoding.GetBytes([c]) is [var lead, var trail]
        && (encoding.CodePage == 932 ? lead is >= 0x88 and <= 0x98 : lead is >= 0xB0 and <= 0xD7 && trail >= 0xA1);
}
