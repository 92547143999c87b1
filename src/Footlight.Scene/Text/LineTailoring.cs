namespace Footlight.Scene;

/// <summary>
/// Where a line may end: Unicode's rules, changed where they read badly, and with the words that a dictionary finds.
/// </summary>
internal static class LineTailoring
{
    public static bool[] FindBreaks(ReadOnlySpan<int> text, TextShaper shaper)
    {
        var breaks = LineBreaking.Find(text);
        for (var i = 1; i < text.Length; i++)
            breaks[i] = Overrule(text, i) ?? breaks[i];

        for (var start = 0; start < text.Length; start++)
        {
            var end = start;
            while (end < text.Length && Characters.NeedsDictionary(text[end]))
                end++;

            if (end - start > 1)
                MarkWords(text[start..end], breaks.AsSpan(start..end), shaper);

            start = end;
        }

        return breaks;
    }

    private static bool? Overrule(ReadOnlySpan<int> text, int index) => (text[index - 1], text[index]) switch
    {
        // A line feed ends its line by itself, and no hyphen would be drawn for a soft one.
        var (before, _) when Characters.IsNewline(before) || before == '\u00AD' => false,

        // French sets its quotation marks off with spaces.
        (' ', '»') => false,
        (' ', _) when index > 1 && text[index - 2] == '«' && (index == 2 || text[index - 3] == ' ') => false,

        // Chinese has no spaces beside its quotation marks.
        (var before, '“' or '‘') when Characters.BreakOf(before) == BreakClass.ID => true,
        ('”', var after) when Characters.BreakOf(after) == BreakClass.ID => true,

        // Korean is written with spaces, and reads best broken at them.
        var (before, after) when (IsKorean(before) || IsKorean(after)) && IsInWord(before) && IsInWord(after) => false,
        _ => null,
    };

    private static bool IsKorean(int c) => c is >= 0x1100 and <= 0x11FF or >= 0x3130 and <= 0x318F or >= 0xAC00 and <= 0xD7FF;

    private static bool IsInWord(int c) =>
        IsKorean(c) || Characters.BreakOf(c) is BreakClass.AL or BreakClass.NU or BreakClass.CP or BreakClass.OP;

    private static void MarkWords(ReadOnlySpan<int> run, Span<bool> breaks, TextShaper shaper)
    {
        var letters = new char[run.Length];
        for (var i = 0; i < run.Length; i++)
            letters[i] = (char)run[i];

        foreach (var start in shaper.WordStartsIn(new(letters)))
        {
            if (start > 0 && start < run.Length && Characters.BreakOf(run[start]) == BreakClass.AL)
                breaks[start] = true;
        }
    }
}
