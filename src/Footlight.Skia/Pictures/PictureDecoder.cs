using Footlight.Scene;
using SkiaSharp;

namespace Footlight.Skia;

/// <summary>Turns PNG, JPEG, WebP and GIF files into pixels.</summary>
internal static class PictureDecoder
{
    /// <summary>
    /// Decodes a picture, or an animation's first frame, as premultiplied RGBA the right way up. Safe on any thread.
    /// </summary>
    /// <exception cref="InvalidDataException">
    /// It is not a picture, is damaged, or is too large. The message says which.
    /// </exception>
    public static SKImage Decode(ReadOnlySpan<byte> file)
    {
        using var data = SKData.CreateCopy(file);
        using var codec = SKCodec.Create(data)
            ?? throw new InvalidDataException("It is not a PNG, JPEG, WebP or GIF picture, or is damaged.");
        var width = codec.Info.Width;
        var height = codec.Info.Height;
        if (Math.Max(width, height) > Texture.MaxSide)
            throw new InvalidDataException($"It is {width} by {height} pixels, and no side may be over {Texture.MaxSide}.");

        using var bitmap = new SKBitmap(new SKImageInfo(width, height, SKColorType.Rgba8888, SKAlphaType.Premul));
        if (codec.GetPixels(bitmap.Info.WithColorSpace(SKColorSpace.CreateSrgb()), bitmap.GetPixels()) != SKCodecResult.Success)
            throw new InvalidDataException("The picture is damaged or cut short.");

        bitmap.SetImmutable();
        var image = SKImage.FromBitmap(bitmap);
        return codec.EncodedOrigin == SKEncodedOrigin.TopLeft ? image : Turn(image, codec.EncodedOrigin);
    }

    /// <summary>Applies a photograph's EXIF orientation, as browsers do.</summary>
    private static SKImage Turn(SKImage stored, SKEncodedOrigin origin)
    {
        using var _ = stored;
        var swaps = origin >= SKEncodedOrigin.LeftTop;
        var (width, height) = swaps ? (stored.Height, stored.Width) : (stored.Width, stored.Height);
        var flipsX = origin is SKEncodedOrigin.TopRight or SKEncodedOrigin.BottomRight
            or SKEncodedOrigin.RightTop or SKEncodedOrigin.RightBottom;
        var flipsY = origin is SKEncodedOrigin.BottomRight or SKEncodedOrigin.BottomLeft
            or SKEncodedOrigin.RightBottom or SKEncodedOrigin.LeftBottom;
        using var surface = SKSurface.Create(stored.Info.WithSize(width, height));
        surface.Canvas.Scale(flipsX ? -1 : 1, flipsY ? -1 : 1, width / 2f, height / 2f);
        if (swaps)
            surface.Canvas.Concat(new SKMatrix(0, 1, 0, 1, 0, 0, 0, 0, 1));

        surface.Canvas.DrawImage(stored, 0, 0, SKSamplingOptions.Default);
        return surface.Snapshot();
    }
}
