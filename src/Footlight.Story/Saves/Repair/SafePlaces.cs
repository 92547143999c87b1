using System.Collections.Immutable;

namespace Footlight.Story;

/// <summary>
/// Turns the point that is nearest to a lost line into one from which the story goes on. It goes
/// back as little as it can: a line at a time within the scene, then a scene at a time.
/// </summary>
internal sealed class SafePlaces(StoryEdit edit)
{
    private const int MostLinesTried = 32;
    private const int MostScenesTried = 8;

    // The moments of a history that were in one lost scene all come to the same answer.
    private readonly Dictionary<(Place Nearest, int Picks), Place?> settled = [];

    /// <param name="state">A state whose main track stands on the nearest point.</param>
    /// <param name="calls">Its frames up to the last call.</param>
    /// <param name="picks">The picks that it had made after that.</param>
    public StoryState Settle(StoryState state, ImmutableArray<Frame> calls, SavedPicks picks)
    {
        var nearest = state.Main.At;
        StoryState At(Place place) => state with
        {
            Main = new() { At = place, Frames = [.. calls, .. picks.At(place, edit)] },
            Options = place == nearest ? state.Options : [],
            Question = null,
        };

        if (!settled.TryGetValue((nearest, picks.Count), out var safe))
        {
            var candidates = Candidates(nearest, picks.Count, hasOptions: !state.Options.IsEmpty).Distinct();
            safe = candidates.Cast<Place?>().FirstOrDefault(place => edit.Options.Rehearsal?.GoesOn(At(place!.Value)) != false);
            settled[(nearest, picks.Count)] = safe;
        }

        return safe is { } found
            ? At(found)
            : state with { Main = new() { At = edit.Options.Start() }, Options = [], Question = null };
    }

    private static IEnumerable<Place> Candidates(Place nearest, int picks, bool hasOptions)
    {
        if (nearest.Script is not { } script)
            yield break;

        yield return OutOfMenus(nearest, picks, hasOptions);
        var line = script.LineOf(nearest.Step);
        var scene = script.SceneOf(line);
        for (var earlier = line - 1; earlier > Math.Max(scene, line - MostLinesTried); earlier--)
            if (script.Menus is not null)
                yield return OutOfMenus(new(script, script.Lines[earlier].FirstStep), picks, hasOptions: false);

        for (var tried = 0; tried < MostScenesTried && scene > 0; tried++)
        {
            yield return new(script, script.Lines[scene].FirstStep);
            scene = script.SceneOf(scene - 1);
        }
        yield return new(script, 0);
    }

    /// <summary>
    /// The start of the menu, for a place that would offer only some of its options, or that is under
    /// one which the player did not pick.
    /// </summary>
    private static Place OutOfMenus(Place place, int picks, bool hasOptions)
    {
        foreach (var menu in place.Script.Menus?.Where(menu => menu.Contains(place.Step)) ?? [])
        {
            var isFine = menu.IsInOption(place.Step) ? picks-- > 0 : hasOptions || (place.Step == menu.End && !menu.Waits);
            if (!isFine)
                return place with { Step = menu.Start };
        }
        return place;
    }
}
