using System.Numerics;

namespace Footlight.Motion;

/// <summary>Makes tickers that change something at a speed, for however long that takes.</summary>
public static class Move
{
    /// <summary>Straight to a point, in pixels a second.</summary>
    public static Ticker To(IMovable target, Vector2 point, Speed speed) =>
        new Approach(target, Goal.Point, new(point, 0, 0), speed);

    /// <summary>To a point given in percent of an area's width and height.</summary>
    public static Ticker ToPercent(IMovable target, Vector2 percent, Vector2 area, Speed speed) =>
        To(target, percent / 100 * area, speed);

    /// <summary>Until it is aligned in an area: 0 touches the left or top edge, 0.5 is centred, 1 touches the other.</summary>
    public static Ticker ToAlignment(IMovable target, Vector2 alignment, Vector2 area, Speed speed) =>
        new Approach(target, Goal.Alignment, new(alignment, area.X, area.Y), speed);

    /// <summary>After something that may be moving, until it is caught or destroyed.</summary>
    public static Ticker Chase(IMovable target, IMovable quarry, Speed speed) =>
        new Approach(target, Goal.Quarry, default, speed, quarry);

    /// <summary>Along a route from its beginning. With <paramref name="facing"/> it turns the way it goes.</summary>
    public static Ticker Along(IMovable target, Route route, Speed speed, bool facing = false) =>
        new RouteTicker(target, route, speed, facing);

    /// <summary>In a straight line with no end. An angle of 0 is to the right.</summary>
    public static Ticker AtAngle(IMovable target, float radians, Speed speed) =>
        new Drift(target, new(MathF.Cos(Require.Finite(radians)), MathF.Sin(radians), 0), speed);

    /// <summary>Turns with no end, in radians a second.</summary>
    public static Ticker Rotate(IMovable target, Speed speed, bool clockwise = true) =>
        new Drift(target, new(0, 0, clockwise ? 1 : -1), speed);

    /// <summary>Turns until it is at an angle, which may be several whole turns away, in radians a second.</summary>
    public static Ticker RotateTo(IMovable target, float radians, Speed speed) =>
        new Approach(target, Goal.Angle, new(radians, 0, 0, 0), speed);

    /// <summary>Turns by an angle from wherever it then is, in radians a second. A positive one is clockwise.</summary>
    public static Ticker RotateBy(IMovable target, float radians, Speed speed) =>
        new Drift(target, new(0, 0, Require.Finite(radians) < 0 ? -1 : 1), speed, Math.Abs(radians));

    /// <summary>Turns the short way until its x axis points at something that may be moving.</summary>
    public static Ticker Watch(IMovable target, IMovable quarry, Speed speed) =>
        new Approach(target, Goal.FacingQuarry, default, speed, quarry);

    /// <summary>Turns the short way until its x axis points at a point, in radians a second.</summary>
    public static Ticker Face(IMovable target, Vector2 point, Speed speed) =>
        new Approach(target, Goal.Facing, new(point, 0, 0), speed);

    /// <summary>To an alpha. A speed of 1 goes from opaque to invisible in a second.</summary>
    public static Ticker Fade(IMovable target, float alpha, Speed speed) =>
        new Approach(target, Goal.Alpha, new(alpha, 0, 0, 0), speed);

    /// <summary>To a scale. The speed is that of the axis with further to go.</summary>
    public static Ticker Zoom(IMovable target, Vector2 scale, Speed speed) =>
        new Approach(target, Goal.Scale, new(scale, 0, 0), speed);

    /// <summary>Flips it over, left to right or top to bottom, in scale a second.</summary>
    public static Ticker Mirror(IMovable target, Speed speed, bool vertically = false) =>
        new Approach(target, vertically ? Goal.MirrorY : Goal.MirrorX, default, speed);

    /// <summary>To a tint. The speed is that of the channel with furthest to go.</summary>
    public static Ticker Tint(IMovable target, Vector4 tint, Speed speed) => new Approach(target, Goal.Tint, tint, speed);

    /// <summary>Swings to either side, dying away, in swings a second. It ends where it began, even if cancelled.</summary>
    public static Ticker Shake(IMovable target, Vector2 pixels, int swings, Speed speed) =>
        new Shake(target, pixels, swings, speed);
}
