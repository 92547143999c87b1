namespace Footlight.Tools;

/// <summary>
/// Makes the positions that a player gets to by going back. A rollback, a load and a return to the title all leave the progress
/// as it is, so they join an earlier playthrough to a later legacy, as no list of picks can.
/// </summary>
/// <remarks>
/// Only the positions that come right after a use of the legacy are kept. Any other leads on from one of them, whatever the
/// legacy is.
/// </remarks>
internal sealed class GoingBack
{
    private const int MostKept = 100_000;

    private readonly Dictionary<UInt128, Stage> legacies = [];
    private readonly Dictionary<UInt128, Foothold> footholds = [];

    private bool hasDropped;

    /// <summary>Whether there were too many positions to keep, where that matters.</summary>
    public bool HasGaps => hasDropped && legacies.Count > 1;

    /// <summary>Notes a leg that has used the legacy.</summary>
    public void Note(Legacy from, Arrival arrival, StateHasher hasher)
    {
        var earlier = StageOf(from, hasher);
        var later = StageOf(arrival.NewLegacy!, hasher);
        if (earlier != later && !earlier.Next.Contains(later))
            earlier.Next.Add(later);

        Keep(new(null, from) { HasPlayed = true }, earlier, hasher);
        if (arrival.Position is { State: not null } position)
            Keep(position, later, hasher);
    }

    /// <summary>Each kept position with each legacy that can follow its own, but for the pairs that were given before.</summary>
    public IEnumerable<Position> TakeNew()
    {
        foreach (var foothold in footholds.Values.ToList())
        {
            var due = new Queue<Stage>(foothold.Tried);
            while (due.TryDequeue(out var stage))
            {
                // Play goes on between two of these, and may add to the list.
                foreach (var next in stage.Next.ToArray().Where(foothold.Tried.Add))
                {
                    due.Enqueue(next);
                    yield return foothold.Position with { Legacy = next.Legacy };
                }
            }
        }
    }

    private void Keep(Position position, Stage stage, StateHasher hasher)
    {
        var hash = hasher.OfPlaythrough(position);
        if (!footholds.TryGetValue(hash, out var foothold))
        {
            hasDropped |= footholds.Count == MostKept;
            if (footholds.Count == MostKept)
                return;

            footholds[hash] = foothold = new(position);
        }

        // The first legacy is the one that every player starts a game with. A later one has been only if it followed an ending.
        if (position.State is not null || foothold.Tried.Count == 0)
            foothold.Tried.Add(stage);
    }

    private Stage StageOf(Legacy legacy, StateHasher hasher)
    {
        var hash = hasher.Of(legacy);
        return legacies.TryGetValue(hash, out var stage) ? stage : legacies[hash] = new(legacy);
    }

    /// <summary>A legacy, and those that it was seen to become.</summary>
    private sealed class Stage(Legacy legacy)
    {
        public Legacy Legacy { get; } = legacy;

        public List<Stage> Next { get; } = [];
    }

    /// <summary>A playthrough to go back to, and the legacies that it has been played with.</summary>
    private sealed record Foothold(Position Position)
    {
        public HashSet<Stage> Tried { get; } = [];
    }
}
