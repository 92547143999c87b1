namespace Footlight.Story;

/// <summary>
/// Plays a story. Each method takes one thing that the player or the clock does, and returns when every track waits again.
/// It owns no stage, no menus and no files. Use it from one thread at a time.
/// </summary>
public sealed class StoryPlayer
{
    private readonly StoryRuntime runtime;
    private readonly Scheduler scheduler;

    // The main track as the history last recorded it. While it is still the current one, the player has not moved on.
    private Track? recorded;

    /// <summary>Makes a player that is not playing anything yet.</summary>
    public StoryPlayer(Scenario scenario, PlayerOptions? options = null)
    {
        runtime = new(scenario, options ?? new());
        scheduler = new(runtime);
    }

    /// <summary>The story.</summary>
    public Scenario Scenario => runtime.Scenario;

    /// <summary>The present state.</summary>
    public StoryState State => runtime.State;

    /// <summary>What all playthroughs share.</summary>
    public Progress Progress { get => runtime.Progress; set => runtime.Progress = value; }

    /// <summary>Which lines have been played before.</summary>
    public ReadMarks ReadMarks => runtime.ReadMarks;

    /// <summary>The states that rollback can reach.</summary>
    public History History => runtime.Options.History;

    /// <summary>The story's clock, in seconds.</summary>
    public double Time => runtime.Time;

    /// <summary>Seconds until the next timed wait ends; infinity where there is none.</summary>
    public double TimeToNextEvent => Math.Max(0, scheduler.NextDeadline - Time);

    /// <summary>Whether an <see cref="AsyncCommand"/> is running, which needs <see cref="Update"/> to be called.</summary>
    public bool IsAwaiting => runtime.Tasks.Running.Count > 0;

    /// <summary>Whether the main track stands on a step that had never been played before.</summary>
    public bool IsAtNewStep => runtime.IsAtNewStep;

    /// <summary>Whether the main track has stopped with nothing on offer.</summary>
    public bool HasEnded => State is { Main.Pause.Kind: PauseKind.Stop, Options.IsEmpty: true, Question: null };

    /// <summary>Whether there is an earlier moment to go back to.</summary>
    public bool CanRollBack => PreviousMoment >= 0 && History[PreviousMoment].Chapter == State.Chapter;

    internal StoryRuntime Runtime => runtime;

    private int PreviousMoment => History.Count - (IsRecorded ? 2 : 1);

    private bool IsRecorded =>
        ReferenceEquals(recorded, State.Main) && History.Count > 0 && ReferenceEquals(History[History.Count - 1].Main, recorded);

    /// <summary>Starts a new game.</summary>
    /// <param name="at">The first step.</param>
    /// <param name="initial">The state to start from, for its seed and its variables.</param>
    public void Start(Place at, StoryState? initial = null) => Load((initial ?? new()) with { Main = new() { At = at } }, []);

    /// <summary>Goes on from a state, with the history that led to it.</summary>
    public void Load(StoryState state, IEnumerable<StoryState> history)
    {
        History.Truncate(0);
        foreach (var earlier in history)
            History.Add(earlier);

        Restore(state);
    }

    /// <summary>
    /// The state to save. The commands that tracks wait for are told to finish. Any that still runs will run again on loading.
    /// </summary>
    public Snapshot Snapshot()
    {
        if (runtime.Tasks.HoldsTrack)
            Finish(command => !command.IsInBackground, TimeSpan.Zero);

        return SnapshotOf(State);
    }

    /// <summary>Moves the clock on, ending timed waits in their order.</summary>
    public void Update(double seconds)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(double.IsFinite(seconds) && seconds >= 0, true, nameof(seconds));
        var end = Time + seconds;

        // A loop of tiny waits must not hold up a frame for ever; it falls behind instead.
        for (var events = 0; events < 1000 && scheduler.NextDeadline is var deadline && deadline <= end + 1e-9; events++)
        {
            runtime.Time = Math.Max(Time, deadline);
            Run();
        }

        runtime.Time = Math.Max(Time, end);
        if (IsAwaiting || runtime.Tasks.HasWork)
            Run();
    }

    /// <summary>The player's click or key: ends a wait for it, or hurries an animation. Says whether it did anything.</summary>
    public bool Continue()
    {
        var hurries = State.Main.Pause is { Kind: PauseKind.Time, IsSkippable: true };
        if (hurries)
            runtime.Options.Listener?.OnHurried();
        if (Release(PauseKind.Continue, null, alsoMain: hurries))
            return true;
        if (!runtime.Tasks.HoldsTrack)
            return false;

        Finish(command => !command.IsInBackground, TimeSpan.Zero);
        return true;
    }

    /// <summary>Tells the running commands to finish now, and says whether one did.</summary>
    /// <param name="patience">How long to block for a command that awaits something outside the game.</param>
    public bool FinishCommands(TimeSpan patience) => Finish(_ => true, patience);

    /// <summary>Ends the waits for a signal. Says whether there were any.</summary>
    public bool Signal(string name) => Release(PauseKind.Signal, name, alsoMain: false);

    /// <summary>Picks an option, counted from 0. The other options of its handler are withdrawn.</summary>
    /// <exception cref="InvalidOperationException">There is no such option, or it is locked.</exception>
    public void Choose(int index)
    {
        if ((uint)index >= State.Options.Length || State.Options[index] is not { IsLocked: false } option)
            throw new InvalidOperationException($"Option {index} is not on offer, or is locked; see State.Options.");

        LeaveMoment();
        runtime.Tasks.Cancel("");
        var state = State;
        var main = State.Main;
        var pick = new Line
        {
            Number = (state.LastLine?.Number ?? 0) + 1,
            Parts = option.Text is { } text ? [text] : [],
            IsPick = true,
        };
        runtime.State = state with
        {
            Main = main with
            {
                At = option.At.Next,
                Pause = default,
                IsMidLine = false,
                Frames = main.Frames.Add(new(main.At, IsPick: true)),
            },
            Options = state.Options.RemoveAll(other =>
                string.Equals(other.Handler, option.Handler, StringComparison.OrdinalIgnoreCase)),
            RecentLines = Transcript.With(state.RecentLines, pick),
        };
        Run();
    }

    /// <summary>Answers the open question. False, with nothing changed, where the answer is not of the kind asked for.</summary>
    /// <exception cref="InvalidOperationException">No question is open.</exception>
    public bool Answer(string text)
    {
        var question = State.Question ?? throw new InvalidOperationException("No question is open; see State.Question.");
        if (question.Read(text) is not { } value)
            return false;

        LeaveMoment();
        runtime.State = State with { Question = null };
        Inside(State.Main, story => story[question.Variable] = value);
        if (State is { Main.Pause.Kind: PauseKind.Stop, Options.IsEmpty: true })
            scheduler.Resume(State.Main);

        Run();
        return true;
    }

    /// <summary>Goes back to the moment before this one. Says whether there was one.</summary>
    public bool RollBack()
    {
        if (!CanRollBack)
            return false;

        RollBackTo(PreviousMoment);
        return true;
    }

    /// <summary>Goes back to a state of the <see cref="History"/>.</summary>
    public void RollBackTo(int moment)
    {
        var state = History[moment];
        History.Truncate(moment);
        Restore(state);
    }

    /// <summary>
    /// Acts on the story from outside a script, as a screen's button does. If the action jumps, the main track goes there.
    /// If it throws, that is reported and nothing changes.
    /// </summary>
    public void Do(Action<StoryContext> action)
    {
        if (Inside(State.Main, action) is { } moved)
        {
            runtime.Tasks.Cancel("");
            runtime.Store(moved);
        }

        Run();
    }

    /// <summary>
    /// Works out an expression without changing anything. One that fails is reported, and gives the unset value.
    /// </summary>
    public Value Evaluate(string expression) => Peek(story => Expression.Parse(expression, Scenario.Dialect).Evaluate(story));

    /// <summary>Works something out from the story, and then puts back whatever that changed.</summary>
    internal Value Peek(Func<StoryContext, Value> work)
    {
        var state = State;
        var progress = Progress;
        var probe = runtime.Probe;
        var value = default(Value);
        runtime.Probe = null;
        Inside(state.Main, story => value = work(story));
        runtime.Probe = probe;
        runtime.Undo(state, progress, wasPresented: false);
        return value;
    }

    /// <summary>What to save of a state that the player has just been in.</summary>
    internal Snapshot SnapshotOf(StoryState state)
    {
        var earlier = new StoryState[Math.Max(0, PreviousMoment + 1)];
        for (var i = 0; i < earlier.Length; i++)
            earlier[i] = History[i];

        return new(runtime.Tasks.WithoutUnfinishedWork(state) with { Time = Time }, earlier);
    }

    /// <summary>Tells some of the running commands to finish now, and says whether one did.</summary>
    internal bool Finish(Func<RunningCommand, bool> which, TimeSpan patience)
    {
        RunningCommand[] running = [.. runtime.Tasks.Running.Where(which)];
        bool AnyIsDone()
        {
            Run();
            return Array.Exists(running, command => command.Task.IsCompleted);
        }

        runtime.Tasks.Finish(running);
        if (AnyIsDone() || (patience > TimeSpan.Zero && SpinWait.SpinUntil(AnyIsDone, patience)))
            return true;

        foreach (var command in running)
            command.IsOverdue |= patience > TimeSpan.Zero;

        return false;
    }

    /// <summary>Acts on behalf of a track, and gives that track as it should go on, where the action has moved it.</summary>
    private Track? Inside(Track track, Action<StoryContext> action)
    {
        var state = State;
        var progress = Progress;
        var story = new StoryContext(runtime) { IsOutsideStep = true, Track = track };
        try
        {
            action(story);
            return story.HasMoved ? story.End() : null;
        }
        catch (Exception exception) when (exception is not OutOfMemoryException)
        {
            runtime.Undo(state, progress, story.HasCued);
            runtime.Report(CodeFaults.Describe(exception, track.At.Source));
            return null;
        }
    }

    private void Restore(StoryState state)
    {
        static Track Rerun(Track track) => track.Pause.Kind == PauseKind.Task ? track with { Pause = default } : track;

        runtime.Tasks.Cancel(_ => true);
        var inBackground = state.Get(BackgroundCommands.Key).Running;
        state = BackgroundCommands.WithoutAny(state);
        runtime.State = state with { Main = Rerun(state.Main), SideTracks = [.. state.SideTracks.Select(Rerun)] };
        runtime.Time = state.Time;
        runtime.IsAtNewStep = false;
        recorded = null;
        runtime.Options.Listener?.OnRestored(State);
        foreach (var command in inBackground)
            Inside(State.Main with { At = command.At }, story => story.Run(command.Text));

        Run();
    }

    private bool Release(PauseKind kind, string? name, bool alsoMain)
    {
        var released = alsoMain || (State.Main.Pause.Kind == kind && State.Main.Pause.Name == name);
        if (released)
        {
            LeaveMoment();
            scheduler.Resume(State.Main);
        }

        foreach (var track in State.SideTracks)
        {
            if (track.Pause.Kind != kind || track.Pause.Name != name)
                continue;

            scheduler.Resume(track);
            released = true;
        }

        if (released)
            Run();

        return released;
    }

    private void Run()
    {
        scheduler.Run();
        var main = State.Main;
        var canAct = main.Pause.Kind == PauseKind.Continue
            || (main.Pause.Kind is PauseKind.Stop or PauseKind.Time && (!State.Options.IsEmpty || State.Question is not null))
            || (main.Pause.Kind == PauseKind.Stop && runtime.Options.AwaitsScreen?.Invoke(State) == true);
        if (!canAct || ReferenceEquals(recorded, main))
            return;

        Record();
        recorded = main;
    }

    // The history may be the game's own, so it may throw.
    private void Record()
    {
        try
        {
            History.Add(runtime.Tasks.WithoutUnfinishedWork(State));
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            runtime.Report(CodeFaults.Describe(fault, State.Main.At.Source, "The history"));
        }
    }

    // Side tracks and screens may have changed things since the moment was recorded; going back to it keeps those changes.
    private void LeaveMoment()
    {
        if (!ReferenceEquals(recorded, State.Main))
            return;

        if (IsRecorded && !ReferenceEquals(History[History.Count - 1], State))
        {
            History.Truncate(History.Count - 1);
            Record();
        }

        if (State.RecentLines.Length > 1)
            runtime.State = State with { RecentLines = Transcript.Trimmed(State.RecentLines) };
    }
}

/// <summary>What a save holds of the story.</summary>
/// <param name="State">The present state.</param>
/// <param name="History">The earlier moments, oldest first.</param>
public sealed record Snapshot(StoryState State, IReadOnlyList<StoryState> History);
