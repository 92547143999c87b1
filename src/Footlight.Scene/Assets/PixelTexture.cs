using System.Numerics;

namespace Footlight.Scene;

/// <summary>A texture whose pixels the program writes. It starts transparent.</summary>
public sealed class PixelTexture : Texture
{
    private readonly byte[] pixels;

    /// <summary>Makes one of a size in pixels.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A side is below 1 or above <see cref="Texture.MaxSide"/>.</exception>
    public PixelTexture(int width, int height)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(Math.Min(width, height), 1, "size");
        ArgumentOutOfRangeException.ThrowIfGreaterThan(Math.Max(width, height), MaxSide, "size");
        pixels = new byte[width * height * 4];
        SetReady(new(width, height));
    }

    /// <summary>Premultiplied RGBA bytes, row by row from the top.</summary>
    public ReadOnlySpan<byte> Pixels => pixels;

    /// <summary>Replaces <see cref="Pixels"/>.</summary>
    /// <exception cref="ArgumentException">There are not four bytes for each pixel.</exception>
    public void Write(ReadOnlySpan<byte> rgba)
    {
        if (rgba.Length != pixels.Length)
            throw new ArgumentException($"This texture takes {pixels.Length} bytes, not {rgba.Length}.", nameof(rgba));

        rgba.CopyTo(pixels);
        SetReady(Size);
    }

    /// <inheritdoc/>
    public override float AlphaAt(Vector2 pixel) =>
        new Rect(default, Size).Contains(pixel) ? pixels[((int)pixel.Y * (int)Size.X + (int)pixel.X) * 4 + 3] / 255f : 0;
}
