using System.Globalization;

namespace Footlight.Engine;

/// <summary>
/// Finds the messages of a PO file again in today's story. A PO file lists a story's texts in order, so it is its own excerpt:
/// both sides are made into scripts of nothing but text, and matched by the same means as the lines of a save.
/// </summary>
internal sealed class Reconciler
{
    private const int LongestGap = 40;
    private const double LeastSharedWords = 0.34;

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
        HashSet<(string, ulong)> known = [.. before.Select(script => (script.Name, script.SourceHash))];
        var finder = new LineFinder(new(today, scenario.Catalog, scenario.Dialect),
            script => known.Contains((script.Name, script.SourceHash)));

        before.ForEach(script => reconciler.Align(script, finder));
        reconciler.MatchWordings(entries, today.SelectMany(script => script.Items));
        foreach (var script in today)
            reconciler.FillGaps(before.Find(old => old.Name.Equals(script.Name, StringComparison.OrdinalIgnoreCase))?.Items ?? [],
                script.Items);

        return reconciler.matches;
    }

    /// <summary>Whether a wording has changed so little, as by a typo, that its translation and its voice can stand.</summary>
    public static bool IsSlight(string before, string after) => before == after
        || new Fingerprint(0, Fingerprint.SketchOf(before)).Likeness(new(8, Fingerprint.SketchOf(after))) > 0
        || (after.Length > 3 && Spelling.Suggest(after, [before]) is not null);

    private void Align(TextScript<PoEntry> old, LineFinder finder)
    {
        foreach (var (line, found) in finder.Find(Excerpt.Of(old, Enumerable.Range(0, old.Lines.Count)))
            .OrderBy(each => each.Value.Match))
        {
            if (old.ItemAt(line) is { } entry && ((TextScript<Phrase>)found.Script).ItemAt(found.Line) is { } phrase
                && (found.Match != Story.Match.Approximate || entry.Source == phrase.Wording))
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
            if (gone.Count is > 0 and <= LongestGap)
                Pair(gone, [.. today.Skip(next).TakeWhile(phrase => !matches.ContainsKey(phrase)).Take(LongestGap + 1)]);

            gone = [];
            next = entry is null ? 0 : placeOf[entry] + 1;
        }
    }

    private void Pair(List<PoEntry> gone, List<Phrase> added)
    {
        var pairs = from entry in gone
                    from phrase in added
                    let share = IsSlight(entry.Source, phrase.Wording) ? 1 : SharedWords(entry.Source, phrase.Wording)
                    where share >= LeastSharedWords
                    orderby share descending
                    select (entry, phrase);
        foreach (var (entry, phrase) in pairs)
            Take(phrase, entry);

        if (gone.Count != added.Count)
            return;

        foreach (var (entry, phrase) in gone.Zip(added))
            Take(phrase, entry);
    }

    private static double SharedWords(string first, string second)
    {
        static HashSet<string> Words(string text) =>
            new(text.Split([' ', ',', '.', '!', '?'], StringSplitOptions.RemoveEmptyEntries), StringComparer.OrdinalIgnoreCase);
        var these = Words(first);
        var those = Words(second);
        return 2.0 * these.Count(those.Contains) / Math.Max(1, these.Count + those.Count);
    }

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
