using System.Collections.Immutable;

namespace Footlight.Story;

/// <summary>
/// Makes the tracks of a state that was saved before an edit fit to play on from: their places, their
/// return addresses, and the options that they are inside.
/// </summary>
internal sealed class TrackRepair(StoryEdit edit)
{
    private const string LineIsGone = "The saved line is gone, or cannot be told from its twins.";

    // How far above a step the command that it is nested under is looked for.
    private const int LongestBlock = 500;

    private readonly SafePlaces safePlaces = new(edit);

    /// <param name="saved">The state as it was read.</param>
    /// <param name="datum">The data that it was read from, whose places know how they were found.</param>
    public StoryState Apply(StoryState saved, Datum datum)
    {
        List<Track> sides = [];
        foreach (var (index, track) in saved.SideTracks.Index())
            if (MendSide(track, Item(datum["side_tracks"], index)) is { } side)
                sides.Add(side);

        var state = saved with { SideTracks = [.. sides] };
        foreach (var command in saved.Get(BackgroundCommands.Key).Running.Where(command => !command.At.Exists))
            state = BackgroundCommands.Without(state, command);
        if (datum["main"]?["at"] is not Datum.Position at)
            return state;

        state = MendMain(state, at, datum);
        return state.Main.Pause.Kind == PauseKind.None && saved.Main.Pause.Kind == PauseKind.Stop && at.IsRewound
            ? state with { Question = null }
            : state;
    }

    public static Datum? Item(Datum? list, int index) => (list as Datum.Sequence)?.Items.ElementAtOrDefault(index);

    private StoryState MendMain(StoryState saved, Datum.Position at, Datum datum)
    {
        var (calls, picks) = MendFrames(saved, saved.Main, datum["main"]);
        var state = saved with { Main = Resumed(saved.Main, at) with { Frames = [.. calls, .. picks.Frames] } };
        var isPlaced = false;
        if (!saved.Options.IsEmpty)
            (state, isPlaced) = new MenuRepair(edit, saved, at, datum["options"]).Apply(state);

        var hasLostMenu = saved.Main.Pause.Kind == PauseKind.Stop && !saved.Options.IsEmpty && state.Options.IsEmpty;
        var isApproximate = !isPlaced && (at.Match == Match.Approximate || hasLostMenu);
        if (isApproximate)
        {
            edit.Doubt(LineIsGone);
            state = safePlaces.Settle(state, calls, picks);
        }
        else
            edit.Note(isPlaced ? Match.Moved : at.Match, LineIsGone);

        return isApproximate || (at.Match == Match.Exact && !isPlaced)
            ? state
            : state with { Main = state.Main with { Frames = [.. calls, .. picks.At(state.Main.At, edit)] } };
    }

    private Track? MendSide(Track track, Datum? datum)
    {
        if (datum?["at"] is not Datum.Position at)
            return track;

        // With its block gone, the nearest line is part of the main story, which it must not play.
        edit.Note(at.Match, $"The line that the track '{track.Name}' was on is gone.");
        if (!at.Place.Exists || (at.Match == Match.Approximate && track.Frames.IsEmpty && !IsInSideBlock(at.Place)))
            return null;

        var (calls, picks) = MendFrames(null, track, datum);
        return Resumed(track, at) with { Frames = [.. calls, .. picks.Frames] };
    }

    private static bool IsInSideBlock(Place place)
    {
        var script = place.Script;
        for (var host = place.Step - 1; host >= Math.Max(0, place.Step - LongestBlock); host--)
            if (script.After(host) > place.Step && script.CommandAt(host) is "async" or "delay" or "wait")
                return true;
        return script.Menus is null;
    }

    private static Track Resumed(Track track, Datum.Position at)
    {
        if (at.IsRewound || !at.Place.Exists)
            return track with { Pause = default, IsMidLine = false };

        // The broken jump that it stopped at may have been mended since.
        return track.Pause.Kind == PauseKind.Fault ? track with { Pause = default } : track;
    }

    /// <summary>Gives the frames up to the last call, and the picks that were made after it.</summary>
    /// <param name="state">The state, if the track is its main one.</param>
    /// <param name="track">The track.</param>
    /// <param name="datum">The data that the track was read from.</param>
    private (ImmutableArray<Frame> Calls, SavedPicks Picks) MendFrames(StoryState? state, Track track, Datum? datum)
    {
        ImmutableArray<Frame> frames = [];
        var picks = new SavedPicks();
        foreach (var (index, frame) in track.Frames.Index())
        {
            if (Item(datum?["frames"], index)?["from"] is not Datum.Position from)
                continue;
            if (frame.IsPick)
            {
                picks.Add(frame, from);
                continue;
            }

            var callee = index + 1 < track.Frames.Length ? track.Frames[index + 1].From : track.At;
            if (CallOf(from, callee) is { } call)
            {
                var outer = from.Match == Match.Exact || state is null ? picks.Frames : picks.At(call, edit);
                frames = [.. frames, .. outer, frame with { From = call }];
            }
            else if (from.Place.Exists)
                frames = ReturnToNearest(state, frames, picks, frame);
            picks = new();
        }
        return (frames, picks);
    }

    /// <summary>The step that made a call. Its line has changed if the subroutine was renamed or moved.</summary>
    private Place? CallOf(Datum.Position from, Place callee)
    {
        const string CallIsGone = "The call that the player is in is gone, or cannot be told from its twins.";
        if (from is { Place.Exists: true, IsRewound: false })
        {
            edit.Note(from.Match, CallIsGone);
            return from.Place;
        }

        var script = from.Place.Script;
        int? CallIn(int line) => script!.StepOf(line, command => command == "gosub");
        if (script is not null && from.Match != Match.Approximate && CallIn(script.LineOf(from.Place.Step)) is { } own)
        {
            edit.NoteMove();
            return new(script, own);
        }

        List<int> calls = [.. (from.Gap?.Lines ?? []).Select(CallIn).OfType<int>()];
        if (from.Gap?.Heir(line => CallIn(line) is not null) is { } heir)
            calls = [CallIn(heir)!.Value];
        else if (calls.FindAll(step => Enters(new(script!, step), callee)) is { Count: > 0 } entering)
            calls = entering;

        edit.Note(calls.Count == 1 ? Match.Moved : Match.Approximate, CallIsGone);
        return calls.Count > 0 ? new(script!, calls[0]) : null;
    }

    private bool Enters(Place call, Place callee) =>
        callee.Exists && edit.NewFacts().Add(call.Script, call.Step, call.Step + 1).Targets.Exists(target =>
            target.Script == callee.Script
            && target.Script.LineOf(target.Step) == target.Script.SceneOf(callee.Script.LineOf(callee.Step)));

    // A return goes on after its step, so the frame is made to stand just before the line that was found.
    private ImmutableArray<Frame> ReturnToNearest(StoryState? state, ImmutableArray<Frame> frames, SavedPicks picks, Frame frame)
    {
        var track = new Track { At = frame.From, Frames = [.. frames, .. picks.Frames] };
        if (state is not null)
            track = safePlaces.Settle(state with { Main = track, Options = [], Question = null }, frames, picks).Main;
        return track.At.Exists ? track.Frames.Add(frame with { From = track.At with { Step = track.At.Step - 1 } }) : frames;
    }
}
