using System.Collections.Immutable;

namespace Footlight.Story;

/// <summary>One thread of play: where it is, what it waits for, and where it will return to.</summary>
[Data]
public sealed partial record Track
{
    /// <summary>The name by which commands know a side track. Empty for the main track.</summary>
    public string Name { get; init; } = "";

    /// <summary>
    /// The step to run next or, during a pause, the step that paused. A paused track stays on its own line, so that a line
    /// which an update inserts after it is not missed.
    /// </summary>
    public Place At { get; init; }

    /// <summary>What it waits for.</summary>
    public Pause Pause { get; init; }

    /// <summary>The calls and picks that have not returned, outermost first.</summary>
    public ImmutableArray<Frame> Frames { get; init; } = [];

    /// <summary>Whether text of the current line has been shown, and more of the line is to come.</summary>
    public bool IsMidLine { get; init; }

    /// <summary>Inside <c>@await</c>, the time at which all that was started so far will have finished.</summary>
    public double? GathersUntil { get; init; }

    /// <summary>Whether all that it does finishes at once, as after <c>@await complete!</c>.</summary>
    public bool IsRushed { get; init; }
}

/// <summary>A place to come back to.</summary>
/// <param name="From">The step that made the call, or that the track stood on at the pick. Play goes on after it.</param>
/// <param name="IsPick">Whether this is an option's nested lines, which a jump abandons, and not a subroutine.</param>
[Data]
public readonly partial record struct Frame(Place From, bool IsPick);

/// <summary>What a track waits for.</summary>
public enum PauseKind
{
    /// <summary>Nothing: it is running.</summary>
    None,

    /// <summary>The player's click or key.</summary>
    Continue,

    /// <summary>A time on the story's clock.</summary>
    Time,

    /// <summary>Word from the presentation that something is over, such as a reveal or a film.</summary>
    Signal,

    /// <summary>A pick or an answer. With neither on offer, the story is over.</summary>
    Stop,

    /// <summary>The end of another track.</summary>
    Track,

    /// <summary>An <see cref="AsyncCommand"/>.</summary>
    Task,

    /// <summary>Nothing can follow: a jump was broken or a loop was endless. The player can only go back.</summary>
    Fault,
}

/// <summary>A track's wait.</summary>
/// <param name="Kind">What it waits for.</param>
/// <param name="Name">The signal or track that it waits for, or the message of its fault.</param>
/// <param name="Until">The time that it waits for.</param>
/// <param name="IsSkippable">Whether the player's click ends a timed wait.</param>
[Data]
public readonly partial record struct Pause(PauseKind Kind, string? Name = null, double Until = 0, bool IsSkippable = false);
