using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static System.Runtime.Intrinsics.Vector128;

namespace Footlight.Skia;

/// <summary>
/// Sixteen points along an edge between blocks, and the four samples on each side of each: P0 to P3 going back from it, and
/// Q0 to Q3 going on. They come in two runs of eight, so that both planes of colour can be smoothed at once.
/// </summary>
internal unsafe struct Vp8Edge
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    private Vector128<byte> p3, p2, p1, p0, q0, q1, q2, q3;

    /// <summary>Reads an edge that runs across the picture, given each run's first Q0.</summary>
    [MethodImpl(Inline)]
    public void LoadLevel(byte* first, byte* second, nint stride)
    {
        p3 = Pair(first - 4 * stride, second - 4 * stride);
        p2 = Pair(first - 3 * stride, second - 3 * stride);
        p1 = Pair(first - 2 * stride, second - 2 * stride);
        p0 = Pair(first - stride, second - stride);
        q0 = Pair(first, second);
        q1 = Pair(first + stride, second + stride);
        q2 = Pair(first + 2 * stride, second + 2 * stride);
        q3 = Pair(first + 3 * stride, second + 3 * stride);
    }

    [MethodImpl(Inline)]
    public readonly void StoreLevel(byte* first, byte* second, nint stride)
    {
        Split(p2, first - 3 * stride, second - 3 * stride);
        Split(p1, first - 2 * stride, second - 2 * stride);
        Split(p0, first - stride, second - stride);
        Split(q0, first, second);
        Split(q1, first + stride, second + stride);
        Split(q2, first + 2 * stride, second + 2 * stride);
    }

    /// <summary>Reads an edge that runs down the picture, given each run's first P3.</summary>
    [MethodImpl(Inline)]
    public void LoadUpright(byte* first, byte* second, nint stride)
    {
        p3 = Pair(first, first + stride);
        p2 = Pair(first + 2 * stride, first + 3 * stride);
        p1 = Pair(first + 4 * stride, first + 5 * stride);
        p0 = Pair(first + 6 * stride, first + 7 * stride);
        q0 = Pair(second, second + stride);
        q1 = Pair(second + 2 * stride, second + 3 * stride);
        q2 = Pair(second + 4 * stride, second + 5 * stride);
        q3 = Pair(second + 6 * stride, second + 7 * stride);
        Riffle(times: 4);
    }

    [MethodImpl(Inline)]
    public void StoreUpright(byte* first, byte* second, nint stride)
    {
        Riffle(times: 3);
        Split(p3, first, first + stride);
        Split(p2, first + 2 * stride, first + 3 * stride);
        Split(p1, first + 4 * stride, first + 5 * stride);
        Split(p0, first + 6 * stride, first + 7 * stride);
        Split(q0, second, second + stride);
        Split(q1, second + 2 * stride, second + 3 * stride);
        Split(q2, second + 4 * stride, second + 5 * stride);
        Split(q3, second + 6 * stride, second + 7 * stride);
    }

    /// <summary>Smooths each point where the step is small enough to be a flaw, and not part of the picture.</summary>
    public void Smooth(in Vp8Limits limits, bool isOuter)
    {
        var step = AddSaturate(AddSaturate(Distance(p0, q0), Distance(p0, q0)), Distance(p1, q1) >>> 1);
        var isFlaw = LessThanOrEqual(step, Create(isOuter ? limits.OuterStep : limits.InnerStep)).AsSByte();
        var outerSlope = SubtractSaturate(Signed(p1), Signed(q1));
        if (limits.IsSimple)
        {
            MoveNearest(Excess(outerSlope) & isFlaw);
            return;
        }

        var nearRipple = Max(Distance(p1, p0), Distance(q1, q0));
        var farRipple = Max(Max(Distance(p3, p2), Distance(p2, p1)), Max(Distance(q3, q2), Distance(q2, q1)));
        isFlaw &= LessThanOrEqual(Max(nearRipple, farRipple), Create(limits.Ripple)).AsSByte();
        var isBusy = GreaterThan(nearRipple, Create(limits.Busy)).AsSByte();
        if (isOuter)
        {
            var excess = Excess(outerSlope) & isFlaw;
            MoveNearest(excess & isBusy);
            excess = AndNot(excess, isBusy);
            Move(ref p0, ref q0, Share(excess, 27));
            Move(ref p1, ref q1, Share(excess, 18));
            Move(ref p2, ref q2, Share(excess, 9));
        }
        else
        {
            var moved = MoveNearest(Excess(outerSlope & isBusy) & isFlaw);
            Move(ref p1, ref q1, AndNot((moved + Vector128<sbyte>.One) >> 1, isBusy));
        }
    }

    [MethodImpl(Inline)]
    private static Vector128<byte> Pair(byte* first, byte* second) => Create(*(ulong*)first, *(ulong*)second).AsByte();

    [MethodImpl(Inline)]
    private static void Split(Vector128<byte> pair, byte* first, byte* second)
    {
        *(double*)first = pair.AsDouble()[0];
        *(double*)second = pair.AsDouble()[1];
    }

    [MethodImpl(Inline)]
    private static Vector128<byte> Distance(Vector128<byte> from, Vector128<byte> to) => Max(from, to) - Min(from, to);

    [MethodImpl(Inline)]
    private static Vector128<sbyte> Signed(Vector128<byte> samples) => (samples ^ Create((byte)128)).AsSByte();

    [MethodImpl(Inline)]
    private static Vector128<byte> Unsigned(Vector128<sbyte> samples) => samples.AsByte() ^ Create((byte)128);

    /// <summary>So many 128ths of each.</summary>
    [MethodImpl(Inline)]
    private static Vector128<sbyte> Share(Vector128<sbyte> excess, short parts) => NarrowWithSaturation(
        (WidenLower(excess) * parts + Create((short)63)) >> 7,
        (WidenUpper(excess) * parts + Create((short)63)) >> 7);

    [MethodImpl(Inline)]
    private static void Move(ref Vector128<byte> before, ref Vector128<byte> after, Vector128<sbyte> amount)
    {
        before = Unsigned(AddSaturate(Signed(before), amount));
        after = Unsigned(SubtractSaturate(Signed(after), amount));
    }

    /// <summary>Three times the step at the edge, with the slope around it.</summary>
    [MethodImpl(Inline)]
    private readonly Vector128<sbyte> Excess(Vector128<sbyte> outerSlope)
    {
        var step = SubtractSaturate(Signed(q0), Signed(p0));
        return AddSaturate(AddSaturate(AddSaturate(outerSlope, step), step), step);
    }

    /// <summary>Moves P0 and Q0 together by an eighth of the excess, and returns how far Q0 went.</summary>
    [MethodImpl(Inline)]
    private Vector128<sbyte> MoveNearest(Vector128<sbyte> excess)
    {
        var moved = AddSaturate(excess, Create((sbyte)4)) >> 3;
        q0 = Unsigned(SubtractSaturate(Signed(q0), moved));
        p0 = Unsigned(AddSaturate(Signed(p0), AddSaturate(excess, Create((sbyte)3)) >> 3));
        return moved;
    }

    /// <summary>
    /// Shuffles the 128 samples as one would cards. That turns the seven bits of each one's place by one, so four times makes
    /// 16 rows of 8 into 8 of 16, and three more makes them what they were.
    /// </summary>
    [MethodImpl(Inline)]
    private void Riffle(int times)
    {
        var edge = this;
        for (var i = 0; i < times; i++)
        {
            edge = new()
            {
                p3 = Lanes.ZipLow(edge.p3, edge.q0),
                p2 = Lanes.ZipHigh(edge.p3, edge.q0),
                p1 = Lanes.ZipLow(edge.p2, edge.q1),
                p0 = Lanes.ZipHigh(edge.p2, edge.q1),
                q0 = Lanes.ZipLow(edge.p1, edge.q2),
                q1 = Lanes.ZipHigh(edge.p1, edge.q2),
                q2 = Lanes.ZipLow(edge.p0, edge.q3),
                q3 = Lanes.ZipHigh(edge.p0, edge.q3),
            };
        }

        this = edge;
    }
}
