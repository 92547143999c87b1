namespace Footlight.Motion;

/// <summary>Arranges animations in time. The result is an animation, so it nests, repeats and seeks like any other.</summary>
public static class Timeline
{
    /// <summary>One after another. Only the last may be endless.</summary>
    public static Animation Sequence(params ReadOnlySpan<Animation> animations)
    {
        var parts = new (double, Animation)[animations.Length];
        var start = 0.0;
        for (var i = 0; i < parts.Length; start += animations[i++].Duration)
        {
            if (double.IsInfinity(start))
                throw new ArgumentException("Nothing can follow an animation that repeats for ever.", nameof(animations));

            parts[i] = (start, animations[i]);
        }

        return At(parts);
    }

    /// <summary>All at once, until the longest ends.</summary>
    public static Animation Parallel(params ReadOnlySpan<Animation> animations) =>
        At(Array.ConvertAll(animations.ToArray(), animation => (0.0, animation)));

    /// <summary>Each beginning at its own moment.</summary>
    public static Animation At(params ReadOnlySpan<(double Seconds, Animation Animation)> parts) => new Arrangement(parts);

    /// <summary>An animation for each target, given its index, each beginning a little after the one before.</summary>
    public static Animation Stagger<T>(IEnumerable<T> targets, double secondsApart, Func<T, int, Animation> animate)
    {
        Require.NotNegative(secondsApart);
        return At([.. targets.Select((target, index) => (index * secondsApart, animate(target, index)))]);
    }

    /// <summary>Nothing, for a while.</summary>
    public static Animation Wait(double seconds) => new Pause(seconds);

    /// <summary>
    /// Runs an action each time the playhead passes it forwards, by playing or by <see cref="Playback.Complete"/>. It does not
    /// run in reverse, on the way back of a ping-pong, or by <see cref="Playhead.Seek"/>.
    /// </summary>
    public static Animation Call(Action action) => new Callback(action ?? throw new ArgumentNullException(nameof(action)));

    private sealed class Pause(double seconds) : Animation(Require.NotNegative(seconds))
    {
        internal override void MoveTo(double time, Pass pass) => Time = time;

        internal override void Write(DataWriter data) => data.Text("kind", "wait").Number("seconds", Duration);
    }

    private sealed class Callback(Action action) : Animation(0)
    {
        internal override void MoveTo(double time, Pass pass)
        {
            var isReached = Time < 0 && time >= 0;
            Time = time;
            if (isReached && pass.RunsCalls)
                action();
        }

        internal override void Write(DataWriter data) => data.Text("kind", "call").Named("action", action);
    }
}
