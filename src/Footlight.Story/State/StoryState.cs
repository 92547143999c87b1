using System.Collections.Immutable;

namespace Footlight.Story;

/// <summary>
/// All that decides what happens next in one playthrough, as one immutable value. Rollback keeps references to it, a save
/// writes one out, and the explorer forks it.
/// </summary>
[Data]
public sealed partial record StoryState
{
    /// <summary>The track that the story starts on.</summary>
    public Track Main { get; init; } = new();

    /// <summary>The tracks that run beside it.</summary>
    public ImmutableArray<Track> SideTracks { get; init; } = [];

    /// <summary>The variables of this playthrough.</summary>
    public NameMap<Value> Variables { get; init; }

    /// <summary>The variables that cannot be changed.</summary>
    public NameMap<bool> Constants { get; init; }

    /// <summary>The random generator.</summary>
    public Dice Dice { get; init; }

    /// <summary>The story's clock, in seconds, when a step last ran.</summary>
    public double Time { get; init; }

    /// <summary>The options on offer.</summary>
    public ImmutableArray<Option> Options { get; init; } = [];

    /// <summary>The question that the player is being asked, if any.</summary>
    public Question? Question { get; init; }

    /// <summary>The latest line, after any others that were shown since the player last acted.</summary>
    public ImmutableArray<Line> RecentLines { get; init; } = [];

    /// <summary>The <see cref="Line.Number"/> of the last line that was cleared from the backlog.</summary>
    public int BacklogClearedAt { get; init; }

    /// <summary>Rollback reaches only states that have the same number.</summary>
    public int Chapter { get; init; }

    /// <summary>The latest line, if any.</summary>
    public Line? LastLine => RecentLines.IsEmpty ? null : RecentLines[^1];

    /// <summary>The pieces of state that belong to the engine's features and to extensions.</summary>
    internal Parts Parts { get; init; }

    /// <summary>One piece of state.</summary>
    public T Get<T>(StateKey<T> key) where T : class, IData<T> => (T?)Parts[key] ?? key.Initial;

    /// <summary>This state with one piece replaced.</summary>
    public StoryState With<T>(StateKey<T> key, T value) where T : class, IData<T> =>
        ReferenceEquals(Get(key), value) ? this : this with { Parts = Parts.With(key, value) };

    /// <summary>This state with the chosen pieces as they are in a new game.</summary>
    public StoryState Reset(Func<StateKey, bool> which) => this with { Parts = Parts.Without(which) };
}
