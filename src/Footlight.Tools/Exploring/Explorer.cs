using System.Diagnostics;

namespace Footlight.Tools;

/// <summary>Plays every branch of a story, by forking its state at each choice that the player or the dice have.</summary>
internal sealed class Explorer
{
    // The rest of the time is for measuring long lines and finding the routes.
    private const double ShareForPlaying = 0.8;
    private const string OutOfTime = "the time ran out";

    private readonly Game game;
    private readonly StorySurvey survey;
    private readonly Liveness liveness;
    private readonly Notebook notes;
    private readonly Stopwatch clock;
    private readonly TimeSpan limit;

    private Explorer(Game game, Place start, Stopwatch clock, TimeSpan limit)
    {
        using var services = game.OpenServices();
        this.game = game;
        this.clock = clock;
        this.limit = limit;
        survey = new(game, services);
        liveness = new(survey);
        notes = new(game, start, survey.Steps);
        if (survey.AsksHowMuchWasPlayed)
            notes.Doubt("calculateProgress() depends on every line that was ever played");
        if (survey.HasSavesElsewhere)
            notes.Doubt("a save made with 'at' goes on from another place, and is not loaded");
        if (game.Config.Saves.AfterLoad is { Length: > 0 })
            notes.Doubt("the label that runs after an older save is loaded is not played");
        if (survey.DependsOnLanguage)
            notes.Doubt("a translated text decides something, and only one language is played");
        if (notes.Starts.Any(ReadsWhatTitleSets))
            notes.Doubt("a label of the title script reads what the rest of that script has set");
    }

    public static Exploration Run(Game game, Place start, TimeSpan limit, Terminal? terminal = null, bool untilCovered = false)
    {
        var clock = Stopwatch.StartNew();
        Parallel.ForEach(game.Scenario.Scripts, script => _ = script.StepCount);
        var explorer = new Explorer(game, start, clock, limit);
        return explorer.Conclude(explorer.Play(terminal, untilCovered));
    }

    /// <summary>A route that gets to a line, or null where none was found in time.</summary>
    public static Route? FindRoute(Game game, Place start, Destination destination, TimeSpan limit)
    {
        var clock = Stopwatch.StartNew();
        Parallel.ForEach(game.Scenario.Scripts, script => _ = script.StepCount);
        var explorer = new Explorer(game, start, clock, limit);
        explorer.notes.Destination = destination;
        var search = explorer.Play(terminal: null, untilCovered: false);
        var found = new PathFinder(search.Graph).Findings()
            .Where(each => each.Finding == destination.Finding && each.Path is not null).ToList();

        return found.Count == 0 ? null : explorer.ReplaysOf(search.Graph, search.Root!.Position!)
            .Describe(found, () => clock.Elapsed < limit)[0].Route;
    }

    // These labels are tried in a game of their own, and not on top of the title.
    private bool ReadsWhatTitleSets(Act.Start start) => start.Title?.Label is not null && survey.Deciders.Exists(use =>
        use is { IsSetByTitle: true, IsShared: false } && liveness.IsLive(survey.Steps[start.At], use.Bit!.Value));

    // The search has a thread of its own, which is simply left behind if a game's code never returns.
    private Search Play(Terminal? terminal, bool untilCovered)
    {
        var search = new Search(game, survey, liveness, notes) { StopsWhenCovered = untilCovered };
        var playing = Task.Factory.StartNew(() =>
        {
            using (search)
                search.Run();
        }, TaskCreationOptions.LongRunning);

        using var bar = new ProgressBar(terminal);
        while (Task.WaitAny([playing], 50) < 0)
        {
            bar.Show(clock.Elapsed / limit,
                FormattableString.Invariant($"{search.Graph.Places.Count:N0} states, {search.LegsLeft:N0} to try"));
            if (clock.Elapsed < limit * ShareForPlaying)
                continue;

            search.Stop(OutOfTime);
            Task.WaitAny([playing], 200);
            return search;
        }

        if (playing.Exception is { } fault)
            search.Stop(CodeFaults.Describe(fault, default, "the game's code").Message);

        return search;
    }

    private bool HasTime()
    {
        if (clock.Elapsed >= limit)
            notes.Doubt(OutOfTime);

        return clock.Elapsed < limit;
    }

    private Exploration Conclude(Search search)
    {
        var graph = search.Graph;
        var lines = notes.Lines().OrderBy(line => line.Where.File, StringComparer.Ordinal).ThenBy(line => line.Where.Line)
            .ToList();
        var findings = game.Diagnostics.Concat(search.Root?.Findings ?? []).Distinct()
            .Select(problem => new Finding(problem, Route.None))
            .Concat(search.Root is { Position: { } root } ? FindingsOf(graph, root) : [])
            .OrderBy(each => each.What.Where.File, StringComparer.Ordinal).ThenBy(each => each.What.Where.Line)
            .ThenBy(each => each.What.Message, StringComparer.Ordinal)
            .ToList();
        List<Finding> Take(ProblemKind kind)
        {
            var taken = findings.FindAll(each => each.What.Code == kind.Code);
            findings.RemoveAll(each => each.What.Code == kind.Code);
            return taken;
        }

        var endings = Take(Arrival.Ending);
        var named = Take(Arrival.NamedEnding);
        return new(game, survey.Steps, notes.Start, graph.Places.Count, [.. notes.Doubts], lines,
            endings, findings, [.. notes.WordsBySpeaker])
        {
            NamedEndings = named,
        };
    }

    private RouteReplays ReplaysOf(StateGraph graph, Position root) => new(game, survey, liveness, notes, graph, root);

    private List<Finding> FindingsOf(StateGraph graph, Position root)
    {
        var paths = new PathFinder(graph);
        var found = paths.Findings().ToList();
        foreach (var (problem, _) in found.Where(each => each.Path is null && each.Finding.Severity == Severity.Error))
        {
            notes.Doubt($"rolling back, loading or starting again in mid-game can lead to an error, as at {problem.Where.File}:"
                + $"{problem.Where.Line}: {problem.Message.TrimEnd('.')}", kind: "going back");
        }

        if (!notes.Doubts.Any())
            found.AddRange(Traps.In(graph, paths));

        var replays = ReplaysOf(graph, root);
        var overflowing = notes.Overflow.Confirm(HasTime);
        found.RemoveAll(each => each.Path is null);
        found.RemoveAll(each => each.Finding.Code == Problems.TextOverflow.Code && !overflowing.Contains(each.Finding));
        return replays.Describe(found, () => clock.Elapsed < limit);
    }
}
