using System.Collections.Immutable;

namespace Footlight.Tools;

/// <summary>A leg that has been played, with what else could have been done in its place.</summary>
internal sealed record Stride(Position From, IReadOnlyList<Act> Open, Decision Made, Arrival Arrival, Chance Chance)
{
    /// <summary>The other acts, and the other ways in which its draws could have come out.</summary>
    public IEnumerable<Decision> Alternatives => Open.Where(act => act != Made.Act && act is not Act.Aside { Move: Lingering })
        .Select(act => new Decision(act, []))
        .Concat(Chance.Alternatives.Select(outcomes => Made with { Outcomes = outcomes }));
}

/// <summary>An act, and how the first draws after it come out.</summary>
internal sealed record Decision(Act Act, ImmutableArray<int> Outcomes);

/// <summary>One way through the story from the root, and how near it came to each result of each condition.</summary>
internal sealed class Trial : IScales
{
    private readonly Dictionary<Goal, (double Distance, int Stride)> nearest = [];

    public List<Stride> Strides { get; } = [];

    public IEnumerable<Goal> Goals => nearest.Keys;

    public double DistanceTo(Goal goal) => nearest.TryGetValue(goal, out var near) ? near.Distance : double.PositiveInfinity;

    /// <summary>How many strides can have had a part in how near it came to a goal.</summary>
    public int StridesBefore(Goal goal) => nearest.TryGetValue(goal, out var near) ? near.Stride + 1 : Strides.Count;

    /// <summary>A trial that has gone the same way up to a stride.</summary>
    public Trial Before(int stride)
    {
        var start = new Trial();
        start.Strides.AddRange(Strides.Take(stride));
        foreach (var (goal, near) in nearest.Where(each => each.Value.Stride < stride))
            start.nearest[goal] = near;

        return start;
    }

    void IScales.Weighed(object condition, Nearness nearness)
    {
        Note(new(condition, true), nearness.ToTrue);
        Note(new(condition, false), nearness.ToFalse);
    }

    private void Note(Goal goal, double distance)
    {
        if (distance < DistanceTo(goal))
            nearest[goal] = (distance, Strides.Count);
    }
}

/// <summary>One result of one condition.</summary>
internal readonly record struct Goal(object Condition, bool Result);
