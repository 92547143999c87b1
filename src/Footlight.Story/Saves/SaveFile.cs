namespace Footlight.Story;

/// <summary>A saved game as it was read, and how surely it was carried over into today's story.</summary>
/// <param name="Snapshot">What to give <see cref="StoryPlayer.Load"/>.</param>
/// <param name="Match">
/// The least sure of all that play goes on from: tracks, return addresses, options, variables and the stage.
/// </param>
public sealed record LoadedGame(Snapshot Snapshot, Match Match)
{
    /// <summary>Why the match is approximate, in words for the game's author.</summary>
    internal IReadOnlyList<string> Doubts { get; init; } = [];

    /// <inheritdoc cref="StoryEdit.Guesses"/>
    internal IReadOnlyList<string> Guesses { get; init; } = [];

    /// <summary>The globals and unlockables that bringing the save up to date has set.</summary>
    internal Progress? Gained { get; init; }
}

/// <summary>
/// Writes and reads saved games. They are plain data, and find their lines again after the story has been edited.
/// </summary>
public static class SaveFile
{
    internal const string Kind = "save";
    internal const int UsualMoments = 128;

    /// <summary>Writes a saved game.</summary>
    /// <param name="snapshot">What to save.</param>
    /// <param name="scenario">The story that it is from.</param>
    /// <param name="summary">What a list of slots shows of it.</param>
    /// <param name="moments">How many earlier moments to keep, for the backlog and rollback.</param>
    public static byte[] Write(Snapshot snapshot, Scenario scenario, Datum? summary = null, int moments = 128) =>
        new SaveWriter(snapshot, scenario, moments).Seal(summary);

    /// <summary>Checks a saved game and reads the summary that it was written with.</summary>
    /// <exception cref="SaveException">The file cannot be opened.</exception>
    public static Datum? Summary(ReadOnlySpan<byte> file) => Envelope.Summary(Kind, file);

    /// <summary>
    /// Reads a saved game, knowing only the story. A game's session also goes by its configuration and its files.
    /// </summary>
    /// <param name="file">The saved game.</param>
    /// <param name="scenario">Today's story.</param>
    /// <param name="fallback">Where to go on if nothing is left of the script that it was saved in.</param>
    /// <exception cref="SaveException">The file cannot be opened.</exception>
    public static LoadedGame Read(ReadOnlySpan<byte> file, Scenario scenario, Func<Place> fallback) =>
        Envelope.Open(Kind, file, content => Read(new StoryEdit(content, scenario, new(fallback))));

    /// <exception cref="FormatException">The content is damaged.</exception>
    internal static LoadedGame Read(StoryEdit edit)
    {
        if (edit.Data is not Datum.Sequence { Items.Count: > 0 } stored)
            throw new FormatException("It has no state.");

        var reader = new MomentReader(edit);
        var variables = new VariableRepair(edit);
        var tracks = new TrackRepair(edit);
        LoadedGame? present = null;
        List<StoryState> history = [];
        foreach (var datum in stored.Items)
        {
            edit.BeginMoment();
            var state = reader.Mend(variables.Apply(reader.Next(datum)));
            variables.Question(state);
            state = tracks.Apply(edit.Options.Amend?.Invoke(state, edit) ?? state, datum);
            if (present is null)
                present = new(new(state, history), edit.Match) { Doubts = [.. edit.Doubts], Guesses = [.. edit.Guesses] };
            else
                history.Add(state);
        }

        history.Reverse();
        return present!;
    }
}
