namespace Footlight.Tools;

/// <summary>What a slow reader does: nothing, until each side track has ended or has come round to where it was.</summary>
internal sealed record Lingering : Move
{
    private const int MostWaits = 10_000;

    private Lingering() { }

    public static Lingering Move { get; } = new();

    /// <summary>Lingers, and says whether every track did end or come round.</summary>
    public static bool Play(StoryReader reader, StoryPlayer player)
    {
        HashSet<(string Track, Place At)> seen = [.. player.State.SideTracks.Select(track => (track.Name, track.At))];
        HashSet<string> haveComeRound = [];
        for (var waits = 0; waits < MostWaits; waits++)
        {
            var before = player.State.SideTracks;
            if (before.All(track => haveComeRound.Contains(track.Name)))
                return true;

            var signal = before.FirstOrDefault(track => track.Pause.Kind == PauseKind.Signal)?.Pause.Name;
            if (!reader.MakeAside(signal is null ? Wait : new Signal(signal)))
                return true;

            foreach (var track in player.State.SideTracks)
            {
                if (!before.Any(earlier => ReferenceEquals(earlier, track)) && !seen.Add((track.Name, track.At)))
                    haveComeRound.Add(track.Name);
            }
        }

        return false;
    }
}
