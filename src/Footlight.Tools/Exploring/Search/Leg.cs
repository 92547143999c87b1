using System.Collections.Immutable;

namespace Footlight.Tools;

/// <summary>What is done at a <see cref="Position"/>.</summary>
internal abstract record Act
{
    /// <summary>Whatever a run would do by itself.</summary>
    public static Act GoOn { get; } = new Plain(nameof(GoOn));

    /// <summary>Nothing. It finds out what can be done at a position that no leg has led to.</summary>
    public static Act Look { get; } = new Plain(nameof(Look));

    /// <summary>Leaves a timed menu to run out.</summary>
    public static Act Decline { get; } = new Plain(nameof(Decline));

    /// <summary>The move that it makes, if it is one that the act itself names.</summary>
    public Move? Made => (this as Reply)?.Move ?? (this as Aside)?.Move;

    /// <summary>Starts a playthrough.</summary>
    /// <param name="At">Its first step.</param>
    /// <param name="Title">How a route names that, where it is in the title script.</param>
    public sealed record Start(Place At, RouteItem.Title? Title = null) : Act;

    /// <summary>Picks or answers where a run would ask for that.</summary>
    public sealed record Reply(Move Move) : Act;

    /// <summary>Makes a move that a run neither makes nor asks for.</summary>
    public sealed record Aside(Move Move) : Act;

    private sealed record Plain(string Name) : Act;
}

/// <summary>A stretch of play that is still to be tried.</summary>
/// <param name="From">The number of its position in the <see cref="StateGraph"/>.</param>
/// <param name="Position">Where it starts.</param>
/// <param name="Act">What is done there.</param>
/// <param name="Outcomes">How its first random draws are to come out. Any further ones are left to chance.</param>
internal sealed record Leg(int From, Position Position, Act Act, ImmutableArray<int> Outcomes);

/// <summary>What a leg came to.</summary>
/// <param name="Position">Where it got to; null where nothing can follow.</param>
/// <param name="Acts">What can be done there.</param>
/// <param name="Findings">The problems that it met, and its ending as one of the kind <see cref="Ending"/>.</param>
/// <param name="Words">How many words were read.</param>
internal sealed record Arrival(Position? Position, IReadOnlyList<Act> Acts, Diagnostic[] Findings, int Words)
{
    public static ProblemKind Ending { get; } = new("ending", Severity.Warning);

    /// <summary>The unlocking of one of the endings that a game lists for its players. The message is its id.</summary>
    public static ProblemKind NamedEnding { get; } = new("named-ending", Severity.Warning);

    /// <summary>What outlasts the playthrough, if the leg read or changed any of that.</summary>
    public Legacy? NewLegacy { get; init; }
}
