using System.Collections.Immutable;

namespace Footlight.Tools;

/// <summary>A point at which play can be forked. Between two playthroughs it has no state.</summary>
/// <param name="State">The story's state.</param>
/// <param name="Progress">What outlasts the playthrough.</param>
/// <param name="Played">Those of the steps that the story asks about which have been played.</param>
internal sealed record Position(StoryState? State, Progress Progress, ImmutableHashSet<Place> Played)
{
    public (int, Track?) Bookmark { get; init; }
}

/// <summary>
/// What is done at a position: a pick counted from 1, an answer, a new game, or with none of those, reading on.
/// </summary>
/// <param name="Pick">As <c>run --choose</c> takes it: 0 lets a timed menu run out, or plays again after an ending.</param>
/// <param name="Answer">What is typed.</param>
/// <param name="Start">Where the new game starts.</param>
internal sealed record Move(int? Pick = null, string? Answer = null, Place? Start = null);

/// <summary>A stretch of play that is still to be tried.</summary>
/// <param name="From">The number of its position in the <see cref="StateGraph"/>.</param>
/// <param name="Position">Where it starts.</param>
/// <param name="Move">What is done there.</param>
/// <param name="Outcomes">How its first random draws are to come out. Any further ones are left to chance.</param>
internal sealed record Leg(int From, Position Position, Move Move, ImmutableArray<int> Outcomes);

/// <summary>What a leg came to.</summary>
/// <param name="Position">Where it got to; null after a fault.</param>
/// <param name="Moves">What can be done there.</param>
/// <param name="Findings">The problems that it met, and its ending as one of the kind <see cref="Ending"/>.</param>
/// <param name="Words">How many words were read.</param>
/// <param name="Odds">How likely its random draws were to come out as they did.</param>
internal sealed record Arrival(Position? Position, IReadOnlyList<Move> Moves, Diagnostic[] Findings, int Words, double Odds)
{
    public static ProblemKind Ending { get; } = new("ending", Severity.Warning);
}
