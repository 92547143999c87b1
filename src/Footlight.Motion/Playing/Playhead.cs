namespace Footlight.Motion;

/// <summary>The handle of a running <see cref="Animation"/>: a playback that can also seek and run backwards.</summary>
public sealed class Playhead : Playback
{
    /// <summary>Frame times that should add up to the duration may fall short of it by rounding.</summary>
    private const double Slack = 1e-9;

    private readonly Animation animation;
    private readonly double lead;
    private double boardedAt;

    internal Playhead(Animator animator, Animation animation, Channel[] channels) : base(animator, channels)
    {
        this.animation = animation.Claim();
        lead = animation.Lead;
    }

    /// <summary>Raised as any repeat or ping-pong in the animation begins another round.</summary>
    public event Action? Repeated;

    /// <summary>Raised as any ping-pong in the animation changes direction, after <see cref="Repeated"/>.</summary>
    public event Action? Turned;

    /// <summary>The animation's length in seconds.</summary>
    public double Duration => animation.Duration;

    /// <summary>The moment that is showing, in seconds.</summary>
    public double Time => Math.Max(animation.Time, 0) + (Lane is null ? 0 : (Lane.Now - boardedAt) * Velocity);

    /// <summary>Whether it runs towards the beginning, where it then completes.</summary>
    public bool IsReversed { get; private set; }

    /// <summary>The lane that is running it in place of the animator, and its place there.</summary>
    internal Lane? Lane { get; private set; }

    internal int Seat { get; set; }

    private double Velocity => IsReversed ? -TimeScale : TimeScale;

    /// <summary>Changes direction. To play backwards from the end, seek there first.</summary>
    public void Reverse()
    {
        if (HasEnded)
            return;

        Interrupt();
        IsReversed = !IsReversed;
    }

    /// <summary>Shows any moment, earlier or later, without running calls or raising events. Past the end is the end.</summary>
    public void Seek(double seconds)
    {
        Require.NotNegative(seconds);
        if (HasEnded)
            return;

        Interrupt();
        animation.MoveTo(Math.Min(seconds, Duration), new(this, RunsCalls: false, RaisesEvents: false));
    }

    /// <summary>Winds it back to the values that it found, and plays it forwards again, even if it has ended.</summary>
    /// <exception cref="ObjectDisposedException">It has ended, and its animator has been disposed of.</exception>
    public void Restart()
    {
        Revive();
        IsReversed = false;
        if (animation.Time >= 0)
            animation.MoveTo(Animation.Before, new(this, RunsCalls: false, RaisesEvents: false));
    }

    internal void RaiseRound(bool hasTurned)
    {
        Repeated?.Invoke();
        if (hasTurned)
            Turned?.Invoke();
    }

    internal override void Disturb()
    {
        if (Lane is not { } lane)
            return;

        var time = Time;
        Lane = null;
        lane.Remove(Seat);
        animation.MoveTo(time, new(this, RunsCalls: false, RaisesEvents: false, Writes: false));
        Frame = lane.Frame;
        Animator.List(this);
    }

    internal override bool TryBoard()
    {
        if (State != PlaybackState.Playing || NeedsEveryUpdate || !HasStarted)
            return false;

        var speed = Velocity;
        if (animation.FindGlider(ref speed) is not { } glider)
            return false;

        Lane = Animator.LaneFor(glider);
        boardedAt = Lane.Now;
        glider.Board(Lane, this, speed);
        return true;
    }

    internal override void Write(DataWriter data)
    {
        Disturb();
        data.Number("time", animation.Time).Flag("reversed", IsReversed).Part("animation", animation.Write);
    }

    private protected override void Advance(double seconds)
    {
        var pass = new Pass(this, RunsCalls: !IsReversed, RaisesEvents: true);
        var end = IsReversed ? 0 : Duration;
        var time = Math.Clamp(Time + (IsReversed ? -seconds : seconds), 0, Duration);
        if (Math.Abs(end - time) < Slack)
            time = end;
        if (time >= lead)
            Start();
        if (pass.IsInterrupted)
            return;

        animation.MoveTo(time, pass);
        if (HasStarted && !pass.IsInterrupted)
            RaiseUpdated();
        if (time == end && !pass.IsInterrupted)
            End(PlaybackState.Completed);
    }

    private protected override void Land()
    {
        // A call on the way may pause or seek; completing overrules that, but not a call that ends the playback.
        var pass = new Pass(this, RunsCalls: !IsReversed, RaisesEvents: false);
        var end = IsReversed ? 0 : animation.Landing;
        animation.MoveTo(end, pass);
        if (pass.IsInterrupted && !HasEnded)
            animation.MoveTo(end, new(this, RunsCalls: false, RaisesEvents: false));
    }
}
