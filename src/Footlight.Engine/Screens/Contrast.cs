namespace Footlight.Engine;

/// <summary>Keeps coloured text readable, by the measure of the web's accessibility guidelines.</summary>
internal static class Contrast
{
    private const float Least = 3.5f;
    private const int Steps = 10;

    /// <summary>A colour, moved toward the usual ink only as far as makes it stand out from the paper.</summary>
    public static Color Legible(Color color, Color paper, Color ink)
    {
        var step = 0;
        while (step < Steps && Between(Color.Lerp(color, ink, (float)step / Steps), paper) < Least)
            step++;

        return step == 0 ? color : Color.Lerp(color, ink, (float)step / Steps);
    }

    /// <summary>From 1, for two that are as bright, to 21, for black and white.</summary>
    public static float Between(Color one, Color other)
    {
        var ratio = (Luminance(one) + 0.05f) / (Luminance(other) + 0.05f);
        return Math.Max(ratio, 1 / ratio);
    }

    private static float Luminance(Color color) =>
        (0.2126f * Linear(color.R)) + (0.7152f * Linear(color.G)) + (0.0722f * Linear(color.B));

    private static float Linear(float channel) =>
        channel <= 0.04045f ? channel / 12.92f : MathF.Pow((channel + 0.055f) / 1.055f, 2.4f);
}
