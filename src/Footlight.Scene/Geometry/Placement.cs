using System.Numerics;

namespace Footlight.Scene;

/// <summary>A transform as its parts. The pivot is the local point that lands on the position; angles are in radians.</summary>
public readonly record struct Placement()
{
    /// <summary>Where the pivot lands.</summary>
    public Vector2 Position { get; init; }

    /// <summary>The stretch along each local axis.</summary>
    public Vector2 Scale { get; init; } = Vector2.One;

    /// <summary>Clockwise, in radians.</summary>
    public float Rotation { get; init; }

    /// <summary>In radians: X leans the vertical axis, and Y the horizontal one.</summary>
    public Vector2 Skew { get; init; }

    /// <summary>The local point that scaling, skewing and rotation leave in place.</summary>
    public Vector2 Pivot { get; init; }

    /// <summary>Composes the parts.</summary>
    public Matrix3x2 ToMatrix()
    {
        var (sinAcross, cosAcross) = MathF.SinCos(Rotation + Skew.Y);
        var (sinDown, cosDown) = Skew == default ? (sinAcross, cosAcross) : MathF.SinCos(Rotation - Skew.X);
        float a = cosAcross * Scale.X, b = sinAcross * Scale.X, c = -sinDown * Scale.Y, d = cosDown * Scale.Y;
        return new(a, b, c, d, Position.X - (Pivot.X * a + Pivot.Y * c), Position.Y - (Pivot.X * b + Pivot.Y * d));
    }

    /// <summary>
    /// Finds parts that compose to a matrix. A mirror image gets a negative X scale. Where the axes stay at right
    /// angles the turn is a rotation; otherwise it is all skew.
    /// </summary>
    public static Placement FromMatrix(in Matrix3x2 matrix, Vector2 pivot = default)
    {
        var mirror = matrix.GetDeterminant() < 0 ? -1 : 1;
        float across = MathF.Atan2(mirror * matrix.M12, mirror * matrix.M11), down = MathF.Atan2(-matrix.M21, matrix.M22);
        var isSquare = Math.Abs(MathF.IEEERemainder(across - down, MathF.Tau)) < 1e-5f;
        return new()
        {
            Position = Vector2.Transform(pivot, matrix),
            Scale = new(mirror * float.Hypot(matrix.M11, matrix.M12), float.Hypot(matrix.M21, matrix.M22)),
            Rotation = isSquare ? across : 0,
            Skew = isSquare ? default : new(-down, across),
            Pivot = pivot,
        };
    }
}
