using System.Numerics;

namespace Footlight.Scene;

/// <summary>A rectangle painted by a shader from up to three inputs, each a texture or a tree of nodes.</summary>
/// <param name="effect">The shader and its values.</param>
public sealed class EffectNode(Effect effect) : Node
{
    private readonly object?[] inputs = new object?[3];
    private int seenVersions;

    /// <summary>The shader and its values.</summary>
    public Effect Effect { get; set => Change(ref field, value); } = effect;

    /// <summary>What it covers, in its own units. The shader's <c>uv</c> runs from 0 to 1 across it.</summary>
    public Rect Area { get; set => Change(ref field, value); }

    /// <inheritdoc/>
    protected override Rect ContentBounds => Area;

    /// <summary>Makes input 0, 1 or 2 a texture, stretched over the area. Null is transparent.</summary>
    public void SetInput(int index, Texture? texture) => Replace(index, texture);

    /// <summary>
    /// Makes input 0, 1 or 2 what a node draws within the area. The node becomes a child, seen only through the shader.
    /// </summary>
    public void SetInput(int index, Node node) => Replace(index, node.Parent == this ? node : Add(node));

    /// <inheritdoc/>
    protected override void OnUpdate(TimeSpan elapsed)
    {
        var versions = Effect.Version;
        foreach (var input in inputs)
            versions += (input as Texture)?.Version ?? 0;

        Change(ref seenVersions, versions);
    }

    /// <inheritdoc/>
    protected override void OnDraw(DrawList list)
    {
        if (!Area.IsEmpty)
            list.Shade(Effect, Area, Resolve(0, list), Resolve(1, list), Resolve(2, list));
    }

    private protected override bool DrawsInPlace(Node child) => Array.IndexOf(inputs, child) < 0 && base.DrawsInPlace(child);

    private void Replace(int index, object? input)
    {
        var old = inputs[index];
        Change(ref inputs[index], input);
        if (old is Node node && node.Parent == this && Array.IndexOf(inputs, node) < 0)
            node.Remove();
    }

    private Texture? Resolve(int index, DrawList list)
    {
        if (inputs[index] is not Node node || node.Parent != this)
            return inputs[index] as Texture;

        var size = RenderTexture.SizeFor(Area.Size, list.Transform.Magnification());
        var layer = list.BeginLayer(size, Matrix3x2.CreateTranslation(-Area.Position) * Matrix3x2.CreateScale(size / Area.Size));
        node.Render(list);
        list.EndLayer();
        return layer;
    }
}
