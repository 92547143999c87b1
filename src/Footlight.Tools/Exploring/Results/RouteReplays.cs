using System.Collections.Immutable;

namespace Footlight.Tools;

/// <summary>
/// Turns paths through the graph into routes for <c>run</c>. A path with luck or with unusual moves in it is played again with
/// the story's own dice, one seed after another. That finds a seed which takes it, and the moment of each such move.
/// </summary>
/// <remarks>The paths make a tree, and what they share is played once for each seed.</remarks>
internal sealed class RouteReplays(Game game, StorySurvey survey, Liveness liveness, Notebook notes, StateGraph graph,
    Position root)
{
    // Steps, with each leg counted as a few more. Unlike a time, this gives up at the same seed on every machine.
    private const long MostWork = 12_000_000;
    private const int WorkOfLeg = 16;

    private readonly StateHasher hasher = new(survey, liveness);
    private readonly Fork trunk = new(null, default);
    private long legs;

    public List<Finding> Describe(List<Found> found, Func<bool> hasTime)
    {
        var goals = found.ConvertAll(each => new Goal(each.Finding, each.Path!.ConvertAll(index => graph.Edges[index])));
        foreach (var goal in goals)
        {
            if (goal.Path.TrueForAll(edge => edge.Odds == 1 && edge.Act is not Act.Aside))
                goal.Seed = 0;
            else
                Plant(goal);
        }

        if (trunk.GoalsLeft > 0)
            Replay(hasTime);

        var title = StartFinder.TitleOf(game)?.Script.Name;
        return goals.ConvertAll(goal => new Finding(goal.Finding, Route.Along(goal.Path, goal.Moments, goal.Seed, title)));
    }

    private void Plant(Goal goal)
    {
        var fork = trunk;
        foreach (var edge in goal.Path.Where(edge => edge.Act != Act.GoOn))
        {
            if (!fork.Branches.TryGetValue((edge.From, edge.Act), out var branch))
                fork.Branches[(edge.From, edge.Act)] = branch = new(fork, edge);

            fork = branch;
        }

        fork.Goals.Add(goal);
        for (; fork is not null; fork = fork.Parent)
        {
            fork.GoalsLeft++;
            fork.MostLegs = Math.Max(fork.MostLegs, goal.Path.Count * 4);
        }
    }

    // The first seed is always tried, because a route with unusual moves cannot be written down without it.
    private void Replay(Func<bool> hasTime)
    {
        notes.IsOutOfTime = false;
        using var walker = new Walker(game, survey, notes);
        for (var seed = 0; trunk.GoalsLeft > 0
            && (seed == 0 || (hasTime() && walker.Work + (legs * WorkOfLeg) < MostWork)); seed++)
        {
            var start = new Arrival(root with { Seed = (ulong)seed }, notes.Starts, [], 0);
            var due = new Stack<Visit>([new(trunk, start, [])]);
            while (due.TryPop(out var visit))
                Follow(visit, seed, walker, due);
        }
    }

    /// <summary>Reads on from a fork, meeting its goals and leaving for its branches.</summary>
    private void Follow(Visit visit, int seed, Walker walker, Stack<Visit> due)
    {
        var (fork, arrival, moments) = visit;
        var branches = fork.Branches.Values.Where(branch => branch.GoalsLeft > 0).ToList();
        for (var left = fork.MostLegs; left > 0; left--, legs++)
        {
            foreach (var goal in fork.Goals.FindAll(goal => IsMet(goal, arrival)))
                Reach(goal, fork, seed, moments);

            if (arrival.Position is not { } position)
                return;

            var number = branches.Count == 0 ? StateGraph.Nowhere : graph.NumberOf(hasher.Of(position));
            foreach (var branch in branches.FindAll(branch => LeavesFrom(branch.Edge, number, arrival)))
            {
                branches.Remove(branch);
                var isAside = branch.Edge.Act is Act.Aside && !position.IsLingering;
                due.Push(new(branch, walker.Walk(position, branch.Edge.Act, null),
                    isAside ? moments.Add(position.Bookmark.Moment) : moments));
            }

            if ((branches.Count == 0 && fork.Goals.Count == 0) || !arrival.Acts.Contains(Act.GoOn))
                return;

            arrival = walker.Walk(position, Act.GoOn, null);
        }
    }

    // Other luck may leave other values in the state, so where a run stops to ask, being at the same place is enough.
    private bool LeavesFrom(Edge edge, int number, Arrival arrival) => arrival.Acts.Contains(edge.Act)
        && (number == edge.From || (edge.Act is not Act.Aside && PlaceOf(arrival) == graph.Places[edge.From]));

    // A part with no way out is met by getting there. A message may name a value that was taken to decide nothing.
    private bool IsMet(Goal goal, Arrival arrival) => goal.IsTrap
        ? PlaceOf(arrival) == graph.Places[goal.Path[^1].To]
        : Array.Exists(arrival.Findings, met => met.Code == goal.Finding.Code && met.Where == goal.Finding.Where);

    private static Place PlaceOf(Arrival arrival) => arrival.Position?.State?.Main.At ?? default;

    private static void Reach(Goal goal, Fork fork, int seed, ImmutableList<Moment> moments)
    {
        goal.Seed = seed;
        goal.Moments = moments;
        fork.Goals.Remove(goal);
        for (var each = fork; each is not null; each = each.Parent)
            each.GoalsLeft--;
    }

    private sealed class Goal(Diagnostic finding, List<Edge> path)
    {
        public Diagnostic Finding { get; } = finding;

        public List<Edge> Path { get; } = path;

        public bool IsTrap { get; } = !path[^1].Findings.Contains(finding);

        public long? Seed { get; set; }

        public ImmutableList<Moment>? Moments { get; set; }
    }

    /// <summary>What follows one act of the player on some of the paths.</summary>
    private sealed class Fork(Fork? parent, Edge edge)
    {
        public Fork? Parent { get; } = parent;

        public Edge Edge { get; } = edge;

        public Dictionary<(int From, Act Act), Fork> Branches { get; } = [];

        /// <summary>The goals that need no further act, and have no seed yet.</summary>
        public List<Goal> Goals { get; } = [];

        /// <summary>How many goals here and beyond have no seed yet.</summary>
        public int GoalsLeft { get; set; }

        /// <summary>How far to read on before giving up, in a story that loops.</summary>
        public int MostLegs { get; set; }
    }

    private readonly record struct Visit(Fork Fork, Arrival Arrival, ImmutableList<Moment> Moments);
}
