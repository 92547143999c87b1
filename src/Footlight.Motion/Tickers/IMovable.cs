using System.Numerics;

namespace Footlight.Motion;

/// <summary>A thing on screen, as paths and tickers see it. Y points down.</summary>
public interface IMovable
{
    /// <summary>Where its <see cref="Anchor"/> is, in its parent's pixels.</summary>
    Vector2 Position { get; set; }

    /// <summary>Its scale: 1 is natural size, and negative is mirrored.</summary>
    Vector2 Scale { get; set; }

    /// <summary>Radians, clockwise.</summary>
    float Rotation { get; set; }

    /// <summary>From 0, invisible, to 1.</summary>
    float Alpha { get; set; }

    /// <summary>Red, green, blue and alpha, each from 0 to 1.</summary>
    Vector4 Tint { get; set; }

    /// <summary>Its size in pixels before scaling, for alignment.</summary>
    Vector2 Size => Vector2.Zero;

    /// <summary>The point of it that lies at <see cref="Position"/>: (0, 0) is top left and (1, 1) bottom right.</summary>
    Vector2 Anchor => Vector2.Zero;

    /// <summary>False while its picture is on the way.</summary>
    bool IsLoaded => true;

    /// <summary>True once it is gone for good, which ends its tickers.</summary>
    bool IsDestroyed { get; }

    /// <summary>Takes it off the screen for good.</summary>
    void Destroy();
}

/// <summary>The properties of every <see cref="IMovable"/>, for tweens.</summary>
public static class Movable
{
    /// <summary><see cref="IMovable.Position"/>.</summary>
    public static Property<IMovable, Vector2> Position { get; } = new("position", m => m.Position, (m, v) => m.Position = v);

    /// <summary>The x of the position.</summary>
    public static Property<IMovable, float> X { get; } = new("x", m => m.Position.X, (m, v) => m.Position = new(v, m.Position.Y));

    /// <summary>The y of the position.</summary>
    public static Property<IMovable, float> Y { get; } = new("y", m => m.Position.Y, (m, v) => m.Position = new(m.Position.X, v));

    /// <summary><see cref="IMovable.Scale"/>.</summary>
    public static Property<IMovable, Vector2> Scale { get; } = new("scale", m => m.Scale, (m, v) => m.Scale = v);

    /// <summary><see cref="IMovable.Rotation"/>, as a plain number, so that a tween can make whole turns.</summary>
    public static Property<IMovable, float> Rotation { get; } = new("rotation", m => m.Rotation, (m, v) => m.Rotation = v);

    /// <summary><see cref="IMovable.Alpha"/>.</summary>
    public static Property<IMovable, float> Alpha { get; } = new("alpha", m => m.Alpha, (m, v) => m.Alpha = v);

    /// <summary><see cref="IMovable.Tint"/>.</summary>
    public static Property<IMovable, Vector4> Tint { get; } = new("tint", m => m.Tint, (m, v) => m.Tint = v);
}
