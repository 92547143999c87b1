namespace Footlight.Scene;

/// <summary>What a screen reader is told of an element, and how the keyboard reaches it.</summary>
internal static class TagSpeech
{
    public static FocusMode FocusModeOf(TagNode node)
    {
        var tag = node.Tag;
        if (tag.IsDisabled || tag["tabindex"] == "-1" || node.Content is ElementContent)
            return FocusMode.None;

        // With no control to carry the focus through it, a box that scrolls takes the keys itself.
        var takesFocus = node.IsControl || tag["tabindex"] is not null
            || (node.Scrolling?.CanScroll == true
            && node.First(static inner => inner.IsControl || inner.Tag["tabindex"] is not null) is null);
        if (!takesFocus)
            return FocusMode.None;

        return Around(node, static outer => outer.Tag["role"] == "toolbar") is null ? FocusMode.Full : FocusMode.TabOnly;
    }

    public static Accessible? Describe(TagNode node)
    {
        var tag = node.Tag;
        if (node.Content is ElementContent || tag.Name[0] == ':')
            return null;
        if (node.IsControl)
            return DescribeControl(node);

        // Text within a control or its label is that control's name, not something more to read.
        var isNamed = tag["aria-label"] is not null || tag["tabindex"] is not null;
        if (!isNamed && node.Paragraphs.Count == 0 && tag.Name is not ("img" or "h1" or "h2" or "h3"))
            return null;
        if (tag["aria-hidden"] == "true" || tag.Name == "dialog" || node.Labelled is not null
            || Around(node, SpeaksForContent) is not null)
            return null;

        var role = tag.Name is "h1" or "h2" or "h3" ? Role.Heading : tag.Name is "img" or "svg" ? Role.Picture : Role.Text;
        var name = isNamed || role != Role.Text ? NameOf(tag) : OwnText(node).Trim();
        return name.Length == 0 ? null : new(role, name);
    }

    /// <summary>The name of an input: its own, or that of its label.</summary>
    public static string NameOfInput(TagNode input)
    {
        if (input.Tag["aria-label"] is { Length: > 0 } own)
            return own;

        var label = Around(input, static outer => outer.Tag.Name == "label")
            ?? (input.Tag["id"] is { } id ? input.Document.Body.First(node => node.Tag["for"] == id) : null);
        return label is null ? input.Tag["placeholder"] ?? "" : NameOf(label.Tag);
    }

    /// <summary>All the text within a tag, with commas between that of its blocks.</summary>
    public static string TextOf(Tag tag)
    {
        var text = "";
        var isApart = false;
        foreach (var child in tag.Children)
        {
            if (child is null || child["aria-hidden"] == "true")
                continue;

            var flows = child.IsText || child.Name is "b" or "i" or "u" or "s" or "em" or "strong" or "a";
            var piece = child.IsText ? child.Text : NameOf(child);
            if (piece.AsSpan().IsWhiteSpace() && (isApart || !flows || text.Length == 0))
                continue;

            text = text.Length > 0 && (isApart || !flows) ? $"{text.TrimEnd()}, {piece.TrimStart()}" : text + piece;
            isApart = !flows;
        }

        return text.Trim();
    }

    public static string NameOf(Tag tag) => tag["aria-label"] is { Length: > 0 } label ? label : tag["alt"] ?? TextOf(tag);

    private static bool SpeaksForContent(TagNode node) =>
        node.IsControl || node.Labelled is not null || node.Tag.Name is "h1" or "h2" or "h3"
            || node.Tag["tabindex"] is not null || node.Tag["aria-hidden"] == "true";

    private static Accessible DescribeControl(TagNode node)
    {
        var tag = node.Tag;
        var name = tag.Name == "input" ? NameOfInput(node) : NameOf(tag);
        var description = new Accessible(Role.Button, name) { IsDisabled = tag.IsDisabled, Value = tag["aria-valuetext"] };
        if (TagRange.Of(tag) is { } range)
            return description with { Role = Role.Slider, Level = range.Level, Value = description.Value ?? tag["value"] };
        if (node.IsCheckbox)
            return description with { Role = Role.Toggle, Level = tag["checked"] is null ? 0 : 1 };
        if (tag["aria-pressed"] is { } pressed)
            return description with { Role = Role.Toggle, Level = pressed == "true" ? 1 : 0 };

        return tag["aria-selected"] is { } selected ? description with { Level = selected == "true" ? 1 : 0 } : description;
    }

    /// <summary>The text of an element's own lines, without that of the blocks within it.</summary>
    private static string OwnText(TagNode node)
    {
        var text = "";
        foreach (var item in node.Items)
        {
            if (item.Tag.IsText)
                text += item.Tag.Text;
            else if (item.Box is null && item.Tag["aria-hidden"] != "true")
                text += item.Fragments is null ? " " : OwnText(item);
        }

        return text;
    }

    private static TagNode? Around(TagNode node, Predicate<TagNode> wanted)
    {
        var outer = node.Owner;
        while (outer is not null && !wanted(outer))
            outer = outer.Owner;

        return outer;
    }
}
