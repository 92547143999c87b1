using System.Text;
using System.Text.Unicode;

namespace Footlight.Engine;

/// <summary>The one place where a writer's bytes become text. Whatever it has to work out, it says.</summary>
internal static class TextDecoder
{
    /// <summary>Decodes a file into composed Unicode with no byte-order mark.</summary>
    /// <param name="bytes">The file.</param>
    /// <param name="file">Its path, for diagnostics.</param>
    /// <param name="stated">The encoding that the game gives for files that are not Unicode.</param>
    /// <param name="report">Takes the warning that an encoding was worked out.</param>
    /// <exception cref="StoryException">The file is not text.</exception>
    public static string Decode(ReadOnlySpan<byte> bytes, string file, string? stated, Action<Diagnostic> report)
    {
        var text = UnicodeForm(bytes)?.GetString(bytes) ?? DecodeLegacy(bytes.ToArray(), file, stated, report);
        if (text.AsSpan().Count('\0') * 8 > text.Length)
            throw new StoryException(Problems.UnreadableFile, "This is not a text file.", "Save it as plain text in UTF-8.");

        if (text.IndexOf('\0') is >= 0 and var nul)
        {
            report(Problems.Encoding.At(new(file, text.AsSpan(0, nul).Count('\n') + 1),
                "This line has a NUL character, which is left out."));
            text = text.Replace("\0", "");
        }

        if (text.StartsWith("version https://git-lfs", StringComparison.Ordinal))
            throw new StoryException(Problems.UnreadableFile, "This is a Git LFS pointer, not the file itself.",
                "Run 'git lfs pull'.");

        return AssetIndex.Compose(text.TrimStart('\uFEFF'));
    }

    /// <summary>The form of Unicode that some bytes are in, if any.</summary>
    public static Encoding? UnicodeForm(ReadOnlySpan<byte> bytes)
    {
        switch (bytes)
        {
            case [0xFF, 0xFE, 0, 0, ..]:
                return Encoding.UTF32;
            case [0, 0, 0xFE, 0xFF, ..]:
                return new UTF32Encoding(bigEndian: true, byteOrderMark: true);
            case [0xFF, 0xFE, ..]:
                return Encoding.Unicode;
            case [0xFE, 0xFF, ..]:
                return Encoding.BigEndianUnicode;
        }

        // Zero bytes are the upper halves of UTF-16 with no mark, where at least each line's end has one; a few are only strays.
        var zeros = bytes.Count((byte)0);
        var isUtf8 = Utf8.IsValid(bytes);
        if (zeros == 0 || (zeros * 8 < bytes.Length && (isUtf8 || bytes.Count((byte)'\n') > zeros * 2)))
            return isUtf8 ? Encoding.UTF8 : null;

        var balance = 0;
        for (var i = 0; i < bytes.Length; i++)
            balance += bytes[i] != 0 ? 0 : i % 2 == 1 ? 1 : -1;

        return bytes.Length % 2 == 1 ? Encoding.Latin1 : balance >= 0 ? Encoding.Unicode : Encoding.BigEndianUnicode;
    }

    private static string DecodeLegacy(byte[] bytes, string file, string? stated, Action<Diagnostic> report)
    {
        Utf8.ToUtf16(bytes, new char[bytes.Length], out var firstBad, out _, replaceInvalidSequences: false);
        var where = new SourceSpan(file, bytes.AsSpan(0, firstBad).Count((byte)'\n') + 1);
        if (stated is not null)
        {
            return LegacyEncodings.Named(stated)?.GetString(bytes)
                ?? throw new StoryException(Problems.UnreadableFile,
                    $"game.toml gives the encoding '{stated}', which is not known.");
        }

        if (LegacyEncodings.MendUtf8(bytes) is { } mended)
        {
            report(Problems.Encoding.At(where,
                "This file is UTF-8 with bytes of another encoding in it, first on this line. They were read as Windows-1252.",
                "Check them, and save the file as UTF-8."));
            return mended;
        }

        var encoding = LegacyEncodings.Guess(bytes);
        report(Problems.Encoding.At(where, $"This file is not UTF-8, and was read as {encoding.WebName}.",
            "Save it as UTF-8, or give its encoding in game.toml, as in encoding = \"windows-1252\"."));
        return encoding.GetString(bytes);
    }
}
