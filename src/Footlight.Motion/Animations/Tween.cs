namespace Footlight.Motion;

/// <summary>How a relative tween works out its end from the value that it finds.</summary>
public enum Relative
{
    /// <summary>Like <c>+=</c>.</summary>
    Add,

    /// <summary>Like <c>-=</c>.</summary>
    Subtract,

    /// <summary>Like <c>*=</c>.</summary>
    Multiply,

    /// <summary>Like <c>/=</c>.</summary>
    Divide,
}

/// <summary>A key frame: the value at a moment, counted from the first key's zero, and the ease that leads to it.</summary>
public readonly record struct KeyFrame<TValue>(double Seconds, TValue Value, Ease? Ease = null);

/// <summary>
/// Makes animations of one property. The present value is read when the tween starts, not when it is made. With no ease it has
/// its animator's <see cref="Animator.DefaultEase"/>. <c>roundTo</c> keeps every number written to a multiple of it.
/// </summary>
public static class Tween
{
    /// <summary>From the present value to the given one.</summary>
    public static Animation To<TTarget, TValue>(
        TTarget target, Property<TTarget, TValue> property, TValue value, double seconds, Ease? ease = null, double roundTo = 0)
        where TTarget : class =>
        new PropertyTween<TTarget, TValue>(target, property, new(TweenForm.To, value, value), seconds, ease, roundTo);

    /// <summary>From the given value to the present one.</summary>
    public static Animation From<TTarget, TValue>(
        TTarget target, Property<TTarget, TValue> property, TValue value, double seconds, Ease? ease = null, double roundTo = 0)
        where TTarget : class =>
        new PropertyTween<TTarget, TValue>(target, property, new(TweenForm.From, value, value), seconds, ease, roundTo);

    /// <summary>From one given value to another.</summary>
    public static Animation Between<TTarget, TValue>(
        TTarget target, Property<TTarget, TValue> property, TValue from, TValue to, double seconds, Ease? ease = null,
        double roundTo = 0) where TTarget : class =>
        new PropertyTween<TTarget, TValue>(target, property, new(TweenForm.Between, from, to), seconds, ease, roundTo);

    /// <summary>From the present value to one worked out from it.</summary>
    public static Animation By<TTarget, TValue>(
        TTarget target, Property<TTarget, TValue> property, Relative change, TValue amount, double seconds, Ease? ease = null,
        double roundTo = 0) where TTarget : class =>
        new PropertyTween<TTarget, TValue>(target, property, new(TweenForm.By, amount, amount, change), seconds, ease, roundTo);

    /// <summary>Sets a value in no time. Winding back past it restores the old one.</summary>
    public static Animation Set<TTarget, TValue>(TTarget target, Property<TTarget, TValue> property, TValue value)
        where TTarget : class => To(target, property, value, 0);

    /// <summary>From the present value through each key in turn. Their times must not go down.</summary>
    public static Animation Keys<TTarget, TValue>(
        TTarget target, Property<TTarget, TValue> property, params ReadOnlySpan<KeyFrame<TValue>> keys) where TTarget : class
    {
        var tweens = new Animation[keys.Length];
        for (var i = 0; i < keys.Length; i++)
        {
            var seconds = keys[i].Seconds - (i == 0 ? 0 : keys[i - 1].Seconds);
            if (seconds < 0)
                throw new ArgumentException($"Key {i} comes earlier than the one before it.", nameof(keys));

            tweens[i] = To(target, property, keys[i].Value, seconds, keys[i].Ease);
        }

        return Timeline.Sequence(tweens);
    }

    /// <summary>Along a path at constant speed, unless eased. With <paramref name="facing"/> it turns the way it goes.</summary>
    public static Animation Along(
        IMovable target, Route route, double seconds, Ease? ease = null, bool facing = false, bool backwards = false) =>
        new RouteTween(target, backwards ? route.Reversed() : route, seconds, ease ?? Ease.Linear, facing);
}
