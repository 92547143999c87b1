namespace Footlight.Story;

/// <summary>The states at which the player could act, oldest first. They share nearly all of their memory.</summary>
/// <param name="capacity">How many to keep; the oldest are dropped.</param>
public class History(int capacity = 1024)
{
    private readonly StoryState?[] ring = new StoryState?[capacity];
    private int first;

    /// <summary>How many states there are.</summary>
    public int Count { get; private set; }

    /// <summary>A state, counted from the oldest.</summary>
    public StoryState this[int index] =>
        (uint)index < Count ? ring[(first + index) % ring.Length]! : throw new ArgumentOutOfRangeException(nameof(index));

    /// <summary>Keeps a state. Override it to keep only some, or to be told of each.</summary>
    public virtual void Add(StoryState state)
    {
        if (ring.Length == 0)
            return;

        ring[(first + Count) % ring.Length] = state;
        if (Count < ring.Length)
            Count++;
        else
            first = (first + 1) % ring.Length;
    }

    /// <summary>Drops all but the oldest <paramref name="count"/> states.</summary>
    public virtual void Truncate(int count)
    {
        while (Count > count)
            ring[(first + --Count) % ring.Length] = null;
    }

    /// <summary>The lines shown up to and including those of the present state, oldest first.</summary>
    public IReadOnlyList<BacklogEntry> Backlog(StoryState present)
    {
        List<BacklogEntry> entries = [];
        for (var i = 0; i <= Count; i++)
        {
            var state = i < Count ? this[i] : present;
            int? moment = i < Count && state.Chapter == present.Chapter ? i : null;
            foreach (var line in state.RecentLines)
            {
                if (line.Number <= present.BacklogClearedAt)
                    continue;

                if (entries.Count == 0 || line.Number > entries[^1].Line.Number)
                    entries.Add(new(line, moment));
                else if (line.Number == entries[^1].Line.Number)
                    entries[^1] = entries[^1] with { Line = line };
            }
        }

        return entries;
    }
}

/// <summary>One line of the backlog.</summary>
/// <param name="Line">The line.</param>
/// <param name="Moment">What to give <see cref="StoryPlayer.RollBackTo"/> to return to it, where that is possible.</param>
public readonly record struct BacklogEntry(Line Line, int? Moment);
