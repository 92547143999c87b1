using System.Numerics;

namespace Footlight.Scene;

/// <summary>Paints its children into a texture instead of the screen, whenever they change.</summary>
/// <remarks>It must be visible in the scene. Put it behind whatever shows the texture, or that lags by a frame.</remarks>
public sealed class Offscreen : Node, IDisposable
{
    private readonly RenderTexture texture = new();

    /// <summary>
    /// The picture of the children. It is ready after the first frame, and is emptied when the node leaves the scene.
    /// </summary>
    public Texture Texture => texture;

    /// <summary>What the texture shows, in this node's units.</summary>
    public Rect Area { get; set => Change(ref field, value); }

    /// <summary>The texture's pixels per unit.</summary>
    public float Resolution { get; set => Change(ref field, value); } = 1;

    /// <summary>Removes the node and releases the texture for good.</summary>
    public void Dispose()
    {
        Remove();
        texture.Dispose();
    }

    /// <inheritdoc/>
    protected override void OnRootChanged() => texture.Discard();

    /// <inheritdoc/>
    protected override void OnDraw(DrawList list)
    {
        if (Area.IsEmpty || !HasChanged && texture.IsPainted)
            return;

        var size = RenderTexture.SizeFor(Area.Size, Resolution);
        list.BeginLayer(texture, size, Matrix3x2.CreateTranslation(-Area.Position) * Matrix3x2.CreateScale(size / Area.Size));
        foreach (var child in Sorted())
            child.Render(list);

        list.EndLayer();
    }

    private protected override bool DrawsInPlace(Node child) => false;
}
