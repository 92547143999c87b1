using System.Globalization;

namespace Footlight.Engine;

/// <summary>
/// Reveals a text node by grapheme. It lingers at punctuation, and waits for the player at each pause and page end.
/// </summary>
internal sealed class Reveal(TextNode node)
{
    private RichText text = new();
    private byte[] lingers = [];
    private int nextMark;
    private int rangeStart;
    private float position;
    private float linger;

    /// <summary>Whether all of the text has been shown.</summary>
    public bool IsComplete => position >= text.Length && nextMark >= text.Marks.Count;

    /// <summary>Whether letters are appearing, as opposed to waiting for the player or being complete.</summary>
    public bool IsRunning => position < Stop;

    /// <summary>How many graphemes show.</summary>
    public int Shown => (int)position;

    /// <summary>How many graphemes have appeared since the reveal last waited.</summary>
    public int Fresh => Shown - rangeStart;

    /// <summary>How many event tags of the latest text the reveal has passed.</summary>
    public int EventsPassed { get; private set; }

    private bool IsAtEvent =>
        nextMark < text.Marks.Count && text.Marks[nextMark].At <= position && text.Marks[nextMark].Token.Tag == Markup.Event;

    private int PageEnd => node.Page + 1 < node.Pages.Count ? node.Pages[node.Page].End : text.Length;

    private int Stop
    {
        get
        {
            for (var i = nextMark; i < text.Marks.Count; i++)
                if (text.Marks[i].Token.Tag == Markup.Pause)
                    return Math.Min(text.Marks[i].At, PageEnd);

            return PageEnd;
        }
    }

    /// <summary>
    /// Takes a new text, of which the first <paramref name="from"/> graphemes and <paramref name="marks"/> marks are past.
    /// </summary>
    public void Start(RichText next, int from, int marks)
    {
        text = next;
        node.Spans = next.Spans;
        position = from;
        rangeStart = from;
        nextMark = marks;
        linger = 0;
        lingers = LingersOf(next);
        EventsPassed = 0;
    }

    /// <summary>Goes to just after so many event tags, as for a line that was saved there.</summary>
    public void SkipEvents(int count)
    {
        for (; EventsPassed < count && nextMark < text.Marks.Count; nextMark++)
        {
            position = rangeStart = text.Marks[nextMark].At;
            if (text.Marks[nextMark].Token.Tag == Markup.Event)
                EventsPassed++;
        }
    }

    /// <summary>Takes the same text in another style.</summary>
    public void Restyle(RichText same) => node.Spans = same.Length == text.Length ? same.Spans : node.Spans;

    /// <param name="graphemes">How many more to show; infinity goes to the next wait.</param>
    public void Advance(float graphemes)
    {
        // The layout may have changed, with the window or the text size, so the page is found anew from the position.
        var pages = node.Pages;
        var anchor = Math.Min(Math.Max(rangeStart, (int)Math.Ceiling(position) - 1), Math.Max(0, text.Length - 1));
        var page = 0;
        while (page + 1 < pages.Count && pages[page].End <= anchor)
            page++;

        node.Page = page;

        var stop = Stop;
        while (graphemes > 0 && position < stop)
        {
            var step = Math.Min(graphemes, linger > 0 ? linger : MathF.Floor(position + 1) - position);
            graphemes -= step;
            if (linger > 0)
                linger -= step;
            else if ((position += step) % 1 == 0 && position < stop)
                linger = lingers[(int)position - 1];
        }

        for (; IsAtEvent; nextMark++)
            EventsPassed++;

        node.Reveal = position;
        node.RevealRange = (rangeStart, stop);
    }

    /// <summary>
    /// The player's click: shows the rest up to the next wait, or goes on from one. False where all is shown.
    /// </summary>
    public bool Hurry()
    {
        if (IsComplete)
            return false;

        var wasRunning = IsRunning;
        if (!wasRunning && nextMark < text.Marks.Count && text.Marks[nextMark].At <= position)
            nextMark++;
        if (!wasRunning)
            rangeStart = (int)position;

        Advance(wasRunning ? float.PositiveInfinity : 0);
        return true;
    }

    public void Finish()
    {
        nextMark = text.Marks.Count;
        position = text.Length;
        Advance(0);
    }

    // How long to linger after each grapheme, in the time of so many others.
    private static byte[] LingersOf(RichText text)
    {
        var lingers = new byte[text.Length];
        var index = 0;
        foreach (var span in text.Spans)
        {
            for (var rest = span.Text.AsSpan(); !rest.IsEmpty && index < lingers.Length; index++)
            {
                var first = rest[0];
                rest = rest[StringInfo.GetNextTextElementLength(rest)..];
                var endsWord = rest.IsEmpty || char.IsWhiteSpace(rest[0]) || first > '\u2000';
                lingers[index] = (byte)(!endsWord ? 0 : ".!?…。！？".Contains(first) ? 9 : ",;:—、，".Contains(first) ? 4 : 0);
            }
        }

        return lingers;
    }
}
