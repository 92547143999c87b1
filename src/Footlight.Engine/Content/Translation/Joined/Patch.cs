namespace Footlight.Engine;

/// <summary>One of a script's texts, as something to look for in a line that was put together in play.</summary>
internal sealed class Patch
{
    private const int MostPlacesForWords = 3, MostAttempts = 200;

    private readonly List<string> words = [];

    private Patch(string wording, string translation, int step, int cost)
    {
        Translation = translation;
        Step = step;
        var gap = new Gap();
        foreach (var (index, piece) in Phrase.Pieces(wording).Index())
        {
            if (index % 2 == 1)
                gap.Names.Add(piece);
            else if (!string.IsNullOrWhiteSpace(piece))
            {
                gap.HasSpaceAfter = piece[0] == ' ';
                Gaps.Add(gap);
                words.Add(piece.Trim());
                gap = new() { HasSpaceBefore = piece[^1] == ' ' };
            }
        }

        Gaps.Add(gap);
        Worth = (2 * words.Sum(piece => piece.Length - piece.Count(' '))) - cost;
    }

    /// <summary>The translation, or the wording again where there is none.</summary>
    public string Translation { get; }

    public int Step { get; }

    /// <summary>Two for each character that it accounts for, less a little, so that fewer and whole texts win.</summary>
    public int Worth { get; }

    /// <summary>The placeholders before, between and after its runs of words.</summary>
    public List<Gap> Gaps { get; } = [];

    /// <summary>Whether it is one word and no more, as a part of a name could be.</summary>
    public bool IsBareWord => words is [var only] && only.All(char.IsLetter) && Gaps.TrueForAll(gap => gap.Names.Count == 0);

    public bool MayStartInWord => Gaps[0] is { Names.Count: > 0, HasSpaceAfter: false };

    public bool MayEndInWord => Gaps[^1] is { Names.Count: > 0, HasSpaceBefore: false };

    /// <summary>What a printed condition says. It is not translated, but another text may be joined to it.</summary>
    public static IEnumerable<Patch> Truths => [new("true", "true", 0, cost: 2), new("false", "false", 0, cost: 2)];

    /// <summary>The patch for a text, and for each part of it that a line may show without the rest.</summary>
    public static IEnumerable<Patch> Of(Phrase phrase, string? translation)
    {
        var wording = phrase.Wording;
        translation ??= wording;
        List<Patch> patches = [new(wording, translation, phrase.At.Step, cost: 1)];

        // What comes before a colon may turn out to be a speaker, who is not part of the line.
        if (wording.Split(": ", 2) is [_, var spoken] && translation.Split([':', '：'], 2)[^1].Trim() is var said)
            patches.Add(new(spoken, said, phrase.At.Step, cost: 2));

        // A placeholder may hold a line break or a divert, which parts the words on its two sides.
        List<string> pieces = [.. Phrase.FixedText(wording)], translated = [.. Phrase.FixedText(translation)];
        if (pieces.Count > 1 && pieces.Count == translated.Count)
            patches.AddRange(pieces.Zip(translated, (piece, other) => new Patch(piece, other.Trim(), phrase.At.Step, cost: 2)));

        return patches.Where(patch => patch.words.Count > 0);
    }

    public bool MayBeIn(string text) => words.TrueForAll(piece => text.Contains(piece, StringComparison.Ordinal));

    /// <summary>The ways in which its words lie in a text, from a given start.</summary>
    public List<PatchFit> FitsAt(string text, int start)
    {
        List<PatchFit> fits = [];
        var attempts = 0;
        if (text.AsSpan(start).StartsWith(words[0], StringComparison.Ordinal))
            Extend(new(this, start + words[0].Length, []));

        return fits;

        void Extend(PatchFit fit)
        {
            if (fit.Between.Length == words.Count - 1)
            {
                fits.Add(fit);
                return;
            }

            var next = words[fit.Between.Length + 1];
            var at = text.IndexOf(next, fit.End, StringComparison.Ordinal);
            for (var tried = 0; at >= 0 && tried < MostPlacesForWords && ++attempts < MostAttempts;)
            {
                if (Gaps[fit.Between.Length + 1].Admits(text, fit.End, at))
                {
                    Extend(new(this, at + next.Length, [.. fit.Between, text[fit.End..at]]));
                    tried++;
                }

                at = text.IndexOf(next, at + 1, StringComparison.Ordinal);
            }
        }
    }
}

/// <summary>A place where a patch's words lie in a text.</summary>
/// <param name="Patch">The patch.</param>
/// <param name="End">Where its last words end.</param>
/// <param name="Between">What stands between each run of its words and the next.</param>
internal sealed record PatchFit(Patch Patch, int End, string[] Between);

/// <summary>Placeholders with no words between them.</summary>
internal sealed class Gap
{
    public List<string> Names { get; } = [];

    public bool HasSpaceBefore { get; set; }

    public bool HasSpaceAfter { get; set; }

    /// <summary>Whether it holds a variable alone, which may be anything that the player typed.</summary>
    public bool IsVariable => Names is [var name] && !name.All(char.IsAsciiDigit);

    public bool Admits(string text, int start, int end) =>
        (!HasSpaceBefore || text[start] == ' ') && (!HasSpaceAfter || text[end - 1] == ' ');
}
