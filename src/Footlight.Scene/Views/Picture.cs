using System.Numerics;

namespace Footlight.Scene;

/// <summary>How a picture meets a room of another shape.</summary>
public enum Fit
{
    /// <summary>All of it shows, centred.</summary>
    Contain,
    /// <summary>It fills the room, and what is left over is cut off.</summary>
    Cover,
    /// <summary>It is stretched.</summary>
    Stretch,
}

/// <summary>A texture, by default at its own size or as large as fits. <see cref="View.UseTexture(string)"/> loads one.</summary>
/// <param name="Texture">The texture, or null for nothing.</param>
public sealed record Picture(Texture? Texture) : CustomElement<Sprite>
{
    /// <summary>How it meets a room of another shape.</summary>
    public Fit Fit { get; init; }

    /// <summary>Multiplies its colours.</summary>
    public Color Tint { get; init; } = Color.White;

    internal override Role? NaturalRole => base.NaturalRole ?? (Description is null ? null : Scene.Role.Picture);

    /// <inheritdoc/>
    protected override Sprite Create(View view) => new();

    /// <inheritdoc/>
    protected override void Apply(Sprite node, View view)
    {
        node.Texture = Texture;
        node.Tint = Tint;
        if (Texture is not null)
            view.RefreshWhenLoaded(Texture);
    }

    /// <inheritdoc/>
    protected override Vector2 Measure(Sprite node, Vector2 room)
    {
        if (Texture is not { IsReady: true, Size: var size })
            return default;

        var scale = Math.Min(room.X / size.X, room.Y / size.Y);
        return size * (Width.IsAuto && Height.IsAuto || !float.IsFinite(scale) ? Math.Min(scale, 1) : scale);
    }

    /// <inheritdoc/>
    protected override void Arrange(Sprite node, Vector2 size)
    {
        // A render texture becomes ready as the frame is drawn, which is after this.
        if (Texture is not { IsReady: true, Size: var whole })
        {
            node.Size = size;
            return;
        }

        var scale = size / whole;
        var shown = size / Math.Max(Math.Max(scale.X, scale.Y), 1e-6f);
        node.Frame = Fit == Fit.Cover ? new(new Rect((whole - shown) / 2, shown)) : null;
        node.Size = Fit == Fit.Contain ? whole * Math.Min(scale.X, scale.Y) : size;
        node.Position += (size - node.Size.Value) / 2;
    }
}

/// <summary>A vector drawing on a square grid, in the inherited foreground colour.</summary>
/// <param name="Outline">The drawing. Keep it in a static field.</param>
/// <param name="Size">The side of the square.</param>
public sealed record Icon(Outline Outline, float Size = 24) : CustomElement<Shape>
{
    /// <summary>The side of the grid that the outline was drawn on.</summary>
    public float Grid { get; init; } = 24;

    /// <summary>The width of its line on that grid, or 0 to fill it.</summary>
    public float Stroke { get; init; } = 2;

    /// <inheritdoc/>
    protected override Shape Create(View view) => new(Outline);

    /// <inheritdoc/>
    protected override void Apply(Shape node, View view)
    {
        node.Outline = Outline;
        node.StrokeWidth = Stroke;
        node.Scale = new(Size / Grid);
    }

    /// <inheritdoc/>
    protected override Vector2 Measure(Shape node, Vector2 room) => new(Size);

    /// <inheritdoc/>
    protected override void Arrange(Shape node, Vector2 size) => node.Position += (size - new Vector2(Size)) / 2;

    /// <inheritdoc/>
    protected override void Recolor(Shape node, Color foreground) =>
        (node.Stroke, node.Fill) = (foreground, Stroke > 0 ? default : foreground);
}
