using System.Globalization;

namespace Footlight.Engine;

/// <summary>What each tag of a text does to its style.</summary>
internal static class TagValues
{
    private static readonly Tint Marker = Tint.Hex(0xFFD84055);

    public static bool ChangesCase(string tag) => tag is "uppercase" or "allcaps" or "lowercase" or "smallcaps";

    /// <summary>Null for a tag that has no look.</summary>
    public static Func<TextStyle, TextStyle>? StyleOf(MarkupToken tag, TextStyle basis, Theme theme) => tag.Tag switch
    {
        "b" => style => style with { Bold = true },
        "i" => style => style with { Italic = true },
        "u" => style => style with { Underline = true },
        "s" or "strikethrough" => style => style with { Strike = true },
        "color" => style => style with { Color = theme.Chosen(Tint.Parse(tag.Value)) ?? style.Color },
        "alpha" => style => style with { Alpha = AlphaOf(tag.Value) },
        "mark" => style => style with { Highlight = MarkOf(tag.Value) },
        "size" => style => style with { Size = Math.Clamp(SizeOf(tag.Value, basis, theme), 4, 400) },
        "align" => style => style with { Align = AlignmentOf(tag.Value) },
        "sup" => style => style with { Size = style.Size * 0.65f, Rise = style.Rise + (style.Size * 0.35f) },
        "sub" => style => style with { Size = style.Size * 0.65f, Rise = style.Rise - (style.Size * 0.14f) },
        "voffset" => style => style with { Rise = Length(tag.Value, style, basis, theme) ?? 0 },
        "indent" => style => style with { Indent = IndentOf(tag.Value, style, basis, theme) },
        "font" => style => style with { Family = tag.Value.Replace(" SDF", "") },
        "cspace" => style => style with { Spacing = SpacingOf(tag.Value, basis) },
        "wave" or "bounce" or "wiggle" => style => style with { Wave = 0.09f },
        "shake" => style => style with { Shake = 0.035f },
        "tip" => style => style with { Link = RichText.TipLink + tag.Value, Underline = true, Color = theme.Highlight },
        "link" or "a" => style => Links.IsWebOrMail(tag.Value)
            ? style with { Link = tag.Value, Underline = true, Color = theme.Highlight }
            : style,
        { } name when ChangesCase(name) => style => style,
        _ => null,
    };

    /// <summary>A length in ems, or in pixels, which grow with the player's text size like all the text around them.</summary>
    public static float? Length(string value, TextStyle style, TextStyle basis, Theme theme)
    {
        var length = value is [.. var ems, 'e', 'm']
            ? Number(ems) * style.Size
            : Number(value.Replace("px", "")) * basis.Size / theme.Config.TextSize;
        return length is { } known ? Math.Clamp(known, -50 * basis.Size, 50 * basis.Size) : null;
    }

    private static float SizeOf(string value, TextStyle basis, Theme theme) => value switch
    {
        [.. var percent, '%'] => basis.Size * Number(percent) / 100,
        ['+' or '-', ..] when !value.EndsWith("em", StringComparison.Ordinal) => basis.Size + Length(value, basis, basis, theme),
        _ => Length(value, basis, basis, theme),
    } ?? basis.Size;

    private static Indent IndentOf(string value, TextStyle style, TextStyle basis, Theme theme) => value is [.. var percent, '%']
        ? new(0, Math.Clamp(Number(percent) / 100 ?? 0, 0, 1))
        : new(Math.Max(0, Length(value, style, basis, theme) ?? 0), 0);

    private static float SpacingOf(string value, TextStyle basis) =>
        Math.Clamp(Number(value.Replace("em", "")) / (value.Contains("em") ? 1 : basis.Size) ?? 0, -0.3f, 4);

    private static Color MarkOf(string value) => (Tint.Parse(value) ?? Marker).Color;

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

    private static float? Number(string text) => (float?)((Value)text).AsNumber;
}
