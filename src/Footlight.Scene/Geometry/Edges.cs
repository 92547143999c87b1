using System.Numerics;

namespace Footlight.Scene;

/// <summary>A distance for each side. A number converts to the same distance all round.</summary>
/// <param name="Left">The left side.</param>
/// <param name="Top">The top side.</param>
/// <param name="Right">The right side.</param>
/// <param name="Bottom">The bottom side.</param>
public readonly record struct Edges(float Left, float Top, float Right, float Bottom)
{
    /// <summary>One distance for left and right, another for top and bottom.</summary>
    public Edges(float horizontal, float vertical) : this(horizontal, vertical, horizontal, vertical) { }

    internal Vector2 Start => new(Left, Top);

    internal Vector2 Total => new(Left + Right, Top + Bottom);

    /// <summary>The same distance all round.</summary>
    public static implicit operator Edges(float all) => new(all, all);
}

/// <summary>A radius for each corner. A number converts to the same radius for all four.</summary>
/// <param name="TopLeft">The top left corner.</param>
/// <param name="TopRight">The top right corner.</param>
/// <param name="BottomRight">The bottom right corner.</param>
/// <param name="BottomLeft">The bottom left corner.</param>
public readonly record struct Corners(float TopLeft, float TopRight, float BottomRight, float BottomLeft)
{
    /// <summary>The same radius for all four.</summary>
    public static implicit operator Corners(float all) => new(all, all, all, all);

    internal Vector4 Vector => new(TopLeft, TopRight, BottomRight, BottomLeft);

    internal static Corners From(Vector4 radii) => new(radii.X, radii.Y, radii.Z, radii.W);
}
