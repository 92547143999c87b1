namespace Footlight.Story;

/// <summary>One run of an <see cref="AsyncCommand"/>, with the state to go back to if it fails.</summary>
[System.Diagnostics.CodeAnalysis.SuppressMessage("Design", "CA1001", Justification = "Token sources with no timer hold nothing to free.")]
internal sealed class RunningCommand(StoryContext context, StoryState before, Progress progressBefore)
{
    private readonly CancellationTokenSource finishNow = new();
    private readonly CancellationTokenSource cancelled = new();
    private readonly List<(double Until, TaskCompletionSource Done)> delays = [];

    public StoryContext Context { get; } = context;

    public Track Track { get; } = context.Track;

    public Task Task { get; set; } = Task.CompletedTask;

    public CommandToken Token => new(finishNow.Token, cancelled.Token);

    public double NextDeadline => delays.Count == 0 ? double.PositiveInfinity : delays.Min(delay => delay.Until);

    public Task DelayUntil(double time)
    {
        if (finishNow.IsCancellationRequested)
            return Task.CompletedTask;

        delays.Add((time, new()));
        return delays[^1].Done.Task;
    }

    public void WakeDelays(double now)
    {
        foreach (var delay in delays.FindAll(each => each.Until <= now))
        {
            delays.Remove(delay);
            delay.Done.TrySetResult();
        }
    }

    public void FinishNow()
    {
        finishNow.Cancel();
        WakeDelays(double.PositiveInfinity);
    }

    public void Cancel()
    {
        cancelled.Cancel();
        foreach (var delay in delays.ToArray())
            delay.Done.TrySetCanceled(cancelled.Token);
    }

    public void Conclude(StoryRuntime runtime)
    {
        try
        {
            Task.GetAwaiter().GetResult();
            runtime.Store(Context.End());
        }
        catch (OperationCanceledException) when (finishNow.IsCancellationRequested)
        {
            runtime.Store(Context.End());
        }
        catch (Exception exception) when (exception is not OutOfMemoryException)
        {
            Undo(runtime);
            runtime.Store(runtime.Recover(Track, exception));
        }
    }

    /// <summary>The state in which the command has not started yet.</summary>
    public StoryState Before => before;

    private void Undo(StoryRuntime runtime)
    {
        runtime.State = before;
        runtime.Progress = progressBefore;
        runtime.Options.Listener?.OnRestored(before);
    }
}
