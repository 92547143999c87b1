using System.Numerics;

namespace Footlight.Scene;

/// <summary>An element of a view, within a tag.</summary>
internal class ElementContent : TagContent
{
    private ElementNode? holder;
    private float unitsPerPixel = 1;

    /// <summary>The node of the element.</summary>
    public Node? Inner => holder?.Children is [var first, ..] ? first : null;

    public override Widths MeasureWidths() => new(0, SizeIn(float.PositiveInfinity).X);

    public override Flow LayOut(Room room) => new(SizeIn(room.Width).Y);

    public override void Apply(TagNode node)
    {
        if (node.Style is not null)
            Dress(node);
    }

    public override void Dress(TagNode node)
    {
        var box = new Box
        {
            Style = new() { Foreground = node.Style[Css.Color] },
            Transition = default,
            Children = [ElementOf(node)]
        };
        holder ??= node.AddInside(new Node()).Add(new ElementNode(node.Document.View, box));
        unitsPerPixel = UnitsPerPixel(node);
        holder.Parent!.Scale = new(1 / unitsPerPixel);
        holder.Apply(box, isInControl: false);
        node.MarkLayout();
    }

    public override void Arrange(TagNode node, Rect area) =>
        holder!.Arrange(area.Transform(Matrix3x2.CreateScale(unitsPerPixel)));

    /// <summary>An element keeps the units of its view.</summary>
    protected virtual float UnitsPerPixel(TagNode node) => node.Document.Scale.X;

    protected virtual Element? ElementOf(TagNode node) => node.Tag.Element;

    private Vector2 SizeIn(float width)
    {
        var room = new Vector2(width * unitsPerPixel, float.PositiveInfinity);
        return BoxLayout.Measure(holder!, room, room) / unitsPerPixel;
    }
}

/// <summary>The text of an <c>input</c>.</summary>
internal sealed class FieldContent : ElementContent
{
    protected override float UnitsPerPixel(TagNode node) => 1;

    protected override Element ElementOf(TagNode node)
    {
        var tag = node.Tag;
        return new TextField(tag["value"] ?? "", tag.OnChange ?? (_ => { }))
        {
            TextStyle = node.Style.Text,
            Placeholder = tag["placeholder"] ?? "",
            MaxLength = (int)Math.Clamp(TagRange.NumberOf(tag, "maxlength") ?? 200, 1, 10_000),
            Description = TagSpeech.NameOfInput(node),
            AutoFocus = tag["autofocus"] is not null,
            Suggests = tag["autofocus"] is not null,
            Disabled = tag.IsDisabled,
            OnSubmit = tag.OnSubmit,
        };
    }
}
