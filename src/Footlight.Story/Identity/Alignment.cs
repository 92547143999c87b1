namespace Footlight.Story;

/// <summary>
/// Finds the lines of a passage that lie between its anchors. They are matched in order, and only
/// where no other matching is as good. A label that was renamed is then found by its scene. What is
/// left is gone or in doubt, and gets the nearest surviving point.
/// </summary>
internal sealed class Alignment
{
    // How many lines may have been inserted in a gap that has an anchor on one side only.
    private const int Slack = 32;

    private readonly Passage passage;
    private readonly int oldLength;
    private readonly Script? home;
    private readonly Fingerprint[] old;
    private readonly FoundLine?[] found;
    private readonly HashSet<(Script, int)> taken = [];

    /// <param name="passage">The remembered lines.</param>
    /// <param name="oldLength">How many lines their script had.</param>
    /// <param name="home">Today's version of that script, if any.</param>
    /// <param name="anchors">What <see cref="AnchorSearch"/> found.</param>
    public Alignment(Passage passage, int oldLength, Script? home, FoundLine?[] anchors)
    {
        this.passage = passage;
        this.oldLength = oldLength;
        this.home = home;
        old = passage.Lines;
        found = anchors;
        foreach (var anchor in anchors)
            if (anchor is { } line)
                taken.Add((line.Script, line.Line));
    }

    /// <summary>Gives a line's content as it was before the renames that the author has declared.</summary>
    public Func<string, string>? AsBefore { get; init; }

    private HashSet<uint> OldHashes => field ??= [.. old.Select(line => line.Hash)];

    public FoundLine?[] Run()
    {
        foreach (var (start, end) in Runs(line => line is null))
            FillGap(start, end);
        for (var i = old.Length - 1; i >= 0; i--)
            if (old[i].StartsScene && !IsSure(found[i]))
                FollowScene(i);

        var survivors = Array.ConvertAll(found, line => IsSure(line) ? line : null);
        taken.Clear();
        taken.UnionWith(survivors.OfType<FoundLine>().Select(line => (line.Script, line.Line)));
        foreach (var (start, end) in Runs(line => !IsSure(line)).ToList())
            Approximate(start, end, survivors);
        return found;
    }

    private static bool IsSure(FoundLine? line) => line?.Match == Match.Moved;

    private IEnumerable<(int Start, int End)> Runs(Func<FoundLine?, bool> belongs)
    {
        for (var start = 0; start < old.Length; start++)
        {
            var end = start;
            while (end < old.Length && belongs(found[end]))
                end++;
            if (end > start)
                yield return (start, end);
            start = end;
        }
    }

    /// <summary>What was found on either side of a run. The ends of the script are anchors too.</summary>
    private (FoundLine? Before, FoundLine? After) Around(int start, int end)
    {
        var before = start > 0 ? found[start - 1] : null;
        var after = end < old.Length ? found[end] : null;
        if ((home ?? (before ?? after)?.Script) is not { } script)
            return default;
        if (start == 0 && passage.First == 0)
            before = new(script, -1, Match.Moved);
        if (passage.First + end == oldLength)
            after = new(script, script.Outline.Count, Match.Moved);
        return (before, after);
    }

    private void FillGap(int start, int end)
    {
        var (before, after) = Around(start, end);
        var room = end - start + Slack;
        var lines = FreeLines(before, +1, room * 8);
        var closes = Closes(before, lines, after);
        if (!closes)
        {
            var preceding = FreeLines(after, -1, room);
            preceding.Reverse();
            lines = [.. lines.Take(room).Union(preceding)];
        }

        var prints = lines.ConvertAll(PrintOf);
        var matches = SequenceMatcher.Match(old.AsSpan(start..end), [.. prints]);
        for (var i = 0; i < matches.Length; i++)
        {
            if (matches[i] is not var (index, isCertain))
                continue;
            var line = lines[index];
            var isSure = isCertain
                && (closes || IsNextToFound(start + i, line) || old[start + i].IsUnique);
            Take(start + i, isSure ? line : Near(line));
        }

        // Where the gap has come apart, a repeated line is sure only through an unbroken chain of
        // neighbours.
        for (var i = end - 1; i >= start && !closes; i--)
            if (matches[i - start] is (var index, true) && IsNextToFound(i, lines[index]))
                found[i] = lines[index];
    }

    private Fingerprint PrintOf(FoundLine line)
    {
        var print = line.Script.Outline[line.Line];
        if (AsBefore is null || OldHashes.Contains(print.Hash))
            return print;

        var today = line.Script.Lines[line.Line];
        var before = today with { Content = AsBefore(today.Content.ToString()).AsMemory() };
        return new(print.Key - print.Hash + Fingerprint.HashOf(before), Fingerprint.SketchOf(before.Content.Span));
    }

    private bool IsNextToFound(int index, FoundLine line) =>
        (index > 0 && found[index - 1] == line with { Line = line.Line - 1 })
        || (index + 1 < old.Length && found[index + 1] == line with { Line = line.Line + 1 });

    /// <summary>The unclaimed lines on one side of an anchor, the nearest first.</summary>
    private List<FoundLine> FreeLines(FoundLine? anchor, int direction, int most)
    {
        List<FoundLine> lines = [];
        if (anchor is not { Script: var script, Line: var line })
            return lines;
        for (line += direction; (uint)line < script.Outline.Count; line += direction)
        {
            if (lines.Count == most || taken.Contains((script, line)))
                break;
            lines.Add(new(script, line, Match.Moved));
        }
        return lines;
    }

    private static bool Closes(FoundLine? before, List<FoundLine> following, FoundLine? after) =>
        before is { } first && after is { } last
        && first.Script == last.Script && first.Line + following.Count + 1 == last.Line;

    /// <summary>A label is the one that now stands over the first surviving line of its scene.</summary>
    private void FollowScene(int label)
    {
        var first = label + 1;
        while (first < old.Length && !IsSure(found[first]) && !old[first].StartsScene)
            first++;

        // An empty scene, such as a knot that has only stitches, goes with the one after it.
        if (first == old.Length || (old[first].StartsScene && first > label + 1))
            return;
        if (found[first] is not { Match: Match.Moved } within)
            return;

        var above = FreeLines(within, -1, Slack);
        if (old[first].StartsScene)
            above = [.. above.Take(1)];
        var index = above.FindIndex(line => line.Script.Lines[line.Line].StartsScene);
        if (index >= 0 && HasOwnLine(first))
            Take(label, above[index]);
    }

    // Any scene may end in a jump or hold a "...", so one such line does not show which scene this is.
    private bool HasOwnLine(int first)
    {
        var balance = 0;
        for (var i = first; i < old.Length && (i == first || !old[i].StartsScene); i++)
        {
            if (IsSure(found[i]) && old[i].IsUnique)
                return true;
            if (old[i].IsLong || !IsSure(found[i]))
                balance += IsSure(found[i]) ? 2 : -1;
        }
        return balance > 2;
    }

    private void Approximate(int start, int end, FoundLine?[] survivors)
    {
        var (before, after) = Around(start, end);
        var following = FreeLines(before, +1, (end - start + Slack) * 8);
        var closes = Closes(before, following, after);
        var free = closes ? following : [.. following.Take(Slack).Union(FreeLines(after, -1, Slack))];
        var gaps = free.GroupBy(line => line.Script)
            .ToDictionary(lines => lines.Key, lines => lines.Select(line => line.Line).Order().ToList());

        var nearest = new NearestLines(old, survivors, start, end, home);
        for (var i = start; i < end; i++)
        {
            if ((found[i] ?? nearest[i]) is not { } line)
                continue;
            int? counterpart = closes && free.Count == end - start && free[0].Script == line.Script
                ? free[i - start].Line
                : null;
            var hasNeighbour = start > 0 || end < old.Length || closes;
            var gap = hasNeighbour ? new Gap(gaps.GetValueOrDefault(line.Script, []), counterpart) : null;
            found[i] = Near(line) with { Gap = gap };
        }
    }

    private static FoundLine Near(FoundLine line) => line with { Match = Match.Approximate };

    private void Take(int index, FoundLine line)
    {
        found[index] = line;
        taken.Add((line.Script, line.Line));
    }

    /// <summary>The points of today's story that are nearest to the lines of a run that is gone.</summary>
    private sealed class NearestLines(
        Fingerprint[] old, FoundLine?[] survivors, int start, int end, Script? home)
    {
        private readonly int firstScene = Array.FindIndex(old, start, end - start, line => line.StartsScene);
        private readonly int lastScene = Array.FindLastIndex(old, end - 1, end - start, line => line.StartsScene);

        public FoundLine? this[int index]
        {
            get
            {
                var earlier = start > 0 ? survivors[start - 1] : null;
                var later = end < old.Length && !old[end].StartsScene ? survivors[end] : null;

                // Within the scene: whatever now follows the last line that the player had seen,
                // else the first line yet to come.
                if (earlier is { } seen && (firstScene < 0 || index < firstScene))
                    return seen with { Line = Math.Min(seen.Line + 1, seen.Script.Outline.Count - 1) };
                if (later is not null && index >= lastScene)
                    return later;

                // The whole scene is gone. Going back to the start of an earlier one repeats a
                // little, and skips nothing.
                if (earlier is { } last)
                    return last with { Line = last.Script.SceneOf(last.Line) };
                return home is null ? null : new(home, 0, Match.Approximate);
            }
        }
    }
}
