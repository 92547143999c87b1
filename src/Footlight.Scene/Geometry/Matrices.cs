using System.Numerics;

namespace Footlight.Scene;

/// <summary>What <see cref="Matrix3x2"/> lacks. <see cref="Placement"/> composes and decomposes one.</summary>
public static class Matrices
{
    /// <summary>The point that a matrix takes to this one, or null when the matrix flattens the plane.</summary>
    public static Vector2? ApplyInverse(this Matrix3x2 matrix, Vector2 point) =>
        Matrix3x2.Invert(matrix, out var inverse) ? Vector2.Transform(point, inverse) : null;

    /// <summary>The six numbers <c>a, b, c, d, tx, ty</c>, in the order that SVG, CSS and canvas use.</summary>
    public static float[] ToArray(this Matrix3x2 matrix) =>
        [matrix.M11, matrix.M12, matrix.M21, matrix.M22, matrix.M31, matrix.M32];

    /// <summary>The reverse of <see cref="ToArray"/>.</summary>
    /// <exception cref="ArgumentException">There are not six numbers.</exception>
    public static Matrix3x2 FromArray(ReadOnlySpan<float> values) => values.Length == 6
        ? new(values[0], values[1], values[2], values[3], values[4], values[5])
        : throw new ArgumentException($"A matrix is six numbers (a, b, c, d, tx, ty), not {values.Length}.", nameof(values));

    /// <summary>
    /// The rows <c>a, c, tx</c>, then <c>b, d, ty</c>, then <c>0, 0, 1</c>; or, transposed, as WebGL takes them.
    /// </summary>
    public static float[] ToRows(this Matrix3x2 m, bool transpose = false) => transpose
        ? [m.M11, m.M12, 0, m.M21, m.M22, 0, m.M31, m.M32, 1]
        : [m.M11, m.M21, m.M31, m.M12, m.M22, m.M32, 0, 0, 1];

    /// <summary>The reverse of <see cref="ToRows"/>, not transposed. The last row may be left out.</summary>
    /// <exception cref="ArgumentException">There are neither six numbers nor nine.</exception>
    public static Matrix3x2 FromRows(ReadOnlySpan<float> values) => values.Length is 6 or 9
        ? new(values[0], values[3], values[1], values[4], values[2], values[5])
        : throw new ArgumentException($"The rows of a matrix are six numbers or nine, not {values.Length}.", nameof(values));

    /// <summary>How much the more stretched of the two axes grows.</summary>
    internal static float Magnification(this in Matrix3x2 m) =>
        MathF.Sqrt(Math.Max(m.M11 * m.M11 + m.M12 * m.M12, m.M21 * m.M21 + m.M22 * m.M22));

    internal static bool IsUpright(this in Matrix3x2 m) => Math.Abs(m.M12) < 1e-6f && Math.Abs(m.M21) < 1e-6f;
}
