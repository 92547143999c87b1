using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Footlight.Skia;

/// <summary>Turns a film's brightness and colour differences into premultiplied RGBA.</summary>
/// <param name="isHighDefinition">Whether the differences are those of BT.709, and not of BT.601.</param>
/// <param name="isFullRange">Whether brightness runs from 0 to 255, and not from 16 to 235.</param>
internal sealed unsafe class FilmColours(bool isHighDefinition, bool isFullRange)
{
    private const int FractionBits = 6, Step = 16;

    private readonly short black = (short)(isFullRange ? 0 : 16);

    /// <summary>In 128ths, where the rest are in 64ths, so that white comes out white.</summary>
    private readonly short gain = (short)(isFullRange ? 128 : 149);
    private readonly short redOfV = Weight(isHighDefinition ? 1.5748 : 1.402, isFullRange);
    private readonly short greenOfU = Weight(isHighDefinition ? 0.1873 : 0.3441, isFullRange);
    private readonly short greenOfV = Weight(isHighDefinition ? 0.4681 : 0.7141, isFullRange);
    private readonly short blueOfU = Weight(isHighDefinition ? 1.8556 : 1.772, isFullRange);

    public void Convert(Vp8Picture picture, Vp8Plane? opacity, int width, int height, Span<byte> rgba)
    {
        var whole = width / Step * Step;
        var rest = stackalloc byte[4 * Step];
        fixed (byte* pixels = rgba[..(4 * width * height)])
        {
            for (var y = 0; y < height; y++)
            {
                var row = pixels + 4 * y * width;
                ConvertRun(picture, opacity, 0, y, whole, row);
                if (whole == width)
                    continue;

                ConvertRun(picture, opacity, whole, y, Step, rest);
                new Span<byte>(rest, 4 * (width - whole)).CopyTo(new(row + 4 * whole, 4 * (width - whole)));
            }
        }
    }

    private static short Weight(double share, bool isFullRange) =>
        (short)Math.Round(share * (1 << FractionBits) * (isFullRange ? 1 : 255.0 / 224));

    /// <summary>One channel of sixteen pixels, of which each pair shares a colour.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> Channel(Vector128<short> even, Vector128<short> odd, Vector128<short> colour)
    {
        var levels = Lanes.ToBytes(
            Vector128.AddSaturate(even, colour) >> FractionBits,
            Vector128.AddSaturate(odd, colour) >> FractionBits);
        return Vector128.ShuffleNative(levels, Vector128.Create((byte)0, 8, 1, 9, 2, 10, 3, 11, 4, 12, 5, 13, 6, 14, 7, 15));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> Premultiply(Vector128<byte> levels, Vector128<byte> alpha)
    {
        var lower = Vector128.WidenLower(levels) * (Vector128.WidenLower(alpha) + Vector128<ushort>.One);
        var upper = Vector128.WidenUpper(levels) * (Vector128.WidenUpper(alpha) + Vector128<ushort>.One);
        return Lanes.ToBytes((lower >>> 8).AsInt16(), (upper >>> 8).AsInt16());
    }

    private void ConvertRun(Vp8Picture picture, Vp8Plane? opacity, int x, int y, int length, byte* pixels)
    {
        var brightness = picture.Y.At(x, y);
        var us = picture.U.At(x / 2, y / 2);
        var vs = picture.V.At(x / 2, y / 2);
        var alphas = opacity is null ? null : opacity.At(x, y);
        var grey = Vector128.Create((short)128);
        var gain = Vector128.Create(this.gain);
        var offset = Vector128.Create((short)((1 << (FractionBits - 1)) - black * this.gain / 2));
        var redOfV = Vector128.Create(this.redOfV);
        var greenOfU = Vector128.Create(this.greenOfU);
        var greenOfV = Vector128.Create(this.greenOfV);
        var blueOfU = Vector128.Create(this.blueOfU);
        for (var at = 0; at < length; at += Step, pixels += 4 * Step)
        {
            var pairs = Vector128.Load(brightness + at).AsInt16();
            var even = (((pairs & Vector128.Create((short)255)) * gain) >>> 1) + offset;
            var odd = (((pairs >>> 8) * gain) >>> 1) + offset;
            var u = Lanes.LoadEight(us + at / 2) - grey;
            var v = Lanes.LoadEight(vs + at / 2) - grey;
            var red = Channel(even, odd, v * redOfV);
            var green = Channel(even, odd, -(u * greenOfU + v * greenOfV));
            var blue = Channel(even, odd, u * blueOfU);
            var alpha = Vector128<byte>.AllBitsSet;
            if (alphas is not null)
            {
                alpha = Vector128.Load(alphas + at);
                red = Premultiply(red, alpha);
                green = Premultiply(green, alpha);
                blue = Premultiply(blue, alpha);
            }

            var redBlue = Lanes.ZipLow(red, blue);
            var greenAlpha = Lanes.ZipLow(green, alpha);
            Lanes.ZipLow(redBlue, greenAlpha).Store(pixels);
            Lanes.ZipHigh(redBlue, greenAlpha).Store(pixels + 16);
            redBlue = Lanes.ZipHigh(red, blue);
            greenAlpha = Lanes.ZipHigh(green, alpha);
            Lanes.ZipLow(redBlue, greenAlpha).Store(pixels + 32);
            Lanes.ZipHigh(redBlue, greenAlpha).Store(pixels + 48);
        }
    }
}
