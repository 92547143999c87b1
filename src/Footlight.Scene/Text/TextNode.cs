using System.Numerics;

namespace Footlight.Scene;

/// <summary>Styled text that wraps, pages and can be revealed. Its origin is the top left of the page that shows.</summary>
/// <param name="shaper">The host's <see cref="IHost.Text"/>.</param>
public sealed partial class TextNode(TextShaper shaper) : Node
{
    private TextSpan[] spans = [];
    private TextLayout? layout;
    private List<TextPage>? pages;
    private int fontsVersion;

    /// <summary>Makes one with text in a single style.</summary>
    public TextNode(TextShaper shaper, string text, TextStyle? style = null) : this(shaper) =>
        spans = [new(text, style ?? TextStyle.Default)];

    /// <summary>The text. Assigning equal spans again costs no layout.</summary>
    public IReadOnlyList<TextSpan> Spans
    {
        get => spans;
        set
        {
            TextSpan[] spans = [.. value];
            if (!spans.AsSpan().SequenceEqual(this.spans))
                Reshape(ref this.spans, spans);
        }
    }

    /// <summary>The text without its styles. Setting it keeps the first span's style.</summary>
    public string Text
    {
        get => string.Concat(Array.ConvertAll(spans, span => span.Text));
        set => Spans = [new(value, spans.Length > 0 ? spans[0].Style : TextStyle.Default)];
    }

    /// <summary>The width that it wraps at and is aligned in. By default it does not wrap.</summary>
    public float Width { get; set => pages = Change(ref field, value) ? null : pages; } = float.PositiveInfinity;

    /// <summary>The height at which it is cut into <see cref="Pages"/>, each of at least one line.</summary>
    public float PageHeight { get; set => pages = Change(ref field, value) ? null : pages; } = float.PositiveInfinity;

    /// <summary>The distance between lines, in ems.</summary>
    public float LineHeight { get; set => Reshape(ref field, value); } = 1.35f;

    /// <summary>The most lines it may take. Text beyond them gives way to an ellipsis.</summary>
    public int? MaxLines { get; set => Reshape(ref field, value); }

    /// <summary>The direction of its paragraphs, or null for each to follow its first letter.</summary>
    public bool? IsRightToLeft { get; set => Reshape(ref field, value); }

    /// <summary>Where lines sit across the width.</summary>
    public TextAlign Align { get; set => Change(ref field, value); }

    /// <summary>The point that lies on the node's origin, as fractions of the width and the page's height.</summary>
    public Vector2 Anchor { get; set => Change(ref field, value); }

    /// <summary>Which of the <see cref="Pages"/> shows. Past the last, the last does.</summary>
    public int Page { get; set => Change(ref field, value); }

    /// <summary>The pages, of which there is at least one.</summary>
    public IReadOnlyList<TextPage> Pages =>
        Layout is var layout && pages is not null ? pages : pages = layout.Paginate(PageHeight);

    /// <summary>How many graphemes it has, line feeds and pictures included.</summary>
    public int GraphemeCount => Layout.GraphemeCount;

    /// <summary>The width of its longest line, and the height of all its lines.</summary>
    public Vector2 Size => Layout.Size;

    /// <inheritdoc/>
    protected override Rect ContentBounds => Shadow.Around(PageArea.Inflate(StrokeWidth + Layout.Lines[0].Bottom / 4));

    /// <summary>Has its lines set as CSS does, in place of <see cref="LineHeight"/>.</summary>
    internal LineRules? Rules { get; set => Reshape(ref field, value); }

    internal List<TextLine> Lines => Layout.Lines;

    internal float WidestWord => Shaped.WidestWord;

    private TextLayout Layout => Shaped.Wrap(Width);

    private TextLayout Shaped
    {
        get
        {
            if (fontsVersion != shaper.Version)
                Reshape(ref fontsVersion, shaper.Version);

            return layout ??= new(spans, IsRightToLeft, LineHeight, MaxLines, Rules, shaper);
        }
    }

    private TextPage CurrentPage => Pages[Math.Clamp(Page, 0, Pages.Count - 1)];

    private Rect PageArea
    {
        get
        {
            var size = new Vector2(float.IsFinite(Width) ? Width : Size.X, CurrentPage.Height);
            return new(-Anchor * size, size);
        }
    }

    /// <summary>The size it would have if it wrapped at a width.</summary>
    public Vector2 Measure(float width) => Shaped.Wrap(width).Size;

    /// <summary>The link of the revealed text at a point in the node's units, or null.</summary>
    public string? LinkAt(Vector2 point)
    {
        var page = CurrentPage;
        foreach (var line in Layout.Lines)
        {
            var inText = point - OriginOf(line);
            if (line.Start < page.Start || line.Start >= page.End || inText.Y < line.Top || inText.Y >= line.Bottom)
                continue;

            foreach (var piece in Layout.PiecesOf(line))
                if (inText.X >= piece.X && inText.X < piece.X + piece.Width && piece.Start < Reveal)
                    return piece.Style.Link;
        }

        return null;
    }

    /// <summary>Where a caret would stand after so many graphemes: a rectangle of no width, as tall as its line.</summary>
    public Rect CaretAt(int grapheme)
    {
        var lines = Layout.Lines;
        grapheme = Math.Clamp(grapheme, 0, GraphemeCount);
        foreach (var line in lines)
        {
            foreach (var piece in Layout.PiecesOf(line))
                if (grapheme == 0 ? piece.Start == 0 : !piece.IsNewline && grapheme > piece.Start && grapheme <= piece.End)
                    return At(line, piece.XAt(grapheme));
        }

        var start = lines[0];
        foreach (var line in lines)
            if (line.Start == grapheme)
                start = line;

        return At(start, start.IsRightToLeft ? start.Width : 0);

        Rect At(TextLine line, float x) => new Rect(x, line.Top, 0, line.Bottom - line.Top).Offset(OriginOf(line));
    }

    /// <inheritdoc/>
    protected override bool ContainsPoint(Vector2 point) => PageArea.Contains(point);

    /// <summary>Has it wrap again, because the room that some spans keep free has changed.</summary>
    internal void Remeasure()
    {
        Shaped.Remeasure();
        pages = null;
        Invalidate();
    }

    /// <summary>Gives each piece that does not hang past its line, with its stretch of that line and the baseline.</summary>
    internal void VisitPieces(Action<InlineMetrics?, Rect, float> visit)
    {
        foreach (var line in Lines)
        {
            var origin = OriginOf(line);
            foreach (var piece in Layout.PiecesOf(line))
            {
                if (piece.IsSpace && (piece.X >= line.Width - 0.01f || piece.X < 0))
                    continue;

                visit(piece.Span.Metrics, new(origin.X + piece.X, line.Top, piece.Width, line.Bottom - line.Top),
                    line.Baseline);
            }
        }
    }

    private Vector2 OriginOf(in TextLine line)
    {
        var area = PageArea;
        var pieces = Layout.PiecesOf(line);
        var align = (pieces.IsEmpty ? null : pieces[0].Style.Align) ?? Align;
        var share = align switch
        {
            TextAlign.Center => 0.5f,
            TextAlign.Left => 0,
            TextAlign.Right => 1,
            _ => line.IsRightToLeft == (align == TextAlign.Start) ? 1 : 0,
        };

        // In CSS, a line that is too long starts where its script does.
        if (Rules is not null && line.Width > area.Width)
            share = line.IsRightToLeft ? 1 : 0;

        return new(area.X + (area.Width - line.Width) * share, area.Y - CurrentPage.Top);
    }

    private void Reshape<T>(ref T storage, T value)
    {
        if (Change(ref storage, value))
        {
            layout = null;
            pages = null;
        }
    }
}
