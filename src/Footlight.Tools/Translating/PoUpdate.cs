using System.Globalization;

namespace Footlight.Tools;

/// <summary>Brings the messages of a PO file up to date with a game. Nothing that a translator wrote is dropped.</summary>
internal sealed class PoUpdate(GameTexts texts, List<PoEntry> old)
{
    private readonly HashSet<PoEntry> used = new(ReferenceEqualityComparer.Instance);
    private readonly List<PoEntry> entries = [];

    /// <summary>The messages of a language. Of the game's own, only the interface needs translating.</summary>
    public static List<PoEntry> Translation(GameTexts texts, string locale, List<PoEntry> old)
    {
        var update = new PoUpdate(texts, old);
        var isOwn = LocaleFiles.AreSame(locale, texts.Game.Config.Language);
        update.AddHeader(locale, $"{LanguageNames.Of(locale)}. 'footlight translate' keeps this file up to date with the game.");
        if (!isOwn)
            update.AddStory();

        update.AddOthers([.. (isOwn ? [] : texts.Others).Concat(GameTexts.Interface).DistinctBy(entry => entry.Source)]);
        return update.Finish();
    }

    /// <summary>
    /// The list of voice clips, whose "translations" are their names. A clip named after a line's number is put on that line.
    /// </summary>
    public static List<PoEntry> Voices(GameTexts texts, List<PoEntry> old)
    {
        var update = new PoUpdate(texts, old);
        update.AddHeader(texts.Game.Config.Language,
            "Each msgstr names the line's clip in voice/. 'footlight translate' keeps the list up to date.");
        update.AddStory();
        HashSet<string> listed = new(old.Select(entry => entry.Translation), StringComparer.OrdinalIgnoreCase);
        var previous = default(SourceSpan);
        var part = 0;
        foreach (var (index, phrase) in texts.Phrases.Index())
        {
            part = phrase.At.Source == previous ? part + 1 : 0;
            previous = phrase.At.Source;
            if (update.entries[index + 1] is { Translation: "" } silent
                && AutoVoice.Numbered(phrase.At, part, texts.Game).FirstOrDefault(listed.Add) is { } clip)
                update.entries[index + 1] = silent with { Translation = clip };
        }

        return update.Finish();
    }

    private void AddHeader(string locale, string about)
    {
        var header = old.Find(entry => entry is { IsHeader: true, IsObsolete: false }) ?? new() { TranslatorNotes = [about] };
        (string Name, string Value)[] fields =
        [
            ("Project-Id-Version", texts.Game.Title.ReplaceLineEndings(" ")),
            ("PO-Revision-Date", TimeProvider.System.GetUtcNow().ToString("yyyy-MM-dd HH:mm+0000", CultureInfo.InvariantCulture)),
            ("Last-Translator", ""), ("Language-Team", ""), ("Language", locale.Replace('-', '_')), ("MIME-Version", "1.0"),
            ("Content-Type", "text/plain; charset=UTF-8"), ("Content-Transfer-Encoding", "8bit"),
        ];
        var kept = header.Translation.Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(line => line.StartsWith("Content-Type:", StringComparison.OrdinalIgnoreCase)
                ? "Content-Type: text/plain; charset=UTF-8"
                : line);
        var added = fields.Where(field => header.Field(field.Name) is null).Select(field => $"{field.Name}: {field.Value}");
        used.Add(header);
        entries.Add(header with { Translation = string.Concat(kept.Concat(added).Select(line => line + "\n")) });
    }

    private void AddStory()
    {
        var matches = Reconciler.Match(old, texts.Game.Scenario, texts.In);
        foreach (var phrase in texts.Phrases)
            Add(texts.Describe(phrase), matches.GetValueOrDefault(phrase));
    }

    // A name or a tip that has been reworded is still known by its note, which says whose it is.
    private void AddOthers(List<PoEntry> today)
    {
        var loose = old.Where(entry => entry is { Context: null, IsHeader: false }).OrderBy(entry => entry.IsObsolete).ToList();
        var bySource = loose.ToLookup(entry => entry.Source);
        var sources = today.Select(entry => entry.Source).ToHashSet();
        var byNote = loose.Where(entry => !sources.Contains(entry.Source)).ToLookup(entry => entry.Notes.FirstOrDefault());
        foreach (var entry in today)
        {
            var reworded = byNote[entry.Notes[0]].FirstOrDefault(each =>
                !used.Contains(each) && (entry.Notes[0].StartsWith("The ", StringComparison.Ordinal)
                    || Reconciler.IsSlight(each.Source, entry.Source)));
            Add(entry, bySource[entry.Source].FirstOrDefault() ?? reworded);
        }

        // One with no note was added by hand, for a text that the game's code puts together.
        foreach (var entry in loose.Where(entry => entry is { Notes: [], IsObsolete: false } && !used.Contains(entry)))
            Add(entry, entry);
    }

    private void Add(PoEntry today, PoEntry? earlier)
    {
        if (earlier is null)
        {
            entries.Add(today);
            return;
        }

        used.Add(earlier);
        var isFuzzy = earlier.Translation.Length > 0 && earlier.Translated != today.Source;
        entries.Add(today with
        {
            Translation = earlier.Translation,
            Plural = earlier.Plural,
            TranslatorNotes = earlier.TranslatorNotes,
            EarlierSource = isFuzzy ? earlier.Translated : null,
            Flags = [.. isFuzzy ? [PoEntry.Fuzzy] : (string[])[], .. earlier.Flags.Where(flag => flag != PoEntry.Fuzzy)],
        });
    }

    // Gettext wants even obsolete messages to differ in context or source.
    private List<PoEntry> Finish()
    {
        HashSet<(string?, string)> keys = [.. entries.Select(entry => (entry.Context, entry.Source))];
        foreach (var entry in old.Where(entry => !used.Contains(entry)
            && (entry.Translation.Length > 0 || entry.TranslatorNotes.Length > 0 || entry.Plural.Length > 0)))
        {
            var context = entry.Context;
            for (var copy = 1; !keys.Add((context, entry.Source)); copy++)
                context = $"{entry.Context}#old{copy}";

            entries.Add(entry with { Context = context, IsObsolete = true, Reference = "" });
        }

        return entries;
    }
}
