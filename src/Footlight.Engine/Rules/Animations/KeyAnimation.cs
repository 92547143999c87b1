namespace Footlight.Engine;

/// <summary>
/// An animation that outlasts its command. It is a layer: what shows is the actor's state, changed by as much as the keys
/// differ from their rest. It is played from the story's clock, so it saves and rolls back.
/// </summary>
[Data]
public sealed partial record KeyAnimation
{
    /// <summary>The story's time at which it started.</summary>
    public double StartedAt { get; init; }

    /// <summary>The story's time at which it was paused, while it is.</summary>
    [Kept] internal double? PausedAt { get; init; }

    /// <summary>Whether it repeats, or has no end.</summary>
    public bool Loops { get; init; }

    /// <summary>The actor before the first key, and then after each.</summary>
    public ImmutableArray<KeyFrame> Keys { get; init; } = [];

    /// <summary>Whether its rest is its first key. Otherwise that is its last, to which the actor's state has been set.</summary>
    [Kept] internal bool IsRelative { get; init; }

    /// <summary>Its name, if it is one of the named animations.</summary>
    [Kept] internal string? Name { get; init; }

    /// <summary>For motion at a speed: the steps that lead from its first key to its last.</summary>
    [Kept] internal ImmutableArray<MotionStep> Steps { get; init; } = [];

    /// <summary>How many times those steps are taken, unless it loops.</summary>
    [Kept] internal int Rounds { get; init; } = 1;

    /// <summary>The track that waits for it. Once that goes on it is over, since a click may have cut it short.</summary>
    [Kept] internal string? AwaitedBy { get; init; }

    /// <summary>The animation of the same actor that was started before it, if any.</summary>
    [Kept] internal KeyAnimation? Beneath { get; init; }

    /// <summary>The seconds that one pass takes.</summary>
    public double Length => Keys.Sum(key => (double)key.Seconds);

    internal bool IsMotion => !Steps.IsEmpty;

    internal ActorState Rest => Keys[IsRelative ? 0 : ^1].Actor;

    /// <summary>The properties that it changes.</summary>
    internal Driven Drives => Keys.Select(key => Drivers.Between(Keys[0].Actor, key.Actor))
        .Concat(Steps.Select(step => step.Drives)).Aggregate(Driven.Nothing, (all, each) => all | each);

    internal double ElapsedAt(double time) => Math.Max(0, (PausedAt ?? time) - StartedAt);
}

/// <summary>One key of a <see cref="KeyAnimation"/>.</summary>
/// <param name="Actor">The actor at this key.</param>
/// <param name="Seconds">How long it takes to get there.</param>
/// <param name="Easing">The name of the easing.</param>
/// <param name="Transition">The transition, if the appearance changes.</param>
[Data]
public sealed partial record KeyFrame(ActorState Actor, float Seconds, string? Easing = null, string? Transition = null);
