using System.Numerics;

namespace Footlight.Scene;

/// <summary>A <c>linear-gradient()</c> or <c>radial-gradient()</c>, which becomes a brush once its size is known.</summary>
internal sealed record CssGradient
{
    private Stop[] Stops { get; init; } = [];

    private float Angle { get; init; } = MathF.PI;

    /// <summary>The side or corner that a linear gradient runs to, in place of an angle.</summary>
    private Vector2 Toward { get; init; }

    /// <summary>The middle of a radial gradient; null for a linear one.</summary>
    private ExtentPair? Center { get; init; }

    private bool IsCircle { get; init; }

    private string? Reach { get; init; }

    private Extent[] Radii { get; init; } = [];

    public static CssGradient? ReadLinear(ValueReader reader)
    {
        var gradient = new CssGradient();
        if (reader.Radians() is { } angle)
        {
            gradient = gradient with { Angle = angle };
        }
        else if (reader.Take("to"))
        {
            var toward = Vector2.Zero;
            while (reader.Keyword("left", "right", "top", "bottom") is { } side)
                toward += side is "left" or "right"
                    ? new Vector2(side == "left" ? -1 : 1, 0)
                    : new(0, side == "top" ? -1 : 1);

            gradient = gradient with { Toward = toward };
        }

        return gradient.WithStops(reader);
    }

    public static CssGradient? ReadRadial(ValueReader reader)
    {
        var shape = reader.Keyword("circle", "ellipse");
        var reach = reader.Keyword("closest-side", "farthest-side", "farthest-corner");
        var radii = reader.Several(2, each => each.Size());
        shape ??= reader.Keyword("circle", "ellipse");
        var center = reader.Take("at") ? ExtentPair.ReadPosition(reader) : ExtentPair.Middle;
        var gradient = new CssGradient { Center = center, IsCircle = shape == "circle", Reach = reach, Radii = radii };
        return center is null ? null : gradient.WithStops(reader);
    }

    public Brush BrushFor(Vector2 size)
    {
        if (Center is not null)
        {
            var center = Center.Resolve(size);
            var radii = Vector2.Max(RadiiFor(center, size), new(0.01f));
            return Brush.Radial(center / size, radii / size, Spread(radii.X));
        }

        var direction = Toward == default
            ? new Vector2(MathF.Sin(Angle), -MathF.Cos(Angle))
            : Vector2.Normalize(Toward * new Vector2(size.Y, size.X));
        var length = Vector2.Dot(Vector2.Abs(direction), size);
        var half = direction * length / 2 / size;
        return Brush.Linear(new Vector2(0.5f) - half, new Vector2(0.5f) + half, Spread(length));
    }

    private CssGradient? WithStops(ValueReader reader)
    {
        if (reader.Position > 0 && !reader.Take(","))
            return null;

        List<Stop> stops = [];
        do
        {
            if (reader.Color() is not { } color)
                return null;

            stops.Add(new(color, reader.Extent()));
            if (reader.Extent() is { } until)
                stops.Add(new(color, until));
        }
        while (reader.Take(","));
        return stops.Count is < 2 or > Brush.MaxStops
            ? null
            : this with { Stops = [.. stops.Select((_, i) => Untinted(stops, i))] };
    }

    /// <summary>A transparent stop has its neighbour's hue, so that a fade to it does not pass through grey.</summary>
    private static Stop Untinted(List<Stop> stops, int index) => stops[index].Color.A > 0
        ? stops[index]
        : stops[index] with
        {
            Color = stops[index + 1 < stops.Count && stops[index + 1].Color.A > 0
            ? index + 1
            : Math.Max(0, index - 1)].Color with
            { A = 0 }
        };

    private Vector2 RadiiFor(Vector2 center, Vector2 size)
    {
        if (Radii.Length > 0)
            return new(Radii[0].Resolve(size.X), Radii[^1].Resolve(size.Y));

        var near = Vector2.Min(Vector2.Abs(center), Vector2.Abs(size - center));
        var far = Vector2.Max(Vector2.Abs(center), Vector2.Abs(size - center));
        return Reach switch
        {
            "closest-side" => IsCircle ? new(Math.Min(near.X, near.Y)) : near,
            "farthest-side" => IsCircle ? new(Math.Max(far.X, far.Y)) : far,
            _ => IsCircle ? new(far.Length()) : far * MathF.Sqrt(2),
        };
    }

    /// <summary>Gives each stop a place. Those that have none are spread evenly between their neighbours.</summary>
    private ColorStop[] Spread(float length)
    {
        var placed = new ColorStop[Stops.Length];
        var last = 0;
        for (var i = 0; i < Stops.Length; i++)
        {
            var at = Stops[i].At?.Resolve(length) / length ?? (i == 0 ? 0 : i == Stops.Length - 1 ? 1 : float.NaN);
            if (!at.IsKnown())
                continue;

            at = Math.Clamp(at, placed[last].At, 1);
            for (var between = last + 1; between < i; between++)
                placed[between] =
                    new(float.Lerp(placed[last].At, at, (float)(between - last) / (i - last)), Stops[between].Color);

            placed[i] = new(at, Stops[i].Color);
            last = i;
        }

        return placed;
    }

    private sealed record Stop(Color Color, Extent? At);
}
