using System.Globalization;
using System.Numerics;
using Footlight.Motion;

namespace Footlight.Scene;

/// <summary>An sRGB colour with channels from 0 to 1, not premultiplied.</summary>
/// <param name="R">Red.</param>
/// <param name="G">Green.</param>
/// <param name="B">Blue.</param>
/// <param name="A">Opacity.</param>
public readonly record struct Color(float R, float G, float B, float A = 1) : ITweenable<Color>
{
    IInterpolator<Color> ITweenable<Color>.Interpolator =>
        Interpolators.Through<Color>(color => color, channels => (Color)channels);

    /// <summary>Opaque white, which as a tint changes nothing.</summary>
    public static Color White => new(1, 1, 1);

    /// <summary>Opaque black.</summary>
    public static Color Black => new(0, 0, 0);

    /// <summary>No colour at all.</summary>
    public static Color Transparent => default;

    /// <summary>A colour from <c>0xRRGGBB</c>.</summary>
    public static Color Hex(uint rgb, float alpha = 1) =>
        new((rgb >> 16 & 255) / 255f, (rgb >> 8 & 255) / 255f, (rgb & 255) / 255f, alpha);

    /// <summary>Reads <c>#RGB</c>, <c>#RGBA</c>, <c>#RRGGBB</c> or <c>#RRGGBBAA</c>.</summary>
    public static bool TryParse(ReadOnlySpan<char> text, out Color color)
    {
        color = default;
        if (text is not ['#', .. var digits] || digits.Length is not (3 or 4 or 6 or 8))
            return false;
        if (!uint.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var value))
            return false;

        int bits = digits.Length <= 4 ? 4 : 8, most = (1 << bits) - 1;
        if (digits.Length % 3 == 0)
            value = value << bits | (uint)most;

        float Channel(int index) => (value >> (3 - index) * bits & most) / (float)most;
        color = new(Channel(0), Channel(1), Channel(2), Channel(3));
        return true;
    }

    /// <summary>
    /// Blends two colours, weighting each by its opacity so that a fade from transparent does not pass through grey.
    /// </summary>
    public static Color Lerp(Color from, Color to, float amount)
    {
        var alpha = float.Lerp(from.A, to.A, amount);
        return (Color)Vector4.Lerp(from, to, alpha > 0 ? amount * to.A / alpha : amount) with { A = alpha };
    }

    /// <summary>The same colour with its opacity multiplied.</summary>
    public Color Fade(float opacity) => new(R, G, B, A * opacity);

    /// <summary>Multiplies each channel.</summary>
    public static Color operator *(Color left, Color right) =>
        new(left.R * right.R, left.G * right.G, left.B * right.B, left.A * right.A);

    /// <summary>The channels as X, Y, Z and W.</summary>
    public static implicit operator Vector4(Color color) => new(color.R, color.G, color.B, color.A);

    /// <summary>X, Y, Z and W as the channels.</summary>
    public static explicit operator Color(Vector4 channels) => new(channels.X, channels.Y, channels.Z, channels.W);
}
