using System.Collections.Concurrent;

namespace Footlight.Story;

/// <summary>Keeps the running <see cref="AsyncCommand"/>s, and resumes them on the player's thread between steps.</summary>
internal sealed class TaskPump : SynchronizationContext
{
    private readonly ConcurrentQueue<(SendOrPostCallback Callback, object? State)> posted = new();
    private readonly List<RunningCommand> running = [];

    public IReadOnlyList<RunningCommand> Running => running;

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
            command.Task.GetAwaiter().GetResult();
        else
            running.Add(command);

        return !command.Task.IsCompleted;
    }

    public void Pump(StoryRuntime runtime)
    {
        if (running.Count == 0 && posted.IsEmpty)
            return;

        PumpRunning(runtime);
    }

    public void FinishAll() => Within(() => Array.ForEach([.. running], command => command.FinishNow()));

    /// <summary>Cancels the command of one track, or with null those of all.</summary>
    public void Cancel(string? track)
    {
        if (running.Count == 0)
            return;

        foreach (var command in running.FindAll(each => track is null || each.Track.Name == track))
        {
            running.Remove(command);
            Within(command.Cancel);
        }
    }

    private void PumpRunning(StoryRuntime runtime)
    {
        Within(() =>
        {
            foreach (var command in running.ToArray())
                command.WakeDelays(runtime.Time);

            while (posted.TryDequeue(out var work))
                work.Callback(work.State);
        });
        foreach (var command in running.FindAll(each => each.Task.IsCompleted))
        {
            running.Remove(command);
            command.Conclude(runtime);
        }
    }

    private void Within(Action action)
    {
        var outer = Current;
        SetSynchronizationContext(this);
        try
        { action(); }
        finally { SetSynchronizationContext(outer); }
    }
}
