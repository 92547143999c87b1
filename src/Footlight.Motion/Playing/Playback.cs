using System.Runtime.CompilerServices;

namespace Footlight.Motion;

/// <summary>Where a playback stands.</summary>
public enum PlaybackState
{
    /// <summary>It moves when its animator is updated.</summary>
    Playing,

    /// <summary>It waits for <see cref="Playback.Resume"/>.</summary>
    Paused,

    /// <summary>It has reached its end.</summary>
    Completed,

    /// <summary>It was stopped where it stood.</summary>
    Cancelled,
}

/// <summary>The handle of a running animation or ticker. Once it has ended, only a restart does anything.</summary>
public abstract class Playback
{
    private Waiter[] waiters = [];

    private protected Playback(Animator animator, Channel[] channels)
    {
        Animator = animator;
        Channels = channels;
    }

    /// <summary>Raised once, when any delay has passed, before the first value is written.</summary>
    public event Action? Started;

    /// <summary>Raised after each update that moved it.</summary>
    public event Action? Updated
    {
        add
        {
            Disturb();
            updated += value;
        }
        remove => updated -= value;
    }

    /// <summary>Raised once, after the end values are written.</summary>
    public event Action? Completed;

    /// <summary>Raised once, if it is cancelled, overwritten or disposed of with its animator.</summary>
    public event Action? Cancelled;

    /// <summary>Raised each time that <see cref="Pause"/> holds it.</summary>
    public event Action? Paused;

    /// <summary>Raised each time that <see cref="Resume"/> lets it go on.</summary>
    public event Action? Resumed;

    private Action? updated;

    /// <summary>Where it stands.</summary>
    public PlaybackState State { get; private set; }

    /// <summary>Whether it has completed or been cancelled.</summary>
    public bool HasEnded => State >= PlaybackState.Completed;

    /// <summary>How fast its time passes: 1 is normal.</summary>
    public double TimeScale
    {
        get;
        set
        {
            Disturb();
            field = Require.NotNegative(value);
        }
    } = 1;

    /// <summary>Whether it plays on while its animator is paused, as a pause menu's animations do.</summary>
    public bool IgnoresGroupPause
    {
        get;
        set
        {
            Disturb();
            field = value;
        }
    }

    internal Animator Animator { get; }

    internal Channel[] Channels { get; }

    /// <summary>The order within an update: by priority, then by age.</summary>
    internal (int Rank, long Serial) Order { get; set; }

    /// <summary>The last update that it has had its share of.</summary>
    internal long Frame { get; set; }

    internal bool IsListed { get; set; }

    /// <summary>Another playback writes the same property, so the order between them has to be kept.</summary>
    internal bool IsContested { get; set; }

    internal bool HasStarted { get; set; }

    /// <summary>Counts the outside changes that void a movement under way.</summary>
    internal int Revision { get; private protected set; }

    internal virtual bool IsOrphaned => false;

    private protected bool NeedsEveryUpdate => updated is not null || IsContested || IgnoresGroupPause || HasTokens;

    private bool HasTokens => Array.Exists(waiters, waiter => waiter.Token.CanBeCanceled);

    /// <summary>Holds it where it is. From a timeline's call, it holds at the moment of that call.</summary>
    public void Pause()
    {
        if (State != PlaybackState.Playing)
            return;

        Become(PlaybackState.Paused);
        Paused?.Invoke();
    }

    /// <summary>Carries on after <see cref="Pause"/>.</summary>
    public void Resume()
    {
        if (State != PlaybackState.Paused)
            return;

        State = PlaybackState.Playing;
        Resumed?.Invoke();
    }

    /// <summary>Lands exactly on the end values, now. Something endless finishes the round that it is in.</summary>
    public void Complete()
    {
        if (HasEnded)
            return;

        Interrupt();
        Start();
        if (!HasEnded)
            Land();

        End(PlaybackState.Completed);
    }

    /// <summary>Ends it where it stands.</summary>
    public void Cancel() => End(PlaybackState.Cancelled);

    /// <summary>Waits for the end: true if it completed, false if it was cancelled.</summary>
    /// <param name="cancellation">Cancels the playback, and the task, at the next update. It may be set from any thread.</param>
    public Task<bool> WaitAsync(CancellationToken cancellation = default)
    {
        if (HasEnded)
            return Task.FromResult(State == PlaybackState.Completed);

        Disturb();
        waiters = [.. waiters, new(new(), cancellation)];
        return waiters[^1].Source.Task;
    }

    /// <summary>Lets it be awaited, as <see cref="WaitAsync"/>.</summary>
    public TaskAwaiter<bool> GetAwaiter() => WaitAsync().GetAwaiter();

    internal void Update(double seconds, bool isGroupPaused)
    {
        if (IsOrphaned || Array.Exists(waiters, waiter => waiter.Token.IsCancellationRequested))
            Cancel();
        if (State == PlaybackState.Playing && (IgnoresGroupPause || !isGroupPaused))
            Advance(seconds * TimeScale);
    }

    /// <summary>Must come before any change to how it plays.</summary>
    internal virtual void Disturb() { }

    /// <summary>Hands it over to a lane, if one can run it. True if one did.</summary>
    internal virtual bool TryBoard() => false;

    internal abstract void Write(DataWriter data);

    private protected abstract void Advance(double seconds);

    private protected abstract void Land();

    private protected virtual void OnEnded() { }

    private protected void RaiseUpdated() => updated?.Invoke();

    private protected void Start()
    {
        if (HasStarted)
            return;

        HasStarted = true;
        Started?.Invoke();
    }

    private protected void Interrupt()
    {
        Disturb();
        Revision++;
    }

    /// <summary>Has it play as if it were new.</summary>
    private protected void Revive()
    {
        if (HasEnded)
            Animator.Readmit(this);

        Become(PlaybackState.Playing);
        HasStarted = false;
    }

    private protected void End(PlaybackState ending)
    {
        if (HasEnded)
            return;

        Become(ending);
        Animator.Forget(this);
        var waiting = waiters;
        waiters = [];
        OnEnded();
        (ending == PlaybackState.Completed ? Completed : Cancelled)?.Invoke();
        foreach (var (source, token) in waiting)
        {
            if (ending == PlaybackState.Cancelled && token.IsCancellationRequested)
                source.SetCanceled(token);
            else
                source.SetResult(ending == PlaybackState.Completed);
        }
    }

    private void Become(PlaybackState state)
    {
        Interrupt();
        State = state;
    }

    private readonly record struct Waiter(TaskCompletionSource<bool> Source, CancellationToken Token);
}
