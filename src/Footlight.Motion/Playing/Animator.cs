namespace Footlight.Motion;

/// <summary>What a new playback does about older ones on the same targets.</summary>
public enum Overwrite
{
    /// <summary>Leaves them. Where two write one property, the newer shows.</summary>
    None,

    /// <summary>Cancels those that write any of the same properties.</summary>
    Property,

    /// <summary>Cancels them all.</summary>
    Target,
}

/// <summary>
/// A group of animations and tickers on a clock that you move. Make one for each set that is updated, paused or disposed of
/// on its own. Use it from one thread. Callbacks may start and end playbacks; those started begin with the next update.
/// </summary>
public sealed class Animator : IDisposable
{
    private readonly List<Playback> listed = [];
    private readonly Dictionary<(Property, Ease), Lane> lanes = [];
    private readonly HashSet<Playback> running = [];
    private readonly TargetIndex index = new();
    private double clock;
    private long frame, serial;
    private bool isUpdating, isUnsorted, isDisposed;

    /// <summary>Raised at the end of each update in which anything was running.</summary>
    public event Action? Updated;

    /// <summary>Raised after <see cref="Updated"/>, where nothing is left running.</summary>
    public event Action? Emptied;

    /// <summary>The ease of the tweens that are played from now on and were made with none.</summary>
    public Ease DefaultEase { get; set => field = value ?? throw new ArgumentNullException(nameof(value)); } = Ease.Linear;

    /// <summary>Holds everything but the playbacks that <see cref="Playback.IgnoresGroupPause"/>.</summary>
    public bool IsPaused { get; set; }

    /// <summary>How fast time passes for the whole group: 1 is normal.</summary>
    public double TimeScale { get; set => field = Require.NotNegative(value); } = 1;

    /// <summary>How many playbacks have not ended. At zero, there is nothing to redraw.</summary>
    public int Count => running.Count;

    /// <summary>Plays an animation. Nothing is read or written until the next <see cref="Update"/>.</summary>
    public Playhead Play(Animation animation, Overwrite overwrite = Overwrite.None)
    {
        var channels = new List<Channel>(1);
        animation.ListChannels(channels);
        animation.UseByDefault(DefaultEase);
        return Add(new Playhead(this, animation, [.. channels]), overwrite, priority: 0);
    }

    /// <summary>Runs a ticker, from the next <see cref="Update"/> on.</summary>
    public Playback Run(Ticker ticker, Overwrite overwrite = Overwrite.None)
    {
        var channels = new List<Channel>(1);
        ticker.ListChannels(channels);
        return Add(new TickerPlayback(this, ticker, [.. channels]), overwrite, ticker.Priority);
    }

    /// <summary>Lets time pass. An exception from a callback leaves the rest of this update undone, and nothing broken.</summary>
    public void Update(double seconds)
    {
        seconds = Require.NotNegative(seconds) * TimeScale;
        ObjectDisposedException.ThrowIf(isDisposed, this);
        if (isUpdating)
            throw new InvalidOperationException("An animator cannot be updated from one of its own callbacks.");

        isUpdating = true;
        try
        {
            frame++;
            var wasRunning = Count > 0;
            var isPaused = IsPaused;
            if (!isPaused)
                clock += seconds;

            UpdateLanes();
            UpdateListed(seconds, isPaused);
            listed.RemoveAll(Unlist);
            if (wasRunning)
                Updated?.Invoke();
            if (wasRunning && Count == 0)
                Emptied?.Invoke();
        }
        finally
        {
            isUpdating = false;
        }
    }

    /// <summary>The playbacks on a target, or on one property of it, that have not ended. Oldest first.</summary>
    public IReadOnlyList<Playback> Of(object target, Property? property = null) => index.Find(new(target, property));

    /// <summary>Cancels what <see cref="Of"/> finds.</summary>
    public void Cancel(object target, Property? property = null) => Each(Of(target, property), playback => playback.Cancel());

    /// <summary>Completes what <see cref="Of"/> finds.</summary>
    public void Complete(object target, Property? property = null) => Each(Of(target, property), playback => playback.Complete());

    /// <summary>Pauses everything on a target.</summary>
    public void Pause(object target) => Each(Of(target), playback => playback.Pause());

    /// <summary>Resumes everything on a target.</summary>
    public void Resume(object target) => Each(Of(target), playback => playback.Resume());

    /// <summary>Completes everything, oldest first: for skipping.</summary>
    public void CompleteAll() => Each(Everything(), playback => playback.Complete());

    /// <summary>Cancels everything.</summary>
    public void CancelAll() => Each(Everything(), playback => playback.Cancel());

    /// <summary>Cancels everything, and refuses to play more.</summary>
    public void Dispose()
    {
        isDisposed = true;
        CancelAll();
    }

    internal void List(Playback playback)
    {
        if (playback.IsListed)
            return;

        playback.IsListed = true;
        isUnsorted |= listed.Count > 0 && listed[^1].Order.CompareTo(playback.Order) > 0;
        listed.Add(playback);
    }

    /// <summary>Takes back a playback that had ended.</summary>
    internal void Readmit(Playback playback)
    {
        isUnsorted = true;
        Add(playback, Overwrite.None, priority: 0);
    }

    internal void Forget(Playback playback)
    {
        running.Remove(playback);
        index.Remove(playback);
    }

    internal Lane LaneFor(IGlider glider)
    {
        if (lanes.TryGetValue((glider.Property, glider.Ease), out var lane))
            return lane;

        lane = lanes[(glider.Property, glider.Ease)] = glider.CreateLane();
        lane.Update(clock, frame);
        return lane;
    }

    private T Add<T>(T playback, Overwrite overwrite, int priority) where T : Playback
    {
        ObjectDisposedException.ThrowIf(isDisposed, this);
        if (overwrite != Overwrite.None)
            foreach (var (target, property) in playback.Channels)
                Cancel(target, overwrite == Overwrite.Target ? null : property);

        playback.Order = (-priority, serial++);
        playback.Frame = frame;
        running.Add(playback);
        index.Add(playback);
        List(playback);
        return playback;
    }

    private void UpdateLanes()
    {
        foreach (var (key, lane) in lanes)
        {
            lane.Update(clock, frame);
            if (lane.IsAbandoned)
                lanes.Remove(key);
        }
    }

    private void UpdateListed(double seconds, bool isPaused)
    {
        if (isUnsorted)
            listed.Sort((a, b) => a.Order.CompareTo(b.Order));

        isUnsorted = false;
        for (var i = 0; i < listed.Count; i++)
        {
            var playback = listed[i];
            if (playback.HasEnded || playback.Frame == frame)
                continue;

            playback.Frame = frame;
            playback.Update(seconds, isPaused);
        }
    }

    private static bool Unlist(Playback playback)
    {
        playback.IsListed = !playback.HasEnded && !playback.TryBoard();
        return !playback.IsListed;
    }

    private Playback[] Everything()
    {
        Playback[] all = [.. running];
        Array.Sort(all, (a, b) => a.Order.CompareTo(b.Order));
        return all;
    }

    private static void Each(IReadOnlyList<Playback> playbacks, Action<Playback> act)
    {
        foreach (var playback in playbacks)
            act(playback);
    }
}
