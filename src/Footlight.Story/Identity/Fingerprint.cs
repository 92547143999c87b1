using System.Numerics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Footlight.Story;

/// <summary>Twelve bytes by which a line is known again, even after a typo in it has been fixed.</summary>
/// <param name="Key">A hash of the line's id or content, with three flags in its lowest bits.</param>
/// <param name="Sketch">A MinHash of the content: lines that differ little have sketches that differ in few bits.</param>
internal readonly record struct Fingerprint(uint Key, ulong Sketch)
{
    public const uint Unique = 1;
    public const uint Long = 2;
    public const uint Scene = 4;

    // A typo in a twelve-word line moves about 3 of the 64 bits; unrelated lines differ in about 30.
    private const int MostBitsForRewording = 12;
    private const int LongestSketched = 512;

    private static readonly uint[] Multipliers = [.. Enumerable.Range(1, 64).Select(bit => (uint)Hashing.Mix((ulong)bit) | 1)];

    public uint Hash => Key & ~7u;

    /// <summary>Whether no other line of its script was the same.</summary>
    public bool IsUnique => (Key & Unique) != 0;

    /// <summary>Whether it is too long to be written a second time by chance, as "Yes." might be.</summary>
    public bool IsLong => (Key & Long) != 0;

    /// <summary>Whether it can be an anchor by itself.</summary>
    public bool IsDistinctive => IsUnique && IsLong;

    public bool StartsScene => (Key & Scene) != 0;

    public static uint HashOf(ScriptLine line) => (uint)Hashing.Of(line.Id is { } id ? id : line.Content.Span) & ~7u;

    public static ulong SketchOf(ReadOnlySpan<char> content)
    {
        // Each of 64 hash functions elects one trigram, which gives one bit. Lines agree on it as far as they share trigrams.
        Span<Vector128<uint>> least = stackalloc Vector128<uint>[16];
        least.Fill(Vector128<uint>.AllBitsSet);
        var multipliers = MemoryMarshal.Cast<uint, Vector128<uint>>(Multipliers.AsSpan());
        var window = 0UL;
        for (var i = 0; i < Math.Min(content.Length + 2, LongestSketched); i++)
        {
            window = ((window << 16) | (i < content.Length ? char.ToLowerInvariant(content[i]) : '\0')) & 0xFFFF_FFFF_FFFF;
            var trigram = (uint)Hashing.Mix(window + 1);
            for (var lane = 0; lane < least.Length; lane++)
                least[lane] = Vector128.Min(least[lane], multipliers[lane] * trigram);
        }

        var elected = MemoryMarshal.Cast<Vector128<uint>, uint>(least);
        var sketch = 0UL;
        for (var bit = 0; bit < 64; bit++)
            sketch |= (ulong)((elected[bit] >> 8) & 1) << bit;

        return sketch;
    }

    /// <summary>Whether two sketches are of the same words, or of a rewording.</summary>
    public static bool AreAlike(ulong sketch, ulong other) => BitOperations.PopCount(sketch ^ other) <= MostBitsForRewording;

    /// <summary>How alike two lines are: 0 for unrelated ones, more for a rewording, and most for the same line.</summary>
    public int Likeness(Fingerprint other)
    {
        if (Hash == other.Hash)
            return 64;

        // Labels are often nearly alike, as Day1 and Day2 are, so a renamed one is known by its scene instead.
        var bits = BitOperations.PopCount(Sketch ^ other.Sketch);
        return StartsScene || other.StartsScene || bits > MostBitsForRewording ? 0 : 48 - bits;
    }
}
