using System.Collections.Concurrent;

namespace Footlight.Engine;

/// <summary>
/// Brings a handler that awaits back to the game's thread. Without this, what an <c>async</c> handler throws would be raised
/// on another thread, and end the process.
/// </summary>
internal sealed class Continuations : SynchronizationContext
{
    private readonly ConcurrentQueue<(SendOrPostCallback Callback, object? State)> posted = new();

    public override void Post(SendOrPostCallback d, object? state) => posted.Enqueue((d, state));

    /// <summary>Takes the continuations of whatever awaits, until the result is disposed of.</summary>
    public Scope Enter()
    {
        var outer = Current;
        SetSynchronizationContext(this);
        return new(outer);
    }

    /// <summary>Runs the continuations that are ready.</summary>
    public void Resume(CodeGuard guard)
    {
        for (var left = posted.Count; left > 0 && posted.TryDequeue(out var work); left--)
            Run(work.Callback, work.State, guard);
    }

    private void Run(SendOrPostCallback callback, object? state, CodeGuard guard)
    {
        using var resuming = Enter();
        guard.Try("An element of a screen", () => callback(state));
    }

    public readonly struct Scope(SynchronizationContext? outer) : IDisposable
    {
        public void Dispose() => SetSynchronizationContext(outer);
    }
}
