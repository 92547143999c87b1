namespace Footlight.Tools;

/// <summary>A problem or an ending, and the way to it.</summary>
/// <param name="Finding">What was found.</param>
/// <param name="Path">The indexes of the edges that lead there from the root; null where only going back does.</param>
internal readonly record struct Found(Diagnostic Finding, List<int>? Path);

/// <summary>
/// Finds the plainest way to each position: with the fewest unusual moves, then the fewest picks, then the likeliest.
/// </summary>
internal sealed class PathFinder
{
    private static readonly Cost Unreached = new(int.MaxValue, 0, 0, 0);

    private readonly StateGraph graph;
    private readonly Cost[] costs;
    private readonly int[] lastEdges;

    public PathFinder(StateGraph graph)
    {
        this.graph = graph;
        costs = new Cost[graph.Places.Count];
        lastEdges = new int[graph.Places.Count];
        Array.Fill(costs, Unreached, 1, costs.Length - 1);

        var (starts, order) = graph.GroupBy(edge => edge.From);
        var due = new PriorityQueue<int, (Cost Cost, int Turn)>([(StateGraph.Root, default)]);
        var turn = 0;
        while (due.TryDequeue(out var position, out var priority))
        {
            if (priority.Cost != costs[position])
                continue;

            var leaving = order.AsSpan(starts[position]..starts[position + 1]);
            leaving.Sort((a, b) => (PickOf(graph.Edges[a]), a).CompareTo((PickOf(graph.Edges[b]), b)));
            foreach (var index in leaving)
            {
                var edge = graph.Edges[index];
                if (edge.To <= StateGraph.Root || CostAfter(edge).CompareTo(costs[edge.To]) >= 0)
                    continue;

                costs[edge.To] = CostAfter(edge);
                lastEdges[edge.To] = index;
                due.Enqueue(edge.To, (costs[edge.To], ++turn));
            }
        }
    }

    /// <summary>
    /// How many picks a new game needs to get to a position; null where only the title or going back leads there.
    /// </summary>
    public int? PicksTo(int position) => costs[position] is { Titles: 0 } cost ? cost.Picks + cost.Asides : null;

    /// <summary>Each finding with the best way to it.</summary>
    public IEnumerable<Found> Findings()
    {
        Dictionary<Diagnostic, int> best = [];
        (Cost, int) Rank(int edge) => (CostAfter(graph.Edges[edge]), PickOf(graph.Edges[edge]));

        for (var edge = 0; edge < graph.Edges.Count; edge++)
        {
            foreach (var finding in graph.Edges[edge].Findings)
            {
                if (!best.TryGetValue(finding, out var known) || Rank(edge).CompareTo(Rank(known)) < 0)
                    best[finding] = edge;
            }
        }

        return best.Select(pair => graph.Edges[pair.Value].From is var from && costs[from] != Unreached
            ? new Found(pair.Key, [.. PathTo(from), pair.Value])
            : new(pair.Key, null));
    }

    public List<int> PathTo(int position)
    {
        List<int> path = [];
        for (; position != StateGraph.Root; position = graph.Edges[path[^1]].From)
            path.Add(lastEdges[position]);

        path.Reverse();
        return path;
    }

    private static int PickOf(Edge edge) => edge.Act is Act.Reply { Move: Move.Pick pick } ? pick.Index : -1;

    private Cost CostAfter(Edge edge)
    {
        var cost = costs[edge.From];
        return cost == Unreached ? cost : new(
            cost.Titles + (edge.Act is Act.Start { Title: not null } ? 1 : 0),
            cost.Asides + (edge.Act is Act.Aside ? 1 : 0),
            cost.Picks + (Route.ChoiceOf(edge) is null ? 0 : 1),
            cost.Surprise - MathF.Log(edge.Odds));
    }

    /// <summary>What starts at the title is taken only where no new game gets there.</summary>
    private readonly record struct Cost(int Titles, int Asides, int Picks, float Surprise) : IComparable<Cost>
    {
        public int CompareTo(Cost other) =>
            (Titles, Asides, Picks, Surprise).CompareTo((other.Titles, other.Asides, other.Picks, other.Surprise));
    }
}
