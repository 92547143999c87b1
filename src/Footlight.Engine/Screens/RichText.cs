using System.Globalization;

namespace Footlight.Engine;

/// <summary>
/// Text with its tags turned into styled spans, and with the places of the tags that act during the reveal.
/// </summary>
internal sealed class RichText
{
    /// <summary>What a tip's id follows in a span's link.</summary>
    public const string TipLink = "tip:";

    private const float SmallCapital = 0.78f;

    private readonly List<(string Tag, Func<TextStyle, TextStyle> Apply)> open = [];
    private string? ruby;

    public List<TextSpan> Spans { get; } = [];

    /// <summary>The pauses and events, each with the number of graphemes before it.</summary>
    public List<(int At, MarkupToken Token)> Marks { get; } = [];

    public int Length { get; private set; }

    public static RichText Read(string text, TextStyle style, Theme theme, Func<Asset, Texture?> picture)
    {
        var rich = new RichText();
        rich.Add(text, style, theme, picture);
        return rich;
    }

    /// <summary>Adds text. Tags that were left open in earlier text go on, until <see cref="CloseAll"/>.</summary>
    public void Add(string text, TextStyle basis, Theme theme, Func<Asset, Texture?> picture)
    {
        TextStyle Current() => open.Aggregate(basis, (style, tag) => tag.Apply(style));

        foreach (var token in Markup.Read(text))
        {
            if (token.Tag is null)
                AddInCase(new(token.Text, Current()) { Ruby = ruby });
            else if (token is { Tag: "space", Closes: false })
                Add(new("\u00A0", Current()) { Room = Math.Max(0, TagValues.Length(token.Value, Current(), basis, theme) ?? 0) });
            else if (token.Tag is Markup.Event or Markup.Pause)
                Marks.Add((Length, token));
            else if (token.Tag == "ruby")
                ruby = token.Closes ? null : token.Value;
            else if (token.Tag == "sprite" && picture(new(token.Value, Media.Picture, "icons", "")) is { } icon)
                Add(TextSpan.Picture(icon, Current()));
            else if (token.Closes && open.FindLastIndex(tag => tag.Tag == token.Tag) is >= 0 and var index)
                open.RemoveAt(index);
            else if (!token.Closes && open.Count < Limits.Nesting && TagValues.StyleOf(token, basis, theme) is { } apply)
                open.Add((token.Tag, apply));
        }
    }

    public void CloseAll()
    {
        open.Clear();
        ruby = null;
    }

    private void Add(TextSpan span)
    {
        Spans.Add(span);
        Length += span.GraphemeCount;
    }

    private void AddInCase(TextSpan span)
    {
        var tag = open.FindLast(each => TagValues.ChangesCase(each.Tag)).Tag;
        if (tag != "smallcaps" || span.Ruby is not null)
        {
            Add(tag switch
            {
                null => span,
                "lowercase" => span with { Text = span.Text.ToLowerInvariant() },
                _ => span with { Text = span.Text.ToUpperInvariant() },
            });
            return;
        }

        var text = span.Text;
        var small = span.Style with { Size = span.Style.Size * SmallCapital };
        for (int start = 0, end = 0; start < text.Length; start = end)
        {
            var isSmall = char.IsLower(text[start]);
            while (end < text.Length && char.IsLower(text[end]) == isSmall)
                end += StringInfo.GetNextTextElementLength(text, end);

            Add(new(text[start..end].ToUpperInvariant(), isSmall ? small : span.Style));
        }
    }
}
