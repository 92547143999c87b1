using System.Numerics;

namespace Footlight.Scene;

/// <summary>A vector shape, filled and stroked. It is hit where it is painted.</summary>
/// <param name="outline">The shape.</param>
public class Shape(Outline outline) : Node
{
    /// <summary>The shape.</summary>
    public Outline Outline { get; set => Change(ref field, value); } = outline;

    /// <summary>What it is filled with.</summary>
    public Brush Fill { get; set => Change(ref field, value); }

    /// <summary>What its line is painted with.</summary>
    public Brush Stroke { get; set => Change(ref field, value); }

    /// <summary>The width of its line, which has round ends and joins.</summary>
    public float StrokeWidth { get; set => Change(ref field, value); } = 1;

    /// <inheritdoc/>
    protected override Rect ContentBounds => Outline.Bounds.Inflate(HasStroke ? StrokeWidth / 2 : 0);

    private bool HasStroke => StrokeWidth > 0 && Stroke.Color.A > 0;

    /// <inheritdoc/>
    protected override void OnDraw(DrawList list)
    {
        list.Shape(Outline, Fill);
        if (HasStroke)
            list.Shape(Outline, Stroke, StrokeWidth);
    }

    /// <inheritdoc/>
    protected override bool ContainsPoint(Vector2 point) =>
        ContentBounds.Contains(point)
        && (Fill.Color.A > 0 && Outline.Contains(point) || HasStroke && Outline.StrokeContains(point, StrokeWidth));
}
