using System.Numerics;

namespace Footlight.Scene;

/// <summary>A rectangle with rounded corners, a border and a soft shadow. It costs less than a <see cref="Shape"/>.</summary>
public class Panel : Node
{
    /// <summary>Its width and height.</summary>
    public Vector2 Size { get; set => Change(ref field, value); }

    /// <summary>The point that lies on the node's origin, as fractions of its size.</summary>
    public Vector2 Anchor { get; set => Change(ref field, value); }

    /// <summary>What it is filled with.</summary>
    public Brush Fill { get; set => Change(ref field, value); }

    /// <summary>The radius of its corners.</summary>
    public Corners Radius { get; set => Change(ref field, value); }

    /// <summary>What its border is painted with.</summary>
    public Brush Border { get; set => Change(ref field, value); }

    /// <summary>The width of its border, which lies inside its edge.</summary>
    public float BorderWidth { get; set => Change(ref field, value); } = 1;

    /// <summary>Its shadow.</summary>
    public Shadow Shadow { get; set => Change(ref field, value); }

    /// <inheritdoc/>
    protected override Rect ContentBounds => Shadow.Around(Area);

    private Rect Area => new(-Anchor * Size, Size);

    /// <inheritdoc/>
    protected override void OnDraw(DrawList list)
    {
        list.Box(Area.Offset(Shadow.Offset), Shadow.Color, Radius, blur: Shadow.Blur);
        list.Box(Area, Fill, Radius);
        if (BorderWidth > 0)
            list.Box(Area, Border, Radius, BorderWidth);
    }

    /// <inheritdoc/>
    protected override bool ContainsPoint(Vector2 point)
    {
        var offset = point - Area.Center;
        var radius = offset.Y < 0
            ? (offset.X < 0 ? Radius.TopLeft : Radius.TopRight)
            : (offset.X < 0 ? Radius.BottomLeft : Radius.BottomRight);
        radius = Math.Min(radius, Math.Min(Size.X, Size.Y) / 2);
        return Area.Contains(point)
            && Vector2.Max(Vector2.Abs(offset) - Size / 2 + new Vector2(radius), default).Length() <= radius;
    }
}
