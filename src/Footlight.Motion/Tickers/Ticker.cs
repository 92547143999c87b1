namespace Footlight.Motion;

/// <summary>
/// Work done every frame for as long as it takes. <see cref="Move"/> makes the built-in ones; derive from this for your own.
/// <see cref="Animator.Run"/> runs it. Each is used once, alone or in a sequence.
/// </summary>
/// <param name="target">What it works on, if anything. The ticker is cancelled when this is destroyed.</param>
public abstract class Ticker(IMovable? target)
{
    private readonly List<IMovable> destroyAfterwards = [];
    private readonly List<Playback> resumeAfterwards = [];
    private bool isClaimed;

    /// <summary>What it works on.</summary>
    public IMovable? Target { get; } = target;

    /// <summary>Seconds that it has run, before the tick under way.</summary>
    protected double Elapsed { get; private set; }

    internal int Priority { get; private set; }

    internal bool HasBegun { get; private set; }

    internal virtual bool HasLostTarget => Target?.IsDestroyed == true;

    private double Limit { get; set; } = double.MaxValue;

    private bool WaitsForPicture { get; set; }

    /// <summary>One after another, so many times over or <see cref="Animation.Forever"/>. No time is lost between them.</summary>
    public static Ticker Sequence(int rounds, params ReadOnlySpan<Ticker> tickers) => new TickerSequence(rounds, [.. tickers]);

    /// <summary>Higher priorities run earlier in each update. Animations have 0. Set it before running.</summary>
    public Ticker WithPriority(int priority) => Change(() => Priority = priority);

    /// <summary>Finishes it, wherever it has got to, after this long.</summary>
    public Ticker ForAtMost(double seconds) => Change(() => Limit = Require.NotNegative(seconds));

    /// <summary>Holds it until its target <see cref="IMovable.IsLoaded"/>.</summary>
    public Ticker OnceLoaded() => Change(() => WaitsForPicture = true);

    /// <summary>Destroys something when it finishes, but not if it is cancelled.</summary>
    public Ticker ThenDestroy(IMovable thing) => Change(() => destroyAfterwards.Add(thing));

    /// <summary>Resumes a paused playback when it finishes, but not if it is cancelled.</summary>
    public Ticker ThenResume(Playback playback) => Change(() => resumeAfterwards.Add(playback));

    /// <summary>Called before the first tick, and again in each round of a sequence.</summary>
    protected virtual void Begin() { }

    /// <summary>Does the work of so many seconds.</summary>
    /// <returns>Null to go on. To finish, the seconds of this tick that were not needed.</returns>
    protected abstract double? Tick(double seconds);

    /// <summary>Jumps to the result, when its playback is completed early.</summary>
    /// <param name="secondsLeft">What remains of <see cref="ForAtMost"/>, or null if there is no limit.</param>
    protected virtual void Land(double? secondsLeft) { }

    /// <summary>Called when it is cancelled, or its time is up, before it has finished.</summary>
    protected virtual void Abandon() { }

    internal double? Advance(double seconds)
    {
        if (WaitsForPicture && Target?.IsLoaded == false)
            return null;

        BeginOnce();
        var isTimeUp = Elapsed + seconds >= Limit - 1e-9;
        var allowed = isTimeUp ? Limit - Elapsed : seconds;
        var spare = Tick(allowed);
        Elapsed += allowed;
        if (spare is null && !isTimeUp)
            return null;
        if (spare is null)
            Abandon();

        Finish();
        return Math.Max(0, seconds - allowed + (spare ?? 0));
    }

    internal void Complete()
    {
        BeginOnce();
        Land(Limit == double.MaxValue ? null : Limit - Elapsed);
        Finish();
    }

    internal void Cancel()
    {
        if (HasBegun && !HasLostTarget)
            Abandon();
    }

    internal Ticker Claim() => Change(() => isClaimed = true);

    internal virtual void ListChannels(List<Channel> channels)
    {
        if (Target is not null)
            channels.Add(new(Target, null));
    }

    internal virtual void Write(DataWriter data)
    {
        if (resumeAfterwards.Count > 0)
            throw new NotSupportedException("A ticker that resumes a playback cannot be saved.");

        data.Number("elapsed", Elapsed).Flag("begun", HasBegun).Number("priority", Priority).Number("limit", Limit)
            .Flag("onceLoaded", WaitsForPicture).List("destroy", destroyAfterwards, thing => data.Named("target", thing));
    }

    internal Ticker Restore(DataReader data)
    {
        Elapsed = Require.NotNegative(data.Number("elapsed"));
        HasBegun = data.Flag("begun");
        WaitsForPicture = data.Flag("onceLoaded");
        destroyAfterwards.AddRange(data.List("destroy", item => item.Named<IMovable>("target")));
        return WithPriority((int)data.Number("priority")).ForAtMost(data.Number("limit"));
    }

    private void BeginOnce()
    {
        if (HasBegun)
            return;

        HasBegun = true;
        Begin();
    }

    private void Finish()
    {
        HasBegun = false;
        Elapsed = 0;
        foreach (var thing in destroyAfterwards)
            thing.Destroy();

        foreach (var playback in resumeAfterwards)
            playback.Resume();
    }

    private Ticker Change(Action change)
    {
        if (isClaimed)
            throw new InvalidOperationException("This ticker is already in use. Make a new one for each use.");

        change();
        return this;
    }
}
