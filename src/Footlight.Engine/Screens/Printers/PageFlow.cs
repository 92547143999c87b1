namespace Footlight.Engine;

/// <summary>
/// Paces a printer whose lines follow one another with no click. They come until the first of them is about to scroll out of
/// the window, and then the page waits for its reader.
/// </summary>
/// <param name="view">The printer's elements, among which one scrolls.</param>
internal sealed class PageFlow(Node view)
{
    // A printer keeps only so many messages, and none may be dropped before it is read.
    private const int MostFresh = 30;
    private const double SecondsBetweenLines = 0.09;

    private ImmutableArray<Message> messages = [];
    private double sinceLine;
    private bool isDue;
    private bool hasWaited = true;

    /// <summary>How many of the last messages have come since the reader last did something.</summary>
    public int Fresh { get; private set; }

    /// <summary>How many of the first messages the reader is known to have read. After a load, none.</summary>
    public int Read { get; private set; }

    /// <summary>Whether the latest line is to be followed by the next with no click.</summary>
    public bool IsFlowing => isDue && Fresh < MostFresh && !HasMoreBelow;

    public bool IsReady => IsFlowing && sinceLine >= SecondsBetweenLines;

    public bool HasMoreBelow => Scroller?.PagesBelow > 0;

    public int FreshLetters => messages.TakeLast(Fresh).Sum(message => message.Parts.Sum(part => part.Wording.Length));

    private Scrolling? Scroller => ScrollerIn(view);

    /// <param name="next">What the printer now holds.</param>
    /// <param name="isPrinted">Whether the story has just added to it, as opposed to having been loaded or rolled back.</param>
    public void Follow(ImmutableArray<Message> next, bool isPrinted)
    {
        var known = messages is [.., var last] ? next.AsSpan().LastIndexOf(last) : -1;
        var added = known >= 0 ? next.Length - 1 - known : 1;

        // A line that was cut off by the window's edge stays in view for its end to be read.
        var before = !hasWaited ? Fresh : HasMoreBelow && isDue ? 1 : 0;
        Fresh = Math.Min(next.Length, isPrinted ? Math.Max(1, before + added) : 1);
        Read = isPrinted ? next.Length - Fresh : 0;
        isDue = isPrinted && next is [.., { Picture: null }];
        hasWaited = !isPrinted;
        messages = next;
        sinceLine = 0;
    }

    /// <param name="seconds">The time that has passed.</param>
    /// <param name="pause">What the story is waiting for.</param>
    public void Update(double seconds, PauseKind pause)
    {
        sinceLine += seconds;
        isDue &= pause is PauseKind.Continue or PauseKind.Signal;
        hasWaited |= pause == PauseKind.Stop || (pause == PauseKind.Continue && !IsFlowing);
    }

    /// <summary>The story is being moved on for the reader. Whatever it waits for next is the reader's to give.</summary>
    public void PassLine() => isDue = false;

    /// <summary>The reader's click: scrolls down where much is still out of sight, and says whether it did.</summary>
    public bool TurnPage(bool storyCanGoOn)
    {
        if (Scroller is not { } scroller || scroller.PagesBelow <= (storyCanGoOn && isDue && Fresh > 1 ? 0.4f : 0))
            return false;

        scroller.TurnPage();
        hasWaited = true;
        isDue = false;
        return true;
    }

    /// <summary>For a picture of each line: scrolls at once, and takes each line to begin a page.</summary>
    public void Settle()
    {
        Scroller?.Settle();
        isDue = false;
        hasWaited = true;
    }

    private static Scrolling? ScrollerIn(Node node)
    {
        if (node.Scrolling is { FollowsEnd: true } own)
            return own;

        for (var i = 0; i < node.Children.Count; i++)
        {
            if (ScrollerIn(node.Children[i]) is { } inner)
                return inner;
        }

        return null;
    }
}
