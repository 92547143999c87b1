using System.Globalization;

namespace Footlight.Engine;

/// <summary>
/// Text with its tags turned into styled spans, and with the places of the tags that act during the reveal.
/// </summary>
internal sealed class RichText
{
    /// <summary>What a tip's id follows in a span's link.</summary>
    public const string TipLink = "tip:";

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
                Add(new(token.Text, Current()) { Ruby = ruby });
            else if (token.Tag is Markup.Event or Markup.Pause)
                Marks.Add((Length, token));
            else if (token.Tag == "ruby")
                ruby = token.Closes ? null : token.Value;
            else if (token.Tag == "sprite" && picture(new(token.Value, Media.Picture, "icons", "")) is { } icon)
                Add(TextSpan.Picture(icon, Current()));
            else if (token.Closes && open.FindLastIndex(tag => tag.Tag == token.Tag) is >= 0 and var index)
                open.RemoveAt(index);
            else if (!token.Closes && open.Count < Limits.Nesting && StyleOf(token, basis, theme) is { } apply)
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

    private static Func<TextStyle, TextStyle>? StyleOf(MarkupToken tag, TextStyle basis, Theme theme) => tag.Tag switch
    {
        "b" => style => style with { Bold = true },
        "i" => style => style with { Italic = true },
        "u" => style => style with { Underline = true },
        "s" or "strikethrough" => style => style with { Strike = true },
        "color" => style => style with { Color = theme.Chosen(Tint.Parse(tag.Value)) ?? style.Color },
        "alpha" => style => style with { Alpha = AlphaOf(tag.Value) },
        "size" =>
            style => style with
            {
                Size = Math.Clamp(SizeOf(tag.Value, basis.Size, basis.Size / theme.Config.TextSize), 4, 400)
            },
        "align" => style => style with { Align = AlignmentOf(tag.Value) },
        "sub" or "sup" => style => style with { Size = style.Size * 0.65f },
        "font" => style => style with { Family = tag.Value.Replace(" SDF", "") },
        "cspace" =>
            style =>
                style with
                {
                    Spacing = Math.Clamp(Number(tag.Value.Replace("em", "")) / (tag.Value.Contains("em") ? 1 : basis.Size)
                        ?? 0,
                        -0.3f, 4),
                },
        "wave" or "bounce" or "wiggle" => style => style with { Wave = 0.09f },
        "shake" => style => style with { Shake = 0.035f },
        "tip" => style => style with { Link = TipLink + tag.Value, Underline = true, Color = theme.Highlight },
        "link" or "a" => style => Links.IsWebOrMail(tag.Value)
            ? style with { Link = tag.Value, Underline = true, Color = theme.Highlight }
            : style,
        _ => null,
    };

    private static TextAlign? AlignmentOf(string value) => value.ToLowerInvariant() switch
    {
        "center" => TextAlign.Center,
        "left" => TextAlign.Left,
        "right" => TextAlign.Right,
        _ => null,
    };

    private static float AlphaOf(string value) =>
        value is ['#', .. var hex] && byte.TryParse(hex, NumberStyles.HexNumber, CultureInfo.InvariantCulture, out var level)
            ? level / 255f
            : Math.Clamp(Number(value) ?? 1, 0, 1);

    // A size in pixels grows with the player's text size, like all the text around it.
    private static float SizeOf(string value, float usual, float scale) => value switch
    {
        [.. var percent, '%'] => usual * Number(percent) / 100,
        [.. var ems, 'e', 'm'] => usual * Number(ems),
        ['+' or '-', ..] => usual + (Number(value) * scale),
        _ => Number(value.Replace("px", "")) * scale,
    } ?? usual;

    private static float? Number(string text) => (float?)((Value)text).AsNumber;
}
