namespace Footlight.Story;

/// <summary>One run of an <see cref="AsyncCommand"/>.</summary>
[System.Diagnostics.CodeAnalysis.SuppressMessage("Design", "CA1001",
    Justification = "Token sources with no timer hold nothing to free.")]
internal sealed class RunningCommand(StoryContext context, bool isInBackground)
{
    private readonly CancellationTokenSource finishNow = new();
    private readonly CancellationTokenSource cancelled = new();
    private readonly List<(double Until, TaskCompletionSource Done)> delays = [];

    public StoryContext Context { get; } = context;

    public Track Track { get; } = context.Track;

    /// <summary>Whether no track waits for it.</summary>
    public bool IsInBackground { get; } = isInBackground;

    /// <summary>What the state lists it as, where it is in the background and can be run again.</summary>
    public BackgroundCommand? Listing { get; init; }

    /// <summary>Whether it has been waited for in vain, so that no one blocks for it again.</summary>
    public bool IsOverdue { get; set; }

    public OwnWork Work { get; } = new();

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

    /// <summary>Lets its track go on, now that its task is complete.</summary>
    public void Conclude(StoryRuntime runtime)
    {
        try
        {
            Task.GetAwaiter().GetResult();
            Succeed(runtime);
        }
        catch (OperationCanceledException) when (finishNow.IsCancellationRequested)
        {
            Succeed(runtime);
        }
        catch (Exception exception) when (exception is not OutOfMemoryException)
        {
            runtime.Undo(Work.TakenFrom(runtime.State), Work.TakenFrom(runtime.Progress), Context.HasCued);
            if (IsInBackground)
                runtime.Report(CodeFaults.Describe(exception, Track.At.Source));
            else
                runtime.Settle(runtime.Recover(Track, exception));
        }
    }

    private void Succeed(StoryRuntime runtime)
    {
        var ended = Context.End();
        if (!IsInBackground)
        {
            // The step that began the command has said since whether its line goes on.
            var waiting = runtime.Find(Track.Name) ?? Track;
            runtime.Settle(Context.HasMoved ? ended : ended with { IsMidLine = waiting.IsMidLine });
        }
        else if (Context.HasMoved)
        {
            runtime.Tasks.Cancel("");
            runtime.Store(ended);
        }
    }
}
