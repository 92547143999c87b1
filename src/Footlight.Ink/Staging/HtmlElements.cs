namespace Footlight.Ink;

/// <summary>What the elements of HTML come to in the engine's own tags.</summary>
internal static class HtmlElements
{
    private static readonly HashSet<string> Blocks =
        [.. "p div center blockquote ul ol li dl dt dd table tr pre section article header footer figure figcaption".Split(' ')];

    // Those that change nothing that the engine draws.
    private static readonly HashSet<string> Inert =
        [.. "img abbr code kbd samp tt td th tbody thead label time wbr button audio video source iframe html body".Split(' ')];

    public static bool IsBlock(string name) => Blocks.Contains(name) || name is "hr" or ['h', >= '1' and <= '6'];

    /// <summary>Whether it has no closing tag.</summary>
    public static bool IsEmpty(string name) => name is "img" or "hr" or "wbr" or "source";

    public static bool IsHidden(HtmlTag tag) => tag.Name is "script" or "style"
        || tag["style"]?.Replace(" ", "").Contains("display:none", StringComparison.OrdinalIgnoreCase) == true;

    /// <summary>
    /// What opens and closes an element. Null for a tag that the engine reads by itself, and for what is no tag.
    /// </summary>
    /// <param name="tag">The tag.</param>
    /// <param name="isOpen">Whether an element of its name is open.</param>
    public static (string Opening, string Closing)? MarkupOf(HtmlTag tag, bool isOpen)
    {
        var meaning = tag.Name switch
        {
            "em" or "cite" or "dfn" or "var" or "blockquote" or "figcaption" => Wrap("i"),
            "strong" or "dt" => Wrap("b"),
            "ins" => Wrap("u"),
            "del" or "strike" => Wrap("s"),
            "small" => Wrap("size=85%"),
            "big" => Wrap("size=120%"),
            "center" => Wrap("align=center"),
            "q" => ("“", "”"),
            "td" or "th" => ("", "  "),
            "hr" => ("<align=center><alpha=0.5>*\u00A0\u00A0\u00A0*\u00A0\u00A0\u00A0*</alpha></align>", ""),
            ['h', >= '1' and <= '6' and var level] => Wrap($"size={Math.Max(100, 195 - (25 * (level - '0')))}%", "b"),
            "font" or "style" when (tag.Closes ? isOpen : !tag.HasValue) => ("", ""),
            "span" or "script" or "sup" or "sub" => ("", ""),
            _ when Blocks.Contains(tag.Name) || Inert.Contains(tag.Name) => ("", ""),
            _ => default((string, string)?),
        };
        if (meaning is not var (opening, closing))
            return null;

        var (before, after) = Wrap([.. StylesOf(tag)]);
        return (before + opening, closing + after);
    }

    private static IEnumerable<string> StylesOf(HtmlTag tag)
    {
        foreach (var declaration in $"color:{tag["color"]};text-align:{tag["align"]};{tag["style"]}".ToLowerInvariant()
            .Split(';'))
        {
            var markup = declaration.Split(':', 2, StringSplitOptions.TrimEntries) switch
            {
                ["color", var color] when Tint.Parse(color) is { } tint => $"color={tint}",
                ["text-align", ("center" or "left" or "right") and var side] => $"align={side}",
                ["font-weight", "bold" or "600" or "700" or "800" or "900"] => "b",
                ["font-style", "italic"] => "i",
                ["text-decoration", "underline"] => "u",
                ["text-decoration", "line-through"] => "s",
                _ => null,
            };
            if (markup is not null)
                yield return markup;
        }
    }

    private static (string Opening, string Closing) Wrap(params string[] tags) =>
        (string.Concat(tags.Select(tag => $"<{tag}>")), string.Concat(tags.Reverse().Select(tag => $"</{tag.Split('=')[0]}>")));
}
