namespace Footlight.Skia;

/// <summary>Predicts a macroblock from the samples above it and to its left, and adds its residue.</summary>
internal static unsafe class Vp8IntraPredictor
{
    // A block's edge runs up its left side (0 to 3), through the corner (4), and along the top and beyond (5 to 12).
    private const int Corner = 4, EdgeLength = 13, BottomLeft = 13, Between = 16;

    /// <summary>
    /// For each slanting mode from Down on, where each sample comes from: below 13, that point of the edge, smoothed;
    /// 13, the edge's first point as it is; from 16, halfway from a point to the next.
    /// </summary>
    private static ReadOnlySpan<byte> Slants =>
    [
        5, 6, 7, 8, 5, 6, 7, 8, 5, 6, 7, 8, 5, 6, 7, 8,
        3, 3, 3, 3, 2, 2, 2, 2, 1, 1, 1, 1, 0, 0, 0, 0,
        6, 7, 8, 9, 7, 8, 9, 10, 8, 9, 10, 11, 9, 10, 11, 12,
        4, 5, 6, 7, 3, 4, 5, 6, 2, 3, 4, 5, 1, 2, 3, 4,
        20, 21, 22, 23, 4, 5, 6, 7, 3, 20, 21, 22, 2, 4, 5, 6,
        21, 22, 23, 24, 6, 7, 8, 9, 22, 23, 24, 10, 7, 8, 9, 11,
        19, 4, 5, 6, 18, 3, 19, 4, 17, 2, 18, 3, 16, 1, 17, 2,
        18, 2, 17, 1, 17, 1, 16, 0, 16, 0, 13, 13, 13, 13, 13, 13,
    ];

    public static void Build(Vp8Picture picture, in Vp8Macroblock block, Vp8Residue residue, int column, int row)
    {
        if (block.Mode == Vp8Mode.Blocks)
            BuildBlocks(picture.Y, block, residue, 16 * column, 16 * row);
        else
            Predict(picture.Y, block.Mode, 16 * column, 16 * row, 16);

        Predict(picture.U, block.ColourMode, 8 * column, 8 * row, 8);
        Predict(picture.V, block.ColourMode, 8 * column, 8 * row, 8);
    }

    private static void Predict(Vp8Plane plane, Vp8Mode mode, int x, int y, int size)
    {
        var target = plane.At(x, y);
        var stride = plane.Stride;
        if (mode == Vp8Mode.Gradient)
        {
            Gradient(target, stride, size);
            return;
        }

        var mean = mode == Vp8Mode.Mean ? Mean(target, stride, size, hasAbove: y > 0, hasLeft: x > 0) : default;
        for (var row = target; row < target + size * stride; row += stride)
        {
            if (mode == Vp8Mode.Down)
                new Span<byte>(target - stride, size).CopyTo(new(row, size));
            else
                new Span<byte>(row, size).Fill(mode == Vp8Mode.Across ? row[-1] : mean);
        }
    }

    private static byte Mean(byte* target, int stride, int size, bool hasAbove, bool hasLeft)
    {
        var sum = 0;
        for (var i = 0; i < size; i++)
            sum += (hasAbove ? target[i - stride] : 0) + (hasLeft ? target[i * stride - 1] : 0);

        var count = (hasAbove ? size : 0) + (hasLeft ? size : 0);
        return (byte)(count == 0 ? 128 : (sum + count / 2) / count);
    }

    private static void Gradient(byte* target, int stride, int size)
    {
        var above = target - stride;
        for (var row = target; row < target + size * stride; row += stride)
        {
            var rise = row[-1] - above[-1];
            for (var x = 0; x < size; x++)
                row[x] = (byte)Math.Clamp(above[x] + rise, 0, 255);
        }
    }

    /// <summary>Each block is predicted from the finished ones before it, so their residues are added on the way.</summary>
    private static void BuildBlocks(Vp8Plane plane, in Vp8Macroblock block, Vp8Residue residue, int x, int y)
    {
        var origin = plane.At(x, y);
        var stride = plane.Stride;

        // What lies right of the macroblock is not there yet, so its whole last column looks to the row above.
        var isAtRightEdge = y > 0 && x + 16 == plane.Width;
        var beyond = isAtRightEdge ? origin[15 - stride] * 0x01010101u : *(uint*)(origin + 16 - stride);
        for (var i = 0; i < 16; i++)
        {
            var target = origin + 4 * (i / 4 * stride + i % 4);
            var mode = block.BlockModes[i];
            if (mode == Vp8BlockMode.Gradient)
                Gradient(target, stride, 4);
            else if (mode == Vp8BlockMode.Mean)
                Fill(target, stride, Mean(target, stride, 4, hasAbove: true, hasLeft: true));
            else
                Slant(target, stride, mode, i % 4 == 3 ? beyond : *(uint*)(target + 4 - stride));

            if (block.HasResidue)
                residue.AddBlock(i, target, stride);
        }
    }

    private static void Fill(byte* target, int stride, byte level)
    {
        for (var y = 0; y < 4; y++)
            *(uint*)(target + y * stride) = level * 0x01010101u;
    }

    private static void Slant(byte* target, int stride, Vp8BlockMode mode, uint aboveRight)
    {
        // The edge's two ends are repeated, for the smoothing.
        var padded = stackalloc byte[EdgeLength + 2];
        var edge = padded + 1;
        for (var i = 0; i <= Corner; i++)
            edge[i] = target[(3 - i) * stride - 1];

        *(uint*)(edge + Corner + 1) = *(uint*)(target - stride);
        *(uint*)(edge + Corner + 5) = aboveRight;
        edge[-1] = edge[0];
        edge[EdgeLength] = edge[EdgeLength - 1];

        var points = stackalloc byte[Between + EdgeLength];
        points[BottomLeft] = edge[0];
        for (var i = 0; i < EdgeLength; i++)
        {
            points[i] = (byte)((edge[i - 1] + 2 * edge[i] + edge[i + 1] + 2) >> 2);
            points[Between + i] = (byte)((edge[i] + edge[i + 1] + 1) >> 1);
        }

        var sources = Slants.Slice(16 * (mode - Vp8BlockMode.Down), 16);
        for (var i = 0; i < 16; i++)
            target[(i >> 2) * stride + (i & 3)] = points[sources[i]];
    }
}
