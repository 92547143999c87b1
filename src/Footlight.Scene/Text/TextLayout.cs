using System.Numerics;
using System.Runtime.InteropServices;

namespace Footlight.Scene;

/// <summary>One line: a range of placed pieces, and the graphemes they cover.</summary>
internal readonly record struct TextLine(Range Pieces, int Start, int End, float Top, float Baseline, float Bottom, float Width)
{
    public bool IsRightToLeft { get; init; }
}

/// <summary>Shaped pieces set in lines of some width. Each line starts at X = 0; alignment is left to whoever draws it.</summary>
internal sealed class TextLayout(
    IReadOnlyList<TextSpan> spans, bool? isRightToLeft, float lineHeight, int? maxLines, LineRules? rules, TextShaper shaper)
{
    /// <summary>Text that was measured and then given just that width must not wrap for a rounding error.</summary>
    private const float Slack = 0.01f;

    /// <summary>How far below the middle of a line its baseline lies, in ems. It is fixed so that every host agrees.</summary>
    private const float BaselineDrop = 0.36f;

    /// <summary>An indent leaves at least the rest of each line for the text.</summary>
    private const float DeepestIndent = 0.8f;

    private readonly List<Piece> pieces = Segmenter.Cut(spans, isRightToLeft, shaper);
    private readonly List<Piece> placed = [];
    private float wrappedAt = float.NaN;
    private bool hasSoftBreaks, isIndented;

    public List<TextLine> Lines { get; } = [];

    public Vector2 Size { get; private set; }

    public int GraphemeCount => pieces.Count == 0 ? 0 : pieces[^1].End;

    /// <summary>The width of the longest stretch that a line cannot end within.</summary>
    public float WidestWord
    {
        get
        {
            var widest = 0f;
            for (var i = 0; i < pieces.Count; i++)
                if (!pieces[i].IsSpace && (i == 0 || pieces[i].CanBreakBefore || pieces[i - 1].IsNewline))
                    widest = Math.Max(widest, WordWidth(i));

            return widest;
        }
    }

    private bool IsFull => Lines.Count > 0 && Lines.Count >= maxLines;

    private int LineStart => Lines.Count == 0 ? 0 : Lines[^1].Pieces.End.Value;

    public Span<Piece> PiecesOf(in TextLine line) => CollectionsMarshal.AsSpan(placed)[line.Pieces];

    /// <summary>Takes anew the room that spans keep free, which has changed.</summary>
    public void Remeasure()
    {
        foreach (ref var piece in CollectionsMarshal.AsSpan(pieces))
            piece.Width = (piece.Span.Metrics?.Width ?? float.NaN).Or(piece.Width);

        wrappedAt = float.NaN;
        Lines.Clear();
    }

    public TextLayout Wrap(float width)
    {
        if (rules is { Wraps: false })
            width = float.PositiveInfinity;
        if (width == wrappedAt || Lines.Count > 0 && !isIndented && width >= Size.X && (!hasSoftBreaks || width < wrappedAt))
            return this;

        wrappedAt = width;
        hasSoftBreaks = false;
        Size = default;
        placed.Clear();
        Lines.Clear();

        var used = 0f;
        var splitsWords = rules?.SplitsWords != false;
        for (var i = 0; i < pieces.Count && !IsFull; i++)
        {
            var piece = pieces[i];
            var indent = IndentOf(piece, width);
            if (piece.CanBreakBefore && used > 0 && Math.Max(used, indent) + WordWidth(i) > width + Slack)
                used = BreakSoftly();

            while (splitsWords && !IsFull && !piece.IsSpace && !piece.IsNewline
                && Math.Max(used, indent) + piece.Width > width + Slack)
            {
                var canSplit = piece.End - piece.Start > 1 && piece.Ruby is null;
                if (used == 0 && !canSplit)
                    break;

                if (used == 0)
                {
                    (var head, piece) = piece.Split(width - indent, shaper);
                    placed.Add(head with { Lead = indent });
                }

                used = BreakSoftly();
            }

            piece.Lead = Math.Max(0, indent - used);
            placed.Add(piece);
            used = piece.IsNewline && !IsFull ? BreakHard() : used + piece.Lead + piece.Width;
        }

        if (!IsFull)
            EndLine();

        return this;
    }

    public List<TextPage> Paginate(float height)
    {
        List<TextPage> pages = [];
        for (int first = 0, next = 1; next <= Lines.Count; next++)
        {
            var staysOnPage = next < Lines.Count && Lines[next].Bottom - Lines[first].Top <= height + Slack;
            if (staysOnPage)
                continue;

            pages.Add(new(Lines[first].Start, Lines[next - 1].End, Lines[first].Top, Lines[next - 1].Bottom - Lines[first].Top));
            first = next;
        }

        // A closing line feed leaves an empty line, which deserves no page.
        if (pages is [_, .., var last] && last.Start == last.End)
            pages.RemoveAt(pages.Count - 1);

        return pages;
    }

    private float IndentOf(in Piece piece, float width)
    {
        var (units, share) = piece.Style.Indent;
        if (piece.IsNewline || (units == 0 && share == 0))
            return 0;

        isIndented = true;
        return float.IsFinite(width) ? Math.Min(units + share * width, DeepestIndent * width) : units;
    }

    private float WordWidth(int first)
    {
        float width = pieces[first].Width, spaces = 0;
        for (var i = first + 1; i < pieces.Count && pieces[i] is { CanBreakBefore: false, IsNewline: false } piece; i++)
            (width, spaces) = piece.IsSpace ? (width, spaces + piece.Width) : (width + spaces + piece.Width, 0);

        return width;
    }

    private float BreakSoftly()
    {
        hasSoftBreaks = true;
        return BreakHard();
    }

    private float BreakHard()
    {
        if (Lines.Count + 1 >= maxLines)
            AddEllipsis();

        return EndLine();
    }

    /// <summary>Takes as much off the end of the open line as an ellipsis needs.</summary>
    private void AddEllipsis()
    {
        var last = placed[^1];
        var dots = new Piece { Span = new("…", last.Style), Text = "…", Start = last.End - 1, End = last.End };
        dots.Level = dots.ParagraphLevel = last.ParagraphLevel;
        dots.Shape(shaper);
        var room = wrappedAt - dots.Width;
        for (var i = LineStart; i < placed.Count; i++)
            room -= placed[i].Width;

        while (placed.Count > LineStart && placed[^1] is var end && (room < 0 || end.IsSpace || end.IsNewline))
        {
            placed.RemoveAt(placed.Count - 1);
            room += end.Width;
            if (placed.Count > LineStart || end.End - end.Start == 1 || end.Ruby is not null)
                continue;

            placed.Add(end.Split(room, shaper).Head);
            break;
        }

        placed.Add(dots);
        hasSoftBreaks = true;
    }

    /// <summary>Makes a line of the pieces placed since the last, and returns the width used on the next: none.</summary>
    private float EndLine()
    {
        var range = LineStart..placed.Count;
        var line = CollectionsMarshal.AsSpan(placed)[range];
        var (start, end) = line.IsEmpty ? (GraphemeCount, GraphemeCount) : (line[0].Start, line[^1].End);
        var startsOnRight = line.IsEmpty ? isRightToLeft == true : line[0].ParagraphLevel == 1;

        // Spaces at the end hang outside the line, on the side where the paragraph ends.
        var hanging = 0f;
        for (var i = line.Length - 1; i >= 0 && (line[i].IsSpace || line[i].IsNewline); i--)
        {
            line[i].Level = line[i].ParagraphLevel;
            hanging = hanging + line[i].Width;
        }

        Bidi.Reorder(line);

        var emptySize = line.IsEmpty && spans.Count > 0 ? spans[^1].Style.Size : 0;
        float x = startsOnRight ? -hanging : 0, size = emptySize, rubyRoom = 0;
        foreach (ref var piece in line)
        {
            piece.X = startsOnRight ? x : x + piece.Lead;
            x += piece.Lead + piece.Width;
            size = Math.Max(size, piece.Style.Size);
            if (piece.Ruby is not null)
                rubyRoom = Math.Max(rubyRoom, 1.5f * piece.Style.Size);
        }

        var baseline = Size.Y + Math.Max(rubyRoom, size * (lineHeight / 2 + BaselineDrop));
        var bottom = baseline + size * (lineHeight / 2 - BaselineDrop);
        if (rules?.ReachOf(line) is var (above, below))
        {
            baseline = Size.Y + above;
            bottom = baseline + below;
        }

        foreach (ref readonly var piece in line)
        {
            if (piece.Style.Rise > 0)
            {
                var missing = Math.Max(0, Size.Y + piece.Style.Rise + 0.9f * piece.Style.Size - baseline);
                baseline += missing;
                bottom += missing;
            }
            else if (piece.Style.Rise < 0)
                bottom = Math.Max(bottom, baseline - piece.Style.Rise + 0.2f * piece.Style.Size);
        }

        var width = startsOnRight ? x : x - hanging;
        Lines.Add(new(range, start, end, Size.Y, baseline, bottom, width) { IsRightToLeft = startsOnRight });
        Size = new(Math.Max(Size.X, width), bottom);
        return 0;
    }
}
