namespace Footlight.Tools;

/// <summary>
/// For each step, the variables that can still decide something from there on. Steps share their sets where they can.
/// </summary>
internal sealed class Liveness
{
    private readonly ulong[]?[] sets;

    public Liveness(StorySurvey survey)
    {
        var steps = survey.Steps;
        var words = (survey.Deciders.Count + 63) / 64;
        sets = new ulong[steps.Count][];
        foreach (var (bit, use) in survey.Deciders.Index())
            foreach (var step in use.DecidesAt)
                (sets[step] ??= new ulong[words])[bit / 64] |= 1UL << bit;

        ulong[] all = [.. Enumerable.Repeat(ulong.MaxValue, words)];
        foreach (var step in survey.OpenEnds)
            sets[step] = all;

        // Taking the latest step first lets a set run back along a whole script in one go.
        var sources = steps.Jumps.ToLookup(jump => jump.To, jump => jump.From);
        var due = new PriorityQueue<int, int>(Enumerable.Range(0, sets.Length)
            .Where(step => sets[step] is not null).Select(step => (step, -step)));
        while (due.TryDequeue(out var step, out _))
        {
            foreach (var source in sources[step])
                if (Absorb(source, step))
                    due.Enqueue(source, -source);

            if (step > 0 && !steps.Leaves[step - 1] && Absorb(step - 1, step))
                due.Enqueue(step - 1, 1 - step);
        }
    }

    public bool IsLive(int step, int bit) => sets[step] is { } set && (set[bit / 64] & (1UL << bit)) != 0;

    /// <summary>Adds to one step's set that of a step which may follow it, and says whether it grew.</summary>
    private bool Absorb(int step, int later)
    {
        var own = sets[step];
        var added = sets[later]!;
        if (own == added || (own is not null && Contains(own, added)))
            return false;

        sets[step] = own is null || Contains(added, own) ? added : [.. own.Zip(added, (a, b) => a | b)];
        return true;
    }

    private static bool Contains(ulong[] whole, ulong[] part)
    {
        for (var i = 0; i < whole.Length; i++)
            if ((part[i] & ~whole[i]) != 0)
                return false;

        return true;
    }
}
