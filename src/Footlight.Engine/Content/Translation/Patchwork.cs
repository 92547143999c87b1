namespace Footlight.Engine;

/// <summary>
/// Translates a line that was put together in play, as ink does with glue, alternatives and values. It finds the fewest of the
/// script's texts that account for most of the line, side by side or in each other's placeholders, and replaces each. It needs
/// only the line, so one that is already in the backlog or in a save can change its language too.
/// </summary>
internal sealed class Patchwork
{
    private const int LongestLine = 4000, MostStretches = 500;

    private readonly List<Patch> patches;
    private readonly Dictionary<(string, int), string> done = [];

    public Patchwork(Dictionary<Phrase, string?> translations) =>
        patches = [.. translations.Select(pair => new Patch(pair.Key, pair.Value)).Where(patch => patch.Length > 0)];

    /// <param name="line">The line as it was shown.</param>
    /// <param name="step">Its step. Of two texts with one wording, the nearer counts.</param>
    public string? Translate(string line, int step)
    {
        if (line.Length > LongestLine)
            return null;
        if (done.TryGetValue((line, step), out var known))
            return known;

        List<Patch> fitting = [.. patches.Where(patch => patch.Find(line) is not null)
            .OrderByDescending(patch => patch.Length).ThenBy(patch => Math.Abs(patch.Phrase.At.Step - step))];
        var joined = Sew(line, fitting, []).Text;
        return done[(line, step)] = string.Join(' ', joined.Split(' ', StringSplitOptions.RemoveEmptyEntries));
    }

    private static Sewn Sew(string text, List<Patch> fitting, Dictionary<string, Sewn> known)
    {
        if (known.TryGetValue(text, out var best))
            return best;

        best = known[text] = new(text, 0, IsWhole: !text.Any(char.IsLetter));
        foreach (var patch in fitting)
        {
            if (known.Count > MostStretches && best.Score > 0)
                break;
            if (patch.Find(text) is not var (start, end, values))
                continue;

            // A value that is only partly the script's own words is a name or the like, and stays as it is.
            var inner = values.ConvertAll(value => Sew(value.Text, fitting, known) is { IsWhole: true } sewn
                ? sewn
                : new(value.Text, 0, true));
            var before = Sew(text[..start], fitting, known);
            var after = Sew(text[end..], fitting, known);
            var score = (2 * patch.Length) - 1 + inner.Sum(value => value.Score) + before.Score + after.Score;
            if (score <= best.Score)
                continue;

            var filled = new StoryText("")
            {
                Values = [.. values.Zip(inner, (value, sewn) => KeyValuePair.Create(value.Name, sewn.Text))],
            };
            best = new(before.Text + filled.Fill(patch.Translation ?? patch.Phrase.Wording) + after.Text,
                score, before.IsWhole && after.IsWhole);
        }

        return known[text] = best;
    }

    /// <summary>A stretch of a line with its parts translated.</summary>
    /// <param name="Text">The result.</param>
    /// <param name="Score">Two for each character that the script's texts account for, less one for each text.</param>
    /// <param name="IsWhole">Whether they account for all of its letters.</param>
    private readonly record struct Sewn(string Text, int Score, bool IsWhole);

    private sealed class Patch
    {
        private readonly List<string> pieces;

        public Patch(Phrase phrase, string? translation)
        {
            (Phrase, Translation, pieces) = (phrase, translation, Phrase.Pieces(phrase.Wording));
            Length = Phrase.FixedText(phrase.Wording).Sum(piece => piece.Length - piece.Count(' '));
        }

        public Phrase Phrase { get; }

        public string? Translation { get; }

        /// <summary>How much of it is fixed text.</summary>
        public int Length { get; }

        /// <summary>The stretch of a text that it fits, and what stands there for each placeholder.</summary>
        public (int Start, int End, List<(string Name, string Text)> Values)? Find(string text)
        {
            var start = 0;
            var end = 0;
            var last = pieces.Count - 1;
            List<(string, string)> values = [];
            for (var i = 0; i <= last; i += 2)
            {
                // Ink joins the spaces around an empty value into one, so only the words of each piece are looked for.
                var words = pieces[i].Trim();
                var at = words.Length > 0 ? IndexOf(words, text, end, opens: i == 0, closes: i == last)
                    : i == last ? text.TrimEnd().Length
                    : i > 0 && pieces[i].Length > 0 ? Math.Max(end, text.IndexOf(' ', Math.Min(end + 1, text.Length)))
                    : end;
                if (at < 0)
                    return null;

                if (i == 0)
                    start = at;
                else
                    values.Add((pieces[i - 1], Unpadded(text[end..Math.Max(end, at)], pieces[i - 2], pieces[i])));

                end = Math.Max(end, at + words.Length);
            }

            return (start, end, values);
        }

        private static string Unpadded(string value, string before, string after)
        {
            if (before.EndsWith(' '))
                value = value.TrimStart();

            return after.StartsWith(' ') ? value.TrimEnd() : value;
        }

        private static int IndexOf(string words, string text, int from, bool opens, bool closes)
        {
            for (var at = from; (at = text.IndexOf(words, at, StringComparison.Ordinal)) >= 0; at++)
                if (!(opens && IsWithinWord(text, at)) && !(closes && IsWithinWord(text, at + words.Length)))
                    return at;

            return -1;
        }

        // Chinese and Japanese put no spaces between words, so there a text may start anywhere.
        private static bool IsWithinWord(string text, int at) =>
            at > 0 && at < text.Length && text[at] < '\u2E80' && text[at - 1] < '\u2E80'
                && char.IsLetterOrDigit(text[at])
                && (char.IsLetterOrDigit(text[at - 1]) || (text[at - 1] is '.' or ',' && char.IsDigit(text[at])));
    }
}
