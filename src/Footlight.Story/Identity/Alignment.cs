namespace Footlight.Story;

/// <summary>
/// Finds one passage in an edited story, in three rounds. Lines that are unique before and after are anchors. The lines
/// between two anchors are matched in order, and only where no other matching is as good. What is left is gone or in doubt,
/// and gets the nearest surviving point.
/// </summary>
/// <param name="passage">The remembered lines.</param>
/// <param name="oldLength">How many lines their script had.</param>
/// <param name="home">Today's script of the same name, if any.</param>
/// <param name="elsewhere">The other scripts that lines may have moved to.</param>
internal sealed class Alignment(Passage passage, int oldLength, Script? home, Script[] elsewhere)
{
    // How far apart two lines may be, before and after, to vouch for each other.
    private const int Reach = 6;

    // How many lines may have been inserted in a gap that has an anchor on one side only.
    private const int Slack = 32;

    private readonly Fingerprint[] old = passage.Lines;
    private readonly FoundLine?[] found = new FoundLine?[passage.Lines.Length];
    private readonly HashSet<(Script, int)> taken = [];

    public FoundLine?[] Run()
    {
        FindAnchors();
        for (var start = 0; start < old.Length; start++)
        {
            var end = start;
            while (end < old.Length && found[end] is null)
                end++;

            if (end > start)
                FillGap(start, end);

            start = end;
        }

        var survivors = Array.ConvertAll(found, line => line?.Match == Match.Moved ? line : null);
        for (var i = 0; i < old.Length; i++)
            found[i] ??= Nearest(i, survivors);

        return found;
    }

    private void FindAnchors()
    {
        var candidates = Array.ConvertAll(old, line => line.IsUnique ? Locate(line.Hash) : null);
        for (var i = 0; i < old.Length; i++)
        {
            if (candidates[i] is not { } candidate)
                continue;
            if ((candidate.Script == home && old[i].IsLong) || IsVouchedFor(i, candidates))
                Take(i, candidate);
        }
    }

    private FoundLine? Locate(uint hash)
    {
        var holders = home?.Outline.Contains(hash) == true
            ? [home]
            : Array.FindAll(elsewhere, script => script.Outline.Contains(hash));
        return holders is [var script] && script.Outline.Only(hash) is { } line ? new(script, line, Match.Moved) : null;
    }

    // A short line, or one in another script, may be a namesake. It is believed only if an old neighbour is still near it.
    private static bool IsVouchedFor(int index, FoundLine?[] candidates)
    {
        var line = candidates[index]!.Value;
        for (var i = Math.Max(0, index - Reach); i < Math.Min(candidates.Length, index + Reach + 1); i++)
        {
            if (i != index && candidates[i] is { } other && other.Script == line.Script
                && Math.Sign(other.Line - line.Line) == Math.Sign(i - index) && Math.Abs(other.Line - line.Line) <= Reach)
                return true;
        }

        return false;
    }

    private void FillGap(int start, int end)
    {
        var before = start > 0 ? found[start - 1] : null;
        var after = end < old.Length ? found[end] : null;
        var room = end - start + Slack;

        // The ends of the script are anchors too. They are taken to be those of the script that the neighbour is in.
        var script = (before ?? after)?.Script ?? home
            ?? (elsewhere is [var renamed] && old.Length == oldLength ? renamed : null);
        if (script is null)
            return;
        if (start == 0 && passage.First == 0)
            before = new(home ?? script, -1, Match.Moved);
        if (end == old.Length && passage.First + end == oldLength)
            after = new(home ?? script, (home ?? script).Outline.Count, Match.Moved);

        var (following, closes) = before is { } first ? FreeLines(first, +1, room * 8, after) : ([], false);
        List<(Script Script, int Line)> lines = following;
        if (!closes)
        {
            var preceding = after is { } last ? FreeLines(last, -1, room, null).Lines : [];
            preceding.Reverse();
            lines = [.. following.Take(room).Union(preceding)];
        }

        var matches = SequenceMatcher.Match(old.AsSpan(start..end), lines.ConvertAll(line => line.Script.Outline[line.Line]));
        for (var i = 0; i < matches.Length; i++)
        {
            if (matches[i] is not var (index, isCertain))
                continue;

            var line = lines[index];
            var isSure = isCertain && (closes || IsNextToFound(start + i, line) || old[start + i].IsUnique);
            Take(start + i, new(line.Script, line.Line, isSure ? Match.Moved : Match.Approximate));
        }

        // Where the gap has come apart, a repeated line is sure only through an unbroken chain of neighbours.
        for (var i = end - 1; i >= start && !closes; i--)
        {
            if (matches[i - start] is (var index, true) && IsNextToFound(i, lines[index]))
                found[i] = found[i]!.Value with { Match = Match.Moved };
        }
    }

    private bool IsNextToFound(int index, (Script Script, int Line) line) =>
        (index > 0 && found[index - 1] == new FoundLine(line.Script, line.Line - 1, Match.Moved))
        || (index + 1 < old.Length && found[index + 1] == new FoundLine(line.Script, line.Line + 1, Match.Moved));

    /// <summary>The unclaimed lines on one side of an anchor, and whether they run right up to <paramref name="goal"/>.</summary>
    private (List<(Script, int)> Lines, bool ReachesGoal) FreeLines(FoundLine anchor, int direction, int most, FoundLine? goal)
    {
        List<(Script, int)> lines = [];
        var line = anchor.Line + direction;
        for (; (uint)line < anchor.Script.Outline.Count && !taken.Contains((anchor.Script, line))
            && lines.Count < most; line += direction)
            lines.Add((anchor.Script, line));

        return (lines, goal?.Script == anchor.Script && goal?.Line == line);
    }

    private FoundLine? Nearest(int index, FoundLine?[] survivors)
    {
        // Within the scene: whatever now follows the last line that the player had seen, else the first line yet to come.
        for (var i = index - 1; i >= 0 && !old[i + 1].StartsScene; i--)
            if (survivors[i] is { } earlier)
                return Near(earlier with { Line = Math.Min(earlier.Line + 1, earlier.Script.Outline.Count - 1) });

        for (var i = index + 1; i < old.Length && !old[i].StartsScene; i++)
            if (survivors[i] is { } later)
                return Near(later);

        // The whole scene is gone. Going back to the start of an earlier one repeats a little, and skips nothing.
        for (var i = index - 1; i >= 0; i--)
            if (survivors[i] is { } earlier)
                return Near(earlier with { Line = SceneStart(earlier) });

        return home is null ? null : new(home, 0, Match.Approximate);
    }

    private static int SceneStart(FoundLine within)
    {
        var line = within.Line;
        while (line > 0 && !within.Script.Lines[line].StartsScene)
            line--;

        return line;
    }

    private static FoundLine Near(FoundLine line) => line with { Match = Match.Approximate };

    private void Take(int index, FoundLine line)
    {
        found[index] = line;
        taken.Add((line.Script, line.Line));
    }
}
