namespace Footlight.Tools;

/// <summary>
/// The legs that are still to be tried. They are sorted by their act and its place, and the act that has been made
/// least often goes next, so that a story which is too large to finish is still covered evenly. Not safe between threads.
/// </summary>
internal sealed class Frontier
{
    private const int MostLegs = 200_000, SmallestShare = 256, ManyTimes = 8;

    private readonly Dictionary<(Place, Act), Shelf> shelves = [];
    private readonly PriorityQueue<Shelf, int> stocked = new();
    private readonly Random random = new(1);
    private long added;

    public int Count { get; private set; }

    /// <summary>Whether any leg was dropped for lack of room.</summary>
    public bool HasDropped { get; private set; }

    /// <summary>Whether acts come up in many states each, so that new lines come slowly.</summary>
    public bool IsRepetitive => added > ManyTimes * shelves.Count;

    public void Add(Leg leg)
    {
        added++;
        var state = leg.Position.State;
        var pick = leg.Act.Made as Move.Pick;
        var key = state is not null && pick is not null
            ? (state.Options[pick.Index].At, Act.GoOn)
            : (state?.Main.At ?? default, leg.Act);
        if (!shelves.TryGetValue(key, out var shelf))
            shelves[key] = shelf = new();

        if (Count >= MostLegs && shelf.Legs.Count >= SmallestShare)
        {
            shelf.Legs[random.Next(shelf.Legs.Count)] = leg;
            HasDropped = true;
            return;
        }

        if (shelf.Legs.Count == 0)
            stocked.Enqueue(shelf, shelf.Taken);

        shelf.Legs.Add(leg);
        Count++;
    }

    public Leg? Take()
    {
        if (!stocked.TryDequeue(out var shelf, out _))
            return null;

        // The newest leg carries whatever was just found onward through the story; a random one keeps the variety.
        var legs = shelf.Legs;
        var index = random.Next(4) == 0 ? random.Next(legs.Count) : legs.Count - 1;
        var leg = legs[index];
        legs[index] = legs[^1];
        legs.RemoveAt(legs.Count - 1);
        Count--;
        shelf.Taken++;
        if (legs.Count > 0)
            stocked.Enqueue(shelf, shelf.Taken);

        return leg;
    }

    private sealed class Shelf
    {
        public List<Leg> Legs { get; } = [];

        public int Taken { get; set; }
    }
}
