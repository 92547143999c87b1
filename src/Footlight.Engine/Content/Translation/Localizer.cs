namespace Footlight.Engine;

/// <summary>
/// Gives text and files in the player's language, from <c>locales/</c>. Derive from it to take translations from somewhere else.
/// </summary>
public class Localizer : StoryService
{
    private readonly Dictionary<string, Phrasebook?> books = [];
    private ServiceSet services = null!;
    private List<string>? locales;

    /// <summary>The language being played in, such as <c>fr</c>. Null is the one that the game is written in.</summary>
    public string? Locale { get; set; }

    /// <summary>The other languages that the game has.</summary>
    public virtual IReadOnlyList<string> Locales =>
        locales ??= Game.Locales.FindAll(locale => !LocaleFiles.AreSame(locale, Game.Config.Language));

    /// <summary>The language being played in, whichever it is.</summary>
    internal string Language => Locale ?? Game.Config.Language;

    /// <summary>The game.</summary>
    protected Game Game { get; private set; } = null!;

    /// <summary>Takes what a game's own localizer throws, once the game is open.</summary>
    internal CodeGuard? Guard { get; set; }

    /// <inheritdoc/>
    public override void Initialize(ServiceSet services)
    {
        this.services = services;
        Game = services.Get<Game>();
        if (Game.Options.Locale is not { } wanted)
            return;

        var closest = LocaleFiles.Closest(wanted, [Game.Config.Language, .. Locales]);
        Locale = closest == Game.Config.Language ? null : closest ?? wanted;
    }

    /// <summary>A text with its values in it, and with its tags.</summary>
    public string Text(StoryText text)
    {
        var filled = text.Fill(TranslateSafely(text) ?? text.Wording);
        return text.Origin.Exists ? text.Origin.Script.ToMarkup(filled) : filled;
    }

    /// <summary>A text of the interface or the configuration.</summary>
    public string Text(string wording) => Locale is null && BookOf(null) is null ? wording : Text(new StoryText(wording));

    /// <summary>
    /// The file to use in place of one of the game's: that under <c>locales/fr/</c> with the same name, if any.
    /// </summary>
    public virtual string File(string file) =>
        (Locale is null ? null : Game.Assets.Find($"locales/{Locale}/{file[..file.LastIndexOf('.')]}", AssetIndex.MediaOf(file)))
            ?? file;

    /// <summary>
    /// What the menu calls a language: the <c>X-Language-Name</c> of its PO file, or else its own name for itself.
    /// </summary>
    /// <param name="locale">The language; null for the one that the game is written in.</param>
    public virtual string NameOf(string? locale) =>
        GivenName(locale) is { Length: > 0 } name ? name : LanguageNames.Of(locale ?? Game.Config.Language);

    /// <summary>Like <see cref="Text(StoryText)"/>, but no value can change the order of the words around it.</summary>
    internal string IsolatedText(StoryText text)
    {
        var wording = TranslateSafely(text) ?? text.Wording;
        return text.Fill(text.Values.Count == 0 ? wording : ValueIsolation.Mark(wording, text, Language));
    }

    /// <summary>What <see cref="File"/> gives or, where a game's own localizer throws, the file itself.</summary>
    internal string FileSafely(string file) =>
        Guard is { } guard ? guard.Call(GetType().Name, () => File(file)) ?? file : File(file);

    /// <summary>The file of an asset in the player's language, which may be the only one that has it.</summary>
    internal string? Find(Asset asset) => asset.In(Game.Assets) is { } file ? FileSafely(file)
        : Locale is null ? null
        : (asset with { Folders = [.. asset.Folders.Select(folder => $"locales/{Locale}/{folder}".TrimEnd('/'))] }).In(
            Game.Assets);

    /// <summary>The wording of a text in <see cref="Locale"/>, or null where there is none.</summary>
    /// <remarks>It is asked in the game's own language too, whose PO file gives the words of the interface.</remarks>
    protected virtual string? Translate(StoryText text)
    {
        if ((Locale is null && text.Origin.Exists) || BookOf(Locale) is not { } book)
            return null;

        var wording = text.Wording;
        if (book.Translate(wording.Trim(), text.Origin) is not { } translation)
            return null;
        if (string.IsNullOrWhiteSpace(translation))
            return "";

        // The space between two pieces of a line is not the translator's to remember. Chinese and Japanese have none.
        static bool NeedsSpace(char edge) => !char.IsWhiteSpace(edge) && edge is < '\u2E80' or (>= '\uAC00' and <= '\uD7A3');
        var before = NeedsSpace(translation[0]) ? wording[..^wording.TrimStart().Length] : "";
        return before + translation + (NeedsSpace(translation[^1]) ? wording[wording.TrimEnd().Length..] : "");
    }

    private string? GivenName(string? locale)
    {
        var po = LocaleFiles.Find(Game.Files, locale ?? Game.Config.Language);
        return po is not null && Game.Files.Paths.Contains(LocaleFiles.NameFileOf(po))
            ? System.Text.Encoding.UTF8.GetString(GameLoader.ReadAll(Game.Files, LocaleFiles.NameFileOf(po)))
            : PoEntry.LanguageNameIn(BookOf(locale)?.Entries ?? []);
    }

    private string? TranslateSafely(StoryText text)
    {
        try
        {
            return Translate(text);
        }
        catch (Exception fault) when (fault is not OutOfMemoryException && Guard is { } guard)
        {
            guard.Report(GetType().Name, fault);
            return null;
        }
    }

    private Phrasebook? BookOf(string? locale) => books.TryGetValue(locale ??= Game.Config.Language, out var book)
        ? book
        : books[locale] = LocaleFiles.Find(Game.Files, locale) is { } file ? new(Game, file, services) : null;
}
