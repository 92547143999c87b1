using System.Text.RegularExpressions;

namespace Footlight.Tools;

/// <summary>
/// Finds damaged PO files, translations whose placeholders or tags are not those of their source, and lost clips.
/// </summary>
internal static partial class TranslationCheck
{
    /// <summary>The flag by which a translator says that a difference is meant.</summary>
    private const string Waiver = "no-check";

    public static IEnumerable<Diagnostic> Run(Game game)
    {
        List<Diagnostic> problems = [];
        foreach (var file in game.Locales.Select(locale => LocaleFiles.Find(game.Files, locale)).OfType<string>())
            problems.AddRange(Of([.. PoReader.Read(game, file, problems.Add)], file));

        foreach (var entry in ListedClips(game, problems.Add).Where(entry => !AutoVoice.Exists(entry.Translation, game)))
            problems.Add(Problems.MissingAsset.At(new(AutoVoice.ListFile, entry.Line),
                $"There is no voice clip called '{entry.Translation}'."));

        return problems;
    }

    public static List<PoEntry> ListedClips(Game game, Action<Diagnostic> report) => game.Files.Paths.Contains(AutoVoice.ListFile)
        ? PoReader.Read(game, AutoVoice.ListFile, report).FindAll(IsInForce)
        : [];

    public static IEnumerable<Diagnostic> Of(List<PoEntry> entries, string file) =>
        from entry in entries
        where IsInForce(entry) && !entry.IsFuzzy && !entry.Flags.Contains(Waiver) && !string.IsNullOrWhiteSpace(entry.Translation)
        from fault in Placeholders(entry.Source, entry.Translation).Concat(Tags(entry.Source, entry.Translation))
        select Problems.BadTranslation.At(new(file, entry.Line), fault.Message, fault.Fix);

    private static bool IsInForce(PoEntry entry) => entry is { IsHeader: false, IsObsolete: false, Translation.Length: > 0 };

    private static IEnumerable<(string Message, string? Fix)> Placeholders(string source, string translation)
    {
        List<string> wanted = [.. Phrase.Placeholders(source)], given = [.. Phrase.Placeholders(translation)];
        foreach (var name in given.Except(wanted))
        {
            yield return ($"The source has no placeholder {{{name}}}, so this translation is not used.",
                wanted.Count > 0
                    ? $"It has {string.Join(", ", wanted.Distinct().Select(each => $"{{{each}}}"))}; do not translate those."
                    : null);
        }

        if (given.Except(wanted).Any())
            yield break;

        foreach (var name in wanted.Except(given))
            yield return ($"This translation lacks the placeholder {{{name}}}.", null);

        if (translation.Count('{') - translation.Count('}') != source.Count('{') - source.Count('}'))
            yield return ("This translation has a brace with no partner.", null);
    }

    private static IEnumerable<(string Message, string? Fix)> Tags(string source, string translation)
    {
        List<MarkupToken> wanted = [.. Markup.Read(source).Where(token => token.Tag is not (null or Markup.Pause))];
        List<MarkupToken> given = [.. Markup.Read(translation).Where(token => token.Tag is not (null or Markup.Pause))];
        static int Balance(List<MarkupToken> tags, string? name) =>
            tags.Where(tag => tag.Tag == name).Sum(tag => tag.Closes ? -1 : 1);

        foreach (var name in given.Select(tag => tag.Tag).Distinct()
            .Where(name => name is not (Markup.Event or "sprite" or "space" or "pos" or "alpha")))
        {
            if (Balance(given, name) is not 0 and var balance && balance != Balance(wanted, name))
                yield return (balance > 0
                    ? $"This translation opens <{name}> and never closes it."
                    : $"This translation closes </{name}> without opening it.", null);
        }

        foreach (var lost in Openings(wanted).Except(Openings(given)))
            yield return ($"This translation lacks the tag {lost}.", $"If that is meant, give the message the flag '{Waiver}'.");

        foreach (var added in Openings(given.FindAll(tag => tag.Tag == Markup.Event)).Except(Openings(wanted)))
            yield return ($"This translation runs {added}, and its source does not.", null);

        // A word in angle brackets that is no tag is shown as it is, which is right only if the source has one too.
        if (!TagLike().IsMatch(Markup.Plain(source)) && TagLike().Match(Markup.Plain(translation)) is { Success: true } stray)
            yield return ($"'{stray.Value}' is not a tag, so it is shown as text.", null);
    }

    // A colour or a size may differ between languages. What a tag leads to may not.
    private static IEnumerable<string> Openings(List<MarkupToken> tags) =>
        tags.Where(tag => !tag.Closes).Select(tag => tag.Tag switch
        {
            Markup.Event => $"<@{tag.Value}>",
            "tip" or "sprite" => $"<{tag.Tag}={tag.Value}>",
            _ => $"<{tag.Tag}>",
        });

    [GeneratedRegex(@"</?[a-zA-Z]+(?:=[^<>\s]*)?>?")]
    private static partial Regex TagLike();
}
