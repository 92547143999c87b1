namespace Footlight.Story;

/// <summary>
/// Cuts two long lists into pairs of stretches that are short enough to compare item by item. It
/// cuts where an old and a new item share a rare key and are alike, so its time grows with the
/// length of the lists, and not with its square.
/// </summary>
/// <param name="oldKeys">The keys of an old item.</param>
/// <param name="newKeys">The keys of a new item.</param>
/// <param name="likeness">How alike an old and a new item are; 0 where they are unrelated.</param>
internal sealed class Landmarks(
    Func<int, IEnumerable<ulong>> oldKeys,
    Func<int, IEnumerable<ulong>> newKeys,
    Func<int, int, double> likeness)
{
    private const int MostHolders = 16;

    /// <summary>The pairs of stretches, in order. Together they cover both lists.</summary>
    public IEnumerable<(Range Old, Range New)> Divide(int oldCount, int newCount, int mostPairs)
    {
        var from = new Cut(0, 0);
        foreach (var to in InOrder(Candidates(oldCount, newCount)).Append(new(oldCount, newCount)))
        {
            // With no landmark for a long way, the lists are taken to run side by side.
            var olds = to.Old - from.Old;
            var news = to.New - from.New;
            var parts = Math.Max(1, (int)Math.Ceiling(Math.Sqrt((double)olds * news / mostPairs)));
            for (var part = 0; part < parts; part++)
                yield return (Share(from.Old, olds, part, parts), Share(from.New, news, part, parts));
            from = to;
        }
    }

    private static Range Share(int first, long count, int part, int parts) =>
        (first + (int)(count * part / parts))..(first + (int)(count * (part + 1) / parts));

    private List<Cut> Candidates(int oldCount, int newCount)
    {
        Dictionary<ulong, List<int>> holders = [];
        for (var item = 0; item < newCount; item++)
        {
            foreach (var key in newKeys(item))
            {
                if (!holders.TryGetValue(key, out var list))
                    holders[key] = list = [];
                list.Add(item);
            }
        }

        List<Cut> cuts = [];
        for (var item = 0; item < oldCount; item++)
        {
            var rivals = oldKeys(item)
                .Select(key => holders.GetValueOrDefault(key, []))
                .Where(list => list.Count <= MostHolders)
                .SelectMany(list => list);
            if (ClearBest(item, rivals.Distinct()) is { } best)
                cuts.Add(new(item, best));
        }
        return cuts;
    }

    private int? ClearBest(int item, IEnumerable<int> rivals)
    {
        int? best = null;
        var most = 0.0;
        foreach (var rival in rivals)
        {
            var score = likeness(item, rival);
            if (score >= most)
                best = score > most ? rival : null;
            most = Math.Max(most, score);
        }
        return best;
    }

    /// <summary>The longest chain of cuts that runs forward in both lists.</summary>
    private static List<Cut> InOrder(List<Cut> cuts)
    {
        List<int> lastOfLength = [];
        List<int> endOfLength = [];
        var previous = new int[cuts.Count];
        for (var i = 0; i < cuts.Count; i++)
        {
            var length = endOfLength.BinarySearch(cuts[i].New);
            if (length >= 0)
                continue;
            length = ~length;
            previous[i] = length > 0 ? lastOfLength[length - 1] : -1;
            if (length == lastOfLength.Count)
            {
                lastOfLength.Add(0);
                endOfLength.Add(0);
            }
            lastOfLength[length] = i;
            endOfLength[length] = cuts[i].New;
        }

        List<Cut> chain = [];
        for (var i = lastOfLength.LastOrDefault(-1); i >= 0; i = previous[i])
            chain.Add(cuts[i]);
        chain.Reverse();
        return chain;
    }

    private sealed record Cut(int Old, int New);
}
