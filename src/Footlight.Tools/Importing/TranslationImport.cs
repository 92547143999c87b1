using Footlight.Nani;

namespace Footlight.Tools;

/// <summary>
/// Turns one language's Naninovel documents into a PO file. Each record becomes a message of the source that it was made from,
/// and is then found in today's story like any other: one that is out of date ends up fuzzy or obsolete.
/// </summary>
internal sealed class TranslationImport(GameTexts texts, string locale, ImportReport report)
{
    /// <summary>The translation of a piece of text that the translator did without.</summary>
    private const string Nothing = " ";

    private readonly List<PoEntry> entries = [];
    private readonly List<(string Source, string Translation)> names = [];

    private Scenario Scenario => texts.Game.Scenario;

    /// <param name="document">Where it belongs.</param>
    /// <param name="text">Its content.</param>
    public void Add(Placed document, string text)
    {
        if (document.Folder == "scripts")
            AddLines(NameOf(document.Name), text);
        else if (document.Name.Split('/', 2) is [var folder, var script]
            && folder.Equals("Scripts", StringComparison.OrdinalIgnoreCase))
            AddFragments(NameOf(script), ManagedText.Read(text));
        else if (!AddSettings(document.Name, ManagedText.Read(text)))
            report.Add(Loss.Text, document.File!);
    }

    /// <summary>The PO file; null where the documents translate nothing.</summary>
    public string? Finish()
    {
        if (!entries.Exists(entry => entry.Translation.Length > 0))
            return null;

        // The document of names comes first, wherever it has one.
        names.ForEach(name => AddLoose(name.Source, name.Translation));
        var updated = PoUpdate.Translation(texts, locale, entries);

        // Naninovel has one record for all the lines of a script that are the same.
        static (string?, string) KeyOf(PoEntry entry) => (Phrase.Split(entry.Context)?.Script, entry.Source);
        var done = updated.Where(entry => entry is { Translation.Length: > 0, IsFuzzy: false })
            .ToLookup(KeyOf, entry => entry.Translation);
        updated = updated.ConvertAll(entry => entry.Translation.Length > 0
            ? entry
            : entry with { Translation = done[KeyOf(entry)].FirstOrDefault("") });
        if (updated.Count(entry => entry.IsFuzzy || entry.IsObsolete) is > 0 and var stale)
            report.Add(Loss.Translation, LocaleFiles.PathOf(locale), $"{stale} made for lines that have changed since");

        return PoWriter.Write(updated);
    }

    private string NameOf(string document) =>
        (Scenario.Find(new(document)) ?? Scenario.Find(new(Path.GetFileName(document))))?.Script.Name ?? document;

    private bool AddSettings(string document, List<TextRecord> records)
    {
        foreach (var (keys, translation) in records.SelectMany(record => ManagedText.Settings(document, record)))
        {
            var source = (keys.Aggregate((Datum?)texts.Game.ConfigData, (table, key) => table?[key]) as Datum.Text)?.Value
                ?? keys[1];
            AddLoose(source, translation);
        }

        return ManagedText.HasPlace(document);
    }

    private void AddLoose(string source, string translation)
    {
        if (!entries.Exists(entry => entry.Context is null && entry.Source == source))
            entries.Add(new() { Source = source, Translation = translation });
    }

    /// <summary>A translated line has another speaker: the first one's name in this language, or a slip.</summary>
    private void Rename(string script, string id, string other)
    {
        var isSomeoneElse = texts.Game.Config.Characters.Has(other)
            || texts.Phrases.Any(phrase => other.Equals(phrase.Speaker, StringComparison.OrdinalIgnoreCase));
        if (isSomeoneElse)
            report.Add(Loss.Translation, LocaleFiles.PathOf(locale),
                $"in {script}, a line of {id} was given to {other}; it stays {id}'s");
        else
            names.Add((Speakers.NameOf(id, texts.Game).Wording, other));
    }

    // Up to 1.18: a hash, the source line as a comment, and any number of whole lines to play in its place.
    private void AddLines(string script, string document)
    {
        var blocks = ("\n" + document).Split("\n#").Skip(1)
            .Select(block => block.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries));
        foreach (var block in blocks.Where(block => block.Length > 1))
        {
            string[] replacement = [.. block.Skip(1).Where(line => line[0] != ';')];
            var sources = PhrasesOf(block.Skip(1).Where(line => line[0] == ';').Take(1).Select(line => line[1..]));
            var given = PhrasesOf(replacement);
            if (sources.Count == 0 && replacement.Length > 0)
                entries.Add(new()
                {
                    Context = $"{script}#",
                    Source = block[0],
                    Translation = string.Join(' ', replacement),
                    IsObsolete = true,
                });
            if (sources is [{ Speaker: { } id }, ..] && given is [{ Speaker: { } name }, ..]
                && !id.Equals(name, StringComparison.OrdinalIgnoreCase))
                Rename(script, id, name);

            // The line keeps its own inline commands, so the pieces are paired in order, and the last takes any that are left
            // over.
            var isReshaped = replacement.Length > 1 || (replacement.Length == 1 && given.Count != sources.Count);
            foreach (var (index, source) in sources.Index())
            {
                var share = given.Skip(index).Take(index < sources.Count - 1 ? 1 : given.Count)
                    .GroupBy(phrase => phrase.At.Source.Line, phrase => phrase.Wording);
                entries.Add(new()
                {
                    Context = $"{script}#",
                    Source = source.Wording,
                    Translation = index >= given.Count && given.Count > 0
                        ? Nothing
                        : string.Join("<-><br>", share.Select(line => string.Join(' ', line))),
                    TranslatorNotes = isReshaped && index == 0 ? [.. replacement.Select(line => $"In Naninovel: {line}")] : [],
                });
            }
        }
    }

    private List<Phrase> PhrasesOf(IEnumerable<string> lines)
    {
        using var services = texts.Game.OpenServices();
        return Phrase.In(
            new NaniLanguage().Compile([new("", "", string.Join('\n', lines))], Scenario.Catalog, Scenario.Dialect)
                .Single(), Scenario, services);
    }

    // From 1.19: the text between two expressions is a fragment with an id. Its record may be joined to its neighbours' by bars.
    private void AddFragments(string script, List<TextRecord> records)
    {
        List<Fragment> fragments = [.. records.SelectMany(FragmentsOf)];
        var byId = fragments.ToLookup(each => each.Id);
        var bySource = fragments.ToLookup(each => each.Source?.Trim());
        HashSet<Fragment> used = [];
        foreach (var phrase in Scenario[script] is { } found ? texts.In(found) : [])
        {
            var pieces = Phrase.Pieces(phrase.Wording);
            var ids = Phrase.Split(phrase.Context)!.Value.Id?.Split('|') ?? [];
            var slots = Enumerable.Range(0, pieces.Count).Where(index => index % 2 == 0 && pieces[index].Length > 0).ToList();
            if (slots.Count != ids.Length)
                slots.RemoveAll(index => string.IsNullOrWhiteSpace(pieces[index]));

            var parts =
                slots.Select((slot, order) => (slots.Count == ids.Length ? byId[ids[order]].FirstOrDefault() : null)
                    ?? bySource[pieces[slot].Trim()].FirstOrDefault()).ToList();
            if (parts.TrueForAll(part => part is null))
                continue;

            string Join(Func<Fragment, string?> wording) => string.Concat(pieces.Select((piece, index) =>
                index % 2 == 1 ? $"{{{piece}}}"
                    : parts.ElementAtOrDefault(slots.IndexOf(index)) is { } part ? wording(part) ?? piece : piece)).Trim();
            used.UnionWith(parts.OfType<Fragment>());
            entries.Add(new()
            {
                Context = phrase.Context,
                Source = Join(part => part.Source),
                Translation = Join(part => part.Translation) is { Length: > 0 } translation ? translation : Nothing,
                Flags = parts.Contains(null) ? [PoEntry.Fuzzy] : [],
            });
        }

        entries.AddRange(fragments.Except(used).Where(each => each.Translation.Trim().Length > 0)
            .Select(each => new PoEntry
            {
                Context = $"{script}#",
                Source = each.Source?.Trim() ?? each.Id,
                Translation = each.Translation.Trim(),
                IsObsolete = true,
            }));
    }

    private static IEnumerable<Fragment> FragmentsOf(TextRecord record)
    {
        var ids = record.Key.Split('|');
        string[] Cut(string text) => ids.Length == 1 ? [text.Replace("\\|", "|")] : ManagedText.Fields(text);
        var sources = record.Comments.LastOrDefault(comment => !comment.StartsWith("> ", StringComparison.Ordinal)) is { } source
            ? Cut(source)
            : [];
        return record.Value.AsSpan().Trim("| ").IsEmpty
            ? []
            : ids.Select((id, index) => new Fragment(id, sources.Length == ids.Length ? sources[index] : null,
                Cut(record.Value).ElementAtOrDefault(index) ?? ""));
    }

    private sealed record Fragment(string Id, string? Source, string Translation);
}
