namespace Footlight.Engine;

/// <summary>One PO file in play. It matches a script's texts to their messages when that script is first shown.</summary>
internal sealed class Phrasebook
{
    private readonly Game game;
    private readonly IServiceProvider services;
    private readonly ILookup<string, PoEntry> byScript;
    private readonly Dictionary<string, string> byWording = [];
    private readonly Dictionary<string, string> byName = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<Script, List<Phrase>> phrases = [];
    private readonly Dictionary<Script, Page> pages = [];
    private Dictionary<Phrase, PoEntry>? reconciled;

    public Phrasebook(Game game, string file, IServiceProvider services)
    {
        this.game = game;
        this.services = services;
        Entries = PoReader.Read(game, file, _ => { });
        byScript = Reconciler.ByScript(Entries);
        foreach (var entry in Entries.Where(entry => !entry.IsHeader)
            .OrderBy(entry => (entry.IsObsolete, entry.Context is not null)))
        {
            if (Usable(entry, entry.Source) is not { } translation)
                continue;

            byWording.TryAdd(entry.Source, translation);

            // Scripts may write a speaker's id in any case.
            if (entry.Context is null)
                byName.TryAdd(entry.Source, translation);
        }
    }

    public List<PoEntry> Entries { get; }

    /// <summary>The translation of a wording that has no white space around it, or null.</summary>
    public string? Translate(string wording, Place origin)
    {
        if (!origin.Exists)
            return byWording.GetValueOrDefault(wording) ?? byName.GetValueOrDefault(wording);

        var page = PageOf(origin.Script);
        if (page.ByStep[origin.Step].FirstOrDefault(phrase => phrase.Wording == wording) is { } known)
            return page.Translations.GetValueOrDefault(known);

        // A game's own @print may have touched the wording up.
        return page.Patchwork?.Translate(wording, origin.Step) ?? byWording.GetValueOrDefault(wording)
            ?? page.ByStep[origin.Step].Where(phrase => Reconciler.IsSlight(phrase.Wording, wording))
                .Select(page.Translations.GetValueOrDefault).FirstOrDefault();
    }

    /// <summary>What the file gives for the first text of a step.</summary>
    public string? At(Place place) => PageOf(place.Script) is var page
        ? page.ByStep[place.Step].Select(page.Translations.GetValueOrDefault).FirstOrDefault(given => given is not null)
        : null;

    // Until 'translate' has been run and the translator has followed, a message has the old names of variables.
    private string? Usable(PoEntry entry, string wording)
    {
        if (AsItIs(entry, wording) is var translation && (translation is not null || game.Config.Saves.Variables.Count == 0))
            return translation;

        var renames = new Renames(game.Config.Saves.Variables);
        return entry is { Translation.Length: > 0, Translated: { } source }
            && Reconciler.IsSlight(renames.InPlaceholders(source), wording)
            && renames.InPlaceholders(entry.Translation) is var renamed
            && !Phrase.Placeholders(renamed).Except(Phrase.Placeholders(wording)).Any()
                ? renamed
                : null;
    }

    // A placeholder that the text does not have would be shown as it is, braces and all.
    private static string? AsItIs(PoEntry entry, string wording) =>
        entry is { Translation.Length: > 0, Translated: { } source } && Reconciler.IsSlight(source, wording)
        && !(entry.Translation.Contains('{') && Phrase.Placeholders(entry.Translation).Except(Phrase.Placeholders(wording)).Any())
            ? entry.Translation
            : null;

    private List<Phrase> PhrasesOf(Script script) =>
        phrases.TryGetValue(script, out var known) ? known : phrases[script] = Phrase.In(script, game.Scenario, services);

    private Page PageOf(Script script)
    {
        if (pages.TryGetValue(script, out var page))
            return page;

        var today = PhrasesOf(script);
        var listed = byScript[script.Name];

        // While the file is up to date, no other script has to be compiled.
        var matches = today.Select(phrase => phrase.Wording).SequenceEqual(listed.Select(entry => entry.Source))
            ? today.Zip(listed).ToDictionary()
            : reconciled ??= Reconciler.Match(Entries, game.Scenario, PhrasesOf);
        var translations = today.ToDictionary(phrase => phrase,
            phrase => matches.TryGetValue(phrase, out var entry) ? Usable(entry, phrase.Wording) : null);
        return pages[script] = new(today.ToLookup(phrase => phrase.At.Step), translations,
            script.JoinsTexts ? new(translations) : null);
    }

    private sealed record Page(ILookup<int, Phrase> ByStep, Dictionary<Phrase, string?> Translations, Patchwork? Patchwork);
}
