using System.Numerics;

namespace Footlight.Motion;

/// <summary>
/// A path of lines, Béziers and arcs, measured by distance so that it is followed at constant speed. It never changes:
/// each method that adds a piece returns a longer route. Curves are kept as short straight lines.
/// </summary>
public sealed class Route
{
    private readonly Vector2[] points;
    private readonly float[] distances;

    private Route(Vector2[] points)
    {
        this.points = points;
        distances = new float[points.Length];
        for (var i = 1; i < points.Length; i++)
            distances[i] = distances[i - 1] + Vector2.Distance(points[i - 1], points[i]);

        if (!float.IsFinite(Length + points[0].X + points[0].Y))
            throw new ArgumentException("A route's points must be finite.");
    }

    /// <summary>The distance from one end to the other.</summary>
    public float Length => distances[^1];

    /// <summary>The corners of the line, for drawing it.</summary>
    public ReadOnlySpan<Vector2> Points => points;

    /// <summary>Whether it ends where it began. Progress past either end of a closed route goes round again.</summary>
    public bool IsClosed => points.Length > 1 && points[0] == points[^1];

    /// <summary>A route that begins at a point, and goes straight through any others.</summary>
    public static Route From(Vector2 start, params ReadOnlySpan<Vector2> through) => new Route([start]).With(through);

    /// <summary>Adds a straight line.</summary>
    public Route LineTo(Vector2 end) => With([end]);

    /// <summary>Adds a quadratic Bézier curve.</summary>
    public Route CurveTo(Vector2 control, Vector2 end) =>
        CurveTo(Vector2.Lerp(points[^1], control, 2f / 3), Vector2.Lerp(end, control, 2f / 3), end);

    /// <summary>Adds a cubic Bézier curve.</summary>
    public Route CurveTo(Vector2 control1, Vector2 control2, Vector2 end)
    {
        var start = points[^1];
        return WithCurve(128, t =>
        {
            var u = 1 - t;
            return u * u * u * start + 3 * u * t * (u * control1 + t * control2) + t * t * t * end;
        });
    }

    /// <summary>Adds an arc about a centre. With y pointing down, a positive angle turns clockwise.</summary>
    public Route ArcAround(Vector2 centre, float radians)
    {
        var arm = points[^1] - centre;
        var pieces = (int)Math.Clamp(MathF.Abs(Require.Finite(radians)) / MathF.Tau * 360, 1, 36_000);
        return WithCurve(pieces, t => centre + Vector2.Transform(arm, Matrix3x2.CreateRotation(radians * t)));
    }

    /// <summary>Adds a line toward a corner and on to an end, with the corner rounded off to a radius.</summary>
    public Route ArcTo(Vector2 corner, Vector2 end, float radius)
    {
        var back = Vector2.Normalize(points[^1] - corner);
        var onward = Vector2.Normalize(end - corner);
        var opening = MathF.Acos(Math.Clamp(Vector2.Dot(back, onward), -1, 1));
        if (Require.NotNegative(radius) == 0 || opening is not (> 1e-3f and < MathF.PI - 1e-3f))
            return LineTo(corner).LineTo(end);

        var shortest = Math.Min(Vector2.Distance(points[^1], corner), Vector2.Distance(end, corner));
        var reach = Math.Min(radius / MathF.Tan(opening / 2), shortest);
        var centre = corner + Vector2.Normalize(back + onward) * (reach / MathF.Cos(opening / 2));
        var side = back.X * onward.Y - back.Y * onward.X > 0 ? -1 : 1;
        return LineTo(corner + back * reach).ArcAround(centre, side * (MathF.PI - opening)).LineTo(end);
    }

    /// <summary>
    /// Adds a smooth curve that passes through each of some points. If it ends where it began, it has no corner there.
    /// </summary>
    public Route CurveThrough(params ReadOnlySpan<Vector2> through)
    {
        Vector2[] all = [points[^1], .. through];
        var isRing = all.Length > 3 && all[0] == all[^1];
        var route = this;
        for (var i = 1; i < all.Length; i++)
        {
            var before = i > 1 ? all[i - 2] : isRing ? all[^2] : all[0];
            var after = i + 1 < all.Length ? all[i + 1] : isRing ? all[1] : all[i];
            route = route.CurveTo(all[i - 1] + (all[i] - before) / 6, all[i] - (after - all[i - 1]) / 6, all[i]);
        }

        return route;
    }

    /// <summary>Adds a straight line back to the beginning.</summary>
    public Route Close() => LineTo(points[0]);

    /// <summary>The same route from its other end.</summary>
    public Route Reversed() => new([.. Enumerable.Reverse(points)]);

    /// <summary>The point at a share of the length, from 0 to 1. Past its ends an open route carries straight on.</summary>
    public Vector2 PointAt(float progress)
    {
        if (progress == 1 || points.Length == 1)
            return points[^1];

        var (piece, distance) = Locate(progress);
        return points[piece] + Heading(piece) * (distance - distances[piece]);
    }

    /// <summary>The unit vector along the route at a share of its length.</summary>
    public Vector2 DirectionAt(float progress) => points.Length == 1 ? Vector2.UnitX : Heading(Locate(progress).Piece);

    /// <summary>The stretch between two shares of the length, each from 0 to 1: for drawing a line as it grows.</summary>
    public Route Part(float from, float to)
    {
        if (from > to)
            return Part(to, from).Reversed();

        from = Math.Clamp(from, 0, 1);
        to = Math.Clamp(to, 0, 1);
        return From(PointAt(from), points.AsSpan((Locate(from).Piece + 1)..(Locate(to).Piece + 1))).LineTo(PointAt(to));
    }

    internal static Route Read(DataReader data)
    {
        var saved = data.Numbers("points").Chunk(2).Select(pair => new Vector2(pair)).ToArray();
        return From(saved.First(), saved);
    }

    internal DataWriter Write(DataWriter data) =>
        data.Numbers("points", [.. points.SelectMany(point => (float[])[point.X, point.Y])]);

    private Vector2 Heading(int piece) => Vector2.Normalize(points[piece + 1] - points[piece]);

    private (int Piece, float Distance) Locate(float progress)
    {
        Require.Finite(progress);
        if (IsClosed && progress is < 0 or > 1)
            progress -= MathF.Floor(progress);

        var found = Array.BinarySearch(distances, progress * Length);
        return (Math.Max(0, Math.Min(found < 0 ? ~found - 1 : found, points.Length - 2)), progress * Length);
    }

    private Route WithCurve(int pieces, Func<float, Vector2> pointAt)
    {
        var added = new Vector2[pieces];
        for (var i = 0; i < pieces; i++)
            added[i] = pointAt((i + 1f) / pieces);

        return With(added);
    }

    // A point on top of the one before it replaces that one, so that every piece has a direction.
    private Route With(ReadOnlySpan<Vector2> added)
    {
        List<Vector2> all = [.. points];
        foreach (var point in added)
        {
            if (Vector2.DistanceSquared(all[^1], point) < 1e-12f)
                all[^1] = point;
            else
                all.Add(point);
        }

        return new([.. all]);
    }
}
