using System.Text;

namespace Footlight.Scene;

/// <summary>Gathers text, inline elements and boxes into the spans of one paragraph, and collapses its white space.</summary>
/// <param name="block">The style of the block that it is in.</param>
internal sealed class ParagraphBuilder(ComputedStyle block)
{
    // What stands for a box, and for the ends of an element, breaks lines as these characters do. None of them is drawn.
    private const string BoxMark = "\uFFFC", StartMark = "(", EndMark = ")";

    private readonly List<TextSpan> spans = [];
    private readonly List<BoxPart> boxes = [];
    private readonly List<TagNode> inlines = [];
    private bool isAfterSpace = true;

    /// <summary>Whether it has anything but white space that collapses, and so takes a line.</summary>
    public bool HasContent { get; private set; }

    public bool HasLinks => spans.Exists(static span => span.Style.Link is not null);

    public void AddText(string text, TagNode? inline)
    {
        var style = inline?.Style ?? block;
        var whiteSpace = style[Css.WhiteSpace];
        if (whiteSpace is not ("pre" or "pre-wrap"))
            text = Collapse(text, keepsLines: whiteSpace == "pre-line");
        if (text.Length == 0)
            return;

        if (whiteSpace is "nowrap" or "pre" && block[Css.WhiteSpace] != whiteSpace)
            text = text.Replace(' ', '\u00A0');

        Add(new(TextDress.Transformed(text, style), LookOf(inline)), PartFor(inline, style.Text.Size));
        isAfterSpace = text[^1] is ' ' or '\n';
    }

    /// <summary>Adds text that has styles of its own. Its white space stays as it is.</summary>
    public void AddSpans(TagNode text, TagNode? inline)
    {
        foreach (var span in text.SpansIn(LookOf(inline)))
        {
            if (span.Text.Length == 0)
                continue;

            Add(span with { Text = TextDress.Transformed(span.Text, inline?.Style ?? block) },
                PartFor(inline, span.Style.Size));
            isAfterSpace = false;
        }
    }

    public void AddBreak(TagNode? inline)
    {
        Add(new("\n", LookOf(inline)), PartFor(inline, LookOf(inline).Size));
        isAfterSpace = true;
    }

    public void AddBox(LayoutBox box, TagNode? inline)
    {
        boxes.Add(new(inline, box, LookOf(inline).Size));
        Add(new(BoxMark, block.Text), boxes[^1]);
        isAfterSpace = false;
    }

    public void Open(TagNode inline)
    {
        inlines.Add(inline);
        var style = inline.Style;
        AddRoom(StartMark, style[Css.Margin[Css.LeftSide]].ResolveOrZero(0), OuterOf(inline));
        AddRoom(StartMark, style.Border.Left + style[Css.Padding[Css.LeftSide]].ResolveOrZero(0), inline);
    }

    public void Close(TagNode inline)
    {
        var style = inline.Style;
        AddRoom(EndMark, style.Border.Right + style[Css.Padding[Css.RightSide]].ResolveOrZero(0), inline);
        AddRoom(EndMark, style[Css.Margin[Css.RightSide]].ResolveOrZero(0), OuterOf(inline));
    }

    public LayoutBox Build(TextNode text)
    {
        // A break at the very end starts no further line.
        if (spans[^1].Text[^1] == '\n')
            spans[^1] = spans[^1] with { Text = spans[^1].Text[..^1] + "\u200B" };

        var font = FontMetrics.Of(block, block.Text.Size);
        var wraps = block[Css.WhiteSpace] is not ("nowrap" or "pre");
        var endsInDots = !wraps && block[Css.TextOverflow] == "ellipsis" && block.Clips;
        text.Rules = new(font.Above, font.Below, wraps || endsInDots, endsInDots || block[Css.OverflowWrap] != "normal");
        text.MaxLines = endsInDots ? 1 : block[Css.LineClamp] is >= 1 and var most ? (int)most : null;
        text.Spans = spans;
        TextDress.Align(text, block);
        TextDress.Paint(text, block);

        var box = new LayoutBox(block.Anonymous) { Content = new Paragraph(text, boxes, block) { Inlines = inlines } };
        foreach (var part in boxes)
            box.Children.Add(part.Box);

        return box;
    }

    private TagNode? OuterOf(TagNode inline) => inlines.Contains(inline.Owner!) ? inline.Owner : null;

    private TextStyle LookOf(TagNode? inline) =>
        inline is null ? block.Text : inline.Style.Text with { Color = inline.Style[Css.Color] };

    private TextPart PartFor(TagNode? inline, float size) => new(inline, FontMetrics.Of(inline?.Style ?? block, size));

    private void Add(TextSpan span, InlinePart part)
    {
        spans.Add(span with { Metrics = part });
        HasContent = true;
    }

    private void AddRoom(string mark, float room, TagNode? inline)
    {
        if (room != 0)
            Add(new(mark, block.Text), PartFor(inline, LookOf(inline).Size) with { Room = room });
    }

    private string Collapse(string text, bool keepsLines)
    {
        if (text.AsSpan().IndexOfAny('\n', '\t', '\r') < 0 && !text.Contains("  ", StringComparison.Ordinal))
            return isAfterSpace ? text.TrimStart(' ') : text;

        var collapsed = new StringBuilder(text.Length);
        var skipsSpace = isAfterSpace;
        foreach (var letter in text)
        {
            var isSpace = letter is ' ' or '\t' or '\r' or '\n';
            if (letter == '\n' && keepsLines)
                collapsed.Append(letter);
            else if (!isSpace || !skipsSpace)
                collapsed.Append(isSpace ? ' ' : letter);

            skipsSpace = isSpace;
        }

        return collapsed.ToString();
    }
}

/// <summary>Gives a text node what a style says of a whole paragraph.</summary>
internal static class TextDress
{
    public static void Align(TextNode text, ComputedStyle style)
    {
        text.IsRightToLeft = style[Css.UnicodeBidi] == "plaintext" ? null : style.IsRightToLeft;
        text.Align = style[Css.TextAlign] switch
        {
            "center" => TextAlign.Center,
            "end" => TextAlign.End,
            "left" => TextAlign.Left,
            "right" => TextAlign.Right,
            _ => TextAlign.Start,
        };
    }

    public static void Paint(TextNode text, ComputedStyle style)
    {
        text.Color = style[Css.Color];
        text.Stroke = style[Css.TextStrokeColor];
        text.StrokeWidth = style[Css.TextStrokeWidth] / 2;
        text.MoreShadows = style.Get(Css.TextShadow);
    }

    public static string Transformed(string text, ComputedStyle style) => style[Css.TextTransform] switch
    {
        "uppercase" => text.ToUpperInvariant(),
        "lowercase" => text.ToLowerInvariant(),
        _ => text,
    };
}
