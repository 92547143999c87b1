using System.Runtime.InteropServices;
using System.Text;
using HarfBuzzSharp;

namespace Footlight.Tools;

/// <summary>Cuts fonts down to the characters that a game can show.</summary>
internal sealed partial class FontCutter
{
    private const string HarfBuzz = "libHarfBuzzSharp";

    /// <summary>
    /// Latin with its accents, punctuation and common signs: for the interface, and for names that players type.
    /// </summary>
    private static readonly (int First, int Last)[] Always =
        [(0x20, 0x17F), (0x2010, 0x203A), (0x20AC, 0x20AC), (0x2190, 0x2193), (0x2212, 0x2212), (0xFFFD, 0xFFFD)];

    /// <summary>Where a game uses any of one of these alphabets, a player may type the rest of it.</summary>
    private static readonly (int First, int Last)[] Alphabets =
        [(0x370, 0x3FF), (0x400, 0x4FF), (0x590, 0x5FF), (0x600, 0x6FF), (0x900, 0x97F),
            (0xB80, 0xBFF), (0xE00, 0xE7F), (0x1EA0, 0x1EF9), (0x3000, 0x30FF)];

    private readonly HashSet<int> characters;

    public FontCutter(IEnumerable<string> texts)
    {
        characters = [.. texts.SelectMany(text => text.EnumerateRunes().Select(rune => rune.Value))];

        // Tags and styles can change a text's case.
        var runes = characters.Select(c => new Rune(c)).ToList();
        characters.UnionWith(
            runes.Select(Rune.ToUpperInvariant).Concat(runes.Select(Rune.ToLowerInvariant)).Select(rune => rune.Value));
        var ranges = Alphabets.Where(range => characters.Any(c => c >= range.First && c <= range.Last)).Concat(Always).ToList();
        foreach (var (first, last) in ranges)
            characters.UnionWith(Enumerable.Range(first, last - first + 1));
    }

    /// <summary>The smaller font, with its kerning and ligatures, or the same one where it cannot be cut.</summary>
    public byte[] Cut(byte[] font)
    {
        using var blob = Blob.FromStream(new MemoryStream(font));
        using var face = new Face(blob, 0);
        var input = hb_subset_input_create_or_fail();
        foreach (var character in characters)
            hb_set_add(hb_subset_input_unicode_set(input), character);

        KeepCredits(input);
        var subset = face.GlyphCount > 0 ? hb_subset_or_fail(face.Handle, input) : 0;
        hb_subset_input_destroy(input);
        if (subset == 0)
            return font;

        var result = hb_face_reference_blob(subset);
        var data = hb_blob_get_data(result, out var length);
        var bytes = new byte[length];
        if (length > 0)
            Marshal.Copy(data, bytes, 0, length);

        hb_blob_destroy(result);
        hb_face_destroy(subset);
        return length > 0 && length < font.Length ? bytes : font;
    }

    /// <summary>Left to itself, HarfBuzz drops the names that hold a font's trademark, makers and licence.</summary>
    private static void KeepCredits(nint input)
    {
        const int NameIds = 4, NameLanguages = 5, LicenceAddress = 14;
        hb_set_add_range(hb_subset_input_set(input, NameIds), 0, LicenceAddress);
        hb_set_add_range(hb_subset_input_set(input, NameLanguages), 0, ushort.MaxValue);
    }

    [LibraryImport(HarfBuzz)] private static partial nint hb_subset_input_create_or_fail();

    [LibraryImport(HarfBuzz)] private static partial nint hb_subset_input_set(nint input, int kind);

    [LibraryImport(HarfBuzz)] private static partial void hb_set_add_range(nint set, int first, int last);

    [LibraryImport(HarfBuzz)] private static partial nint hb_subset_input_unicode_set(nint input);

    [LibraryImport(HarfBuzz)] private static partial void hb_subset_input_destroy(nint input);

    [LibraryImport(HarfBuzz)] private static partial nint hb_subset_or_fail(nint face, nint input);

    [LibraryImport(HarfBuzz)] private static partial void hb_set_add(nint set, int character);

    [LibraryImport(HarfBuzz)] private static partial nint hb_face_reference_blob(nint face);

    [LibraryImport(HarfBuzz)] private static partial void hb_face_destroy(nint face);

    [LibraryImport(HarfBuzz)] private static partial nint hb_blob_get_data(nint blob, out int length);

    [LibraryImport(HarfBuzz)] private static partial void hb_blob_destroy(nint blob);
}
