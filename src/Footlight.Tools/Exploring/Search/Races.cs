namespace Footlight.Tools;

/// <summary>
/// Works out when it matters how long the player takes, and whether trying the player's moves before and after each timer then
/// covers every case.
/// </summary>
/// <remarks>
/// A timer's <em>era</em> is the act of the player that it goes back to, by however many other timers. Within an era, timers run
/// out in a fixed order. A player who acts later only makes the older era's timers come sooner in the newer one. So if they all
/// come first even when the player acts at once, no other order is possible, and otherwise there are orders that were not tried.
/// </remarks>
internal sealed class Races(StorySurvey survey)
{
    private int era;

    public NameMap<int> Eras { get; private set; }

    /// <summary>Whether a track's timers can decide anything, as opposed to only moving things on stage.</summary>
    public bool Counts(Track track, StoryState state) =>
        track.Name.Length == 0 || !survey.Scenery.Plays(track)
            || (survey.Scenery.IsAwaited(track.Name) && IsContested(track, state));

    /// <summary>Whether a side track can decide anything.</summary>
    public bool AreOn(StoryState state)
    {
        foreach (var track in state.SideTracks)
        {
            if (Counts(track, state))
                return true;
        }

        return false;
    }

    public void GoOnFrom(NameMap<int> eras)
    {
        Eras = eras;
        era = NextEra;
    }

    /// <summary>Notes a move, and says whether it has shown that there are orders of timers which are not tried.</summary>
    /// <param name="move">The move; null for a start.</param>
    /// <param name="wasForced">Whether it came at once, with no say for the player.</param>
    /// <param name="before">The state before it.</param>
    /// <param name="after">The state after it.</param>
    public bool Note(Move? move, bool wasForced, StoryState? before, StoryState after)
    {
        if (Eras.Count == 0 && after.SideTracks.IsEmpty && after.Main.Pause.Kind != PauseKind.Time)
            return false;

        List<Track> earlier = before is null ? [] : TimersOf(before);
        var isOutOfOrder = false;
        if (move == Move.Wait && earlier.Count > 0)
        {
            var due = earlier.Min(track => track.Pause.Until);
            var ended = earlier.FindAll(track => track.Pause.Until <= due + 1e-9);
            era = ended.Max(track => Eras[track.Name]);
            isOutOfOrder = ended.Exists(newer => Counts(newer, before!)
                && earlier.Exists(older => Eras[older.Name] < Eras[newer.Name] && Counts(older, before!)));
        }
        else if (!wasForced)
            era = NextEra;

        var eras = TimersOf(after).ConvertAll(track => (track.Name, Era: earlier.Exists(Same(track)) ? Eras[track.Name] : era));
        Eras = eras.Aggregate(default(NameMap<int>), (map, timer) => map.With(timer.Name, timer.Era));
        return isOutOfOrder;
    }

    private int NextEra => Eras.Select(timer => timer.Value + 1).DefaultIfEmpty().Max();

    private static Predicate<Track> Same(Track track) => other => other.Name == track.Name && other.Pause == track.Pause;

    private static List<Track> TimersOf(StoryState state) =>
        [.. state.SideTracks.Add(state.Main).Where(track => track.Pause.Kind == PauseKind.Time)];

    private static bool WaitsFor(Track waiting, Track track) =>
        waiting.Pause.Kind == PauseKind.Track && track.Name.Equals(waiting.Pause.Name, StringComparison.OrdinalIgnoreCase);

    // When a track ends decides something only if something else may happen meanwhile.
    private bool IsContested(Track track, StoryState state) =>
        state.SideTracks.Any(other => !survey.Scenery.Plays(other))
        || (WaitsFor(state.Main, track)
            && (!state.Options.IsEmpty || state.Question is not null || !state.Get(EventTags.Key).IsEmpty));
}
