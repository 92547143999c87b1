using System.Collections.Concurrent;

namespace Footlight.Story;

/// <summary>Keeps the running <see cref="AsyncCommand"/>s, and resumes them on the player's thread between steps.</summary>
internal sealed class TaskPump(StoryRuntime runtime) : SynchronizationContext
{
    // A command that only ever yields must not hold up the frame.
    private const int MostResumesAtOnce = 1000;

    private readonly ConcurrentQueue<(SendOrPostCallback Callback, object? State)> posted = new();
    private readonly List<RunningCommand> running = [];

    public IReadOnlyList<RunningCommand> Running => running;

    /// <summary>Whether a track is waiting for a command.</summary>
    public bool HoldsTrack => running.Exists(static command => !command.IsInBackground);

    /// <summary>Whether something that has awaited is ready to go on.</summary>
    public bool HasWork => !posted.IsEmpty;

    public double NextDeadline
    {
        get
        {
            var next = double.PositiveInfinity;
            foreach (var command in running)
                next = Math.Min(next, command.NextDeadline);

            return next;
        }
    }

    public override void Post(SendOrPostCallback d, object? state) => posted.Enqueue((d, state));

    /// <summary>Starts a command, and says whether it is still running.</summary>
    public bool Start(RunningCommand command, Func<StoryContext, CommandToken, Task> body)
    {
        Within(() => command.Task = body(command.Context, command.Token));
        if (command.Task.IsCompleted)
        {
            command.Task.GetAwaiter().GetResult();
            return false;
        }

        running.Add(command);
        if (command.Listing is { } listing)
            runtime.State = BackgroundCommands.With(runtime.State, listing);

        runtime.Probe?.Awaited();
        return true;
    }

    public void Pump()
    {
        if (running.Count > 0 || HasWork)
            PumpRunning();
    }

    /// <summary>Tells commands to finish now.</summary>
    public void Finish(IEnumerable<RunningCommand> commands)
    {
        foreach (var command in commands)
            Guarded(command.FinishNow);
    }

    /// <summary>Cancels the command that a track waits for.</summary>
    public void Cancel(string track)
    {
        if (running.Count > 0)
            Cancel(command => !command.IsInBackground && command.Track.Name.Equals(track, StringComparison.OrdinalIgnoreCase));
    }

    public void Cancel(Predicate<RunningCommand> which)
    {
        foreach (var command in running.FindAll(which))
        {
            Remove(command);
            Guarded(command.Cancel);
        }
    }

    /// <summary>A state without what the running commands have done so far, from which each can run again.</summary>
    public StoryState WithoutUnfinishedWork(StoryState state)
    {
        for (var i = running.Count - 1; i >= 0; i--)
        {
            if (!running[i].IsInBackground || running[i].Listing is not null)
                state = running[i].Work.TakenFrom(state);
        }

        return state;
    }

    private void PumpRunning()
    {
        foreach (var command in running.ToArray())
            Guarded(() => command.WakeDelays(runtime.Time));

        for (var left = MostResumesAtOnce; left > 0 && posted.TryDequeue(out var work); left--)
            Guarded(() => work.Callback(work.State));

        while (running.Find(each => each.Task.IsCompleted) is { } command)
        {
            Remove(command);
            command.Conclude(runtime);
        }
    }

    private void Remove(RunningCommand command)
    {
        running.Remove(command);
        if (command.Listing is { } listing)
            runtime.State = BackgroundCommands.Without(runtime.State, listing);
    }

    // A command's own exceptions end up in its task. These are those of its token's callbacks and its async void methods.
    private void Guarded(Action action)
    {
        try
        {
            Within(action);
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            if (fault is not OperationCanceledException)
                runtime.Report(CodeFaults.Describe(fault, runtime.State.Main.At.Source));
        }
    }

    private void Within(Action action)
    {
        var outer = Current;
        SetSynchronizationContext(this);
        try
        {
            action();
        }
        finally
        {
            SetSynchronizationContext(outer);
        }
    }
}
