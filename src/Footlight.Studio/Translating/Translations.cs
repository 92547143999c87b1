namespace Footlight.Studio;

/// <summary>One language's messages beside their sources, as <c>translate</c> would write them.</summary>
internal sealed class Translations
{
    private readonly Project project;
    private readonly Game game;
    private readonly string locale;
    private readonly string file;

    /// <exception cref="UsageException">It is no language tag, or the game's scripts cannot be read.</exception>
    public Translations(Project project, string locale)
    {
        if (!TranslateRun.LanguageTag().IsMatch(locale))
            throw new UsageException($"'{locale}' is not a language tag such as fr or pt-BR.");

        this.project = project;
        this.locale = locale;
        game = project.Open();
        file = LocaleFiles.Find(game.Files, locale) ?? LocaleFiles.PathOf(locale);

        // The lines of a script that cannot be read would all seem to have been deleted.
        if (game.Diagnostics.FirstOrDefault(problem => problem.Severity == Severity.Error) is { } error)
            throw new UsageException($"Mend this first: {error}");

        if (GameCode.WasSkipped(game))
            throw new UsageException("This game's code has not been run, so some of its texts are not known.");
    }

    public static object Languages(Game game) => new
    {
        own = new { locale = game.Config.Language, name = LanguageNames.Of(game.Config.Language) },
        others = game.Locales.Select(locale => new { locale, name = LanguageNames.Of(locale) }),
    };

    /// <summary>Today's messages. Nothing is written.</summary>
    public object List() => Updated(Read(project.Texts.Read(file).Text)).Where(IsLive).Select(Describe).ToList();

    /// <summary>Writes the language's file, and gives its tag.</summary>
    public string Create()
    {
        if (LocaleFiles.AreSame(locale, "en") && LocaleFiles.AreSame(locale, game.Config.Language))
            throw new UsageException("The game is taken to be written in English. If it is not, set its language in Settings.");

        project.Texts.Change(file, text => PoWriter.Write(Updated(Read(text))));
        return game.Locales.Find(known => LocaleFiles.AreSame(known, locale)) ?? locale;
    }

    /// <summary>Sets a translation, and gives the message. One that has been changed elsewhere is left as it is.</summary>
    /// <exception cref="UsageException">Its source has been changed.</exception>
    public object Apply(Change change)
    {
        bool IsMeant(PoEntry entry) => IsLive(entry) && entry.Context == change.Context && entry.Source == change.Source;
        var changed = new PoEntry();
        project.Texts.Change(file, text =>
        {
            var entries = Read(text);
            if (!entries.Exists(entry => IsMeant(entry) && entry.Translation == change.Before))
            {
                // An older encoding may lack the letters of other new texts, which are then left out until they are translated.
                var isUnicode = project.Texts.Read(file).Encoding.StartsWith("utf-", StringComparison.Ordinal);
                var known = entries.Select(entry => entry.Source).ToHashSet();
                entries = Updated(entries).FindAll(entry =>
                    isUnicode || IsMeant(entry) || entry.Translation.Length > 0 || known.Contains(entry.Source));
            }

            var index = entries.FindIndex(IsMeant);
            if (index < 0)
                throw new UsageException("This line has been changed in the story since it was shown here.");

            var entry = entries[index];
            changed = entry;
            if (entry.Translation != change.Before && entry.Translation != change.Translation)
                return text;

            changed = entry with { Translation = change.Translation, Flags = entry.Flags.Remove(PoEntry.Fuzzy) };
            entries[index] = changed;
            return PoWriter.Write(entries);
        });

        return Describe(changed);
    }

    private static bool IsLive(PoEntry entry) => entry is { IsHeader: false, IsObsolete: false };

    private List<PoEntry> Read(string text) =>
        PoReader.Read(AssetIndex.Compose(text), file, fault => throw new UsageException($"Mend this first: {fault}"));

    // The file keeps its encoding, so its header has to go on naming that.
    private List<PoEntry> Updated(List<PoEntry> old)
    {
        var entries = PoUpdate.Translation(new(game), locale, old);
        if (old.Find(entry => entry is { IsHeader: true, IsObsolete: false }) is { } header
            && header.Field("Content-Type") is not null)
            entries[0] = header;

        return entries;
    }

    private object Describe(PoEntry entry) => new
    {
        entry.Context,
        entry.Source,
        entry.Translation,
        entry.IsFuzzy,
        entry.EarlierSource,
        entry.Notes,
        entry.Reference,
        faults = TranslationCheck.Of([entry], file).Select(problem => problem.FullMessage),
    };

    /// <param name="Locale">The language.</param>
    /// <param name="Context">What tells the message from its twins.</param>
    /// <param name="Source">Its source.</param>
    /// <param name="Before">The translation that the page showed.</param>
    /// <param name="Translation">The new one.</param>
    internal sealed record Change(string Locale, string? Context, string Source, string Before, string Translation);
}
