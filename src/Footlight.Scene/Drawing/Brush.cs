using System.Numerics;

namespace Footlight.Scene;

/// <summary>A colour or a gradient. A <see cref="Scene.Color"/> converts to one; the default paints nothing.</summary>
public readonly record struct Brush
{
    /// <summary>The most colours that a gradient may have.</summary>
    public const int MaxStops = 8;

    /// <summary>The colour, or what the gradient is multiplied by.</summary>
    public Color Color { get; init; }

    internal Gradient? Gradient { get; private init; }

    /// <summary>A gradient from top to bottom, through evenly spaced colours.</summary>
    public static Brush Vertical(params ReadOnlySpan<Color> colors) => Linear(default, Vector2.UnitY, Spread(colors));

    /// <summary>A gradient from left to right, through evenly spaced colours.</summary>
    public static Brush Horizontal(params ReadOnlySpan<Color> colors) => Linear(default, Vector2.UnitX, Spread(colors));

    /// <summary>A gradient between two points, given as fractions of the painted shape's bounds.</summary>
    /// <exception cref="ArgumentException">
    /// There are fewer than two stops or more than eight, or they are out of order.
    /// </exception>
    public static Brush Linear(Vector2 from, Vector2 to, params ReadOnlySpan<ColorStop> stops) =>
        new() { Color = Color.White, Gradient = new(false, from, to, Checked(stops)) };

    /// <summary>A gradient outward over an ellipse, given as fractions of the painted shape's bounds.</summary>
    /// <exception cref="ArgumentException">
    /// There are fewer than two stops or more than eight, or they are out of order.
    /// </exception>
    public static Brush Radial(Vector2 center, Vector2 radius, params ReadOnlySpan<ColorStop> stops) =>
        new() { Color = Color.White, Gradient = new(true, center, radius, Checked(stops)) };

    /// <summary>A plain colour.</summary>
    public static implicit operator Brush(Color color) => new() { Color = color };

    internal Brush Fade(float opacity) => this with { Color = Color.Fade(opacity) };

    private static ColorStop[] Spread(ReadOnlySpan<Color> colors)
    {
        var stops = new ColorStop[colors.Length];
        for (var i = 0; i < stops.Length; i++)
            stops[i] = new((float)i / (stops.Length - 1), colors[i]);

        return stops;
    }

    private static ColorStop[] Checked(ReadOnlySpan<ColorStop> stops)
    {
        if (stops.Length is < 2 or > MaxStops)
            throw new ArgumentException($"A gradient has 2 to {MaxStops} colours, not {stops.Length}.", nameof(stops));

        for (var i = 1; i < stops.Length; i++)
        {
            if (!(stops[i].At >= stops[i - 1].At))
                throw new ArgumentException($"Gradient stop {i + 1} comes before stop {i}; put them in order.", nameof(stops));
        }

        return stops.ToArray();
    }
}

/// <summary>One colour of a gradient.</summary>
/// <param name="At">Its place, from 0 to 1.</param>
/// <param name="Color">The colour there.</param>
public readonly record struct ColorStop(float At, Color Color);

/// <summary>From and To are the ends of a linear gradient, or the centre and radii of a radial one.</summary>
internal sealed record Gradient(bool IsRadial, Vector2 From, Vector2 To, ColorStop[] Stops)
{
    public bool Equals(Gradient? other) =>
        other is not null && (IsRadial, From, To) == (other.IsRadial, other.From, other.To) && Stops.SequenceEqual(other.Stops);

    public override int GetHashCode() => HashCode.Combine(From, To, Stops[0]);
}

/// <summary>A soft copy of something, drawn behind it.</summary>
/// <param name="Color">Its colour. The default, transparent, means no shadow.</param>
/// <param name="Blur">The standard deviation of its blur, which is half of a CSS blur radius.</param>
/// <param name="Offset">How far it is moved.</param>
public readonly record struct Shadow(Color Color, float Blur, Vector2 Offset = default)
{
    internal Rect Around(Rect area) => Color.A > 0 ? area.Union(area.Offset(Offset).Inflate(3 * Blur)) : area;
}
