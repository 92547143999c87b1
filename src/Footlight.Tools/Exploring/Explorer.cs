using System.Diagnostics;

namespace Footlight.Tools;

/// <summary>Plays every branch of a story, on all cores, by forking its state at each menu, prompt and random draw.</summary>
internal sealed class Explorer
{
    // About 300 MB of graph.
    private const int MostLegsPlayed = 4_000_000;

    private static readonly string[] TitleLabels = ["OnNewGame", "OnLoad", "OnExit"];

    private readonly Game game;
    private readonly StorySurvey survey;
    private readonly Liveness liveness;
    private readonly Notebook notes;
    private readonly StateGraph graph = new();
    private readonly Frontier frontier = new();
    private readonly object gate = new();
    private int walking;
    private bool isOver;

    private Explorer(Game game, Place start)
    {
        using var services = new ServiceSet(game.Catalog, game);
        this.game = game;
        survey = new(game, services);
        liveness = new(survey);
        notes = new(game, start, survey.Steps);
        if (survey.AsksHowMuchWasPlayed)
            notes.Doubt("calculateProgress() depends on every line that was ever played");
    }

    public static Exploration Run(Game game, Place start, TimeSpan limit, Terminal? terminal = null)
    {
        var clock = Stopwatch.StartNew();
        Parallel.ForEach(game.Scenario.Scripts, script => _ = script.StepCount);
        var explorer = new Explorer(game, start);
        var root = explorer.Plant();
        explorer.Search(limit, clock, terminal);
        return explorer.Conclude(root);
    }

    private Position Plant()
    {
        using var walker = new Walker(game, survey, notes);
        var root = walker.Open();
        graph.Visit(new StateHasher(survey, liveness).Of(root), root);
        List<Place> starts = [notes.Start];
        if (StartFinder.TitleOf(game) is { } title && notes.IsTitle(title.Script))
            starts.AddRange(
                [title, .. TitleLabels.Select(label => game.Scenario.Find(new("#" + label), title.Script)).OfType<Place>()]);

        foreach (var start in starts)
            frontier.Add(new(StateGraph.Root, root, new(Start: start), []));

        return root;
    }

    private void Search(TimeSpan limit, Stopwatch clock, Terminal? terminal)
    {
        var workers = Task.WhenAll(Enumerable.Range(0, Environment.ProcessorCount)
            .Select(_ => Task.Factory.StartNew(Work, TaskCreationOptions.LongRunning)));
        using var bar = new ProgressBar(terminal);
        while (!workers.Wait(100))
        {
            lock (gate)
            {
                bar.Show(clock.Elapsed / limit,
                    FormattableString.Invariant($"{graph.Places.Count:N0} states, {frontier.Count:N0} to try"));
                if (clock.Elapsed >= limit && !isOver)
                    Stop("the time ran out");
            }
        }

        if (frontier.HasDropped)
            notes.Doubt("there are more states than fit in memory");
    }

    private void Work()
    {
        using var walker = new Walker(game, survey, notes);
        var hasher = new StateHasher(survey, liveness);
        while (Take() is { } leg)
        {
            var chance = new Chance(leg.Outcomes, notes.Doubt);
            var arrival = walker.Walk(leg.Position, leg.Move, chance);
            var hash = arrival.Position is null ? default : hasher.Of(arrival.Position);
            lock (gate)
            {
                var (to, isNew) = arrival.Position is null ? (StateGraph.Nowhere, false) : graph.Visit(hash, arrival.Position);
                graph.Connect(leg, to, arrival);
                foreach (var outcomes in chance.Alternatives)
                    frontier.Add(leg with { Outcomes = outcomes });

                foreach (var move in isNew ? arrival.Moves : [])
                    frontier.Add(new(to, arrival.Position!, move, []));

                if (graph.Edges.Count >= MostLegsPlayed)
                    Stop("there are more states than fit in memory");

                walking--;
                Monitor.PulseAll(gate);
            }
        }
    }

    private Leg? Take()
    {
        lock (gate)
        {
            while (!isOver && frontier.Count == 0 && walking > 0)
                Monitor.Wait(gate);

            isOver |= frontier.Count == 0;
            if (isOver)
                return null;

            walking++;
            return frontier.Take();
        }
    }

    private void Stop(string reason)
    {
        notes.Doubt(reason);
        isOver = true;
        Monitor.PulseAll(gate);
    }

    private Exploration Conclude(Position root)
    {
        var routes = new RouteFinder(graph, notes.Start);
        var overflowing = notes.Overflow.Confirm();
        var found = routes.Findings()
            .Where(each => each.Finding.Code != Problems.TextOverflow.Code || overflowing.Contains(each.Finding)).ToList();
        if (!notes.Doubts.Any())
            found.AddRange(Traps.In(graph, routes));

        var lines = notes.Lines().OrderBy(line => line.Where.File, StringComparer.Ordinal)
            .ThenBy(line => line.Where.Line).ToList();

        var seeds = new SeedFinder(() => new(game, survey, notes), graph, root);
        var findings = found.AsParallel()
            .Select(each => new Finding(each.Finding, routes.Describe(each.Path, seeds.For(each.Path, each.Finding))))
            .Concat(game.Diagnostics.Select(problem => new Finding(problem, routes.Describe([], 0))).AsParallel()).ToList()
            .OrderBy(each => each.What.Where.File, StringComparer.Ordinal).ThenBy(each => each.What.Where.Line)
            .ThenBy(each => each.What.Message, StringComparer.Ordinal)
            .ToLookup(each => each.What.Code == Arrival.Ending.Code);
        return new(game, survey.Steps, notes.Start, graph.Places.Count, [.. notes.Doubts], lines,
            [.. findings[true]], [.. findings[false]], [.. notes.WordsBySpeaker]);
    }
}
