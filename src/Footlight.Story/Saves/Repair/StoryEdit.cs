namespace Footlight.Story;

/// <summary>What is known of a game beyond its story, for reading a save of an earlier version.</summary>
/// <param name="Start">Gives the place where a new game starts.</param>
internal sealed record LoadOptions(Func<Place> Start)
{
    public Renames Variables { get; init; } = Renames.None;

    public Renames Actors { get; init; } = Renames.None;

    /// <summary>Gives the script that the author says has taken over from an old one.</summary>
    public Func<string, Script?>? RenamedScript { get; init; }

    /// <summary>The variables that a new game starts with.</summary>
    public NameMap<Value> Declared { get; init; }

    /// <summary>Those that it started with when the save was made, if the save says.</summary>
    public NameMap<Value>? DeclaredBefore { get; init; }

    /// <summary>What all playthroughs share.</summary>
    public Progress? Progress { get; init; }

    /// <summary>Whether a name is written anywhere in the game.</summary>
    public Func<string, bool>? IsWritten { get; init; }

    public IRehearsal? Rehearsal { get; init; }

    /// <summary>The game's own changes to each moment, once its variables have today's names.</summary>
    public Func<StoryState, StoryEdit, StoryState>? Amend { get; init; }
}

/// <summary>Plays a little of the story where nobody sees it and nothing is kept.</summary>
internal interface IRehearsal
{
    IServiceProvider Services { get; }

    /// <summary>Runs the step that the main track stands on, and leaves the track on the next.</summary>
    StoryState Step(StoryState state);

    /// <summary>Whether the story has anything more for the player.</summary>
    bool GoesOn(StoryState state);
}

/// <summary>
/// All that is known of how a story has changed since one save was made, and what is in doubt in the
/// moment of it that is being read.
/// </summary>
internal sealed class StoryEdit
{
    private readonly Dictionary<string, Dictionary<int, FoundLine>> linesOf = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<string> doubts = [];
    private bool? hasChanged;
    private int moments;

    /// <exception cref="FormatException">The content is damaged.</exception>
    public StoryEdit(Datum content, Scenario scenario, LoadOptions options)
    {
        Scenario = scenario;
        Options = options;
        Finder = new(scenario, Manifest.Read(content["scripts"]), options.RenamedScript)
        {
            AsBefore = Renames.Undoing(options.Variables, options.Actors),
        };
        Excerpts = [.. ((content["excerpts"] as Datum.Sequence)?.Items ?? []).Select(Excerpt.Read)];
        var found = Excerpts.Select(excerpt => linesOf[excerpt.Script] = Finder.Find(excerpt)).ToList();
        Data = PlaceTable.Unpack(content["data"], found, options.Variables);
    }

    public Scenario Scenario { get; }

    public LoadOptions Options { get; }

    public LineFinder Finder { get; }

    /// <summary>What was saved, with each place found in today's story.</summary>
    public Datum Data { get; }

    /// <summary>Whether any script is not as it was.</summary>
    public bool HasChanged => hasChanged ??= !Finder.Before.Describes(Scenario);

    /// <summary>Whether the moment being read is the one that play goes on from.</summary>
    public bool IsPresent => moments <= 1;

    public Match Match { get; private set; }

    public IReadOnlyList<string> Doubts => doubts;

    /// <summary>What was taken for a rename without a doubt, though it could have been a replacement.</summary>
    public HashSet<string> Guesses { get; } = [];

    /// <summary>Whether the game has changed this moment's variables, so that its menu may have other options.</summary>
    public bool HasNewValues { get; set; }

    private List<Excerpt> Excerpts { get; }

    public void BeginMoment()
    {
        moments++;
        HasNewValues = false;
        Match = Match.Exact;
        doubts.Clear();
    }

    /// <summary>Notes that something was found again, but not just where it was.</summary>
    public void NoteMove() => Match = Match == Match.Exact ? Match.Moved : Match;

    /// <summary>Notes that something may not be as it is for a player who has only known today's story.</summary>
    public void Doubt(string reason)
    {
        Match = Match.Approximate;
        if (!doubts.Contains(reason))
            doubts.Add(reason);
    }

    public void Note(Match match, string reason)
    {
        if (match == Match.Approximate)
            Doubt(reason);
        else if (match == Match.Moved)
            NoteMove();
    }

    /// <summary>The script that most of what the save remembers of an old one is now in.</summary>
    public Script? HeirOf(string oldScript)
    {
        var lines = linesOf.GetValueOrDefault(oldScript)?.Values.Where(line => line.Match != Match.Approximate);
        return lines?.GroupBy(line => line.Script).MaxBy(group => group.Count())?.Key;
    }

    /// <summary>Finds an old line by its words, if the save happens to remember it.</summary>
    public FoundLine? Find(string content)
    {
        var hash = Fingerprint.HashOf(new(0, content.AsMemory()));
        foreach (var excerpt in Excerpts)
        {
            foreach (var passage in excerpt.Passages)
            {
                var index = Array.FindIndex(passage.Lines, line => line.Hash == hash);
                if (index >= 0 && linesOf[excerpt.Script].TryGetValue(passage.First + index, out var found))
                    return found;
            }
        }
        return null;
    }

    public StepFacts NewFacts() => new(Scenario, Options.Rehearsal?.Services);
}
