namespace Footlight.Story;

/// <summary>Runs steps until every track is paused. Tracks take turns in a fixed order, so that play can be repeated.</summary>
internal sealed class Scheduler(StoryRuntime runtime)
{
    // A step that fails takes as long as many others, and a loop around it must be found out as soon.
    private const int StepsOfFault = 200;

    private readonly StoryContext context = new(runtime);
    private long stepsBefore;

    /// <summary>The time of the earliest timed wait, or infinity.</summary>
    public double NextDeadline
    {
        get
        {
            var next = Math.Min(Deadline(runtime.State.Main), runtime.Tasks.NextDeadline);
            foreach (var track in runtime.State.SideTracks)
                next = Math.Min(next, Deadline(track));

            return next;
        }
    }

    public void Run()
    {
        stepsBefore = runtime.StepsRun;
        bool ran;
        do
        {
            runtime.Tasks.Pump();
            ran = RunTrack("");
            foreach (var track in runtime.State.SideTracks)
                ran |= RunTrack(track.Name);
        }
        while (ran);
    }

    /// <summary>Ends a track's pause, so that it goes on with the step after the one that paused.</summary>
    public void Resume(Track track) => runtime.Store(track with { At = track.At.Next, Pause = default });

    private bool RunTrack(string name)
    {
        var ran = false;
        for (; runtime.Find(name) is { } track; ran = true)
        {
            if (track.Pause.Kind == PauseKind.None)
                Step(track);
            else if (IsOver(track))
                Resume(track);
            else
                break;
        }

        return ran;
    }

    private bool IsOver(Track track) => track.Pause.Kind switch
    {
        PauseKind.Time => track.IsRushed || track.Pause.Until <= runtime.Time,
        PauseKind.Track => runtime.Find(track.Pause.Name ?? "") is null,
        _ => false,
    };

    private void Step(Track track)
    {
        var at = track.At;
        if (!at.Exists || at.Step >= at.Script.StepCount)
        {
            runtime.Settle(
                track with { At = at.Exists ? new(at.Script, at.Script.StepCount - 1) : at, Pause = new(PauseKind.Stop) });
            return;
        }

        var state = runtime.State;
        var progress = runtime.Progress;
        context.Begin(track);
        try
        {
            at.Script.Run(at.Step, context);
            // The fault is put down to the jump that closes the loop, where there is one.
            var steps = ++runtime.StepsRun - stepsBefore;
            if (steps > Limits.StepsWithoutPause && (context.GoesBack || steps > 2 * Limits.StepsWithoutPause))
                throw new StoryException(Problems.EndlessLoop, "This loop goes on for ever without showing anything.",
                    "Give it a way out.");

            runtime.Settle(context.End());
        }
        catch (Exception exception) when (exception is not OutOfMemoryException)
        {
            runtime.StepsRun += StepsOfFault;
            runtime.Undo(state, progress, context.HasCued);
            runtime.Settle(runtime.Recover(track, exception));
        }
        runtime.Probe?.Reached(at.Script, at.Step);
        var isNew = runtime.ReadMarks.Add(at);
        if (track.Name.Length == 0)
            runtime.IsAtNewStep = isNew;
    }

    private static double Deadline(Track track) =>
        track.Pause.Kind == PauseKind.Time ? track.Pause.Until : double.PositiveInfinity;
}
