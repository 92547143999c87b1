using System.Numerics;
using System.Security.Cryptography;
using Footlight.Skia;
using SkiaSharp;

namespace Footlight.Tools;

/// <summary>Scales a picture down to need, and makes it WebP where that is smaller.</summary>
internal static class PictureShrinker
{
    private const int Quality = 90;

    /// <summary>Icons, frames and pixel art are small, and show every flaw, so they lose nothing.</summary>
    private const int LosslessUpTo = 512 * 512;

    /// <summary>Less of a saving than this does not pay for encoding a picture a second time.</summary>
    private const float WorthWhile = 0.85f;

    /// <param name="file">The picture. One that cannot be read is returned as it is, for the game to report.</param>
    /// <param name="neededScale">Given its size, the largest scale at which it is shown.</param>
    /// <param name="mustBeExact">Whether its pixels must stay as they are, as a sheet's must.</param>
    public static Content Shrink(byte[] file, Func<Vector2, float> neededScale, bool mustBeExact)
    {
        using var data = SKData.CreateCopy(file);
        using var codec = SKCodec.Create(data);
        if (codec is null || Flipbook.IsAnimated(codec))
            return new(file);

        var isTurned = codec.EncodedOrigin >= SKEncodedOrigin.LeftTop;
        var (width, height) = isTurned ? (codec.Info.Height, codec.Info.Width) : (codec.Info.Width, codec.Info.Height);
        var isExact = mustBeExact || IsSmall(new(width, height));
        var scale = isExact || neededScale(new(width, height)) is not (< WorthWhile and var needed) ? 1 : needed;
        if (scale == 1 && codec.EncodedFormat == SKEncodedImageFormat.Webp)
            return new(file);

        var size = new SKSizeI((int)MathF.Ceiling(width * scale), (int)MathF.Ceiling(height * scale));
        var key = $"{Convert.ToHexStringLower(SHA256.HashData(file))[..32]}-{size.Width}-{(isExact ? "exact" : Quality)}";
        try
        {
            var webp = BuildCache.Bytes("pictures", key, () => Encode(file, size, isExact));
            return webp.Length < file.Length * (isExact ? 1 : WorthWhile)
                ? new(webp, ".webp", scale < 1 ? (width, height) : null)
                : new(file);
        }
        catch (InvalidDataException)
        {
            return new(file);
        }
    }

    public static bool IsSmall(SKSizeI size) => size.Width * (long)size.Height <= LosslessUpTo;

    public static SKBitmap Resize(SKImage image, SKSizeI size)
    {
        var scaled = new SKBitmap(image.Info.WithSize(size));
        using var pixels = scaled.PeekPixels();
        // Cubic filtering is the sharper, but skips pixels when it shrinks by more than half.
        var sampling = size.Width == image.Width ? SKSamplingOptions.Default
            : 2 * size.Width > image.Width ? new(SKCubicResampler.CatmullRom)
            : new SKSamplingOptions(SKFilterMode.Linear, SKMipmapMode.Linear);
        image.ScalePixels(pixels, sampling);
        return scaled;
    }

    /// <exception cref="InvalidDataException">WebP cannot hold it.</exception>
    public static byte[] ToWebp(SKBitmap bitmap, bool isExact)
    {
        using var pixels = bitmap.PeekPixels();
        SKWebpEncoderOptions options = isExact
            ? new(SKWebpEncoderCompression.Lossless, 75)
            : new(SKWebpEncoderCompression.Lossy, Quality);
        using var webp = pixels.Encode(options) ?? throw new InvalidDataException("The picture cannot be made WebP.");
        return webp.ToArray();
    }

    private static byte[] Encode(byte[] file, SKSizeI size, bool isExact)
    {
        using var image = PictureDecoder.Decode(file);
        using var scaled = Resize(image, size);
        return ToWebp(scaled, isExact);
    }
}
