namespace Footlight.Story;

// Where the running track goes next, and what it waits for. A step that does neither goes on with the next step.
public sealed partial class StoryContext
{
    private Place? next;
    private Pause pause;

    /// <summary>The track that is running.</summary>
    public Track Track { get; internal set; } = new();

    /// <summary>
    /// Whether text of the current line has been shown and more is to come. A script language sets it between the pieces of a
    /// line, so that they make one message.
    /// </summary>
    public bool IsMidLine
    {
        get => Track.IsMidLine;
        set => Track = value == Track.IsMidLine ? Track : Track with { IsMidLine = value };
    }

    /// <summary>Whether all that this track starts should finish at once.</summary>
    public bool IsInstant => Track.IsRushed;

    /// <summary>Goes on at another place, which is part of the same flow. If the step also pauses, it pauses there.</summary>
    public void MoveTo(Place place) => next = place;

    /// <summary>
    /// Jumps, leaving behind the current line and any option's nested lines, and ending the blocks that it leaves.
    /// </summary>
    public void GoTo(Place place)
    {
        CatchUp();
        LeaveBlocks(CallDepth(), place);
        Track = Track with { Frames = Track.Frames[..CallDepth()], IsMidLine = false, GathersUntil = null };
        next = place;
    }

    /// <summary>Jumps to a subroutine, from which <see cref="Return"/> comes back to the step after this one.</summary>
    /// <exception cref="StoryException">Too many calls have not returned.</exception>
    public void CallSubroutine(Place place)
    {
        CatchUp();
        if (Track.Frames.Length >= Limits.CallDepth)
        {
            throw new StoryException(Problems.EndlessLoop, $"More than {Limits.CallDepth} calls have not returned.",
                "End the subroutine with @return, or jump with @goto.");
        }

        Track = Track with { Frames = Track.Frames.Add(new(next is { } moved ? moved : Here, IsPick: false)), IsMidLine = false };
        next = place;
    }

    /// <summary>Goes back to after the latest call, and gives that place. Null where there was no call.</summary>
    public Place? Return()
    {
        CatchUp();
        var calls = CallDepth();
        if (calls == 0)
            return null;

        next = Track.Frames[calls - 1].From.Next;
        LeaveBlocks(calls, next.Value);
        Track = Track with { Frames = Track.Frames[..(calls - 1)], IsMidLine = false };
        return next;
    }

    /// <summary>Ends a picked option's steps, going back to where the track stood. False where no option was picked.</summary>
    public bool EndPick()
    {
        if (Track.Frames is not [.., { IsPick: true } frame])
            return false;

        next = frame.From.Next;
        Track = Track with { Frames = Track.Frames[..^1] };
        return true;
    }

    /// <summary>Waits for a pick or an answer. With neither on offer this ends the story, or the side track.</summary>
    public void Stop()
    {
        // A side track's blocks are ended when it is removed.
        if (Track is { Name: "", Pause.Kind: PauseKind.None } && State is { Options.IsEmpty: true, Question: null })
            LeaveAllBlocks();

        pause = new(PauseKind.Stop, hasLeftAllBlocks ? OpenBlocks.AllEnded : null);
    }

    /// <summary>Waits for the player's click or key.</summary>
    public void WaitForContinue() => pause = new(PauseKind.Continue);

    /// <summary>Waits on the story's clock.</summary>
    /// <param name="seconds">How long.</param>
    /// <param name="isSkippable">Whether the player's click ends the wait.</param>
    public void WaitFor(double seconds, bool isSkippable = false)
    {
        if (Track.GathersUntil is { } until)
            Track = Track with { GathersUntil = Math.Max(until, Time + seconds) };
        else if (seconds > 0)
            pause = new(PauseKind.Time, Until: Time + seconds, IsSkippable: isSkippable);
    }

    /// <summary>Waits until <see cref="StoryPlayer.Signal"/> is called with this name. With no stage, that is at once.</summary>
    public void WaitForSignal(string name) => pause = new(PauseKind.Signal, name);

    /// <summary>Says how long what the command started takes, and holds the track for it if it should.</summary>
    /// <param name="seconds">How long.</param>
    /// <param name="wait">The command's <c>wait</c> parameter; null follows the game's default.</param>
    public void Takes(double seconds, bool? wait)
    {
        if (wait ?? Call?.SharedWait(this) ?? (Track.GathersUntil is not null || WaitsByDefault))
            WaitFor(seconds, isSkippable: true);
    }

    /// <summary>Whether a command that takes time holds its track unless told otherwise.</summary>
    public bool WaitsByDefault => runtime.Options.WaitsByDefault ?? Scenario.Dialect.WaitsByDefault;

    /// <summary>Starts a side track, in place of any with the same name.</summary>
    /// <param name="name">Its name; null makes one up.</param>
    /// <param name="at">Its first step.</param>
    /// <param name="delay">
    /// If above 0, it waits that many seconds, and then goes on with the step after <paramref name="at"/>.
    /// </param>
    /// <exception cref="StoryException">Too many tracks are running.</exception>
    public void Fork(string? name, Place at, double delay = 0)
    {
        if (State.SideTracks.Length >= Limits.Tracks)
            throw new StoryException(Problems.EndlessLoop, $"More than {Limits.Tracks} tracks are running at once.");

        for (var i = 1; name is not { Length: > 0 }; i++)
            name = runtime.Find($"#{i}") is null ? $"#{i}" : null;

        Live.Remove(name);
        running?.Work.Forked(name);
        runtime.Store(new() { Name = name, At = at, Pause = delay > 0 ? new(PauseKind.Time, Until: Time + delay) : default });
    }

    /// <summary>The state as it will be once this step is over, if it does nothing more.</summary>
    internal StoryState StateAfterStep => IsOutsideStep || running is { IsInBackground: true } ? State : runtime.With(End());

    internal StoryRuntime Runtime => runtime;

    internal bool HasMoved => next is not null;

    internal bool GoesBack => next is { } place && (place.Script != Here.Script || place.Step <= Here.Step);

    internal void WaitForTrack(string name) => pause = new(PauseKind.Track, name);

    internal void Begin(Track track)
    {
        Track = track;
        next = null;
        pause = default;
        Block = null;
        Call = null;
        HasCued = false;
        hasLeftAllBlocks = false;
        depth = 0;
    }

    internal Track End() => Track with { At = next ?? (pause.Kind == PauseKind.None ? Here.Next : Here), Pause = pause };

    // A command in the background steers the main track, which has moved on since that command began.
    private void CatchUp()
    {
        if (running is { IsInBackground: true } && !HasMoved)
            Track = Live.State.Main;
    }

    private int CallDepth()
    {
        var calls = Track.Frames.Length;
        while (calls > 0 && Track.Frames[calls - 1].IsPick)
            calls--;

        return calls;
    }
}
