using Footlight.Motion;

namespace Footlight.Engine;

/// <summary>The cue for the stage to get to the state as it now is. Whatever differs from what is showing takes part.</summary>
/// <param name="Seconds">How long it takes.</param>
public sealed record Change(double Seconds)
{
    /// <summary>How it speeds up and slows down; null for the usual way.</summary>
    public Ease? Ease { get; init; }

    /// <summary>How one appearance gives way to the next; null for a cross-fade.</summary>
    public TransitionUse? Transition { get; init; }

    /// <summary>Whether what is still moving heads for the new state from where it is, instead of first finishing.</summary>
    public bool IsLazy { get; init; }

    /// <summary>Whether a fade that is under way first finishes, which fades otherwise never do.</summary>
    public bool FinishesFades { get; init; }

    /// <summary>Whether an animation takes the actor to its new state, so that what is moving goes on beneath that.</summary>
    public bool IsLayered { get; init; }
}
