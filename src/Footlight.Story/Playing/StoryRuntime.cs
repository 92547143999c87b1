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

    public TaskPump Tasks { get; } = new();

    public IProbe? Probe { get; set; }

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
    public void Store(Track track) => State = track.Name.Length == 0
        ? State with { Main = track, Time = Time }
        : State with
        {
            SideTracks = IndexOf(track.Name) is >= 0 and var index
                ? State.SideTracks.SetItem(index, track)
                : State.SideTracks.Add(track),
            Time = Time,
        };

    public void Remove(string sideTrack)
    {
        Tasks.Cancel(sideTrack);
        if (IndexOf(sideTrack) is >= 0 and var index)
            State = State with { SideTracks = State.SideTracks.RemoveAt(index) };
    }

    /// <summary>Reports what a step threw, and gives the track as it should go on.</summary>
    public Track Recover(Track track, Exception exception)
    {
        var problem = Describe(exception, track.At);
        Report(problem);
        return exception is StoryException { StopsTheTrack: true }
            ? track with { Pause = new(PauseKind.Fault, $"{problem.Where.File}:{problem.Where.Line}: {problem.FullMessage}") }
            : track with { At = new(track.At.Script, track.At.Script.After(track.At.Step)), Pause = default };
    }

    public static Diagnostic Describe(Exception exception, Place at) => exception is StoryException fault
        ? fault.At(at.Source)
        : Problems.GameCode.At(at.Source, $"{exception.GetType().Name}{LocationOf(exception)}: {exception.Message}");

    private int IndexOf(string sideTrack)
    {
        for (var i = 0; i < State.SideTracks.Length; i++)
            if (State.SideTracks[i].Name.Equals(sideTrack, StringComparison.OrdinalIgnoreCase))
                return i;

        return -1;
    }

    // The innermost frame that is not the framework's own, with its file and line where the build has symbols.
    private static string LocationOf(Exception exception) =>
        Array.Find((exception.StackTrace ?? "").Split('\n'), line => !line.Contains("at System.")) is { Length: > 0 } frame
            ? " " + frame.Trim()
            : "";
}
