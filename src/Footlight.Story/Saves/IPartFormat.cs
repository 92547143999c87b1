namespace Footlight.Story;

/// <summary>
/// How a piece of state is saved, where plain data will not do: it is too large to write out for
/// each moment of the history, or it has to find its own parts again after an edit.
/// </summary>
internal interface IPartFormat
{
    /// <summary>Writes a value as its difference from that of the next moment, or whole if there is none.</summary>
    Datum Write(object value, object? later);

    /// <summary>Makes the reader of one save.</summary>
    IPartReader Reader(StoryEdit edit);
}

/// <summary>Reads one piece of state in each moment of a save, the present first.</summary>
internal interface IPartReader
{
    /// <exception cref="FormatException">The data is damaged.</exception>
    object Read(Datum datum, object? later);

    /// <summary>Brings the rest of a state into line with this piece as it was read.</summary>
    StoryState Mend(StoryState state);
}
