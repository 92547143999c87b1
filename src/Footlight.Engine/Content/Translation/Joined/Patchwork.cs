namespace Footlight.Engine;

/// <summary>
/// Translates a line that was put together in play, as ink does with glue, alternatives and values. It finds the fewest of the
/// script's texts that account for most of the line, side by side or in each other's placeholders, and replaces each. It needs
/// only the line, so one that is already in the backlog or in a save can change its language too.
/// </summary>
internal sealed class Patchwork(Dictionary<Phrase, string?> translations)
{
    private const int LongestLine = 4000;

    private readonly List<Patch> patches = [.. translations.SelectMany(pair => Patch.Of(pair.Key, pair.Value)), .. Patch.Truths];
    private readonly Dictionary<(string, int), string> done = [];

    /// <param name="line">The line as it was shown.</param>
    /// <param name="step">Its step. Of two texts with one wording, the nearer counts.</param>
    public string? Translate(string line, int step)
    {
        if (line.Length > LongestLine)
            return null;
        if (done.TryGetValue((line, step), out var known))
            return known;

        var search = new PatchSearch(
            [.. patches.Where(patch => patch.MayBeIn(line)).OrderBy(patch => Math.Abs(patch.Step - step))]);
        var joined = Stretch.Translated(Stretch.Of(line, search));
        return done[(line, step)] = string.Join(' ', joined.Split(' ', StringSplitOptions.RemoveEmptyEntries));
    }
}
