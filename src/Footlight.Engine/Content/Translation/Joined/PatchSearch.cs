namespace Footlight.Engine;

/// <summary>
/// Finds the row of patches that accounts for most of a text. A patch starts or ends within a word only where it has a
/// placeholder, or where another patch takes the word on.
/// </summary>
/// <param name="patches">Those to try. Of two that do as well, the first counts.</param>
internal sealed class PatchSearch(List<Patch> patches)
{
    private const int MostValues = 2000;

    private readonly Dictionary<string, Row> known = [];

    /// <summary>What the text before a place ends in.</summary>
    private enum Behind { Placeholder, OtherText, Patch }

    /// <summary>Where each patch of the best row starts, and how it lies there.</summary>
    public IEnumerable<(int Start, PatchFit PatchFit)> FitsIn(string text)
    {
        for (var row = Best(text); row.Rest is not null; row = row.Rest)
            yield return (row.Start, row.PatchFit!);
    }

    private Row Best(string text)
    {
        if (known.TryGetValue(text, out var found))
            return found;

        List<Patch> fitting = patches.FindAll(patch => patch.MayBeIn(text));

        // For each place and what is behind it, the best row for the rest of the text. Null where there is no way on.
        var rows = new Row?[text.Length + 1, 3];
        foreach (var behind in Enum.GetValues<Behind>())
            rows[text.Length, (int)behind] = Row.Empty;

        for (var at = text.Length - 1; at >= 0; at--)
        {
            var isInWord = IsWithinWord(text, at);
            var passedOver = rows[at + 1, (int)Behind.OtherText];
            rows[at, (int)Behind.Placeholder] = passedOver;
            rows[at, (int)Behind.OtherText] = passedOver;
            rows[at, (int)Behind.Patch] = isInWord ? null : passedOver;
            foreach (var fit in fitting.SelectMany(patch => patch.FitsAt(text, at)))
            {
                if (rows[fit.End, (int)(fit.Patch.MayEndInWord ? Behind.Placeholder : Behind.Patch)] is not { } rest)
                    continue;

                var row = new Row(fit.Patch.Worth + fit.Between.Sum(WorthOfValue) + rest.Worth, at, fit, rest);
                Offer(ref rows[at, (int)Behind.Placeholder], row);
                Offer(ref rows[at, (int)Behind.Patch], row);
                if (!isInWord || fit.Patch.MayStartInWord)
                    Offer(ref rows[at, (int)Behind.OtherText], row);
            }
        }

        return known[text] = rows[0, (int)Behind.OtherText]!;
    }

    private int WorthOfValue(string value) => known.Count < MostValues || known.ContainsKey(value) ? Best(value).Worth : 0;

    private static void Offer(ref Row? best, Row row)
    {
        if (best is null || row.Worth > best.Worth)
            best = row;
    }

    // Chinese and Japanese put no spaces between words, so there a text may start anywhere.
    private static bool IsWithinWord(string text, int at)
    {
        if (at == 0 || text[at] >= '\u2E80' || text[at - 1] >= '\u2E80')
            return false;

        return char.IsDigit(text[at])
            ? char.IsDigit(text[at - 1]) || (at > 1 && text[at - 1] is '.' or ',' && char.IsDigit(text[at - 2]))
            : char.IsLetter(text[at]) && char.IsLetter(text[at - 1]);
    }

    private sealed record Row(int Worth, int Start, PatchFit? PatchFit, Row? Rest)
    {
        public static Row Empty { get; } = new(0, 0, null, null);
    }
}
