namespace Footlight.Scene;

/// <summary>
/// Makes the boxes of an element: one for each block within it, and one for each run of text between those.
/// </summary>
internal sealed class BoxBuilder
{
    private readonly TagNode node;
    private readonly LayoutBox box;
    private readonly bool holdsItems;

    /// <summary>Blocks out of the flow that were met within a paragraph, which they must not cut in two.</summary>
    private readonly List<LayoutBox> deferred = [];

    private readonly Queue<TextNode> spareTexts = [];
    private ParagraphBuilder? paragraph;

    private BoxBuilder(TagNode node, LayoutBox box)
    {
        this.node = node;
        this.box = box;
        holdsItems = node.Style.IsFlex || node.Style.IsGrid;
    }

    private ParagraphBuilder Lines => paragraph ??= new(node.Style);

    /// <summary>The box of an element, made anew only if something in it has changed.</summary>
    public static LayoutBox BoxOf(TagNode node, bool isInBlockFlow = false)
    {
        var style = node.Style;
        var isButton = node.Tag.Name == "button";
        var sharesMargins = isInBlockFlow && !isButton && !style.HidesOverflow
            && style.Display is "block" or "inline" && style[Css.AlignContent] == "normal";
        if (node.Box is { } known && !node.NeedsLayout && known.SharesMargins == sharesMargins)
            return known;

        var box = node.Box ??= new(style);
        box.Reset();
        box.Style = style;
        box.Content = node.Content;
        box.IsButton = isButton;
        box.SharesMargins = sharesMargins;
        node.Fragments = null;
        if (node.Content is null)
            new BoxBuilder(node, box).Build();

        node.OnBuilt();
        return box;
    }

    private static bool IsInlineLevel(TagNode element) =>
        element.Style.Display.StartsWith("inline", StringComparison.Ordinal);

    /// <summary>An inline element with a block in it is laid out as a block, which comes to much the same.</summary>
    private static bool HoldsBlock(TagNode inline) => inline.Parts.Exists(static part =>
        !part.Tag.IsText && !part.IsAbsent && !part.Style.IsOutOfFlow
            && (!IsInlineLevel(part) || (IsText(part) && HoldsBlock(part))));

    /// <summary>Whether an element is a stretch of its paragraph's text, and not a box on a line.</summary>
    private static bool IsText(TagNode element) =>
        element.Style.Display == "inline" && element.Content is null
            && element.Tag.Name is not ("button" or "input" or "progress");

    private void Build()
    {
        foreach (var old in node.Paragraphs)
            spareTexts.Enqueue(((Paragraph)old.Content!).Text);

        node.Paragraphs.Clear();
        AddContentOf(node);
        EndParagraph();
        foreach (var text in spareTexts)
            text.Remove();
    }

    private void AddContentOf(TagNode element)
    {
        var inline = element == node ? null : element;
        if (element.Tag.Name[0] == ':' && element.Style.Get(Css.Content) is [var generated])
            Lines.AddText(generated, inline);

        foreach (var part in element.Parts)
        {
            if (part.Tag.Spans is not null)
                Lines.AddSpans(part, inline);
            else if (part.Tag.IsText)
                Lines.AddText(part.Tag.Text, inline);
            else if (!part.IsAbsent)
                AddElement(part, inline);
        }
    }

    private void AddElement(TagNode element, TagNode? inline)
    {
        if (element.Tag.Name == "br")
        {
            Lines.AddBreak(inline);
        }
        else if (element.Style.IsOutOfFlow)
        {
            if (paragraph is { HasContent: true } && !IsInlineLevel(element) && !holdsItems)
                deferred.Add(BoxOf(element));
            else
                box.Add(BoxOf(element));
        }
        else if (holdsItems || !IsInlineLevel(element) || (IsText(element) && HoldsBlock(element)))
        {
            EndParagraph();
            box.Add(BoxOf(element, isInBlockFlow: !holdsItems));
        }
        else if (IsText(element))
        {
            AddInline(element);
        }
        else
        {
            Lines.AddBox(BoxOf(element), inline);
        }
    }

    private void AddInline(TagNode element)
    {
        foreach (var old in element.Paragraphs)
            ((Paragraph)old.Content!).Text.Remove();

        element.Paragraphs.Clear();
        element.Box = null;
        element.Fragments = [];
        Lines.Open(element);
        AddContentOf(element);
        Lines.Close(element);
        element.OnBuilt();
    }

    private static void FollowLinksOf(TextNode text, HtmlNode document)
    {
        text.Cursor = Cursor.Arrow;
        text.On(Pointer.Tap, tap =>
        {
            if (text.LinkAt(tap.Local) is not { } link)
                return;

            tap.Handled = true;
            document.Files.Follow(link);
        });
    }

    private void EndParagraph()
    {
        if (paragraph is { HasContent: true })
        {
            var text = spareTexts.Count > 0
                ? spareTexts.Dequeue()
                : node.AddInside(new TextNode(node.Document.View.Host.Text));
            var lines = paragraph.Build(text);
            node.Paragraphs.Add(lines);
            if (paragraph.HasLinks && text.Cursor is null)
                FollowLinksOf(text, node.Document);

            box.Add(lines);
        }

        foreach (var each in deferred)
            box.Add(each);

        deferred.Clear();
        paragraph = null;
    }
}
