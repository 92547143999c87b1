namespace Footlight.Tools;

/// <summary>Finds the way to each position with the fewest picks and, among those, the likeliest.</summary>
internal sealed class RouteFinder
{
    // What starts at the title is taken only where no new game gets there.
    private const int TitleCost = 1 << 24;

    private readonly StateGraph graph;
    private readonly Place start;
    private readonly (int Picks, float Surprise)[] costs;
    private readonly int[] lastEdges;

    public RouteFinder(StateGraph graph, Place start)
    {
        this.graph = graph;
        this.start = start;
        costs = new (int, float)[graph.Places.Count];
        lastEdges = new int[graph.Places.Count];
        Array.Fill(costs, (int.MaxValue, 0), 1, costs.Length - 1);
        var (starts, order) = graph.GroupBy(edge => edge.From);
        var due = new PriorityQueue<int, ((int, float) Cost, int Turn)>([(StateGraph.Root, default)]);
        var turn = 0;
        while (due.TryDequeue(out var position, out var priority))
        {
            if (priority.Cost != costs[position])
                continue;

            var leaving = order.AsSpan(starts[position]..starts[position + 1]);
            leaving.Sort((a, b) => Nullable.Compare(graph.Edges[a].Move.Pick, graph.Edges[b].Move.Pick));
            foreach (var index in leaving)
            {
                if (graph.Edges[index] is not { To: > StateGraph.Root and var to } edge
                    || CostAfter(edge).CompareTo(costs[to]) >= 0)
                    continue;

                costs[to] = CostAfter(edge);
                lastEdges[to] = index;
                due.Enqueue(to, (costs[to], ++turn));
            }
        }
    }

    /// <summary>How many picks a new game needs to get to a position; null where only the title leads there.</summary>
    public int? PicksTo(int position) => costs[position].Picks < TitleCost ? costs[position].Picks : null;

    /// <summary>Each finding with the best way to it.</summary>
    public IEnumerable<(Diagnostic Finding, List<Edge> Path)> Findings()
    {
        Dictionary<Diagnostic, Edge> best = [];
        (int, float, int?) Rank(Edge edge) =>
            CostAfter(edge) is var (picks, surprise) ? (picks, surprise, edge.Move.Pick) : default;
        foreach (var edge in graph.Edges)
            foreach (var finding in edge.Findings)
                if (!best.TryGetValue(finding, out var known) || Rank(edge).CompareTo(Rank(known)) < 0)
                    best[finding] = edge;

        return best.Select(pair => (pair.Key, (List<Edge>)[.. PathTo(pair.Value.From), pair.Value]));
    }

    public List<Edge> PathTo(int position)
    {
        List<Edge> path = [];
        for (; position != StateGraph.Root; position = path[^1].From)
            path.Add(graph.Edges[lastEdges[position]]);

        path.Reverse();
        return path;
    }

    public Route Describe(List<Edge> path, long? seed)
    {
        List<string> answers = [.. path.Select(edge => edge.Move.Answer).OfType<string>()];
        var from = path is [{ Move.Start: { } first }, ..] && first != start ? AddressOf(first) : null;
        var words = path.Skip(Math.Max(0, path.FindLastIndex(edge => edge.Move.Start is not null))).Sum(edge => edge.Words);
        return new([.. path.Select(edge => edge.Move.Pick).OfType<int>()], seed,
            answers.TrueForAll(each => each == Answers.Usual) ? [] : answers, from, words);
    }

    private static string AddressOf(Place place) =>
        place.Script.Name + (place.Step == 0 ? "" : "#" + place.Script.Labels.First(label => label.Value == place.Step).Key);

    private (int, float) CostAfter(Edge edge) => (
        costs[edge.From].Picks + (edge.Move.Pick is null ? 0 : 1)
            + (edge.Move.Start is { } from && from != start ? TitleCost : 0),
        costs[edge.From].Surprise - MathF.Log(edge.Odds));
}
