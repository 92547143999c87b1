namespace Footlight.Tools;

/// <summary>Decides as an earlier trial did wherever it meets the same choice, and by chance elsewhere.</summary>
internal sealed class Habits
{
    private readonly Dictionary<Place, Queue<Stride>> byPlace = [];
    private readonly Random random;

    public Habits(IEnumerable<Stride> earlier, Random random)
    {
        this.random = random;
        foreach (var stride in earlier)
        {
            if (!byPlace.TryGetValue(PlaceOf(stride.From), out var visits))
                byPlace[PlaceOf(stride.From)] = visits = [];

            visits.Enqueue(stride);
        }
    }

    /// <summary>What to do, or null where the story could only be watched.</summary>
    public Decision? At(Position position, IReadOnlyList<Act> open)
    {
        List<Act> acts = [.. open.Where(act => act is not Act.Aside { Move: Lingering })];
        if (byPlace.GetValueOrDefault(PlaceOf(position)) is { } visits && visits.TryDequeue(out var before)
            && acts.Find(act => Equals(Meaning(act, position), Meaning(before.Made.Act, before.From))) is { } same)
            return before.Made with { Act = same };

        // A new game is the first of the starts, and the way to most of a story.
        return acts.Count == 0 ? null : new(acts[position.State is null ? 0 : random.Next(acts.Count)], []);
    }

    private static Place PlaceOf(Position position) => position.State?.Main.At ?? default;

    /// <summary>An option is known by where it was written, since its number changes with those that are on offer.</summary>
    private static object Meaning(Act act, Position position) =>
        act.Made is Move.Pick pick && position.State is { } state ? state.Options[pick.Index].At : act;
}
