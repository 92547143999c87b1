using System.Collections.Immutable;

namespace Footlight.Story;

/// <summary>
/// Makes a state that was saved before an edit fit to play on from, using how surely each of its places was found.
/// </summary>
internal sealed class StateRepair
{
    private Match match;

    /// <param name="state">The state as it was read.</param>
    /// <param name="datum">The data that it was read from, whose places know how they were found.</param>
    /// <param name="fallback">Where the main track goes on if its place is lost.</param>
    public static (StoryState State, Match Match) Apply(StoryState state, Datum datum, Func<Place> fallback)
    {
        var repair = new StateRepair();
        var main = repair.Mend(state.Main, datum["main"]) ?? new Track { At = fallback() };
        var sides = state.SideTracks.Select((track, i) => repair.Mend(track, Item(datum["side_tracks"], i))).OfType<Track>();
        var survivors = state.Options.Where((_, i) =>
            Item(datum["options"], i)?["at"] is Datum.Position { Match: not Match.Approximate });
        var mended = state with { Main = main, SideTracks = [.. sides], Options = [.. survivors] };

        if (!state.Options.IsEmpty)
            mended = repair.MendMenu(mended, state, datum);
        if (mended.Main.Pause.Kind == PauseKind.None && state.Main.Pause.Kind == PauseKind.Stop)
            mended = mended with { Question = null };

        return (mended, repair.match);
    }

    private Track? Mend(Track track, Datum? datum)
    {
        var frames = ImmutableArray.CreateBuilder<Frame>();
        for (var i = 0; i < track.Frames.Length; i++)
        {
            if (Note(Item(datum?["frames"], i)?["from"]) is not { Place.Exists: true } from)
                continue;

            // A return goes on after its step. Where the call itself is gone, it has to go on at the line that was found.
            frames.Add(track.Frames[i] with
            {
                From = from.Match == Match.Approximate ? from.Place with { Step = from.Place.Step - 1 } : from.Place,
            });
        }

        track = track with { Frames = frames.ToImmutable() };
        return Note(datum?["at"]) switch
        {
            { Place.Exists: false } => null,
            { IsRewound: true } => track with { Pause = default, IsMidLine = false },

            // The broken jump that it stopped at may have been mended since.
            _ => track.Pause.Kind == PauseKind.Fault ? track with { Pause = default } : track,
        };
    }

    private StoryState MendMenu(StoryState mended, StoryState saved, Datum datum)
    {
        var places = saved.Options.Select((_, i) => Item(datum["options"], i)?["at"] as Datum.Position).ToList();
        if (places.TrueForAll(place => place?.Match == Match.Exact))
            return mended;

        // Where the menu can simply be offered again, it gains new options and their new order.
        var starts = mended.Options.Select(option => (option.At.Script, Step: option.At.Script.MenuStart(option.At.Step)))
            .Distinct().ToList();
        if (saved.Main.Pause.Kind == PauseKind.Stop && starts is [(var script, { } step)])
        {
            match = Match.Moved;
            for (var i = 0; i < saved.Main.Frames.Length; i++)
                Note(Item(datum["main"]?["frames"], i)?["from"]);

            return mended with { Main = mended.Main with { At = new(script, step), Pause = default }, Options = [] };
        }

        places.ForEach(place => Note(place));
        return mended.Options.IsEmpty && saved.Main.Pause.Kind == PauseKind.Stop && places[0] is { Place.Exists: true } first
            ? mended with { Main = mended.Main with { At = first.Place, Pause = default } }
            : mended;
    }

    private Datum.Position? Note(Datum? datum)
    {
        var position = datum as Datum.Position;
        if (position?.Match > match)
            match = position.Match;

        return position;
    }

    private static Datum? Item(Datum? list, int index) => (list as Datum.Sequence)?.Items.ElementAtOrDefault(index);
}
