namespace Footlight.Engine;

/// <summary>A part of a line: one of the script's texts with what stands in its placeholders, or some other text.</summary>
internal sealed class Stretch
{
    private readonly Dictionary<string, string> values = [];
    private readonly string text;
    private Patch? patch;
    private bool hasSpaceBefore;

    private Stretch(string text, Patch? patch, bool hasSpaceBefore)
    {
        this.text = text;
        this.patch = patch;
        this.hasSpaceBefore = hasSpaceBefore;
    }

    private bool IsUnknownWord => patch is null && text.Any(char.IsLetter);

    /// <summary>Whether it stands between the items of a printed list.</summary>
    private bool IsComma => patch is null && text == ",";

    public static List<Stretch> Of(string line, PatchSearch search)
    {
        var row = Cut(line, search);
        for (var i = row.Count - 1; i >= 0; i--)
            row[i].TakeValuesAfter(row, i);

        for (var i = 0; i < row.Count; i++)
            i -= row[i].TakeValuesBefore(row, i);

        return row;
    }

    public static string Translated(IEnumerable<Stretch> row) =>
        string.Concat(row.Select(stretch => (stretch.hasSpaceBefore ? " " : "") + stretch.Translated()));

    private static List<Stretch> Cut(string line, PatchSearch search)
    {
        List<Stretch> row = [];
        var end = 0;
        foreach (var (start, fit) in search.FitsIn(line))
        {
            AddOther(end, start);
            var stretch = new Stretch(line[start..fit.End], fit.Patch, start > 0 && line[start - 1] == ' ');
            foreach (var (index, between) in fit.Between.Index())
                stretch.FillBetween(fit.Patch.Gaps[index + 1], between, search);

            row.Add(stretch);
            end = fit.End;
        }

        AddOther(end, line.Length);
        return row;

        void AddOther(int from, int to)
        {
            if (line[from..to].Trim(' ') is { Length: > 0 } other)
                row.Add(new(other, null, line[from] == ' '));
        }
    }

    private string Translated()
    {
        if (patch is null)
            return text;

        var names = Phrase.Placeholders(patch.Translation);
        var filled = names.Select(name => KeyValuePair.Create(name, values.GetValueOrDefault(name, "")));
        return new StoryText(patch.Translation) { Values = [.. filled] }.ToString().Trim(' ');
    }

    private void FillBetween(Gap gap, string between, PatchSearch search)
    {
        Fill(gap, Of(between, search));
        if (!gap.HasSpaceAfter && between.EndsWith(' '))
            values[gap.Names[^1]] += " ";
    }

    /// <summary>A placeholder at the edge has no words to end it, so it takes what lies next to the text.</summary>
    private void TakeValuesAfter(List<Stretch> row, int index)
    {
        if (patch?.Gaps[^1] is not { Names.Count: > 0 } gap || index + 1 == row.Count)
            return;
        if (!gap.HasSpaceBefore && row[index + 1] is { hasSpaceBefore: true } next && char.IsUpper(next.text[0]))
            return;

        var end = index + 1;
        for (var taken = 0; taken < gap.Names.Count && end < row.Count; taken++)
        {
            end++;
            while (end < row.Count && AreOneValue(row[end - 1], row[end], gap))
                end++;
        }

        Fill(gap, row[(index + 1)..end]);
        row.RemoveRange(index + 1, end - index - 1);
    }

    /// <returns>How many stretches it took from the row.</returns>
    private int TakeValuesBefore(List<Stretch> row, int index)
    {
        if (patch?.Gaps[0] is not { Names.Count: > 0 } gap || index == 0)
            return 0;

        var start = index;
        for (var taken = 0; taken < gap.Names.Count && start > 0; taken++)
        {
            start--;
            while (start > 0 && AreOneValue(row[start - 1], row[start], gap))
                start--;
        }

        var endsInSpace = hasSpaceBefore && !gap.HasSpaceAfter;
        hasSpaceBefore = row[start].hasSpaceBefore;
        row[start].hasSpaceBefore = false;
        Fill(gap, row[start..index]);
        if (endsInSpace)
            values[gap.Names[^1]] += " ";

        row.RemoveRange(start, index - start);
        return index - start;
    }

    private static bool AreOneValue(Stretch first, Stretch second, Gap gap) =>
        !second.hasSpaceBefore || first.IsComma || (gap.IsVariable && (IsName(first, second) || IsName(second, first)));

    private static bool IsName(Stretch part, Stretch other) => part.IsUnknownWord && other.patch is { IsBareWord: true };

    /// <summary>Gives each placeholder of a gap one value, and the last all that is left.</summary>
    private void Fill(Gap gap, List<Stretch> row)
    {
        // A value that is only partly the script's own words is a name or the like, and stays as it is.
        if (gap.IsVariable && row.Exists(stretch => stretch.IsUnknownWord))
            row.FindAll(stretch => stretch.patch is { IsBareWord: true }).ForEach(stretch => stretch.patch = null);

        var start = 0;
        foreach (var (index, name) in gap.Names.Index())
        {
            var end = index == gap.Names.Count - 1 ? row.Count : Math.Min(start + 1, row.Count);
            while (end < row.Count && AreOneValue(row[end - 1], row[end], gap))
                end++;

            var value = Translated(row[start..end]);
            if (value.Length > 0 || !values.ContainsKey(name))
                values[name] = index == 0 && gap.HasSpaceBefore ? value.TrimStart(' ') : value;

            start = end;
        }
    }
}
