using System.Runtime.CompilerServices;

namespace Footlight.Skia;

/// <summary>A frame's brightness, and its two planes of colour at half the size, each in whole macroblocks.</summary>
internal sealed class Vp8Picture(int columns, int rows)
{
    public Vp8Plane Y { get; } = new(16 * columns, 16 * rows);

    public Vp8Plane U { get; } = new(8 * columns, 8 * rows);

    public Vp8Plane V { get; } = new(8 * columns, 8 * rows);
}

/// <summary>
/// Samples that stay put in memory. A margin holds what VP8 takes to be above and left of the picture, and lets a vector be
/// read from any sample.
/// </summary>
internal sealed unsafe class Vp8Plane
{
    private const int Margin = 16;
    private const byte AboveTheTop = 127, LeftOfTheEdge = 129;

    private readonly byte[] samples;

    public Vp8Plane(int width, int height)
    {
        Width = width;
        Height = height;
        Stride = width + 2 * Margin;
        samples = GC.AllocateUninitializedArray<byte>(Stride * (height + 2), pinned: true);
        samples.AsSpan().Fill(LeftOfTheEdge);
        samples.AsSpan(0, Stride).Fill(AboveTheTop);
    }

    public int Width { get; }

    public int Height { get; }

    public int Stride { get; }

    public byte* At(int x, int y) => (byte*)Unsafe.AsPointer(ref samples[(y + 1) * Stride + Margin + x]);
}
