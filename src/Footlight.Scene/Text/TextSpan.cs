using System.Globalization;

namespace Footlight.Scene;

/// <summary>How a stretch of text looks. Derive one from another with <c>with</c>.</summary>
public sealed record TextStyle
{
    /// <summary>The default typeface at size 16, in the colour of the node or view.</summary>
    public static TextStyle Default { get; } = new();

    /// <summary>A loaded or installed family, or null for the default.</summary>
    public string? Family { get; init; }

    /// <summary>The em size.</summary>
    public float Size { get; init; } = 16;

    /// <summary>Whether it is bold.</summary>
    public bool Bold { get; init; }

    /// <summary>Whether it is italic.</summary>
    public bool Italic { get; init; }

    /// <summary>Its colour, or null for that of the node or view.</summary>
    public Color? Color { get; init; }

    /// <summary>Multiplies its opacity.</summary>
    public float Alpha { get; init; } = 1;

    /// <summary>Whether a line runs under it.</summary>
    public bool Underline { get; init; }

    /// <summary>Whether a line runs through it.</summary>
    public bool Strike { get; init; }

    /// <summary>Extra room after each letter, in ems. Scripts whose letters join are left alone.</summary>
    public float Spacing { get; init; }

    /// <summary>How far its letters ride up and down, in ems. 0.1 is gentle.</summary>
    public float Wave { get; init; }

    /// <summary>How far its letters tremble, in ems. 0.04 is nervous.</summary>
    public float Shake { get; init; }

    /// <summary>How far above the baseline it stands, in the units of <see cref="Size"/>. Below zero it is lowered.</summary>
    public float Rise { get; init; }

    /// <summary>A colour behind it, like a marker pen's.</summary>
    public Color? Highlight { get; init; }

    /// <summary>How far from the start of each line it keeps.</summary>
    internal Indent Indent { get; init; }

    /// <summary>What <see cref="TextNode.LinkAt"/> returns over it.</summary>
    public string? Link { get; init; }

    /// <summary>Where the lines that it starts sit, in place of where the rest of the text does.</summary>
    internal TextAlign? Align { get; init; }

    internal Font Font => new(Family, Size, Bold, Italic);
}

/// <summary>A distance along a line: so many units, and a share of the line's width.</summary>
internal readonly record struct Indent(float Units, float Share);

/// <summary>Text in one style. It is shown as it is: there are no tags.</summary>
/// <param name="Text">The text. A line feed starts a new line.</param>
/// <param name="Style">Its look.</param>
public sealed record TextSpan(string Text, TextStyle Style)
{
    /// <summary>Small text set above it, such as furigana. The span is then kept on one line.</summary>
    public string? Ruby { get; init; }

    internal Texture? Texture { get; private init; }

    internal InlineMetrics? Metrics { get; init; }

    /// <summary>The width that it keeps free in place of its text, if it is a gap.</summary>
    internal float? Room { get; init; }

    internal float Aspect { get; private init; }

    /// <summary>How many graphemes it has: the unit in which text is revealed. A picture is one.</summary>
    public int GraphemeCount => CountGraphemes(Text);

    /// <summary>
    /// A picture as tall as the text, fitted into a box of a fixed shape so that its arrival moves nothing.
    /// </summary>
    public static TextSpan Picture(Texture texture, TextStyle style, float aspect = 1) =>
        new("\uFFFC", style) { Texture = texture, Aspect = aspect };

    internal static int CountGraphemes(ReadOnlySpan<char> text)
    {
        var count = 0;
        for (; !text.IsEmpty; count++)
            text = text[StringInfo.GetNextTextElementLength(text)..];

        return count;
    }

    /// <summary>How many UTF-16 units the first so many graphemes take.</summary>
    internal static int LengthOf(ReadOnlySpan<char> text, int graphemes)
    {
        var length = 0;
        for (; graphemes > 0 && length < text.Length; graphemes--)
            length += StringInfo.GetNextTextElementLength(text[length..]);

        return length;
    }
}

/// <summary>Where lines sit across the width of a text.</summary>
public enum TextAlign
{
    /// <summary>At the side where the paragraph's script starts.</summary>
    Start,
    /// <summary>In the middle.</summary>
    Center,
    /// <summary>At the side where the paragraph's script ends.</summary>
    End,
    /// <summary>On the left, whatever the script.</summary>
    Left,
    /// <summary>On the right, whatever the script.</summary>
    Right,
}

/// <summary>The lines of a text that fit a height together.</summary>
/// <param name="Start">Its first grapheme.</param>
/// <param name="End">The grapheme after its last.</param>
/// <param name="Top">Where it starts in the whole text.</param>
/// <param name="Height">How tall it is.</param>
public readonly record struct TextPage(int Start, int End, float Top, float Height);
