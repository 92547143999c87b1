namespace Footlight.Story;

/// <summary>
/// A fault in the game, met while a step runs. The player reports it at that step, undoes what the step changed, and
/// goes on with the next one. After a broken jump or an endless loop it stops instead.
/// </summary>
/// <param name="kind">The kind of fault.</param>
/// <param name="message">The cause, as a sentence for a writer.</param>
/// <param name="fix">What to try.</param>
public sealed class StoryException(ProblemKind kind, string message, string? fix = null) : Exception(message)
{
    /// <summary>The kind of fault.</summary>
    public ProblemKind Kind { get; } = kind;

    /// <summary>What to try, if anything is likely.</summary>
    public string? Fix { get; } = fix;

    /// <summary>Where the fault was written, if that is not at the step which met it.</summary>
    internal SourceSpan? Where { get; init; }

    /// <summary>Whether nothing can follow it, whatever its kind.</summary>
    internal bool IsFatal { get; init; }

    internal bool StopsTheTrack => IsFatal || Kind == Problems.MissingTarget || Kind == Problems.EndlessLoop;

    /// <summary>The fault as a diagnostic.</summary>
    public Diagnostic At(SourceSpan where) => Kind.At(Where ?? where, Message, Fix);
}
