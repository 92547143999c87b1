namespace Footlight.Scene;

// How a node and its children reach the draw list.
public partial class Node
{
    private Layering? layering;
    private Color tint = Color.White;
    private float alpha = 1;

    /// <summary>Its opacity, from 0 to 1, which multiplies its children's.</summary>
    public float Alpha { get => alpha; set => Recompose(ref alpha, value); }

    /// <summary>Multiplies its colours and its children's.</summary>
    public Color Tint { get => tint; set => Recompose(ref tint, value); }

    /// <summary>
    /// How it is combined with what is under it. Children that are <see cref="Blend.Normal"/> follow their parent.
    /// </summary>
    public Blend Blend { get; set => Recompose(ref field, value); }

    /// <summary>Whether it fades and blends as one picture, so that its children never show through each other.</summary>
    public bool IsGroup { get; set => Recompose(ref field, value); }

    /// <summary>Whether it is skipped when its bounds are out of sight. Worth it for large trees that often are.</summary>
    public bool Cull { get; set; }

    /// <summary>The rectangle, in its own units, outside which its children are neither drawn nor hit.</summary>
    public Rect? Clip { get; set => Change(ref field, value); }

    /// <summary>
    /// A node whose opacity decides where this one shows and is hit. It becomes a child, but is not itself drawn.
    /// </summary>
    public Node? Mask
    {
        get => layering?.Mask;
        set
        {
            if (value == Mask)
                return;

            Mask?.Remove();
            Layers.Mask = value is null ? null : Add(value);
        }
    }

    /// <summary>The standard deviation of a Gaussian blur, in its own units.</summary>
    public float Blur { get => layering?.Blur ?? 0; set => Recompose(ref Layers.Blur, value); }

    /// <summary>A shadow in the shape of all that it draws.</summary>
    public Shadow DropShadow { get => layering?.Shadow ?? default; set => Recompose(ref Layers.Shadow, value); }

    /// <summary>
    /// Effects run in order over all that it draws, which each reads as <c>input0</c>. Assign a new list to change them.
    /// </summary>
    public IReadOnlyList<Effect> Filters { get => layering?.Filters ?? []; set => Recompose(ref Layers.Filters, value); }

    /// <summary>
    /// The area, in its own units, that filters and blur cover, with hard edges. By default, its bounds with room to spread.
    /// </summary>
    public Rect? FilterArea { get => layering?.Area; set => Recompose(ref Layers.Area, value); }

    /// <summary>
    /// Whether it is painted once into a texture, and again only when something in it changes or it is much rescaled.
    /// </summary>
    public bool CacheAsTexture
    {
        get => layering?.Cache is not null;
        set
        {
            if (value == CacheAsTexture)
                return;

            Layers.Cache?.Dispose();
            Layers.Cache = value ? new() : null;
            Invalidate();
        }
    }

    private Layering Layers => layering ??= new();

    /// <summary>Draws the node itself, under its children, in its own units. Override <see cref="ContentBounds"/> too.</summary>
    protected virtual void OnDraw(DrawList list) { }

    /// <summary>Whether a child appears where it stands, rather than being used by this node in some other way.</summary>
    private protected virtual bool DrawsInPlace(Node child) => child != layering?.Mask;

    internal void Render(DrawList list)
    {
        if (!Visible || alpha <= 0)
            return;

        var transform = list.Transform;
        var tint = list.Tint;
        var blend = list.Blend;
        var layers = list.OpenLayers;
        var clip = list.Clip;
        try
        {
            RenderPlaced(list);
        }
        catch (Exception fault) when (IsCaught(fault))
        {
            list.Unwind(layers, clip);
        }

        list.Transform = transform;
        list.Tint = tint;
        list.Blend = blend;
    }

    /// <summary>Draws it and its children with the list's transform and tint, and without its own effects.</summary>
    internal void RenderContent(DrawList list)
    {
        if (layering is { Cache: not null })
            layering.RenderCached(this, list, HasChanged);
        else
            RenderAfresh(list);
    }

    internal void RenderAfresh(DrawList list)
    {
        OnDraw(list);
        HasChanged = false;
        if (children.Count == 0)
            return;

        if (Clip is not { } clip)
            RenderChildren(list);
        else if (list.Transform.IsUpright())
            RenderClipped(list, clip.Transform(list.Transform).RoundOut());
        else
            Layering.RenderTiltedClip(this, list, clip);
    }

    internal void RenderChildren(DrawList list)
    {
        var children = Sorted();
        for (var i = 0; i < children.Count; i++)
            if (DrawsInPlace(children[i]))
                children[i].Render(list);
    }

    private void RenderPlaced(DrawList list)
    {
        list.Transform = LocalTransform * list.Transform;
        if (Cull && PaintedBounds.Transform(list.Transform).Intersect(list.Clip).IsEmpty)
            return;

        list.Tint = (list.Tint * tint).Fade(Math.Min(alpha, 1));
        if (Blend != Blend.Normal)
            list.Blend = Blend;

        if (layering?.NeedsLayer == true || IsGroup && (list.Tint.A < 1 || list.Blend != Blend.Normal))
            Layers.Render(this, list);
        else
            RenderContent(list);
    }

    private void RenderClipped(DrawList list, Rect pixels)
    {
        var outer = list.Clip;
        if (pixels.Intersect(outer).IsEmpty)
            return;

        list.Clip = pixels.Intersect(outer);
        RenderChildren(list);
        list.Clip = outer;
    }

    /// <summary>Stores a property that changes how the node joins its parent, but not what a cache of it holds.</summary>
    private void Recompose<T>(ref T storage, T value)
    {
        if (EqualityComparer<T>.Default.Equals(storage, value))
            return;

        storage = value;
        InvalidateParents();
    }
}
