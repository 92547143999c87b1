using System.Collections.Immutable;

namespace Footlight.Tools;

/// <summary>Plays legs, one after another, on one thread. A leg ends where the player has a choice that can matter.</summary>
internal sealed class Walker : IProbe, IDisposable
{
    // A leg also ends at one line in so many, always the same ones, so that branches which have met again are soon seen to.
    private const int LinesPerCheckpoint = 64, MostLines = 256;

    private readonly StorySurvey survey;
    private readonly Notebook notes;
    private readonly GameSession session;
    private readonly StoryReader reader;
    private readonly Races races;
    private readonly Acts acts;
    private readonly List<Diagnostic> findings = [];
    private readonly bool watchesLegacy;
    private ImmutableHashSet<Place> played = [];
    private Chance? chance;
    private bool hasDrawn;
    private bool hasUsedLegacy;
    private int words;
    private NameMap<bool> unlockedBefore;

    public Walker(Game game, StorySurvey survey, Notebook notes)
    {
        this.survey = survey;
        this.notes = notes;
        session = new(game, keepsHistory: false);
        reader = new(session);
        races = new(survey);
        acts = new(session, survey, notes);
        watchesLegacy = survey.AsksAboutLegacy;
        Player.Runtime.Probe = this;
        session.Problem += findings.Add;
        session.Driver.Patience = TimeSpan.FromSeconds(1);
    }

    /// <summary>How much it has played, in steps.</summary>
    public long Work => Player.Runtime.StepsRun;

    /// <summary>What is told of the conditions that it meets, if anything.</summary>
    public IScales? Scales { get => Player.Runtime.Scales; set => Player.Runtime.Scales = value; }

    private StoryPlayer Player => session.Player;

    private StoryState State => Player.State;

    private Legacy Legacy => new(Player.Progress, played);

    /// <summary>
    /// The position before any playthrough, once the initialization script has run, with the problems met so far.
    /// </summary>
    public Arrival Open()
    {
        session.Initialize();
        notes.AtOpening = [.. findings];
        return new(new(null, Legacy), notes.Starts, [.. findings], 0);
    }

    /// <summary>Plays from a position up to the next.</summary>
    /// <param name="origin">The position.</param>
    /// <param name="act">What is done there.</param>
    /// <param name="draws">Decides the random draws; null leaves them to the story's own dice.</param>
    public Arrival Walk(Position origin, Act act, Chance? draws)
    {
        if (act is Act.Aside { Move: Lingering } && !origin.IsLingering)
            return new(origin with { IsLingering = true }, [act], [], 0);

        Prepare(origin, draws);
        try
        {
            return origin.IsLingering ? Linger(origin) : Play(origin, act);
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            notes.Doubt("the game's code threw where play cannot go on");
            findings.Add(CodeFaults.Describe(fault, State.Main.At.Source));
            return ArriveAt(null, []);
        }
    }

    public void Dispose() => session.Dispose();

    void IProbe.Reached(Script script, int spot)
    {
        notes.Reached(script, spot);
        if (notes.Destination?.Is(script, spot) == true)
            findings.Add(notes.Destination.Finding);

        if (!survey.AsksWhatWasPlayed)
            return;

        var before = played;
        if (survey.Watched.Contains(new(script, spot)))
            played = played.Add(new(script, spot));
        if (survey.AsksWhichScriptsWerePlayed)
            played = played.Add(new(script, script.StepCount - 1));

        hasUsedLegacy |= played != before;
    }

    void IProbe.UsedProgress() => hasUsedLegacy |= watchesLegacy;

    void IProbe.Awaited() => notes.Doubt("a command of the game's own awaits, and is only tried as if the player hurried it");

    double IProbe.Rolled(double number, int outcomes, double[]? weights)
    {
        hasDrawn |= outcomes != 1;
        return chance?.Decide(number, outcomes, weights) ?? number;
    }

    private void Prepare(Position origin, Chance? draws)
    {
        chance = draws;
        played = origin.Legacy.Played;
        Player.Progress = origin.Legacy.Progress;
        unlockedBefore = Player.Progress.Unlockables;
        hasDrawn = false;
        hasUsedLegacy = false;
        words = 0;
        findings.Clear();
        races.GoOnFrom(origin.Eras);
        reader.Bookmark = origin.Bookmark;
        Player.Runtime.ForgetProblems();
        if (!survey.AsksWhatWasPlayed)
            return;

        Player.ReadMarks.Clear();
        foreach (var place in played)
            Player.ReadMarks.Add(place);
    }

    /// <summary>The initialization script runs each time the game is opened, and is played only for the first.</summary>
    private void NoteReopening()
    {
        if (StartFinder.InitOf(session.Game) is null)
            return;

        var before = Player.Progress;
        var matters = false;
        using var reopened = new GameSession(session.Game, keepsHistory: false);
        reopened.Problem += problem => matters |= problem.Severity == Severity.Error && !notes.AtOpening.Contains(problem);
        reopened.Player.Progress = before;
        reopened.Initialize();
        var after = reopened.Player.Progress;
        after.Globals.Differences(before.Globals, (name, _) => matters |= survey.ReadsAnywhere || survey[name] is not null);
        after.Unlockables.Differences(before.Unlockables, (_, _) => matters |= survey.ReadsUnlockables);
        if (matters)
            notes.Doubt("the initialization script does something else when the game is opened again");
    }

    private Arrival Linger(Position origin)
    {
        Player.Load(origin.State!, []);
        if (!Lingering.Play(reader, Player))
            notes.Doubt("a side track goes on for too long to follow");

        return ArriveAt(null, []);
    }

    private Arrival Play(Position origin, Act act)
    {
        if (origin.State is { } state)
            Player.Load(state, []);
        if (act is Act.Start)
            NoteReopening();

        // The side tracks as they were when lingering was last offered.
        var lingeredOver = origin.State is not null && acts.CanLinger(races) ? State.SideTracks : default;
        var end = Do(act, origin);
        for (var lines = 0; end is null;)
        {
            if (notes.IsOutOfTime)
                return ArriveAt(null, []);

            var isCheckpoint = act == Act.Look || hasUsedLegacy;
            while (reader.TakeLine() is { } line)
            {
                words += notes.Read(line, State, findings);
                lines++;
                isCheckpoint |= lines >= MostLines || hasDrawn || IsCheckpoint(line);
            }

            var halt = reader.Halt();
            if (halt is Beat.Ended)
                return ArriveAt(null, []);

            var open = acts.At(halt, races);
            if (open.Count == 0)
            {
                findings.Add(StoryReader.DeadEndAt(State.Main.At));
                return ArriveAt(null, []);
            }

            var hasChoice = open is not [var only] || only != Act.GoOn;
            if (acts.CanLinger(races) && (hasChoice || isCheckpoint || State.SideTracks != lingeredOver))
                return ArriveAt(Here(), [.. open, new Act.Aside(Lingering.Move)]);
            if (hasChoice || isCheckpoint)
                return ArriveAt(Here(), open);

            end = Do(Act.GoOn, origin);
        }

        return Conclude(end);
    }

    private static bool IsCheckpoint(Beat.Said line) => Hashing.Mix((ulong)line.At.Step + 1) % LinesPerCheckpoint == 0;

    /// <summary>Does an act, and gives the story's end where that is what it comes to.</summary>
    private Beat.Ended? Do(Act act, Position origin)
    {
        var before = act is Act.Start ? null : State;
        var isForced = before is not null && session.Driver.Forced is not null;
        var move = act.Made;
        if (act is Act.Start start)
            reader.NewGame(origin.Seed, start.At);
        else if (act is Act.Reply)
            reader.Make(move!);
        else if (act is Act.Aside)
            reader.MakeAside(move!);
        else if (act == Act.Decline)
            reader.Decline();
        else if (act == Act.GoOn && reader.GoOn(out move) is { } end)
            return end;

        if (races.Note(move, isForced, before, State))
        {
            notes.Doubt($"a player's pace can change the order of timers in more ways than are tried, as at {State.Main.At}",
                kind: "timers");
        }

        return null;
    }

    private Arrival Conclude(Beat.Ended end)
    {
        acts.NoteScreens();
        if (end.Fault is not null || session.Driver.AwaitsScreen)
            return ArriveAt(null, []);
        if (!notes.IsTitle(State.Main.At.Script))
            findings.Add(Arrival.Ending.At(State.Main.At.Source, ""));

        var between = new Position(null, Legacy) { HasPlayed = true, Bookmark = reader.Bookmark, Seed = State.Dice.Seed };
        return ArriveAt(between, notes.Starts);
    }

    private Position Here() => new(Player.Runtime.Tasks.WithoutUnfinishedWork(State) with { Time = Player.Time }, Legacy)
    {
        Bookmark = reader.Bookmark,
        Eras = races.Eras,
        IsTimed = races.AreOn(State),
    };

    private Arrival ArriveAt(Position? position, IReadOnlyList<Act> open)
    {
        if (session.Game.Config.Extras.Endings.Count > 0)
            Player.Progress.Unlockables.Differences(unlockedBefore, NoteUnlocking);

        return new(position, open, [.. findings], words) { NewLegacy = hasUsedLegacy ? Legacy : null };
    }

    private void NoteUnlocking(string id, bool isUnlocked)
    {
        const string Folder = "Endings/";
        if (isUnlocked && id.StartsWith(Folder, StringComparison.OrdinalIgnoreCase))
            findings.Add(Arrival.NamedEnding.At(survey.Unlocks.GetValueOrDefault(id, new("game.toml")), id[Folder.Length..]));
    }
}
