using System.Numerics;

namespace Footlight.Scene;

/// <summary>A picture, or part of one.</summary>
/// <param name="texture">The picture. The sprite does not own it, and appears when it is ready.</param>
public class Sprite(Texture? texture = null) : Node
{
    private Texture? texture = texture;
    private int seenVersion;

    /// <summary>The picture.</summary>
    public Texture? Texture { get => texture; set => Change(ref texture, value); }

    /// <summary>The part of the texture that is shown, or null for all of it.</summary>
    public SpriteFrame? Frame { get; set => Change(ref field, value); }

    /// <summary>The point of the picture that lies on the node's origin, as fractions of its size.</summary>
    public Vector2 Anchor { get; set => Change(ref field, value); }

    /// <summary>The size it is stretched to, or null for the frame's or texture's own.</summary>
    public Vector2? Size { get; set => Change(ref field, value); }

    /// <summary>
    /// Whether its corner is moved to the nearest whole pixel while it is upright, which keeps pixel art crisp.
    /// </summary>
    public bool SnapsToPixels { get; set => Change(ref field, value); }

    /// <summary>The opacity below which the pointer passes through a pixel. At 0 the whole rectangle is hit.</summary>
    public float HitAlpha { get; set; }

    /// <inheritdoc/>
    public override bool IsLoaded => texture?.State != LoadState.Pending && base.IsLoaded;

    /// <inheritdoc/>
    protected override Rect ContentBounds
    {
        get
        {
            var size = Size ?? Frame?.Size ?? texture?.Size ?? default;
            return new(-Anchor * size, size);
        }
    }

    /// <inheritdoc/>
    protected override void OnUpdate(TimeSpan elapsed)
    {
        if (texture is null || texture.Version == seenVersion)
            return;

        seenVersion = texture.Version;
        Invalidate();
    }

    /// <inheritdoc/>
    protected override void OnDraw(DrawList list)
    {
        if (texture is null)
            return;

        var area = ContentBounds;
        var exact = list.Transform;
        if (SnapsToPixels && exact.IsUpright())
        {
            var corner = Vector2.Transform(area.Position, exact);
            list.Transform.Translation += Vector2.Round(corner) - corner;
        }

        if (Frame is null)
            list.Picture(texture, area);
        else
            Frame.Draw(list, texture, area);

        list.Transform = exact;
    }

    /// <inheritdoc/>
    protected override bool ContainsPoint(Vector2 point)
    {
        var area = ContentBounds;
        if (!area.Contains(point))
            return false;
        if (HitAlpha <= 0)
            return true;
        if (texture is not { IsReady: true })
            return false;

        var fraction = (point - area.Position) / area.Size;
        return (Frame is null ? fraction * texture.Size : Frame.PixelAt(fraction)) is { } pixel
            && texture.AlphaAt(pixel) >= HitAlpha;
    }
}
