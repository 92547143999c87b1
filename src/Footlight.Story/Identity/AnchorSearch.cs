namespace Footlight.Story;

/// <summary>
/// Finds the lines of a passage that can be trusted by themselves: those that are unique before and
/// after an edit. Its own script comes first. Another is believed only where the lines have moved
/// there, and not where it merely has their twins, as two routes through one scene do.
/// </summary>
/// <param name="passage">The remembered lines.</param>
/// <param name="home">Today's version of their script, if any.</param>
/// <param name="elsewhere">The other scripts that are new or changed.</param>
/// <param name="before">The scripts that the story had.</param>
internal sealed class AnchorSearch(Passage passage, Script? home, Script[] elsewhere, Manifest before)
{
    // How far apart two lines may be, before and after, to vouch for each other.
    private const int Reach = 6;

    // How far from where it is expected a reworded line is looked for.
    private const int Slack = 32;

    // Up to this length, each line of a passage can be compared with each line of a script.
    private const int LongestSearched = 256;

    private readonly Fingerprint[] old = passage.Lines;
    private readonly FoundLine?[] anchors = new FoundLine?[passage.Lines.Length];

    private bool HasAny => Array.Exists(anchors, anchor => anchor is not null);

    public FoundLine?[] Run()
    {
        var atHome = Array.ConvertAll(old, line => line.IsUnique ? Only(home, line) : null);
        for (var i = 0; i < old.Length; i++)
            if (atHome[i] is not null
                && (old[i].StartsScene ? HeadsSameScene(i, atHome) : old[i].IsLong || IsVouchedFor(i, atHome)))
                anchors[i] = atHome[i];

        FollowMovedScenes();
        TakeVouchedFor(Abroad());
        if (!HasAny && old.Length <= LongestSearched)
            TakeVouchedFor(Array.ConvertAll(old, Reworded));
        return anchors;
    }

    private static FoundLine? Only(Script? script, Fingerprint line) =>
        script?.Outline.Only(line.Hash) is { } found ? new(script, found, Match.Moved) : null;

    // Labels may have been renumbered, so a name alone does not show that this is the same scene.
    private bool HeadsSameScene(int label, FoundLine?[] atHome)
    {
        var (script, line, _) = atHome[label]!.Value;
        for (var i = label + 1; i < old.Length && !old[i].StartsScene; i++)
            if (old[i].IsLong && atHome[i] is { } own)
                return script.SceneOf(own.Line) == line;
        return true;
    }

    /// <summary>A scene whose label and words are together in a new script is there, even if a twin now stands at home.</summary>
    private void FollowMovedScenes()
    {
        for (var label = 0; label < old.Length; label++)
        {
            if (!old[label].StartsScene || home?.Outline.Contains(old[label].Hash) != false)
                continue;

            var holders = Array.FindAll(elsewhere, script => !before.Has(script.Name) && Only(script, old[label]) is not null);
            if (holders is not [var holder])
                continue;

            var heading = Only(holder, old[label])!.Value;
            bool IsUnderHeading(int i) => Only(holder, old[i]) is { } own && holder.SceneOf(own.Line) == heading.Line;

            List<int> taken = [.. Enumerable.Range(label, EndOfScene(label) - label).Where(i => anchors[i] is not null)];
            if (taken.Count == 0 || !taken.TrueForAll(IsUnderHeading))
                continue;

            anchors[label] = heading;
            taken.ForEach(i => anchors[i] = Only(holder, old[i]));
        }
    }

    private int EndOfScene(int line) =>
        Array.FindIndex(old, line + 1, each => each.StartsScene) is >= 0 and var next ? next : old.Length;

    // A replace-all can leave no line of a passage as it was.
    private FoundLine? Reworded(Fingerprint line) =>
        line.IsDistinctive && home?.Outline.MostLike(line, 0, home.Outline.Count) is { } found
            ? new(home, found, Match.Moved)
            : null;

    private FoundLine?[] Abroad()
    {
        var candidates = new FoundLine?[old.Length];
        for (var i = 0; i < old.Length; i++)
        {
            var line = old[i];
            if (!line.IsUnique || home?.Outline.Contains(line.Hash) == true)
                continue;
            var holders = Array.FindAll(elsewhere, script => script.Outline.Contains(line.Hash));
            if (holders.Length > 1)
                holders = Array.FindAll(holders, script => !before.Has(script.Name));
            if (holders is [var holder])
                candidates[i] = Only(holder, line);
        }

        var scripts = candidates.OfType<FoundLine>().GroupBy(line => line.Script);
        HashSet<Script> tooSmall = [.. scripts.Where(HasNoRoomFor).Select(lines => lines.Key)];
        for (var i = 0; i < old.Length; i++)
        {
            if (candidates[i] is not { } found)
                continue;
            if (tooSmall.Contains(found.Script) || IsTwin(i, found) || IsRewordedAtHome(i))
                candidates[i] = null;
        }
        return candidates;
    }

    // A script whose length has hardly changed has not been given these lines: it had them before.
    private bool HasNoRoomFor(IGrouping<Script, FoundLine> lines)
    {
        if (before.LengthOf(lines.Key.Name) is not { } length)
            return false;
        var needed = lines.Sum(line => line.Script.Lines[line.Line].Content.Length);
        return Math.Abs(lines.Key.SourceLength - length) * 4 < needed;
    }

    private bool IsTwin(int index, FoundLine found)
    {
        var first = index;
        while (first > 0 && !old[first].StartsScene)
            first--;

        // Into a script that was there before, only a whole scene is believed to have moved.
        var existed = before.Has(found.Script.Name);
        var keepsStart = old[first].StartsScene
            ? home?.Outline.Contains(old[first].Hash) == true
            : passage.First == 0;
        if (existed && keepsStart && HasAny)
            return true;

        var end = EndOfScene(index);
        for (var i = first; i < end; i++)
        {
            if (anchors[i] is null || !old[i].IsLong)
                continue;
            if (existed)
                return true;
            if (Only(found.Script, old[i]) is { } copy && AreInStep(index, found, i, copy))
                return true;
        }
        return false;
    }

    private bool IsRewordedAtHome(int index)
    {
        if (home is null || old[index].StartsScene)
            return false;
        for (var distance = 1; distance < Math.Min(old.Length, Slack); distance++)
        {
            foreach (var near in (ReadOnlySpan<int>)[index - distance, index + distance])
            {
                if (near < 0 || near >= old.Length || anchors[near] is not { } anchor)
                    continue;
                var expected = anchor.Line + index - near;
                return IsFree(home.Outline.MostLike(old[index], expected - Slack, expected + Slack));
            }
        }
        return old.Length <= LongestSearched && IsFree(Reworded(old[index])?.Line);

        bool IsFree(int? line) =>
            line is { } found && Array.IndexOf(anchors, new FoundLine(home, found, Match.Moved)) < 0;
    }

    private void TakeVouchedFor(FoundLine?[] candidates)
    {
        HashSet<FoundLine> taken = [];
        for (var i = 0; i < old.Length; i++)
            if (candidates[i] is { } line && IsVouchedFor(i, candidates) && taken.Add(line))
                anchors[i] = line;
    }

    // A short line, or one in another script, may be a namesake. It is believed only if an old
    // neighbour is still near it.
    private static bool IsVouchedFor(int index, FoundLine?[] candidates)
    {
        var end = Math.Min(candidates.Length, index + Reach + 1);
        for (var i = Math.Max(0, index - Reach); i < end; i++)
            if (candidates[i] is { } other && AreInStep(index, candidates[index]!.Value, i, other))
                return true;
        return false;
    }

    private static bool AreInStep(int index, FoundLine line, int otherIndex, FoundLine other) =>
        index != otherIndex
        && other.Script == line.Script
        && Math.Sign(other.Line - line.Line) == Math.Sign(otherIndex - index)
        && Math.Abs(other.Line - line.Line) <= Reach;
}
