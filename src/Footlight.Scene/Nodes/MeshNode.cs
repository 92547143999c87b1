namespace Footlight.Scene;

/// <summary>A picture on triangles, which bends as their corners move: what a skeletal animation draws with.</summary>
/// <param name="texture">The picture. The node does not own it, and appears when it is ready.</param>
/// <param name="vertices">The corners. After changing any, call <see cref="Node.Invalidate"/>.</param>
/// <param name="indices">Three places in <paramref name="vertices"/> for each triangle.</param>
public sealed class MeshNode(Texture? texture, Vertex[] vertices, int[] indices) : Node
{
    private int seenVersion;

    /// <summary>The picture.</summary>
    public Texture? Texture { get; set => Change(ref field, value); } = texture;

    /// <summary>The corners. After changing any, call <see cref="Node.Invalidate"/>.</summary>
    public Span<Vertex> Vertices => vertices;

    /// <inheritdoc/>
    public override bool IsLoaded => Texture?.State != LoadState.Pending && base.IsLoaded;

    /// <inheritdoc/>
    protected override Rect ContentBounds => Vertex.BoundsOf(vertices);

    /// <inheritdoc/>
    protected override void OnUpdate(TimeSpan elapsed) => Change(ref seenVersion, Texture?.Version ?? 0);

    /// <inheritdoc/>
    protected override void OnDraw(DrawList list)
    {
        if (Texture is not null)
            list.Triangles(Texture, vertices, indices);
    }
}
