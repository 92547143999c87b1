using System.Collections.Concurrent;

namespace Footlight.Tools;

/// <summary>
/// What the walkers note on their way, beside the graph: what was reached, who said how much, and what was left out.
/// </summary>
internal sealed class Notebook(Game game, Place start, StepGraph steps)
{
    private readonly Dictionary<Script, (Spot[] Spots, bool[] IsReached)> coverage =
        game.Scenario.Scripts.ToDictionary(script => script, SpotsOf);
    private readonly (string? Speaker, int Words)[] said = new (string?, int)[steps.Count];
    private readonly ConcurrentDictionary<string, string> doubts = [];
    private readonly Script? title = StartFinder.TitleOf(game)?.Script;
    private bool hasNews;
    private bool? isCovered;

    public Scenario Scenario => game.Scenario;

    public int StepCount => steps.Count;

    /// <summary>Whether every line has been reached.</summary>
    public bool IsCovered => isCovered ??= Lines().All(line => line.IsReached);

    /// <summary>Where a new game starts.</summary>
    public Place Start => start;

    /// <summary>What can be done between two playthroughs: a new game, and the title with each of its labels.</summary>
    public IReadOnlyList<Act.Start> Starts => field ??= [new(start), .. TitleStarts()];

    /// <summary>Whether play has to stop, wherever it is.</summary>
    public bool IsOutOfTime { get; set; }

    /// <summary>The line at which the search ends, if it looks for one.</summary>
    public Destination? Destination { get; set; }

    public Overflow Overflow { get; } = new(game);

    /// <summary>The problems of the initialization script, when the game is first opened.</summary>
    public HashSet<Diagnostic> AtOpening { get; set; } = [];

    /// <summary>The reasons why some states may not have been visited.</summary>
    public IEnumerable<string> Doubts => doubts.Values.Order(StringComparer.Ordinal);

    /// <summary>
    /// The words of the lines that were read, each counted once, by speaker; the narrator's are under empty text.
    /// </summary>
    public IEnumerable<(string Speaker, int Words)> WordsBySpeaker => said.Where(line => line.Words > 0)
        .GroupBy(line => line.Speaker ?? "", StringComparer.OrdinalIgnoreCase)
        .Select(group => (group.Key, group.Sum(line => line.Words)));

    /// <summary>Whether a script only plays behind the title menu, so that where it stops is no ending.</summary>
    public bool IsTitle(Script script) => script == title && script != start.Script;

    /// <param name="reason">Why some states may not have been visited.</param>
    /// <param name="kind">Of the reasons of one kind, only the first in the alphabet is kept.</param>
    public void Doubt(string reason, string? kind = null) =>
        doubts.AddOrUpdate(kind ?? reason, reason, (_, known) => string.CompareOrdinal(known, reason) <= 0 ? known : reason);

    public void Reached(Script script, int spot)
    {
        if (coverage[script].IsReached is var marks && (spot >= marks.Length || marks[spot]))
            return;

        marks[spot] = true;
        hasNews = true;
        isCovered = null;
    }

    /// <summary>Says whether anything has been reached for the first time since this was last asked.</summary>
    public bool TakeNews() => Interlocked.Exchange(ref hasNews, false);

    /// <summary>Takes note of a line, and gives its number of words.</summary>
    public int Read(Beat.Said line, StoryState state, List<Diagnostic> findings)
    {
        if (Overflow.Suspect(line, state) is { } finding)
            findings.Add(finding);

        // A line can differ from one time to the next. Keeping the longest makes the count the same whichever thread was first.
        var words = ScriptFacts.CountWords(line.Text);
        ref var known = ref said[steps[line.At]];
        if (words >= known.Words)
        {
            lock (said)
            {
                if (words > known.Words || (words == known.Words && string.CompareOrdinal(line.Speaker, known.Speaker) < 0))
                    known = (line.Speaker, words);
            }
        }

        return words;
    }

    /// <summary>
    /// Each line of the source that does something, with its first step and whether play got to any part of it.
    /// </summary>
    public IEnumerable<CoveredLine> Lines() => coverage
        .SelectMany(pair => pair.Value.Spots.Select(spot =>
            new CoveredLine(spot.Where, new(pair.Key, spot.Step), pair.Value.IsReached[spot.Index])))
        .GroupBy(line => (line.Where.File, line.Where.Line))
        .Select(parts => parts.First() with { IsReached = parts.Any(part => part.IsReached) });

    private IEnumerable<Act.Start> TitleStarts() =>
        from label in (string?[])[null, StartFinder.OnNewGame, StartFinder.OnLoad, StartFinder.OnExit]
        let place = StartFinder.TitleOf(game, label)
        where place is { } found && IsTitle(found.Script)
        select new Act.Start(place.Value, new(label));

    private static (Spot[], bool[]) SpotsOf(Script script)
    {
        Spot[] spots = [.. script.Spots];
        return (spots, new bool[spots.Select(spot => spot.Index + 1).DefaultIfEmpty().Max()]);
    }
}

internal readonly record struct CoveredLine(SourceSpan Where, Place At, bool IsReached);
