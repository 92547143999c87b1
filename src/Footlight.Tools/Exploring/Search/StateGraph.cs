namespace Footlight.Tools;

/// <summary>A leg that has been played.</summary>
/// <param name="From">The position that it started at.</param>
/// <param name="To">The position that it got to, or <see cref="StateGraph.Nowhere"/>.</param>
/// <param name="Act">What was done.</param>
/// <param name="Findings">What it met.</param>
/// <param name="Words">How many words were read.</param>
/// <param name="Odds">How likely it is to come out so.</param>
internal readonly record struct Edge(int From, int To, Act Act, Diagnostic[] Findings, int Words, float Odds);

/// <summary>
/// The positions that play has got to, and the legs between them. It keeps no state, only hashes. Not safe between threads.
/// </summary>
internal sealed class StateGraph
{
    public const int Root = 0, Nowhere = -1;

    private readonly Dictionary<UInt128, int> numbers = [];
    private readonly HashSet<Act> acts = [];
    private readonly HashSet<Diagnostic> findings = [];

    /// <summary>Where the main track stands at each position; nowhere between two playthroughs.</summary>
    public List<Place> Places { get; } = [];

    public List<Edge> Edges { get; } = [];

    /// <summary>The number of a position, and whether it is new.</summary>
    public (int Number, bool IsNew) Visit(UInt128 hash, Position position)
    {
        if (numbers.TryGetValue(hash, out var known))
            return (known, false);

        Places.Add(position.IsLingering ? default : position.State?.Main.At ?? default);
        return (numbers[hash] = Places.Count - 1, true);
    }

    /// <summary>The number of a position that has been visited; else <see cref="Nowhere"/>.</summary>
    public int NumberOf(UInt128 hash) => numbers.GetValueOrDefault(hash, Nowhere);

    public void Connect(Leg leg, int to, Arrival arrival, double odds)
    {
        for (var i = 0; i < arrival.Findings.Length; i++)
            arrival.Findings[i] = Shared(findings, arrival.Findings[i]);

        Edges.Add(new(leg.From, to, Shared(acts, leg.Act), arrival.Findings, arrival.Words, (float)odds));
    }

    /// <summary>The edges grouped by one of their ends: those of position n are <c>Order[Starts[n]..Starts[n + 1]]</c>.</summary>
    public (int[] Starts, int[] Order) GroupBy(Func<Edge, int> end)
    {
        var starts = new int[Places.Count + 2];
        var order = new int[Edges.Count];
        foreach (var edge in Edges)
            if (end(edge) >= 0)
                starts[end(edge) + 2]++;

        for (var i = 1; i < starts.Length; i++)
            starts[i] += starts[i - 1];

        for (var i = 0; i < Edges.Count; i++)
            if (end(Edges[i]) >= 0)
                order[starts[end(Edges[i]) + 1]++] = i;

        return (starts, order);
    }

    private static T Shared<T>(HashSet<T> known, T value) =>
        known.Add(value) || !known.TryGetValue(value, out var same) ? value : same;
}
