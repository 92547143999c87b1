namespace Footlight.Tools;

/// <summary>Tells when a story that plays by itself is going round in circles.</summary>
/// <param name="linesAreBounded">Whether something else ends the run after so many lines.</param>
internal sealed class LoopWatch(bool linesAreBounded)
{
    private const int MostRepeats = 10_000;

    // Random picks have shown all that they soon will, once this much has passed with no new line.
    private const int MostStalePicks = 1000;
    private const int MostStaleLines = 20_000;

    private readonly Dictionary<Place, int> repeats = [];
    private readonly HashSet<Place> shown = [];
    private int stalePicks;
    private int staleLines;
    private bool hasLineSincePick;

    /// <summary>Whether the game goes round by design, with lines and picks, and has had nothing new for a long time.</summary>
    public bool HasSeenEnough =>
        !linesAreBounded && (stalePicks >= MostStalePicks || (stalePicks > 0 && staleLines >= MostStaleLines));

    /// <summary>Notes a line, and gives the error where it has come round too often.</summary>
    public Diagnostic? Line(Place at)
    {
        hasLineSincePick = true;
        staleLines++;
        if (shown.Add(at))
        {
            stalePicks = 0;
            staleLines = 0;
        }

        if (!linesAreBounded)
            return Repeat(at);

        repeats.Clear();
        return null;
    }

    /// <summary>
    /// Notes a menu or a question that the run has answered by itself, and gives the error where that never ends.
    /// </summary>
    public Diagnostic? Answer(Place at, bool isPick)
    {
        if (isPick && hasLineSincePick)
        {
            stalePicks++;
            repeats.Clear();
        }

        hasLineSincePick = false;
        return Repeat(at);
    }

    /// <summary>Someone has said what to do, so nothing before this counts.</summary>
    public void Forget()
    {
        repeats.Clear();
        stalePicks = 0;
        staleLines = 0;
    }

    private Diagnostic? Repeat(Place at)
    {
        repeats[at] = repeats.GetValueOrDefault(at) + 1;
        return repeats[at] <= MostRepeats
            ? null
            : Problems.EndlessLoop.At(at.Source, $"The run has come back here {MostRepeats} times.",
                linesAreBounded ? "Give the loop a way out." : "To let it go on, give --stop-after.");
    }
}
