namespace Footlight.Story;

/// <summary>The few things that change while a story plays, shared by the player, its scheduler and running commands.</summary>
internal sealed class StoryRuntime(Scenario scenario, PlayerOptions options)
{
    private readonly HashSet<(string, string, string, int)> reported = [];

    public Scenario Scenario { get; } = scenario;

    public PlayerOptions Options { get; } = options;

    public ReadMarks ReadMarks { get; } = options.ReadMarks ?? new();

    public StoryState State { get; set; } = new() { Main = new() { Pause = new(PauseKind.Stop) } };

    public Progress Progress { get; set; } = new();

    /// <summary>The story's clock. It is copied into the state when a step runs, so that a frame allocates nothing.</summary>
    public double Time { get; set; }

    /// <summary>Whether the step that the main track last ran had never been played before.</summary>
    public bool IsAtNewStep { get; set; }

    /// <summary>How many steps have run, in all. A step that does the work of many counts itself as so many.</summary>
    public long StepsRun { get; set; }

    public TaskPump Tasks => field ??= new(this);

    public IProbe? Probe { get; set; }

    public IScales? Scales { get; set; }

    /// <summary>Lets each problem be reported once more.</summary>
    public void ForgetProblems() => reported.Clear();

    public void Report(Diagnostic problem)
    {
        if (reported.Add((problem.Code, problem.Message, problem.Where.File, problem.Where.Line)))
            Options.Listener?.OnProblem(problem);
    }

    public Track? Find(string name) =>
        name.Length == 0 ? State.Main : IndexOf(name) is >= 0 and var index ? State.SideTracks[index] : null;

    /// <summary>Puts a track into the state, in place of the one with its name.</summary>
    public void Store(Track track) => State = With(track);

    /// <summary>The state with a track in place of the one with its name.</summary>
    public StoryState With(Track track) => track.Name.Length == 0
        ? State with { Main = track, Time = Time }
        : State with
        {
            SideTracks = IndexOf(track.Name) is >= 0 and var index
                ? State.SideTracks.SetItem(index, track)
                : State.SideTracks.Add(track),
            Time = Time,
        };

    /// <summary>
    /// Puts back a track whose step is over. Only the main track can stand still for good; any other ends there.
    /// </summary>
    public void Settle(Track track)
    {
        if (track.Name.Length > 0 && track.Pause.Kind is PauseKind.Stop or PauseKind.Fault)
            Remove(track.Name);
        else
            Store(track);
    }

    /// <summary>Ends a side track, and the blocks that it is in.</summary>
    public void Remove(string sideTrack)
    {
        var track = Find(sideTrack);
        Discard(sideTrack);
        if (track is not null)
            LeaveBlocks(track, default);
    }

    /// <summary>Ends the blocks that a track leaves when something else takes it to a place, or to nowhere.</summary>
    public void LeaveBlocks(Track track, Place target)
    {
        foreach (var open in OpenBlocks.Of(track).Where(open => !open.Contains(target)))
            StoryContext.LeaveEarly(open, track, this);
    }

    /// <summary>Goes back to before something that failed.</summary>
    /// <param name="state">The state to have.</param>
    /// <param name="progress">The progress to have.</param>
    /// <param name="wasPresented">Whether the presentation was told of any of what is undone.</param>
    public void Undo(StoryState state, Progress progress, bool wasPresented)
    {
        State = state;
        Progress = progress;
        if (wasPresented)
            Options.Listener?.OnRestored(state);
    }

    /// <summary>Takes a side track out of the state, and does nothing about its blocks.</summary>
    public void Discard(string sideTrack)
    {
        Tasks.Cancel(sideTrack);
        if (IndexOf(sideTrack) is >= 0 and var index)
            State = State with { SideTracks = State.SideTracks.RemoveAt(index) };
    }

    /// <summary>Reports what a step threw, and gives the track as it should go on.</summary>
    public Track Recover(Track track, Exception exception)
    {
        var problem = CodeFaults.Describe(exception, track.At.Source);
        Report(problem);
        return exception is StoryException { StopsTheTrack: true }
            ? track with { Pause = new(PauseKind.Fault, $"{problem.Where.File}:{problem.Where.Line}: {problem.FullMessage}") }
            : track with { At = new(track.At.Script, track.At.Script.After(track.At.Step)), Pause = default };
    }

    private int IndexOf(string sideTrack)
    {
        for (var i = 0; i < State.SideTracks.Length; i++)
            if (State.SideTracks[i].Name.Equals(sideTrack, StringComparison.OrdinalIgnoreCase))
                return i;

        return -1;
    }
}
