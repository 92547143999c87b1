using System.Runtime.CompilerServices;

namespace Footlight.Skia;

/// <summary>How large a difference between samples still counts as a flaw.</summary>
/// <param name="OuterStep">Across the edge of a macroblock.</param>
/// <param name="InnerStep">Across an edge within one.</param>
/// <param name="Ripple">Between neighbours on one side.</param>
/// <param name="Busy">Above this next to the edge, only the nearest samples are moved.</param>
/// <param name="IsSimple">Whether only the steps count, and only in brightness.</param>
internal readonly record struct Vp8Limits(byte OuterStep, byte InnerStep, byte Ripple, byte Busy, bool IsSimple);

/// <summary>Smooths the edges between blocks, once a whole frame has been built.</summary>
internal static unsafe class Vp8LoopFilter
{
    public static void Smooth(Vp8Picture picture, Vp8Header header, in Vp8Macroblock block, int column, int row)
    {
        var level = header.FilterLevelOf(block);
        if (level == 0)
            return;

        var limits = LimitsOf(level, header);
        var y = picture.Y.At(16 * column, 16 * row);
        var u = picture.U.At(8 * column, 8 * row);
        var v = picture.V.At(8 * column, 8 * row);
        var stride = picture.Y.Stride;
        var colourStride = picture.U.Stride;
        var end = block.HasResidue || block.IsInPieces ? 16 : 4;
        var colourEnd = limits.IsSimple ? 0 : 8;
        for (var at = column == 0 ? 4 : 0; at < end; at += 4)
        {
            SmoothUpright(y + at, y + 8 * stride + at, stride, limits, isOuter: at == 0);
            if (at < colourEnd)
                SmoothUpright(u + at, v + at, colourStride, limits, isOuter: at == 0);
        }

        for (var at = row == 0 ? 4 : 0; at < end; at += 4)
        {
            SmoothLevel(y + at * stride, y + at * stride + 8, stride, limits, isOuter: at == 0);
            if (at < colourEnd)
                SmoothLevel(u + at * colourStride, v + at * colourStride, colourStride, limits, isOuter: at == 0);
        }
    }

    private static Vp8Limits LimitsOf(int level, Vp8Header header)
    {
        var sharpness = header.Sharpness;
        var ripple = sharpness == 0 ? level : Math.Clamp(level >> (sharpness > 4 ? 2 : 1), 1, 9 - sharpness);
        var busy = (level >= 15 ? 1 : 0) + (level >= 20 && !header.IsKey ? 1 : 0) + (level >= 40 ? 1 : 0);
        var step = 2 * level + ripple;
        return new((byte)(step + 4), (byte)step, (byte)ripple, (byte)busy, header.HasSimpleFilter);
    }

    [SkipLocalsInit]
    private static void SmoothUpright(byte* first, byte* second, int stride, in Vp8Limits limits, bool isOuter)
    {
        Unsafe.SkipInit(out Vp8Edge edge);
        edge.LoadUpright(first - 4, second - 4, stride);
        edge.Smooth(limits, isOuter);
        edge.StoreUpright(first - 4, second - 4, stride);
    }

    [SkipLocalsInit]
    private static void SmoothLevel(byte* first, byte* second, int stride, in Vp8Limits limits, bool isOuter)
    {
        Unsafe.SkipInit(out Vp8Edge edge);
        edge.LoadLevel(first, second, stride);
        edge.Smooth(limits, isOuter);
        edge.StoreLevel(first, second, stride);
    }
}
