using System.Globalization;

namespace Footlight.Engine;

/// <summary>
/// Finds the messages of a PO file again in today's story. A PO file lists a story's texts in order, so it is its own excerpt:
/// both sides are made into scripts of nothing but text, and matched by the same means as the lines of a save.
/// </summary>
internal sealed class Reconciler
{
    private const int MostPairsCompared = 40 * 40;
    private const int LongestKey = 4;
    private const double LeastSharedWords = 0.34;
    private const double LeastSharedKeys = 0.5;
    private const double WorthOfSlight = 0.25;

    private readonly Dictionary<Phrase, PoEntry> matches = [];
    private readonly HashSet<PoEntry> used = new(ReferenceEqualityComparer.Instance);

    /// <summary>A file's messages of the story that are not obsolete, by script and in the order of their lines.</summary>
    public static ILookup<string, PoEntry> ByScript(IEnumerable<PoEntry> entries) => entries
        .Where(entry => !entry.IsObsolete && Phrase.Split(entry.Context) is not null)
        .Select(entry => (Entry: entry, Colon: entry.Reference.LastIndexOf(':')))
        .OrderBy(each => each.Entry.Reference[..Math.Max(0, each.Colon)], StringComparer.Ordinal)
        .ThenBy(each => int.TryParse(each.Entry.Reference.AsSpan(each.Colon + 1), CultureInfo.InvariantCulture, out var line)
            ? line
            : 0)
        .ToLookup(each => Phrase.Split(each.Entry.Context)!.Value.Script, each => each.Entry, StringComparer.OrdinalIgnoreCase);

    /// <summary>The message of each text that has one.</summary>
    /// <param name="entries">All the messages of a file.</param>
    /// <param name="scenario">Today's story.</param>
    /// <param name="phrasesOf">Gives the texts of one of its scripts.</param>
    public static Dictionary<Phrase, PoEntry> Match(
        List<PoEntry> entries, Scenario scenario, Func<Script, List<Phrase>> phrasesOf)
    {
        var reconciler = new Reconciler();
        List<TextScript<PoEntry>> before = [.. ByScript(entries)
            .Select(group => new TextScript<PoEntry>(group.Key, group, entry => (entry.Context!, entry.Source)))];
        List<TextScript<Phrase>> today = [.. scenario.Scripts.Select(script =>
            new TextScript<Phrase>(script.Name, phrasesOf(script), phrase => (phrase.Context, phrase.Wording)))];
        var finder = new LineFinder(new(today, scenario.Catalog, scenario.Dialect), new(before));

        reconciler.MatchRepunctuated(before.SelectMany(script => script.Items), today.SelectMany(script => script.Items));
        before.ForEach(script => reconciler.Align(script, finder));
        reconciler.MatchWordings(entries, today.SelectMany(script => script.Items));
        foreach (var script in before)
            if (reconciler.HeirOf(script, today, finder) is { } heir)
                reconciler.FillGaps(script.Items, heir.Items);
        return reconciler.matches;
    }

    /// <summary>Whether a wording has changed so little, as by a typo, that its translation and its voice can stand.</summary>
    public static bool IsSlight(string before, string after) => before == after
        || Bare(before) == Bare(after)
        || (!GainsOrLosesWord(before, after) && Fingerprint.AreAlike(Fingerprint.SketchOf(before), Fingerprint.SketchOf(after)))
        || (after.Length > 3 && Spelling.Suggest(after, [before]) is not null);

    /// <summary>One word more or fewer, such as "not", can turn a line round, however like the old one it looks.</summary>
    private static bool GainsOrLosesWord(string before, string after)
    {
        var old = Words(before).ToHashSet();
        var now = Words(after).ToHashSet();
        return old.IsProperSubsetOf(now) || now.IsProperSubsetOf(old);
    }

    /// <summary>A wording's words alone, which a change of quotes, dashes or capitals leaves as they are.</summary>
    private static string Bare(string wording) =>
        string.Join(' ', Words(wording)) is { Length: > 0 } words ? words : wording.Replace("…", "...");

    private static string[] Words(string wording) =>
        string.Concat(wording.Select(letter => char.IsPunctuation(letter) ? ' ' : char.ToLowerInvariant(letter)))
            .Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    /// <summary>The script of the same name or, with none, the new one that the most of its messages have gone to.</summary>
    private TextScript<Phrase>? HeirOf(TextScript<PoEntry> old, List<TextScript<Phrase>> today, LineFinder finder)
    {
        if (finder.ScriptCalled(old.Name) is TextScript<Phrase> named)
            return named;

        HashSet<PoEntry> own = new(old.Items, ReferenceEqualityComparer.Instance);
        return today.Where(script => !finder.Before.Has(script.Name))
            .Select(script => (Script: script, Count: script.Items.Count(each => own.Contains(matches.GetValueOrDefault(each)!))))
            .Where(each => each.Count > 0)
            .OrderByDescending(each => each.Count)
            .FirstOrDefault().Script;
    }

    private void Align(TextScript<PoEntry> old, LineFinder finder)
    {
        var excerpt = new ExcerptBuilder(old).AddWide(0, old.Lines.Count).Build();
        foreach (var (line, found) in finder.Find(excerpt).OrderBy(each => each.Value.Match))
        {
            if (old.ItemAt(line) is { } entry && ((TextScript<Phrase>)found.Script).ItemAt(found.Line) is { } phrase
                && (entry.Source == phrase.Wording || (found.Match != Story.Match.Approximate && IsRewording(entry, phrase))))
                Take(phrase, entry);
        }
    }

    // Fingerprints go by runs of letters, which unrelated lines can share. Here the words themselves are at hand.
    private static bool IsRewording(PoEntry entry, Phrase phrase) =>
        (Phrase.Split(entry.Context)?.Id is { } id && id == Phrase.Split(phrase.Context)?.Id)
        || Share(KeysOf(Words(entry.Source)), KeysOf(Words(phrase.Wording))) >= LeastSharedKeys;

    // Words that stand once in the whole story, before and after, are one line whatever its quotes and dashes.
    private void MatchRepunctuated(IEnumerable<PoEntry> entries, IEnumerable<Phrase> phrases)
    {
        var old = entries.ToLookup(entry => Bare(entry.Source));
        foreach (var same in phrases.GroupBy(phrase => Bare(phrase.Wording)))
        {
            if (same.ToList() is [var phrase] && old[same.Key].ToList() is [var entry]
                && Phrase.Split(phrase.Context)?.Id == Phrase.Split(entry.Context)?.Id)
                Take(phrase, entry);
        }
    }

    // A line that moved far, or that was deleted and has come back, is known by its words alone.
    private void MatchWordings(List<PoEntry> entries, IEnumerable<Phrase> phrases)
    {
        var spare = entries.Where(entry => entry.Context is not null && entry.Translation.Length > 0 && !used.Contains(entry))
            .ToLookup(entry => entry.Source);
        List<Phrase> open = [.. phrases.Where(phrase => !matches.ContainsKey(phrase) && spare.Contains(phrase.Wording))];
        foreach (var isSameContext in (bool[])[true, false])
        {
            foreach (var phrase in open)
                if (spare[phrase.Wording].FirstOrDefault(entry =>
                    !used.Contains(entry) && (!isSameContext || entry.Context == phrase.Context)) is { } entry)
                    Take(phrase, entry);
        }
    }

    // Between two lines that were found, what is left over on both sides has been rewritten.
    private void FillGaps(List<PoEntry> old, List<Phrase> today)
    {
        Dictionary<PoEntry, int> placeOf = new(ReferenceEqualityComparer.Instance);
        for (var i = 0; i < today.Count; i++)
            if (matches.TryGetValue(today[i], out var entry))
                placeOf[entry] = i;

        List<PoEntry> gone = [];
        var next = 0;
        foreach (var entry in old.Append(null))
        {
            if (entry is not null && !used.Contains(entry))
                gone.Add(entry);
            if (entry is not null && !placeOf.ContainsKey(entry))
                continue;
            if (gone.Count > 0)
                Pair(gone, today[next..EndOfGap(today, next)]);

            gone = [];
            next = entry is null ? 0 : placeOf[entry] + 1;
        }
    }

    private int EndOfGap(List<Phrase> today, int first) =>
        today.FindIndex(first, matches.ContainsKey) is >= 0 and var end ? end : today.Count;

    private void Pair(List<PoEntry> gone, List<Phrase> added)
    {
        var oldWords = gone.ConvertAll(entry => Words(entry.Source));
        var newWords = added.ConvertAll(phrase => Words(phrase.Wording));
        var oldKeys = oldWords.ConvertAll(KeysOf);
        var newKeys = newWords.ConvertAll(KeysOf);
        double Likeness(int old, int now) =>
            Share(oldWords[old], newWords[now]) >= LeastSharedWords ? Share(oldKeys[old], newKeys[now]) : 0;

        var landmarks = new Landmarks(old => oldKeys[old], now => newKeys[now], Likeness);
        var parts = (long)gone.Count * added.Count <= MostPairsCompared
            ? [(0..gone.Count, 0..added.Count)]
            : landmarks.Divide(gone.Count, added.Count, MostPairsCompared);
        foreach (var (oldPart, newPart) in parts)
        {
            var pairs = from old in Indexes(oldPart)
                        from now in Indexes(newPart)
                        let share = Likeness(old, now) + (IsSlight(gone[old].Source, added[now].Wording) ? WorthOfSlight : 0)
                        where share > 0
                        orderby share descending
                        select (old, now);
            foreach (var (old, now) in pairs)
                Take(added[now], gone[old]);
            if (Indexes(oldPart).Count() != Indexes(newPart).Count())
                continue;
            foreach (var (old, now) in Indexes(oldPart).Zip(Indexes(newPart)))
                Take(added[now], gone[old]);
        }
    }

    private static IEnumerable<int> Indexes(Range range) =>
        Enumerable.Range(range.Start.Value, range.End.Value - range.Start.Value);

    /// <summary>A key for each word, and for each short run of words.</summary>
    private static ulong[] KeysOf(string[] words) =>
    [
        .. from first in Enumerable.Range(0, words.Length)
           from count in Enumerable.Range(1, Math.Min(LongestKey, words.Length - first))
           select Hashing.Of(string.Join(' ', words, first, count)),
    ];

    private static double Share<T>(T[] first, T[] second) =>
        2.0 * first.Intersect(second).Count() / Math.Max(1, first.Distinct().Count() + second.Distinct().Count());

    private void Take(Phrase phrase, PoEntry entry)
    {
        if (!matches.ContainsKey(phrase) && used.Add(entry))
            matches[phrase] = entry;
    }

    /// <summary>
    /// A script's texts, with a line for each of them and for each scene that they are in. It cannot be played.
    /// </summary>
    private sealed class TextScript<T> : Script where T : class
    {
        private readonly List<ScriptLine> lines = [new(0, "#".AsMemory(), StartsScene: true)];
        private readonly List<T?> itemOfLine = [null];

        public TextScript(string name, IEnumerable<T> items, Func<T, (string Context, string Wording)> describe)
            : base(name, name)
        {
            Items = [.. items];
            var current = "";
            foreach (var item in Items)
            {
                var (context, wording) = describe(item);
                var (_, scene, id) = Phrase.Split(context)!.Value;
                if (scene != current)
                    Add(new(lines.Count, $"#{current = scene}".AsMemory(), StartsScene: true), null);

                Add(new(lines.Count, wording.AsMemory(), Id: id), item);
            }

            SourceHash = lines.Aggregate(0UL, (hash, line) => Hashing.Mix(hash ^ HashOf(line.Content.Span)));
        }

        public List<T> Items { get; }

        public override ulong SourceHash { get; }

        public override int StepCount => lines.Count;

        public override IReadOnlyDictionary<string, int> Labels { get; } = new Dictionary<string, int>();

        public override IReadOnlyList<ScriptLine> Lines => lines;

        public T? ItemAt(int line) => itemOfLine.ElementAtOrDefault(line);

        public override SourceSpan SourceOf(int step) => new(File);

        public override void Run(int step, StoryContext story) => throw new NotSupportedException();

        public override void Check(int step, CheckContext check) => throw new NotSupportedException();

        private void Add(ScriptLine line, T? item)
        {
            lines.Add(line);
            itemOfLine.Add(item);
        }
    }
}
