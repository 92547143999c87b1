using System.Numerics;

namespace Footlight.Scene;

/// <summary>One step of an <see cref="Outline"/>.</summary>
public enum OutlineVerb : byte
{
    /// <summary>Starts a new contour at one point.</summary>
    Move,
    /// <summary>A line to one point.</summary>
    Line,
    /// <summary>A Bézier curve through two control points to a third.</summary>
    Cubic,
    /// <summary>A line back to the start of the contour. It takes no point.</summary>
    Close,
}

/// <summary>An unchanging vector shape, filled by the non-zero rule. Keep it: painters cache their work by instance.</summary>
public sealed class Outline : Paintable
{
    private const int LinesPerCurve = 16;
    private readonly OutlineVerb[] verbs;
    private readonly Vector2[] points;

    internal Outline(OutlineVerb[] verbs, Vector2[] points)
    {
        this.verbs = verbs;
        this.points = points;
        Vector2 least = new(float.MaxValue), most = new(float.MinValue);
        foreach (var (from, to, _) in Flatten())
        {
            least = Vector2.Min(least, Vector2.Min(from, to));
            most = Vector2.Max(most, Vector2.Max(from, to));
        }

        Bounds = least.X <= most.X ? new(least, most - least) : default;
    }

    /// <summary>The steps, in order.</summary>
    public ReadOnlySpan<OutlineVerb> Verbs => verbs;

    /// <summary>The points that the steps take, in order.</summary>
    public ReadOnlySpan<Vector2> Points => points;

    /// <summary>The rectangle around the shape, without any stroke.</summary>
    public Rect Bounds { get; }

    /// <summary>Reads the <c>d</c> attribute of an SVG path.</summary>
    /// <exception cref="FormatException">The text is not path data. The message gives the place.</exception>
    public static Outline Parse(string svgPath) => new SvgPathReader(svgPath).Read();

    /// <summary>The ellipse that fits a rectangle.</summary>
    public static Outline Ellipse(Rect area) =>
        new OutlineBuilder().Arc(area.Center, area.Size / 2, 0, MathF.Tau).Close().Build();

    /// <summary>Straight lines through points, closed or left open.</summary>
    public static Outline Polygon(ReadOnlySpan<Vector2> points, bool closed = true)
    {
        var builder = new OutlineBuilder();
        foreach (var point in points)
            builder.LineTo(point);

        return (closed ? builder.Close() : builder).Build();
    }

    /// <summary>Whether filling the shape would cover a point.</summary>
    public bool Contains(Vector2 point)
    {
        var winding = 0;
        foreach (var (from, to, _) in Flatten())
        {
            if (from.Y <= point.Y == to.Y <= point.Y)
                continue;
            if (point.X < from.X + (point.Y - from.Y) / (to.Y - from.Y) * (to.X - from.X))
                winding += to.Y > from.Y ? 1 : -1;
        }

        return winding != 0;
    }

    internal bool StrokeContains(Vector2 point, float width)
    {
        foreach (var (from, to, isDrawn) in Flatten())
        {
            var along = from == to ? 0 : Vector2.Dot(point - from, to - from) / Vector2.DistanceSquared(from, to);
            if (isDrawn && Vector2.Distance(point, Vector2.Lerp(from, to, Math.Clamp(along, 0, 1))) <= width / 2)
                return true;
        }

        return false;
    }

    /// <summary>The shape as lines. An open contour ends with a line that bounds the fill but is not stroked.</summary>
    private IEnumerable<(Vector2 From, Vector2 To, bool IsDrawn)> Flatten()
    {
        Vector2 start = default, pen = default;
        var next = 0;
        foreach (var verb in verbs)
        {
            if (verb == OutlineVerb.Move)
            {
                if (pen != start)
                    yield return (pen, start, false);

                pen = start = points[next++];
            }
            else if (verb == OutlineVerb.Cubic)
            {
                var a = pen;
                var b = points[next++];
                var c = points[next++];
                var d = points[next++];
                for (var step = 1; step <= LinesPerCurve; step++)
                {
                    float t = (float)step / LinesPerCurve, u = 1 - t;
                    yield return (pen, pen = u * u * u * a + 3 * u * u * t * b + 3 * u * t * t * c + t * t * t * d, true);
                }
            }
            else
            {
                yield return (pen, pen = verb == OutlineVerb.Line ? points[next++] : start, true);
            }
        }

        if (pen != start)
            yield return (pen, start, false);
    }
}
