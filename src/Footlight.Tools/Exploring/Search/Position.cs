using System.Collections.Immutable;

namespace Footlight.Tools;

/// <summary>All that outlasts a playthrough, of what a story can ask about.</summary>
/// <param name="Progress">The global variables and unlockables.</param>
/// <param name="Played">Those of the steps that the story asks about which have been played.</param>
internal sealed record Legacy(Progress Progress, ImmutableHashSet<Place> Played);

/// <summary>A point at which play can be forked.</summary>
/// <param name="State">The story's state; null between two playthroughs.</param>
/// <param name="Legacy">What outlasts the playthrough.</param>
internal sealed record Position(StoryState? State, Legacy Legacy)
{
    public Bookmark Bookmark { get; init; }

    /// <summary>
    /// For each track that waits on the clock, which act of the player its timer goes back to. Later acts are higher.
    /// </summary>
    public NameMap<int> Eras { get; init; }

    /// <summary>Whether what happens depends on when the player acts.</summary>
    public bool IsTimed { get; init; }

    /// <summary>Whether all that is left to do here is to watch the side tracks play out.</summary>
    public bool IsLingering { get; init; }

    /// <summary>Whether it comes after a playthrough, and has no state for that reason.</summary>
    public bool HasPlayed { get; init; }

    /// <summary>Between two playthroughs, the seed that <c>run</c> gives the next.</summary>
    public ulong Seed { get; init; }
}
