namespace Footlight.Tools;

/// <summary>Finds the parts of a story that a player can get into and never out of. It needs the whole graph.</summary>
internal static class Traps
{
    public static IEnumerable<Found> In(StateGraph graph, PathFinder routes)
    {
        static bool IsEnding(Edge edge) => edge.Findings.Any(finding => finding.Code == Arrival.Ending.Code);
        var backward = graph.GroupBy(edge => edge.To);
        var forward = graph.GroupBy(edge => edge.From);

        // A fault has been reported as such, so here it counts as a way out.
        var isSettled = new bool[graph.Places.Count];
        Flood(graph.Edges.Where(edge => (edge.To == StateGraph.Nowhere && edge.Act.Made is not Lingering) || IsEnding(edge))
            .Select(edge => edge.From),
            backward, edge => edge.From);
        var hasEnding = graph.Edges.Exists(IsEnding);
        foreach (var entry in Enumerable.Range(1, isSettled.Length - 1)
            .Where(each => !isSettled[each] && routes.PicksTo(each) is not null).OrderBy(routes.PicksTo).ToList())
        {
            if (isSettled[entry] || !graph.Places[entry].Exists)
                continue;

            var inside = Flood([entry], forward, edge => edge.To);
            var where = graph.Places[entry].Source;
            var hasPicks = inside.Exists(edge =>
                edge.Act is Act.Start || edge.Act.Made is Move.Pick or Move.Press || edge.Act == Act.Decline);

            // A game that is one round of menus with no ending at all is meant to go on for ever.
            if (!hasPicks)
                yield return new(Problems.EndlessLoop.At(where, "From here the same lines come round for ever.",
                    "Give the loop a way out."), routes.PathTo(entry));
            else if (hasEnding)
                yield return new(Problems.DeadEnd.At(where, "From here no pick leads to an ending any more."),
                    routes.PathTo(entry));
        }

        List<Edge> Flood(IEnumerable<int> from, (int[] Starts, int[] Order) edges, Func<Edge, int> farEnd)
        {
            var due = new Stack<int>(from);
            var met = new List<Edge>();
            while (due.TryPop(out var position))
            {
                if (isSettled[position])
                    continue;

                isSettled[position] = true;
                for (var i = edges.Starts[position]; i < edges.Starts[position + 1]; i++)
                {
                    met.Add(graph.Edges[edges.Order[i]]);
                    if (farEnd(met[^1]) != StateGraph.Nowhere)
                        due.Push(farEnd(met[^1]));
                }
            }

            return met;
        }
    }
}
