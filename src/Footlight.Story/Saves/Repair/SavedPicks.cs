using System.Collections.Immutable;

namespace Footlight.Story;

/// <summary>The picks whose nested lines a saved track was in, at one depth of calls, outermost first.</summary>
internal sealed class SavedPicks
{
    private const string MenuIsGone = "The menu that the player picked from is gone.";

    private readonly List<Frame> frames = [];
    private readonly List<bool> isSure = [];

    public int Count => frames.Count;

    /// <summary>The frames as they were found.</summary>
    public ImmutableArray<Frame> Frames => [.. frames];

    public void Add(Frame frame, Datum.Position from)
    {
        if (!from.Place.Exists)
            return;

        // A pick goes on after its step. Where that is gone, it has to go on at the line that was found.
        var isGone = from.Match == Match.Approximate;
        frames.Add(isGone ? frame with { From = from.Place with { Step = from.Place.Step - 1 } } : frame);
        isSure.Add(!from.IsRewound);
    }

    /// <summary>
    /// The frames that a track needs at a place: one for each option that it is nested under today,
    /// since lines may have been moved into an option or out of one.
    /// </summary>
    public ImmutableArray<Frame> At(Place place, StoryEdit edit)
    {
        if (place.Script?.Menus is not { } all)
        {
            if (isSure.Contains(false))
                edit.Doubt(MenuIsGone);
            return Frames;
        }

        List<Frame> needed = [];
        foreach (var menu in all.Where(menu => menu.IsInOption(place.Step)))
        {
            var index = needed.Count;
            var from = index < Count && isSure[index] ? frames[index].From : default;
            var fits = from.Exists && (!menu.Waits || (from.Script == place.Script && menu.Contains(from.Step)));
            if (!fits && !menu.Waits)
                edit.Doubt(MenuIsGone);
            needed.Add(fits ? frames[index] : new(new(place.Script, menu.Waits ? menu.End : menu.End - 1), IsPick: true));
        }
        return [.. needed];
    }
}
