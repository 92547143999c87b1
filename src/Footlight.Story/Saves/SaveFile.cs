namespace Footlight.Story;

/// <summary>A saved game as it was read, and how surely its place was found in today's story.</summary>
/// <param name="Snapshot">What to give <see cref="StoryPlayer.Load"/>.</param>
/// <param name="Match">The least sure of the places that play goes on from: tracks, return addresses and options.</param>
public sealed record LoadedGame(Snapshot Snapshot, Match Match);

/// <summary>
/// Writes and reads saved games. They are plain data, and find their lines again after the story has been edited.
/// </summary>
public static class SaveFile
{
    private const string Kind = "save";

    /// <summary>Writes a saved game.</summary>
    /// <param name="snapshot">What to save.</param>
    /// <param name="scenario">The story that it is from.</param>
    /// <param name="summary">What a list of slots shows of it.</param>
    /// <param name="moments">How many earlier moments to keep, for the backlog and rollback.</param>
    public static byte[] Write(Snapshot snapshot, Scenario scenario, Datum? summary = null, int moments = 128)
    {
        // Newest first, so that the present state is whole and each earlier one is a difference from the one after it.
        List<Datum> states = [StateCodec.Write(snapshot.State, null)];
        var later = snapshot.State;
        for (var i = snapshot.History.Count - 1; i >= 0 && states.Count <= moments; later = snapshot.History[i--])
            states.Add(StateCodec.Write(snapshot.History[i], later));

        return Envelope.Seal(Kind, PlaceTable.Pack(new Datum.Sequence(states), scenario), summary);
    }

    /// <summary>Checks a saved game and reads the summary that it was written with.</summary>
    /// <exception cref="SaveException">The file cannot be opened.</exception>
    public static Datum? Summary(ReadOnlySpan<byte> file) => Envelope.Summary(Kind, file);

    /// <summary>Reads a saved game.</summary>
    /// <param name="file">The saved game.</param>
    /// <param name="scenario">Today's story.</param>
    /// <param name="fallback">Where to go on if nothing is left of the script that it was saved in.</param>
    /// <exception cref="SaveException">The file cannot be opened.</exception>
    public static LoadedGame Read(ReadOnlySpan<byte> file, Scenario scenario, Func<Place> fallback) =>
        Envelope.Open(Kind, file, content =>
        {
            if (PlaceTable.Unpack(content, scenario) is not Datum.Sequence { Items.Count: > 0 } stored)
                throw new FormatException("It has no state.");

            var codec = new StateCodec(scenario.Catalog);
            var later = codec.Read(stored.Items[0], null);
            var (present, match) = StateRepair.Apply(later, stored.Items[0], fallback);

            List<StoryState> history = [];
            foreach (var datum in stored.Items.Skip(1))
            {
                later = codec.Read(datum, later);
                history.Add(StateRepair.Apply(later, datum, fallback).State);
            }

            history.Reverse();
            return new LoadedGame(new(present, history), match);
        });
}
