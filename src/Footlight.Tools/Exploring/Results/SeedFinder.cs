using System.Diagnostics;

namespace Footlight.Tools;

/// <summary>Finds a seed with which the story's own dice take a path, by playing the path with one seed after another.</summary>
internal sealed class SeedFinder(Func<Walker> newWalker, StateGraph graph, Position root)
{
    private const int MostSeeds = 200_000, FewestSeeds = 50;

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(5);

    private readonly Stopwatch clock = Stopwatch.StartNew();

    /// <summary>The least seed that meets the finding. Null where the odds are too long to find one in a few seconds.</summary>
    public long? For(List<Edge> path, Diagnostic finding)
    {
        if (path.TrueForAll(edge => edge.Odds == 1))
            return 0;

        using var walker = newWalker();
        for (var seed = 0; seed < MostSeeds && (seed < FewestSeeds || clock.Elapsed < Patience); seed++)
            if (Meets(walker, path, finding, (ulong)seed))
                return seed;

        return null;
    }

    // Chance may put other lines on the way, so only the picks and answers have to come at the same places.
    private bool Meets(Walker walker, List<Edge> path, Diagnostic finding, ulong seed)
    {
        var acts = new Queue<Edge>(path.Skip(1).Where(edge => edge.Move.Pick is not null || edge.Move.Answer is not null));
        var isMetOnArrival = !path[^1].Findings.Contains(finding);
        var arrival = walker.Walk(root, path[0].Move, null, seed);
        for (var legs = 0; legs < path.Count * 4; legs++)
        {
            var at = arrival.Position?.State?.Main.At ?? default;
            if (acts.Count == 0 && (isMetOnArrival ? at == graph.Places[path[^1].To] : arrival.Findings.Contains(finding)))
                return true;
            if (arrival.Position is not { } position)
                return false;

            if (arrival.Moves is [{ Pick: null, Answer: null } readOn])
                arrival = walker.Walk(position, readOn, null);
            else if (acts.TryDequeue(out var act) && at == graph.Places[act.From] && arrival.Moves.Contains(act.Move))
                arrival = walker.Walk(position, act.Move, null, walker.Seed);
            else
                return false;
        }

        return false;
    }
}
