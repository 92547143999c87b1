namespace Footlight.Scene;

/// <summary>
/// The lines of a run of text and inline elements. A text node wraps and draws them, and leaves room for the boxes.
/// </summary>
internal sealed class Paragraph(TextNode text, List<BoxPart> boxes, ComputedStyle style) : BoxContent
{
    public TextNode Text => text;

    /// <summary>The inline elements within it.</summary>
    public required List<TagNode> Inlines { get; init; }

    public override Widths MeasureWidths()
    {
        if (boxes.Count == 0)
            return TextWidths();

        var asked = new Widths[boxes.Count];
        for (var i = 0; i < asked.Length; i++)
            asked[i] = boxes[i].Box.Contribution(float.NaN);

        Widths With(Func<Widths, float> pick)
        {
            for (var i = 0; i < boxes.Count; i++)
                boxes[i].Box.Across.Size = pick(asked[i]) - boxes[i].Box.Across.Margins;

            text.Remeasure();
            return TextWidths();
        }

        return new(With(widths => widths.Least).Least, With(widths => widths.Most).Most);
    }

    public override Flow LayOut(Room room)
    {
        foreach (var part in boxes)
        {
            part.Box.Resolve(room.Width, room.PercentBasis);
            part.Box.LayOut(part.Box.FitWidth(room.Width));
        }

        if (boxes.Count > 0)
            text.Remeasure();

        text.Width = room.Width;
        if (boxes.Count > 0)
            Visit(PlaceBox);

        var lines = text.Lines;
        return new(text.Size.Y, lines[0].Baseline, lines[^1].Baseline);
    }

    /// <summary>
    /// Gives each part that is on a line, with the stretch of the line that it takes and the line's baseline.
    /// </summary>
    public void Visit(Action<InlinePart, Rect, float> visit) => text.VisitPieces((metrics, area, baseline) =>
    {
        if (metrics is InlinePart part)
            visit(part, area, baseline);
    });

    private Widths TextWidths()
    {
        var most = text.Measure(float.PositiveInfinity).X;
        if (style[Css.WhiteSpace] is "nowrap" or "pre")
            return new(most, most);

        return new(style[Css.OverflowWrap] == "anywhere" ? Math.Min(most, style.Text.Size) : text.WidestWord, most);
    }

    private static void PlaceBox(InlinePart part, Rect area, float baseline)
    {
        if (part is not BoxPart { Box: var box })
            return;

        var top = part.Edge is null ? baseline - part.Above : part.Edge == "top" ? area.Y : area.Bottom - box.Down.Outer;
        box.Across.Position = area.X + box.Across.MarginStart;
        box.Down.Position = top + box.Down.MarginStart;
    }
}
