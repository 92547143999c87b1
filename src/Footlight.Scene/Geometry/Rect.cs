using System.Numerics;

namespace Footlight.Scene;

/// <summary>An upright rectangle. Y grows downward.</summary>
/// <param name="X">The left edge.</param>
/// <param name="Y">The top edge.</param>
/// <param name="Width">The distance to the right edge.</param>
/// <param name="Height">The distance to the bottom edge.</param>
public readonly record struct Rect(float X, float Y, float Width, float Height)
{
    /// <summary>A rectangle from its top left corner and its size.</summary>
    public Rect(Vector2 position, Vector2 size) : this(position.X, position.Y, size.X, size.Y) { }

    /// <summary>The right edge.</summary>
    public float Right => X + Width;

    /// <summary>The bottom edge.</summary>
    public float Bottom => Y + Height;

    /// <summary>The top left corner.</summary>
    public Vector2 Position => new(X, Y);

    /// <summary>The width and height.</summary>
    public Vector2 Size => new(Width, Height);

    /// <summary>The middle.</summary>
    public Vector2 Center => new(X + Width / 2, Y + Height / 2);

    /// <summary>Whether it has no area.</summary>
    public bool IsEmpty => !(Width > 0 && Height > 0);

    /// <summary>A rectangle from its four edges.</summary>
    public static Rect FromEdges(float left, float top, float right, float bottom) => new(left, top, right - left, bottom - top);

    /// <summary>Whether a point is inside. The left and top edges count; the right and bottom do not.</summary>
    public bool Contains(Vector2 point) => point.X >= X && point.X < Right && point.Y >= Y && point.Y < Bottom;

    /// <summary>What both cover, which may be empty.</summary>
    public Rect Intersect(Rect other)
    {
        var shared = FromEdges(
            Math.Max(X, other.X), Math.Max(Y, other.Y), Math.Min(Right, other.Right), Math.Min(Bottom, other.Bottom));
        return shared.IsEmpty ? default : shared;
    }

    /// <summary>The smallest rectangle around both. An empty one adds nothing.</summary>
    public Rect Union(Rect other) =>
        other.IsEmpty ? this
        : IsEmpty ? other
        : FromEdges(Math.Min(X, other.X), Math.Min(Y, other.Y), Math.Max(Right, other.Right), Math.Max(Bottom, other.Bottom));

    /// <summary>Larger by an amount on every side.</summary>
    public Rect Inflate(float amount) => new(X - amount, Y - amount, Width + 2 * amount, Height + 2 * amount);

    /// <summary>The same size, moved.</summary>
    public Rect Offset(Vector2 by) => new(X + by.X, Y + by.Y, Width, Height);

    /// <summary>The smallest upright rectangle around this one's transformed corners.</summary>
    public Rect Transform(in Matrix3x2 m)
    {
        float acrossX = Width * m.M11, acrossY = Width * m.M12, downX = Height * m.M21, downY = Height * m.M22;
        return new(
            X * m.M11 + Y * m.M21 + m.M31 + Math.Min(acrossX, 0) + Math.Min(downX, 0),
            X * m.M12 + Y * m.M22 + m.M32 + Math.Min(acrossY, 0) + Math.Min(downY, 0),
            Math.Abs(acrossX) + Math.Abs(downX),
            Math.Abs(acrossY) + Math.Abs(downY));
    }

    /// <summary>Grown to whole pixels, forgiving the rounding error of a transform.</summary>
    internal Rect RoundOut() => FromEdges(
        MathF.Floor(X + 0.01f), MathF.Floor(Y + 0.01f), MathF.Ceiling(Right - 0.01f), MathF.Ceiling(Bottom - 0.01f));
}
