using System.Numerics;
using System.Runtime.CompilerServices;

namespace Footlight.Skia;

/// <summary>Reads VP8's arithmetic code, in which each bit has a probability. Past the end, the input is all zeros.</summary>
internal sealed class Vp8Bits(ArraySegment<byte> input)
{
    private const int BytesAtOnce = 6;

    private ulong window;
    private uint rangeLessOne = 254;
    private int spareBits = -8;
    private int next;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Read(byte chanceOfZero = 128)
    {
        if (spareBits < 0)
            Refill();

        var split = ((rangeLessOne * chanceOfZero) >> 8) + 1;
        var scaledSplit = (ulong)split << spareBits;
        var isOne = window >= scaledSplit;
        var range = split;
        if (isOne)
        {
            window -= scaledSplit;
            range = rangeLessOne + 1 - split;
        }

        var shift = BitOperations.LeadingZeroCount(range) - 24;
        rangeLessOne = (range << shift) - 1;
        spareBits -= shift;
        return isOne;
    }

    public int ReadNumber(int bits)
    {
        var number = 0;
        for (var i = 0; i < bits; i++)
            number = 2 * number + (Read() ? 1 : 0);

        return number;
    }

    /// <summary>A number and its sign, if a flag says that they are there.</summary>
    public int? ReadOptionalSigned(int bits)
    {
        if (!Read())
            return null;

        var size = ReadNumber(bits);
        return Read() ? -size : size;
    }

    /// <summary>Walks a tree of pairs. A positive entry is where the next pair is; any other is a leaf, negated.</summary>
    public int ReadTree(ReadOnlySpan<sbyte> tree, ReadOnlySpan<byte> chances)
    {
        var at = 0;
        do
            at = tree[at + (Read(chances[at >> 1]) ? 1 : 0)];
        while (at > 0);

        return -at;
    }

    private void Refill()
    {
        for (var i = 0; i < BytesAtOnce; i++)
            window = (window << 8) | (next < input.Count ? input[next++] : 0u);

        spareBits += 8 * BytesAtOnce;
    }
}
