namespace Footlight.Motion;

/// <summary>
/// Something that changes over a known time and can be shown at any moment of it. <see cref="Tween"/> and
/// <see cref="Timeline"/> make them; <see cref="Animator.Play"/> runs them. Each is used once, alone or inside another.
/// </summary>
public abstract class Animation
{
    /// <summary>The count for <see cref="Repeat"/> and <see cref="PingPong"/> that never ends.</summary>
    public const int Forever = -1;

    /// <summary>The time of an animation that has not begun, or has been wound back past its beginning.</summary>
    internal const double Before = -1;

    private bool isClaimed;

    private protected Animation(double duration) => Duration = duration;

    /// <summary>Seconds from beginning to end, with delays and repeats. Infinite if it repeats for ever.</summary>
    public double Duration { get; }

    /// <summary>The moment last shown, or <see cref="Before"/>.</summary>
    internal virtual double Time { get; private protected set; } = Before;

    /// <summary>The delay before anything happens.</summary>
    internal virtual double Lead => 0;

    /// <summary>Where completing lands: the end, or for an endless animation the end of the rounds under way.</summary>
    internal virtual double Landing => Duration;

    /// <summary>This animation after a wait.</summary>
    public Animation Delay(double seconds) => Timeline.At((seconds, this));

    /// <summary>This animation followed by another.</summary>
    public Animation Then(Animation next) => Timeline.Sequence(this, next);

    /// <summary>This animation so many times in all, each from the same start values.</summary>
    public Animation Repeat(int times = Forever) => new Loop(this, times, pingPong: false);

    /// <summary>This animation forwards, then backwards, and so on. Two legs go there and back once.</summary>
    public Animation PingPong(int legs = Forever) => new Loop(this, legs, pingPong: true);

    /// <summary>Shows a moment from 0 to <see cref="Duration"/>, or <see cref="Before"/>, passing through all between.</summary>
    internal abstract void MoveTo(double time, Pass pass);

    internal abstract void Write(DataWriter data);

    /// <summary>Adds what this animation writes to.</summary>
    internal virtual void ListChannels(List<Channel> channels) { }

    /// <summary>Adds the moments at which a part begins or ends, each plus an offset.</summary>
    internal virtual void ListStops(List<double> stops, double offset) => stops.AddRange(offset, offset + Duration);

    /// <summary>Gives an ease to the tweens in it that were made with none.</summary>
    internal virtual void UseByDefault(Ease usual) { }

    /// <summary>The lone tween of numbers under way, if that is all there is. Flips the speed where it runs backwards.</summary>
    internal virtual IGlider? FindGlider(ref double speed) => null;

    internal Animation Claim()
    {
        if (isClaimed)
            throw new InvalidOperationException("This animation is already in use. Make a new one for each use.");

        isClaimed = true;
        return this;
    }
}
