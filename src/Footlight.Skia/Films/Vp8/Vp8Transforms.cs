using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Footlight.Skia;

/// <summary>Turns coefficients back into samples, with exactly the rounding that VP8 prescribes.</summary>
internal static unsafe class Vp8Transforms
{
    /// <summary>Undoes the Walsh-Hadamard transform of the means, gives each block its own, and clears them.</summary>
    public static void SpreadMeans(Span<int> means, Span<int> blocks)
    {
        var rows = Load(means);
        Hadamard(ref rows);
        Transpose(ref rows);
        Hadamard(ref rows);
        for (var i = 0; i < 16; i++)
            blocks[16 * i] = (rows[i % 4][i / 4] + 3) >> 3;

        means.Clear();
    }

    /// <summary>Adds a block that is all one level.</summary>
    public static void AddMean(int coefficient, byte* target, int stride)
    {
        var level = Vector128.Create((short)((coefficient + 4) >> 3));
        Add(level, level, target, stride);
    }

    /// <summary>Undoes a block's cosine transform, and adds it.</summary>
    public static void AddDetail(ReadOnlySpan<int> block, byte* target, int stride)
    {
        var rows = Load(block);
        Cosine(ref rows);
        Transpose(ref rows);
        rows[0] += Vector128.Create(4);
        Cosine(ref rows);
        Transpose(ref rows);
        Add(Vector128.Narrow(rows[0] >> 3, rows[1] >> 3), Vector128.Narrow(rows[2] >> 3, rows[3] >> 3), target, stride);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static InlineArray4<Vector128<int>> Load(ReadOnlySpan<int> block) =>
        Unsafe.ReadUnaligned<InlineArray4<Vector128<int>>>(in MemoryMarshal.AsBytes(block[..16])[0]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Hadamard(ref InlineArray4<Vector128<int>> rows)
    {
        var outerSum = rows[0] + rows[3];
        var innerSum = rows[1] + rows[2];
        var innerDifference = rows[1] - rows[2];
        var outerDifference = rows[0] - rows[3];
        rows[0] = outerSum + innerSum;
        rows[1] = outerDifference + innerDifference;
        rows[2] = outerSum - innerSum;
        rows[3] = outerDifference - innerDifference;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Cosine(ref InlineArray4<Vector128<int>> rows)
    {
        // The square root of 2 times the cosine of an eighth of pi, less 1, and times its sine, in 65,536ths
        const int CosineLessOne = 20091, Sine = 35468;
        var sum = rows[0] + rows[2];
        var difference = rows[0] - rows[2];
        var inner = ((rows[1] * Sine) >> 16) - rows[3] - ((rows[3] * CosineLessOne) >> 16);
        var outer = ((rows[3] * Sine) >> 16) + rows[1] + ((rows[1] * CosineLessOne) >> 16);
        rows[0] = sum + outer;
        rows[1] = difference + inner;
        rows[2] = difference - inner;
        rows[3] = sum - outer;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Transpose(ref InlineArray4<Vector128<int>> rows)
    {
        var first = Lanes.ZipLow(rows[0], rows[2]);
        var second = Lanes.ZipHigh(rows[0], rows[2]);
        var third = Lanes.ZipLow(rows[1], rows[3]);
        var fourth = Lanes.ZipHigh(rows[1], rows[3]);
        rows[0] = Lanes.ZipLow(first, third);
        rows[1] = Lanes.ZipHigh(first, third);
        rows[2] = Lanes.ZipLow(second, fourth);
        rows[3] = Lanes.ZipHigh(second, fourth);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Add(Vector128<short> upperHalf, Vector128<short> lowerHalf, byte* target, int stride)
    {
        var lowerRows = target + 2 * stride;
        var samples = Vector128.Create(*(int*)target, *(int*)(target + stride), *(int*)lowerRows, *(int*)(lowerRows + stride));
        var sums = Lanes.ToBytes(
            Vector128.WidenLower(samples.AsByte()).AsInt16() + upperHalf,
            Vector128.WidenUpper(samples.AsByte()).AsInt16() + lowerHalf).AsInt32();
        *(int*)target = sums[0];
        *(int*)(target + stride) = sums[1];
        *(int*)lowerRows = sums[2];
        *(int*)(lowerRows + stride) = sums[3];
    }
}
