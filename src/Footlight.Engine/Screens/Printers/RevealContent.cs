namespace Footlight.Engine;

/// <summary>How a printer's text is set.</summary>
/// <param name="Style">Its font, with no colour.</param>
/// <param name="Ink">The colour of text that has none of its own.</param>
/// <param name="Paper">The colour behind it, where that is known.</param>
internal sealed record Lettering(TextStyle Style, Color Ink, Color? Paper);

/// <summary>What a <c>reveal</c> element shows: its printer's text, a page at a time where its height is limited.</summary>
/// <param name="text">The printer's text.</param>
/// <param name="restyle">Has the printer set its text anew.</param>
internal sealed class RevealContent(TextNode text, Action<Lettering> restyle) : TagContent
{
    private TagNode? holder;

    /// <summary>Whether the small arrow shows after text that waits for a click.</summary>
    public bool HasMark => holder?.Tag["data-mark"] != "none";

    public override Widths MeasureWidths() =>
        new(Math.Min(text.WidestWord, 12 * holder!.Style.Text.Size), text.Measure(float.PositiveInfinity).X);

    public override Flow LayOut(Room room)
    {
        text.Width = room.Width;
        text.PageHeight = room.Height.Or(room.MostHeight);
        return new(Math.Min(text.Size.Y, text.PageHeight));
    }

    public override void Apply(TagNode node)
    {
        holder = node;
        if (!text.IsWithin(node))
            node.AddInside(text);
    }

    /// <summary>The printer has other text.</summary>
    public void OnTextChanged() => holder?.MarkLayout();

    public override void Dress(TagNode node)
    {
        var style = node.Style;
        text.LineHeight = FontMetrics.Of(style, style.Text.Size).LineHeight / style.Text.Size;
        TextDress.Align(text, style);
        TextDress.Paint(text, style);
        restyle(new(style.Text, style[Css.Color], PaperOf(node)));
    }

    public override void Arrange(TagNode node, Rect area) => text.Position = area.Position;

    private static Color? PaperOf(TagNode? node)
    {
        for (; node is not null; node = node.Owner)
        {
            if (node.Style[Css.BorderImageSource].Length > 0 || node.Style.Get(Css.BackgroundImage).Length > 0)
                return null;
            if (node.Style[Css.BackgroundColor] is { A: > 0.5f } paper)
                return paper;
        }

        return null;
    }
}
