using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Footlight.Skia;

/// <summary>Predicts a macroblock from an earlier frame, at any eighth of a sample.</summary>
/// <param name="profile">The stream's profile. Those after 0 interpolate in straight lines, and 3 moves colour by whole
/// samples.</param>
internal readonly unsafe struct Vp8MotionPredictor(int profile)
{
    // Six samples are weighed for each: two before it, itself and three after.
    private const int Before = 2, After = 3;
    private const int ScratchStride = 32, ScratchLength = ScratchStride * (Before + 16 + After);

    /// <summary>The six weights for each eighth, in 128ths.</summary>
    private static ReadOnlySpan<short> CurvedWeights =>
    [
        0, 0, 128, 0, 0, 0,
        0, -6, 123, 12, -1, 0,
        2, -11, 108, 36, -8, 1,
        0, -9, 93, 50, -6, 0,
        3, -16, 77, 77, -16, 3,
        0, -6, 50, 93, -9, 0,
        1, -8, 36, 108, -11, 2,
        0, -1, 12, 123, -6, 0,
    ];

    public void Build(Vp8Picture picture, Vp8Picture source, in Vp8Macroblock block, int column, int row)
    {
        var x = 16 * column;
        var y = 16 * row;
        if (block.Mode != Vp8Mode.Split)
        {
            MoveBrightness(picture, source, x, y, 16, block.Vector);
            MoveColour(picture, source, x / 2, y / 2, 8, block.Vector.X, block.Vector.Y);
            return;
        }

        for (var quarter = 0; quarter < 4; quarter++)
        {
            var first = 8 * (quarter / 2) + 2 * (quarter % 2);
            ReadOnlySpan<Vp8Vector> vectors =
                [block.Vectors[first], block.Vectors[first + 1], block.Vectors[first + 4], block.Vectors[first + 5]];
            MoveQuarter(picture, source, x + 8 * (quarter % 2), y + 8 * (quarter / 2), vectors);
        }
    }

    /// <summary>A quarter of a sum, with halves rounded away from zero.</summary>
    private static int MeanOfFour(int sum) => (sum + (sum < 0 ? 1 : 2)) >> 2;

    private static void Copy(byte* from, int fromStride, byte* to, int toStride, int size)
    {
        for (var y = 0; y < size; y++, from += fromStride, to += toStride)
        {
            if (size == 16)
                Vector128.Load(from).Store(to);
            else if (size == 8)
                *(ulong*)to = *(ulong*)from;
            else
                *(uint*)to = *(uint*)from;
        }
    }

    /// <summary>Copies the surroundings of a block that reaches past the plane, whose edges go on for ever.</summary>
    private static void Gather(Vp8Plane plane, int x, int y, int size, byte* scratch)
    {
        for (var row = -Before; row < size + After; row++, scratch += ScratchStride)
        {
            var line = plane.At(0, Math.Clamp(y + row, 0, plane.Height - 1));
            for (var column = -Before; column < size + After; column++)
                scratch[Before + column] = line[Math.Clamp(x + column, 0, plane.Width - 1)];
        }
    }

    private void MoveQuarter(Vp8Picture picture, Vp8Picture source, int x, int y, ReadOnlySpan<Vp8Vector> vectors)
    {
        if (vectors[0] == vectors[1] && vectors[0] == vectors[2] && vectors[0] == vectors[3])
        {
            MoveBrightness(picture, source, x, y, 8, vectors[0]);
        }
        else
        {
            for (var i = 0; i < 4; i++)
                MoveBrightness(picture, source, x + 4 * (i % 2), y + 4 * (i / 2), 4, vectors[i]);
        }

        var sum = vectors[0] + vectors[1] + vectors[2] + vectors[3];
        MoveColour(picture, source, x / 2, y / 2, 4, MeanOfFour(sum.X), MeanOfFour(sum.Y));
    }

    private void MoveBrightness(Vp8Picture picture, Vp8Picture source, int x, int y, int size, Vp8Vector vector) =>
        Move(picture.Y, source.Y, x, y, size, 2 * vector.X, 2 * vector.Y);

    private void MoveColour(Vp8Picture picture, Vp8Picture source, int x, int y, int size, int eighthsX, int eighthsY)
    {
        var kept = profile == 3 ? ~7 : ~0;
        Move(picture.U, source.U, x, y, size, eighthsX & kept, eighthsY & kept);
        Move(picture.V, source.V, x, y, size, eighthsX & kept, eighthsY & kept);
    }

    [SkipLocalsInit]
    private void Move(Vp8Plane plane, Vp8Plane source, int x, int y, int size, int eighthsX, int eighthsY)
    {
        var to = plane.At(x, y);
        var fractionX = eighthsX & 7;
        var fractionY = eighthsY & 7;
        x += eighthsX >> 3;
        y += eighthsY >> 3;

        var gathered = stackalloc byte[ScratchLength];
        var reach = (fractionX | fractionY) == 0 ? 0 : After;
        var isInside = x >= reach && y >= reach && x + size + reach <= source.Width && y + size + reach <= source.Height;
        if (!isInside)
            Gather(source, x, y, size, gathered);

        var from = isInside ? source.At(x, y) : gathered + Before * ScratchStride + Before;
        var stride = isInside ? source.Stride : ScratchStride;
        if (fractionX == 0 && fractionY == 0)
        {
            Copy(from, stride, to, plane.Stride, size);
        }
        else if (fractionX == 0 || fractionY == 0)
        {
            Interpolate(from, stride, fractionX == 0 ? stride : 1, fractionX | fractionY, to, plane.Stride, size, size);
        }
        else
        {
            var across = stackalloc byte[ScratchLength];
            Interpolate(from - Before * stride, stride, 1, fractionX, across, ScratchStride, size, Before + size + After);
            Interpolate(across + Before * ScratchStride, ScratchStride, ScratchStride, fractionY, to, plane.Stride, size, size);
        }
    }

    /// <summary>Interpolates in one direction, in which samples are <c>step</c> bytes apart.</summary>
    private void Interpolate(byte* from, nint fromStride, nint step, int fraction, byte* to, nint toStride, int width, int height)
    {
        ReadOnlySpan<short> weights = profile == 0
            ? CurvedWeights.Slice(6 * fraction, 6)
            : [0, 0, (short)(128 - 16 * fraction), (short)(16 * fraction), 0, 0];
        var taps = new Taps(weights);
        for (var y = 0; y < height; y++, from += fromStride, to += toStride)
        {
            var first = taps.Weigh(from, step);
            if (width == 16)
                Lanes.ToBytes(first, taps.Weigh(from + 8, step)).Store(to);
            else if (width == 8)
                *(ulong*)to = Lanes.ToBytes(first, first).AsUInt64().ToScalar();
            else
                *(uint*)to = Lanes.ToBytes(first, first).AsUInt32().ToScalar();
        }
    }

    [method: MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly struct Taps(ReadOnlySpan<short> weights)
    {
        /// <summary>A sum can be negative or over 32,767, but with this many 128ths added it fits 16 unsigned bits.</summary>
        private const short Lift = 64;

        private readonly Vector128<short> first = Vector128.Create(weights[0]);
        private readonly Vector128<short> second = Vector128.Create(weights[1]);
        private readonly Vector128<short> third = Vector128.Create(weights[2]);
        private readonly Vector128<short> fourth = Vector128.Create(weights[3]);
        private readonly Vector128<short> fifth = Vector128.Create(weights[4]);
        private readonly Vector128<short> sixth = Vector128.Create(weights[5]);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vector128<short> Weigh(byte* at, nint step)
        {
            var sum = Vector128.Create((short)(128 * Lift + 64))
                + first * Lanes.LoadEight(at - 2 * step)
                + second * Lanes.LoadEight(at - step)
                + third * Lanes.LoadEight(at)
                + fourth * Lanes.LoadEight(at + step)
                + fifth * Lanes.LoadEight(at + 2 * step)
                + sixth * Lanes.LoadEight(at + 3 * step);
            return (sum >>> 7) - Vector128.Create(Lift);
        }
    }
}
