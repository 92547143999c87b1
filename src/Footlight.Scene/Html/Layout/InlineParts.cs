namespace Footlight.Scene;

/// <summary>
/// The upright measures of text in a style. Hosts do not tell those of a font, so every font has the default one's, and every
/// host agrees.
/// </summary>
internal readonly record struct FontMetrics(float Ascent, float Descent, float LineHeight)
{
    public const float XHeight = 0.546f;

    private const float AscentPerEm = 0.96875f, DescentPerEm = 0.2412f;

    public float Above => MathF.Floor(Ascent + ((LineHeight - Ascent - Descent) / 2));

    public float Below => LineHeight - Above;

    public static FontMetrics Of(ComputedStyle style, float size)
    {
        var ascent = MathF.Round(size * AscentPerEm, MidpointRounding.AwayFromZero);
        var descent = MathF.Round(size * DescentPerEm, MidpointRounding.AwayFromZero);
        return new(ascent, descent, style[Css.LineHeight].Resolve(size).Or(ascent + descent));
    }
}

/// <summary>A part of a paragraph, and the innermost inline element that it is in.</summary>
internal abstract record InlinePart(TagNode? Owner) : InlineMetrics;

/// <summary>Text, or with a width, the margin, border and padding at one end of an inline element.</summary>
internal sealed record TextPart(TagNode? Owner, FontMetrics Font, float Room = float.NaN) : InlinePart(Owner)
{
    public override float Above { get; } = Font.Above;

    public override float Below { get; } = Font.Below;

    public override float Width => Room;
}

/// <summary>A box that stands on a line like a letter: a picture, a button or an inline block.</summary>
internal sealed record BoxPart(TagNode? Owner, LayoutBox Box, float TextSize) : InlinePart(Owner)
{
    public override float Above => Box.Style[Css.VerticalAlign] == "middle"
        ? (Box.Down.Outer + (TextSize * FontMetrics.XHeight)) / 2
        : (Box.Down.MarginStart + BlockLayout.LastBaselineOf(Box)).Or(Box.Down.Outer);

    public override float Below => Box.Down.Outer - Above;

    public override float Width => Box.Across.Outer;

    public override string? Edge => Box.Style[Css.VerticalAlign] is ("top" or "bottom") and var edge ? edge : null;
}
