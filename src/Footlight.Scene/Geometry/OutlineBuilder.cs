using System.Numerics;

namespace Footlight.Scene;

/// <summary>Draws an <see cref="Outline"/> step by step. The first step starts a contour if none is open.</summary>
public sealed class OutlineBuilder
{
    private readonly List<OutlineVerb> verbs = [];
    private readonly List<Vector2> points = [];
    private Vector2 start;

    internal Vector2 Pen { get; private set; }

    /// <summary>Starts a new contour.</summary>
    public OutlineBuilder MoveTo(Vector2 point) => Add(OutlineVerb.Move, start = point);

    /// <summary>Adds a straight line.</summary>
    public OutlineBuilder LineTo(Vector2 point) => verbs.Count == 0 ? MoveTo(point) : Add(OutlineVerb.Line, point);

    /// <summary>Adds a quadratic Bézier curve.</summary>
    public OutlineBuilder CurveTo(Vector2 control, Vector2 end) =>
        CurveTo(Vector2.Lerp(Pen, control, 2f / 3), Vector2.Lerp(end, control, 2f / 3), end);

    /// <summary>Adds a cubic Bézier curve.</summary>
    public OutlineBuilder CurveTo(Vector2 first, Vector2 second, Vector2 end) =>
        (verbs.Count == 0 ? MoveTo(Pen) : this).Add(OutlineVerb.Cubic, first, second, end);

    /// <summary>
    /// Adds a line to the start of an elliptical arc, then the arc. Angles are radians, clockwise from the right.
    /// </summary>
    public OutlineBuilder Arc(Vector2 center, Vector2 radius, float start, float sweep, float tilt = 0)
    {
        var frame = Matrix3x2.CreateScale(radius) * Matrix3x2.CreateRotation(tilt) * Matrix3x2.CreateTranslation(center);
        Vector2 At(float angle, float lead)
        {
            var (sin, cos) = MathF.SinCos(angle);
            return Vector2.Transform(new(cos - lead * sin, sin + lead * cos), frame);
        }

        if (verbs.Count == 0 || Vector2.Distance(Pen, At(start, 0)) > 1e-3f)
            LineTo(At(start, 0));

        sweep = Math.Clamp(sweep, -MathF.Tau, MathF.Tau);
        var parts = (int)MathF.Ceiling(Math.Abs(sweep) / (MathF.PI / 2));
        for (var part = 0; part < parts; part++)
        {
            float step = sweep / parts, from = start + part * step, handle = 4f / 3 * MathF.Tan(step / 4);
            CurveTo(At(from, handle), At(from + step, -handle), At(from + step, 0));
        }

        return this;
    }

    /// <summary>Joins the contour's end to its start.</summary>
    public OutlineBuilder Close()
    {
        if (verbs.Count > 0)
            verbs.Add(OutlineVerb.Close);

        Pen = start;
        return this;
    }

    /// <summary>The shape so far.</summary>
    public Outline Build() => new([.. verbs], [.. points]);

    private OutlineBuilder Add(OutlineVerb verb, params ReadOnlySpan<Vector2> points)
    {
        verbs.Add(verb);
        this.points.AddRange(points);
        Pen = points[^1];
        return this;
    }
}
