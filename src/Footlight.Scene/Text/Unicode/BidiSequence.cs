using static Footlight.Scene.BidiClass;

namespace Footlight.Scene;

/// <summary>The characters of one level that are read in a row, and the rules that give each its direction.</summary>
/// <param name="places">Where each is in its paragraph.</param>
/// <param name="paragraph">The classes of the whole paragraph.</param>
/// <param name="level">Their embedding level.</param>
internal sealed class BidiSequence(List<int> places, BidiClass[] paragraph, byte level)
{
    private const int MostOpenBrackets = 63;

    private readonly BidiClass[] classes = [.. places.Select(place => paragraph[place])];

    private BidiClass Embedding => level % 2 == 1 ? R : L;

    /// <summary>Writes the final level of each.</summary>
    public void Resolve(ReadOnlySpan<int> text, (BidiClass Start, BidiClass End) edges, Span<byte> levels)
    {
        ResolveMarksAndArabic(edges.Start);
        ResolveNumbers(edges.Start);
        foreach (var (open, close) in FindBrackets(text))
            ResolveBrackets(open, close, edges.Start);

        ResolveNeutrals(edges);
        for (var i = 0; i < classes.Length; i++)
        {
            var rise = classes[i] == Embedding ? 0 : Embedding == L && classes[i] is EN or AN ? 2 : 1;
            levels[places[i]] = (byte)(level + rise);
        }
    }

    /// <summary>The way that a class pulls neutrals, if it does. Numbers count as right to left.</summary>
    private static BidiClass? SideOf(BidiClass kind) => kind == L ? L : kind is R or EN or AN ? R : null;

    // Two pairs of angle brackets are the same characters in canonical form.
    private static int Canonical(int c) => c is 0x2329 or 0x232A ? c - 0x2329 + 0x3008 : c;

    /// <summary>Rules W1 to W3.</summary>
    private void ResolveMarksAndArabic(BidiClass start)
    {
        var previous = start;
        var strong = start;
        foreach (ref var kind in classes.AsSpan())
        {
            if (kind == NSM)
                kind = previous >= LRI ? ON : previous;

            previous = kind;
            if (kind is L or R or AL)
                strong = kind;

            kind = kind == AL ? R : kind == EN && strong == AL ? AN : kind;
        }
    }

    /// <summary>Rules W4 to W7.</summary>
    private void ResolveNumbers(BidiClass start)
    {
        for (var i = 1; i + 1 < classes.Length; i++)
        {
            if (classes[i - 1] == classes[i + 1] && (classes[i], classes[i - 1]) is (ES or CS, EN) or (CS, AN))
                classes[i] = classes[i - 1];
        }

        for (var i = 1; i < classes.Length; i++)
            if (classes[i] == ET && classes[i - 1] == EN)
                classes[i] = EN;

        for (var i = classes.Length - 2; i >= 0; i--)
            if (classes[i] == ET && classes[i + 1] == EN)
                classes[i] = EN;

        var strong = start;
        foreach (ref var kind in classes.AsSpan())
        {
            if (kind is L or R)
                strong = kind;
            else if (kind == EN && strong == L)
                kind = L;
        }
    }

    /// <summary>Definition BD16: the pairs of brackets, in the order in which they open.</summary>
    private List<(int Open, int Close)> FindBrackets(ReadOnlySpan<int> text)
    {
        List<(int Open, int Close)> pairs = [];
        List<(int At, int Closer)> open = [];
        for (var i = 0; i < classes.Length; i++)
        {
            if (paragraph[places[i]] != ON)
                continue;

            var c = Canonical(text[places[i]]);
            if (UnicodeTables.Openers.IndexOf(c) is >= 0 and var kind)
            {
                if (open.Count == MostOpenBrackets)
                    return [];

                open.Add((i, UnicodeTables.Closers[kind]));
            }
            else if (open.FindLastIndex(each => each.Closer == c) is >= 0 and var match)
            {
                pairs.Add((open[match].At, i));
                open.RemoveRange(match, open.Count - match);
            }
        }

        pairs.Sort((first, second) => first.Open - second.Open);
        return pairs;
    }

    /// <summary>Rule N0: a pair goes the embedding's way, unless its content and what precedes it both go the other.</summary>
    private void ResolveBrackets(int open, int close, BidiClass start)
    {
        BidiClass? inside = null;
        for (var i = open + 1; i < close && inside != Embedding; i++)
            inside = SideOf(classes[i]) ?? inside;

        if (inside is null)
            return;

        var side = inside == Embedding ? Embedding : SideBefore(open, start);
        foreach (var bracket in (ReadOnlySpan<int>)[open, close])
        {
            classes[bracket] = side;
            for (var i = bracket + 1; i < classes.Length && paragraph[places[i]] == NSM; i++)
                classes[i] = side;
        }
    }

    /// <summary>Rules N1 and N2.</summary>
    private void ResolveNeutrals((BidiClass Start, BidiClass End) edges)
    {
        for (var start = 0; start < classes.Length; start++)
        {
            var end = start;
            while (end < classes.Length && SideOf(classes[end]) is null)
                end++;

            if (end == start)
                continue;

            var after = end < classes.Length ? SideOf(classes[end])!.Value : edges.End;
            classes.AsSpan(start..end).Fill(SideBefore(start, edges.Start) == after ? after : Embedding);
            start = end;
        }
    }

    private BidiClass SideBefore(int index, BidiClass start)
    {
        while (--index >= 0)
            if (SideOf(classes[index]) is { } side)
                return side;

        return start;
    }
}
