using System.Numerics;

namespace Footlight.Scene;

/// <summary>A corner of a textured triangle.</summary>
/// <param name="Position">Where it is drawn.</param>
/// <param name="Uv">Its point of the texture, from 0, 0 at the top left to 1, 1.</param>
/// <param name="Color">What the texture is multiplied by there.</param>
public readonly record struct Vertex(Vector2 Position, Vector2 Uv, Color Color)
{
    /// <summary>A corner that leaves the texture's colours as they are.</summary>
    public Vertex(Vector2 position, Vector2 uv) : this(position, uv, Color.White) { }

    internal static Rect BoundsOf(ReadOnlySpan<Vertex> vertices)
    {
        var least = vertices.IsEmpty ? default : vertices[0].Position;
        var most = least;
        foreach (ref readonly var vertex in vertices)
        {
            least = Vector2.Min(least, vertex.Position);
            most = Vector2.Max(most, vertex.Position);
        }

        return new(least, most - least);
    }
}
