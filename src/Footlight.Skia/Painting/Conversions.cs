using System.Numerics;
using Footlight.Scene;
using SkiaSharp;

namespace Footlight.Skia;

/// <summary>The draw list's values as Skia's.</summary>
internal static class Conversions
{
    public static SKRect ToSkia(this Rect rect) => new(rect.X, rect.Y, rect.Right, rect.Bottom);

    public static SKPoint ToSkia(this Vector2 point) => new(point.X, point.Y);

    public static SKColorF ToSkia(this Color color) => new(color.R, color.G, color.B, color.A);

    public static SKMatrix ToSkia(this Matrix3x2 m) => new(m.M11, m.M21, m.M31, m.M12, m.M22, m.M32, 0, 0, 1);

    public static SKBlendMode ToSkia(this Blend blend) => blend switch
    {
        Blend.Add => SKBlendMode.Plus,
        Blend.Multiply => SKBlendMode.Multiply,
        Blend.Screen => SKBlendMode.Screen,
        Blend.Erase => SKBlendMode.DstOut,
        Blend.Keep => SKBlendMode.DstIn,
        _ => SKBlendMode.SrcOver,
    };

    public static SKPath ToSkia(this Outline outline)
    {
        if (outline.Backing is SKPath known)
            return known;

        using var path = new SKPathBuilder();
        var points = outline.Points;
        var next = 0;
        foreach (var verb in outline.Verbs)
        {
            switch (verb)
            {
                case OutlineVerb.Move:
                    path.MoveTo(points[next++].ToSkia());
                    break;
                case OutlineVerb.Line:
                    path.LineTo(points[next++].ToSkia());
                    break;
                case OutlineVerb.Cubic:
                    path.CubicTo(points[next++].ToSkia(), points[next++].ToSkia(), points[next++].ToSkia());
                    break;
                default:
                    path.Close();
                    break;
            }
        }

        return (SKPath)(outline.Backing = path.Detach());
    }

    /// <summary>Reads a gradient as <see cref="DrawOp.Data"/> lays it out, with its colours multiplied by a tint.</summary>
    public static SKShader ToGradient(this ReadOnlySpan<float> data, Color tint)
    {
        var colors = new SKColorF[(int)data[5]];
        var places = new float[(int)data[5]];
        for (var i = 0; i < colors.Length; i++)
        {
            var stop = data.Slice(6 + 5 * i, 5);
            places[i] = stop[0];
            colors[i] = new(stop[1] * tint.R, stop[2] * tint.G, stop[3] * tint.B, stop[4]);
        }

        return data[0] == 0
            ? SKShader.CreateLinearGradient(new(data[1], data[2]), new(data[3], data[4]), colors,
                null, places, SKShaderTileMode.Clamp)
            : SKShader.CreateRadialGradient(
                default, 1, colors, null, places, SKShaderTileMode.Clamp, SKMatrix.CreateScaleTranslation(data[3],
                    data[4], data[1], data[2]));
    }
}
