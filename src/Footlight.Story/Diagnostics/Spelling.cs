using System.Numerics;

namespace Footlight.Story;

/// <summary>Finds what a writer probably meant to type.</summary>
public static class Spelling
{
    private const int LongestName = 128;

    // Without a bound, a story with a fault on every line would take the square of its length to check.
    private const int MostCandidates = 2000;

    // Among many near-alike names, such as numbered clips, only those that look better than all before are then measured.
    private const int MostMeasured = 32;

    /// <summary>"Did you mean ...?" with the closest candidate, or null where none is close.</summary>
    public static string? Suggest(string typed, IEnumerable<string> candidates)
    {
        if (typed.Length > LongestName)
            return null;

        string? best = null;
        var least = Math.Clamp((typed.Length + 1) / 3, 1, 3) + 1;
        var letters = LettersOf(typed);
        var measured = 0;
        var mostShared = 0;
        foreach (var candidate in candidates.Take(MostCandidates))
        {
            var shared = SharedEnds(typed, candidate);
            if (measured >= MostMeasured && shared <= mostShared)
                continue;

            // An edit changes the length by at most one, and the set of letters by at most two.
            if (Math.Abs(candidate.Length - typed.Length) > least
                || BitOperations.PopCount(letters ^ LettersOf(candidate)) > 2 * least)
                continue;

            measured++;
            mostShared = Math.Max(mostShared, shared);
            var distance = Distance(typed, candidate, least);
            if (distance < least || (distance == least && best is not null && string.CompareOrdinal(candidate, best) < 0))
            {
                best = candidate;
                least = distance;
            }

            if (best is not null && least <= 1)
                break;
        }

        return best is null ? null : $"Did you mean '{best}'?";
    }

    /// <summary>How many characters two names have in common at their start and at their end.</summary>
    private static int SharedEnds(string a, string b)
    {
        var start = a.AsSpan().CommonPrefixLength(b);
        var end = 0;
        while (start + end < Math.Min(a.Length, b.Length) && a[^(end + 1)] == b[^(end + 1)])
            end++;

        return start + end;
    }

    private static ulong LettersOf(string name)
    {
        var letters = 0UL;
        foreach (var c in name)
            letters |= 1UL << char.ToUpperInvariant(c);

        return letters;
    }

    /// <summary>The edits needed, where swapping two neighbours counts as one; or anything above the most that matter.</summary>
    private static int Distance(ReadOnlySpan<char> a, ReadOnlySpan<char> b, int most)
    {
        var shared = a.CommonPrefixLength(b);
        a = a[shared..];
        b = b[shared..];
        Span<int> older = stackalloc int[b.Length + 1];
        Span<int> above = stackalloc int[b.Length + 1];
        Span<int> row = stackalloc int[b.Length + 1];
        for (var j = 0; j <= b.Length; j++)
            row[j] = j;

        for (var i = 1; i <= a.Length; i++)
        {
            above.CopyTo(older);
            row.CopyTo(above);
            var fewest = row[0] = i;
            for (var j = 1; j <= b.Length; j++)
            {
                row[j] = Math.Min(Math.Min(above[j], row[j - 1]) + 1, above[j - 1] + (Same(a[i - 1], b[j - 1]) ? 0 : 1));
                if (i > 1 && j > 1 && Same(a[i - 1], b[j - 2]) && Same(a[i - 2], b[j - 1]))
                    row[j] = Math.Min(row[j], older[j - 2] + 1);

                fewest = Math.Min(fewest, row[j]);
            }

            if (fewest > most)
                return most + 1;
        }

        return row[b.Length];
    }

    private static bool Same(char a, char b) => char.ToUpperInvariant(a) == char.ToUpperInvariant(b);
}
