namespace Footlight.Engine;

/// <summary>A point in a reading, by which a route can say when to do something unusual.</summary>
/// <param name="Line">How many lines have begun.</param>
/// <param name="Moves">How many usual moves, picks and answers have been made since the last of them began.</param>
internal readonly record struct Moment(int Line, int Moves);

/// <summary>
/// How far a <see cref="StoryReader"/> has read. It is put back together with the state when a story is forked.
/// </summary>
internal record struct Bookmark
{
    /// <summary>The number of the last line that was given to the reader.</summary>
    public int Reported { get; set; }

    /// <summary>The number of the last line that <see cref="Moment"/> counts.</summary>
    public int Counted { get; set; }

    public Moment Moment { get; set; }

    /// <summary>The main track as it was when a timed menu was offered, so that it is offered only once.</summary>
    public Track? OfferedAt { get; set; }

    /// <summary>How much has happened since there was anything to read, with each move and each step counted.</summary>
    public long Silence { get; set; }

    /// <summary>How many moves have been made since the main track stopped with nothing on offer.</summary>
    public int MovesAfterStop { get; set; }
}
