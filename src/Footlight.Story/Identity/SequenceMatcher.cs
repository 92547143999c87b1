namespace Footlight.Story;

/// <summary>Matches two runs of lines in order, and knows which of its matches have a rival.</summary>
internal static class SequenceMatcher
{
    // Longer runs are cut at landmarks first, since a full comparison needs a cell for each pair.
    private const int MostCells = 1 << 18;

    /// <summary>
    /// For each old line, its index among the new ones, and whether every best matching agrees. Null
    /// where it is gone.
    /// </summary>
    public static (int Index, bool IsCertain)?[] Match(ReadOnlySpan<Fingerprint> old, Fingerprint[] now)
    {
        if ((long)old.Length * now.Length <= MostCells)
            return Compare(old, now);

        Fingerprint[] lines = [.. old];
        var matches = new (int Index, bool IsCertain)?[lines.Length];
        var search = new Landmarks(
            index => KeysOf(lines[index]),
            index => KeysOf(now[index]),
            (before, after) => lines[before].Likeness(now[after]));
        foreach (var (oldPart, newPart) in search.Divide(lines.Length, now.Length, MostCells))
        {
            var part = Compare(lines.AsSpan(oldPart), now.AsSpan(newPart));
            for (var i = 0; i < part.Length; i++)
                if (part[i] is var (index, isCertain))
                    matches[oldPart.Start.Value + i] = (newPart.Start.Value + index, isCertain);
        }
        return matches;
    }

    // Lines that differ little nearly always agree in a whole quarter of their sketches.
    private static IEnumerable<ulong> KeysOf(Fingerprint line) =>
        Enumerable.Range(0, 4).Select(quarter => ((line.Sketch >> (quarter * 16)) & 0xFFFF) + ((ulong)quarter << 16));

    private static (int Index, bool IsCertain)?[] Compare(
        ReadOnlySpan<Fingerprint> old, ReadOnlySpan<Fingerprint> now)
    {
        var rows = old.Length;
        var columns = now.Length;

        // The best total likeness of all that comes before a pair of positions, and of all from there on.
        var before = new int[rows + 1, columns + 1];
        var onward = new int[rows + 1, columns + 1];
        for (var i = 0; i < rows; i++)
        {
            for (var j = 0; j < columns; j++)
            {
                before[i + 1, j + 1] = Math.Max(
                    before[i, j] + old[i].Likeness(now[j]),
                    Math.Max(before[i, j + 1], before[i + 1, j]));
                var row = rows - 1 - i;
                var column = columns - 1 - j;
                onward[row, column] = Math.Max(
                    onward[row + 1, column + 1] + old[row].Likeness(now[column]),
                    Math.Max(onward[row, column + 1], onward[row + 1, column]));
            }
        }

        var matches = new (int Index, bool IsCertain)?[rows];
        var best = onward[0, 0];
        for (var i = 0; i < rows; i++)
        {
            var mayBeGone = false;
            for (var j = 0; j <= columns; j++)
            {
                mayBeGone |= before[i, j] + onward[i + 1, j] == best;
                var likeness = j < columns ? old[i].Likeness(now[j]) : 0;
                if (likeness > 0 && before[i, j] + likeness + onward[i + 1, j + 1] == best)
                    matches[i] = matches[i] is var (first, _) ? (first, false) : (j, true);
            }
            if (mayBeGone && matches[i] is var (index, _))
                matches[i] = (index, false);
        }
        return matches;
    }
}
