namespace Footlight.Story;

/// <summary>Matches two short runs of lines in order, and knows which of its matches have a rival.</summary>
internal static class SequenceMatcher
{
    private const int MostCells = 1 << 20;

    /// <summary>
    /// For each old line, its index among the new ones, and whether every best matching agrees. Null where it is gone.
    /// </summary>
    public static (int Index, bool IsCertain)?[] Match(ReadOnlySpan<Fingerprint> old, List<Fingerprint> now)
    {
        var rows = old.Length;
        var columns = now.Count;
        var matches = new (int Index, bool IsCertain)?[rows];
        if ((long)rows * columns > MostCells)
            return matches;

        // The best total likeness of all that comes before a pair of positions, and of all from there on.
        var before = new int[rows + 1, columns + 1];
        var onward = new int[rows + 1, columns + 1];
        for (var i = 0; i < rows; i++)
        {
            for (var j = 0; j < columns; j++)
            {
                before[i + 1, j + 1] = Math.Max(before[i, j] + old[i].Likeness(now[j]),
                    Math.Max(before[i, j + 1], before[i + 1, j]));
                var r = rows - 1 - i;
                var c = columns - 1 - j;
                onward[r, c] = Math.Max(onward[r + 1, c + 1] + old[r].Likeness(now[c]),
                    Math.Max(onward[r, c + 1], onward[r + 1, c]));
            }
        }

        var best = onward[0, 0];
        for (var i = 0; i < rows; i++)
        {
            var mayBeGone = false;
            for (var j = 0; j <= columns; j++)
            {
                mayBeGone |= before[i, j] + onward[i + 1, j] == best;
                if (j < columns && old[i].Likeness(now[j]) is > 0 and var likeness
                    && before[i, j] + likeness + onward[i + 1, j + 1] == best)
                    matches[i] = matches[i] is var (first, _) ? (first, false) : (j, true);
            }

            if (mayBeGone && matches[i] is var (index, _))
                matches[i] = (index, false);
        }

        return matches;
    }
}
