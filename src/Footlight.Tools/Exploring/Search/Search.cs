namespace Footlight.Tools;

/// <summary>
/// Plays legs until there are none left. They are played in batches, on all cores, and noted in the order in which they were
/// taken. So the graph is the same on every run and on every machine.
/// </summary>
internal sealed class Search : IDisposable
{
    // About 300 MB of graph.
    private const int MostLegsPlayed = 4_000_000;
    private const int LegsPerBatch = 48, FewestLegsToShare = 6;
    private const string TooMany = "there are more states than fit in memory";

    // The search has stalled when so many legs reach no new line, or mostly repeat the same acts.
    // The climber then gets a turn of at least so many steps.
    private const int LegsOfStall = 2000, LeastStepsOfTurn = 300_000;

    private readonly Notebook notes;
    private readonly Frontier frontier = new();
    private readonly GoingBack goingBack = new();
    private readonly Lock noting = new();
    private readonly (Lazy<Walker> Walker, StateHasher Hasher)[] hands;
    private readonly Lazy<Walker> standIn;
    private Climber? climber;
    private long legsUntilStall = LegsOfStall;
    private long legsBetweenTurns = LegsOfStall;
    private bool isOver;

    public Search(Game game, StorySurvey survey, Liveness liveness, Notebook notes)
    {
        this.notes = notes;
        standIn = new(() => new(game, survey, new(game, notes.Start, survey.Steps)));
        hands = new (Lazy<Walker>, StateHasher)[Math.Min(Environment.ProcessorCount, LegsPerBatch / 4)];
        for (var i = 0; i < hands.Length; i++)
            hands[i] = (new(() => new(game, survey, notes)), new(survey, liveness));
    }

    public StateGraph Graph { get; } = new();

    /// <summary>
    /// The position before any playthrough, with the problems of getting there. Null until <see cref="Run"/> has it.
    /// </summary>
    public Arrival? Root { get; private set; }

    /// <summary>Whether it stops once every line has been reached.</summary>
    public bool StopsWhenCovered { get; init; }

    public int LegsLeft => frontier.Count;

    private StateHasher Hasher => hands[0].Hasher;

    public void Run()
    {
        var root = hands[0].Walker.Value.Open();
        lock (noting)
        {
            if (isOver)
                return;

            Root = root;
            Add(root.Position!, root.Acts);
        }

        do
        {
            while (!isOver && frontier.Count > 0)
            {
                PlayBatch();
                SteerIfStalled();
            }
        }
        while (!isOver && GoBack());

        if (frontier.HasDropped || goingBack.HasGaps)
            notes.Doubt(TooMany);
    }

    /// <summary>Ends the search from another thread. Once this returns, the graph changes no more.</summary>
    public void Stop(string reason)
    {
        lock (noting)
        {
            notes.Doubt(reason);
            notes.IsOutOfTime = isOver = true;
        }
    }

    public void Dispose()
    {
        foreach (var walker in hands.Select(hand => hand.Walker).Append(standIn).Where(walker => walker.IsValueCreated))
            walker.Value.Dispose();
    }

    private void PlayBatch()
    {
        var legs = new Leg[Math.Min(LegsPerBatch, frontier.Count)];
        for (var i = 0; i < legs.Length; i++)
            legs[i] = frontier.Take()!;

        var results = new (Arrival Arrival, Chance Chance, UInt128 Hash)[legs.Length];
        var taken = -1;
        void Work(int hand)
        {
            var (walker, hasher) = hands[hand];
            for (int i; (i = Interlocked.Increment(ref taken)) < legs.Length;)
            {
                var chance = new Chance(legs[i].Outcomes, reason => notes.Doubt(reason));
                var arrival = walker.Value.Walk(legs[i].Position, legs[i].Act, chance);
                results[i] = (arrival, chance, arrival.Position is null ? default : hasher.Of(arrival.Position));
            }
        }

        if (legs.Length < FewestLegsToShare)
            Work(0);
        else
            Parallel.For(0, hands.Length, Work);

        lock (noting)
        {
            for (var i = 0; i < legs.Length && !isOver; i++)
                Note(legs[i], results[i].Arrival, results[i].Chance, results[i].Hash);
        }
    }

    /// <summary>Each turn that meets nothing new doubles the wait for the next, so that dead lines cost little.</summary>
    private void SteerIfStalled()
    {
        var isGettingOn = notes.TakeNews() && !frontier.IsRepetitive;
        legsUntilStall = isGettingOn ? legsBetweenTurns : legsUntilStall - LegsPerBatch;
        if (legsUntilStall > 0 || frontier.Count == 0)
            return;

        climber ??= new(hands[0].Walker.Value, standIn.Value, Hasher, Root!, notes, Adopt);
        var patience = Math.Max(LeastStepsOfTurn, 30L * notes.StepCount) * (legsBetweenTurns / LegsOfStall + 1) / 2;
        var isFruitful = !notes.IsCovered && climber.Run(patience, () => notes.IsCovered);
        legsUntilStall = legsBetweenTurns = isFruitful ? LegsOfStall : 2 * legsBetweenTurns;
        if (StopsWhenCovered && notes.IsCovered)
            Stop("it stopped there, as asked");
    }

    /// <summary>Adds the legs of one of the climber's trials to the graph, which gives their findings a route.</summary>
    private void Adopt(List<Stride> strides)
    {
        lock (noting)
        {
            var from = StateGraph.Root;
            foreach (var (position, _, (act, outcomes), arrival, chance) in strides.TakeWhile(_ => !isOver))
                from = Note(new(from, position, act, outcomes), arrival, chance,
                    arrival.Position is { } next ? Hasher.Of(next) : default);
        }
    }

    /// <summary>Gives the number of the position that the leg got to.</summary>
    private int Note(Leg leg, Arrival arrival, Chance chance, UInt128 hash)
    {
        var to = arrival.Position is { } position ? Add(position, arrival.Acts, hash) : StateGraph.Nowhere;
        if (leg.Act != Act.Look)
            Graph.Connect(leg, to, arrival, chance.Odds);

        foreach (var outcomes in chance.Alternatives)
            frontier.Add(leg with { Outcomes = outcomes });

        if (arrival.NewLegacy is not null)
            goingBack.Note(leg.Position.Legacy, arrival, Hasher);
        if (notes.Destination is { } destination && arrival.Findings.Contains(destination.Finding))
            isOver = true;

        if (Graph.Edges.Count >= MostLegsPlayed)
            Stop(TooMany);

        return to;
    }

    /// <summary>Gives the number of a position. If that is new, what can be done there is still to be tried.</summary>
    private int Add(Position position, IReadOnlyList<Act> acts, UInt128? hash = null)
    {
        var (number, isNew) = Graph.Visit(hash ?? Hasher.Of(position), position);
        foreach (var act in isNew ? acts : [])
            frontier.Add(new(number, position, act, []));

        return number;
    }

    /// <summary>Plays on from the positions that going back leads to, and says whether there were any.</summary>
    private bool GoBack()
    {
        var hasAny = false;
        foreach (var position in goingBack.TakeNew().TakeWhile(_ => !isOver))
        {
            hasAny = true;
            lock (noting)
            {
                if (position.State is null && !isOver)
                    Add(position, notes.Starts);
                else if (Graph.NumberOf(Hasher.Of(position)) == StateGraph.Nowhere)
                    frontier.Add(new(StateGraph.Nowhere, position, Act.Look, []));
            }

            while (!isOver && frontier.Count >= LegsPerBatch)
                PlayBatch();
        }

        return hasAny;
    }
}
