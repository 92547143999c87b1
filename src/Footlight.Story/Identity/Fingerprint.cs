using System.Numerics;

namespace Footlight.Story;

/// <summary>Twelve bytes by which a line is known again, even after a typo in it has been fixed.</summary>
/// <param name="Key">A hash of the line's id or content, with three flags in its lowest bits.</param>
/// <param name="Sketch">A SimHash of the content: lines that differ little have sketches that differ in few bits.</param>
internal readonly record struct Fingerprint(uint Key, ulong Sketch)
{
    public const uint Unique = 1;
    public const uint Long = 2;
    public const uint Scene = 4;

    // A typo in a twelve-word line moves about 6 of the 64 bits; unrelated lines differ in about 30.
    private const int MostBitsForRewording = 14;

    public uint Hash => Key & ~7u;

    /// <summary>Whether no other line of its script was the same.</summary>
    public bool IsUnique => (Key & Unique) != 0;

    /// <summary>Whether it is too long to be written a second time by chance, as "Yes." might be.</summary>
    public bool IsLong => (Key & Long) != 0;

    public bool StartsScene => (Key & Scene) != 0;

    public static uint HashOf(ScriptLine line) => (uint)Hashing.Of(line.Id is { } id ? id : line.Content.Span) & ~7u;

    public static ulong SketchOf(ReadOnlySpan<char> content)
    {
        // One byte of a lane counts one bit of the sketch, so 255 features fit: the trigrams of the first 253 characters.
        Span<ulong> lanes = stackalloc ulong[8];
        var (features, window) = (Math.Min(content.Length + 2, 255), 0UL);
        for (var i = 0; i < features; i++)
        {
            window = ((window << 16) | (i < content.Length ? char.ToLowerInvariant(content[i]) : '\0')) & 0xFFFF_FFFF_FFFF;
            var feature = Hashing.Mix(window);
            for (var lane = 0; lane < 8; lane++) lanes[lane] += (feature >> lane) & 0x0101_0101_0101_0101;
        }
        var sketch = 0UL;
        for (var bit = 0; bit < 64; bit++)
            if ((int)((lanes[bit & 7] >> (bit & 56)) & 0xFF) * 2 > features) sketch |= 1UL << bit;
        return sketch;
    }

    /// <summary>How alike two lines are: 0 for unrelated ones, more for a rewording, and most for the same line.</summary>
    public int Likeness(Fingerprint other)
    {
        if (Hash == other.Hash) return 64;
        var bits = BitOperations.PopCount(Sketch ^ other.Sketch);
        return StartsScene != other.StartsScene ? 0 : bits <= MostBitsForRewording ? 48 - bits : StartsScene ? 1 : 0;
    }
}
