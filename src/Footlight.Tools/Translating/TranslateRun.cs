using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Footlight.Tools;

/// <summary>Makes or updates a game's PO files, and shows how far each has come.</summary>
internal sealed partial class TranslateRun(Game game, string root, Terminal terminal)
{
    private readonly GameTexts texts = new(game);

    /// <summary>Updates the language that is asked for, or else all that the game has. Says whether it met no error.</summary>
    /// <exception cref="UsageException">There is nothing to do, or a file cannot be written.</exception>
    public static bool Run(GameRequest request, Terminal terminal)
    {
        if (request.Locale is { } tag && !LanguageTag().IsMatch(tag))
            throw new UsageException($"--locale: '{tag}' is not a language tag such as fr or pt-BR.");

        var game = (request with { Locale = null }).Open();
        if (request.Locale is { } own && LocaleFiles.AreSame(own, "en") && LocaleFiles.AreSame(own, game.Config.Language))
            throw new UsageException(
                "The game is taken to be written in English. If it is not, give its 'language' in game.toml.");

        // The lines of a script that cannot be read would all seem to have been deleted.
        var unreadable = game.Diagnostics.Where(problem => problem.Severity == Severity.Error).ToList();
        unreadable.ForEach(terminal.Report);
        if (unreadable.Count > 0)
            return false;

        var hasVoices = game.HasVoices && game.Config.Audio.AutoVoice;
        var locales = request.Locale is { } asked
            ? [game.Locales.Find(locale => LocaleFiles.AreSame(locale, asked)) ?? asked]
            : game.Locales;
        if (locales.Count == 0 && !hasVoices)
            throw new UsageException("The game has no translation yet. Name a language, as in --locale fr.");

        var run = new TranslateRun(game, ((GameFolder)game.Files).Root, terminal);
        var isFine = locales.Count(run.UpdateLanguage) == locales.Count;
        return (!hasVoices || run.UpdateVoices()) && isFine;
    }

    private bool UpdateLanguage(string locale)
    {
        var file = LocaleFiles.Find(game.Files, locale) ?? LocaleFiles.PathOf(locale);
        if (Update(file, old => PoUpdate.Translation(texts, locale, old)) is not { } entries)
            return false;

        foreach (var problem in TranslationCheck.Of(entries, file))
            terminal.Report(problem);

        var live = entries.FindAll(entry => entry is { IsHeader: false, IsObsolete: false });
        var fuzzy = live.Count(entry => entry.IsFuzzy);
        var open = live.Count(entry => entry.Translation.Length == 0);
        var done = live.Count - fuzzy - open;
        var obsolete = entries.Count(entry => entry.IsObsolete);
        var words = live.Where(entry => entry.Translation.Length == 0).Sum(entry => ScriptFacts.CountWords(entry.Source));
        terminal.Out.WriteLine(string.Create(CultureInfo.InvariantCulture,
            $"{file}: {done:N0} of {live.Count:N0} translated ({done * 100 / live.Count}%), {fuzzy:N0} fuzzy, "
                + $"{open:N0} untranslated ({words:N0} words), {obsolete:N0} obsolete."));
        return true;
    }

    private bool UpdateVoices()
    {
        if (Update(AutoVoice.ListFile, old => PoUpdate.Voices(texts, old)) is not { } entries)
            return false;

        var voiced = entries.FindAll(entry => entry is { IsHeader: false, IsObsolete: false, Translation.Length: > 0 });
        terminal.Out.WriteLine(FormattableString.Invariant(
            $"{AutoVoice.ListFile}: {voiced.Count:N0} with a clip named in it, of which {voiced.Count(entry => entry.IsFuzzy):N0} reworded since."));
        return true;
    }

    /// <summary>Gives the file's messages as they now are; null if it is damaged, in which case it is left as it is.</summary>
    private List<PoEntry>? Update(string file, Func<List<PoEntry>, List<PoEntry>> update)
    {
        List<Diagnostic> faults = [];
        var path = Path.Combine(root, file);
        var old = game.Files.Paths.Contains(file) ? PoReader.Read(game, file, faults.Add) : !Path.Exists(path) ? []
            : throw new UsageException(
                $"'{path}' is there, but is not one of the game's files: it is hidden, or lies behind a link.");
        faults.ForEach(terminal.Report);
        if (faults.Count > 0)
        {
            terminal.Error.WriteLine(Terminal.Safe($"{file} is left as it is, so that nothing in it is lost."));
            return null;
        }

        var text = PoWriter.Write(update(old));
        if (!File.Exists(path) || File.ReadAllText(path) != text)
            AtomicFile.Write(path, Encoding.UTF8.GetBytes(text));

        return PoReader.Read(text, file, terminal.Report);
    }

    [GeneratedRegex(@"^[A-Za-z]{2,3}(?:[-_@][A-Za-z0-9]{1,12}){0,4}\z")]
    public static partial Regex LanguageTag();
}
