using System.Numerics;

namespace Footlight.Scene;

/// <summary>A picture whose corners keep their shape while its edges and middle stretch.</summary>
/// <param name="Texture">The picture.</param>
/// <param name="Border">How much of each side, in the picture's pixels, does not stretch.</param>
/// <param name="BorderScale">The size at which those pixels are drawn.</param>
public sealed record SlicedPicture(Texture Texture, Edges Border, float BorderScale = 1)
{
    /// <summary>Draws it over an area. In one too small for them, the corners shrink.</summary>
    public void Draw(DrawList list, Rect area)
    {
        var room = area.Size / Vector2.Max(Border.Total, new(1e-6f));
        var scale = Math.Min(BorderScale, Math.Min(room.X, room.Y));
        ReadOnlySpan<float> xs = [area.X, area.X + Border.Left * scale, area.Right - Border.Right * scale, area.Right];
        ReadOnlySpan<float> ys = [area.Y, area.Y + Border.Top * scale, area.Bottom - Border.Bottom * scale, area.Bottom];
        ReadOnlySpan<float> us = [0, Border.Left, Texture.Size.X - Border.Right, Texture.Size.X];
        ReadOnlySpan<float> vs = [0, Border.Top, Texture.Size.Y - Border.Bottom, Texture.Size.Y];
        for (var cell = 0; cell < 9; cell++)
        {
            var (y, x) = Math.DivRem(cell, 3);
            var target = Rect.FromEdges(xs[x], ys[y], xs[x + 1], ys[y + 1]);
            if (!target.IsEmpty)
                list.Picture(Texture, target, Rect.FromEdges(us[x], vs[y], us[x + 1], vs[y + 1]));
        }
    }
}

/// <summary>A node that shows a <see cref="SlicedPicture"/> at any size.</summary>
/// <param name="picture">The picture and its border.</param>
public sealed class NineSlice(SlicedPicture picture) : Node
{
    private int seenVersion;

    /// <summary>The picture and its border.</summary>
    public SlicedPicture Picture { get; set => Change(ref field, value); } = picture;

    /// <summary>The size it is stretched to.</summary>
    public Vector2 Size { get; set => Change(ref field, value); }

    /// <summary>The point that lies on the node's origin, as fractions of its size.</summary>
    public Vector2 Anchor { get; set => Change(ref field, value); }

    /// <inheritdoc/>
    public override bool IsLoaded => Picture.Texture.State != LoadState.Pending && base.IsLoaded;

    /// <inheritdoc/>
    protected override Rect ContentBounds => new(-Anchor * Size, Size);

    /// <inheritdoc/>
    protected override void OnUpdate(TimeSpan elapsed) => Change(ref seenVersion, Picture.Texture.Version);

    /// <inheritdoc/>
    protected override void OnDraw(DrawList list) => Picture.Draw(list, ContentBounds);
}
