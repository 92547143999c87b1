using System.Text.RegularExpressions;

namespace Footlight.Tools;

/// <summary>All of a game's texts, as messages that are yet to be translated.</summary>
internal sealed partial class GameTexts
{
    private readonly Dictionary<Script, List<Phrase>> phrases;
    private readonly Dictionary<string, string[]> linesOf = [];

    public GameTexts(Game game)
    {
        Game = game;
        using var services = game.OpenServices();
        phrases = game.Scenario.Scripts.ToDictionary(script => script,
            script => game.Scenario[script.Name] == script ? Phrase.In(script, game.Scenario, services) : []);
    }

    public Game Game { get; }

    /// <summary>The texts of the story: the script that it starts with, and then the others.</summary>
    public IEnumerable<Phrase> Phrases =>
        Game.Scenario.Scripts.OrderBy(script => !Game.Starts.Any(start => start.Script == script)).SelectMany(In);

    /// <summary>The engine's own words.</summary>
    public static IEnumerable<PoEntry> Interface =>
        InterfaceTexts.All.SelectMany(group =>
            group.Texts.Select(text => new PoEntry { Source = text, Notes = [$"Interface: {group.Place}"] }));

    /// <summary>
    /// The texts that belong to no line: the title, names, tips, those of the game's code, and the interface.
    /// </summary>
    public IEnumerable<PoEntry> Others =>
        from each in Configured().Concat(InCode()).Concat(InScreens())
        let text = each.Text?.Trim() ?? ""
        where Phrase.FixedText(text).Any(piece => piece.Any(char.IsLetter))
        select new PoEntry { Source = text, Notes = [each.Note] } into entry
        group entry by entry.Source into twins
        select twins.First();

    public List<Phrase> In(Script script) => phrases[script];

    public PoEntry Describe(Phrase phrase)
    {
        var (file, number, _, _) = phrase.At.Source;
        if (!linesOf.TryGetValue(file, out var lines))
        {
            var source = file.EndsWith(".json", StringComparison.OrdinalIgnoreCase)
                ? null
                : Game.Sources.FirstOrDefault(each => each.File == file);
            linesOf[file] = lines = source?.Text.Replace("\r\n", "\n").Split('\n', '\r') ?? [];
        }

        // A text that is only a part of its line, such as a caption, comes with the whole line.
        var line = lines.ElementAtOrDefault(number - 1)?.Trim() ?? "";
        var isWhole = line.Length == 0 || line == phrase.Wording
            || (phrase.Wording.All(IsOfName) && !line.Contains(phrase.Wording))
            || (phrase.Speaker is not null && line.Split(": ", 2)[^1] == phrase.Wording);
        string?[] notes =
        [
            phrase.Speaker is null ? null : $"Speaker: {phrase.Speaker}",
            isWhole ? null : $"Line: {line[..Math.Min(line.Length, 400)]}",
        ];
        return new()
        {
            Context = phrase.Context,
            Source = phrase.Wording,
            Notes = [.. notes.OfType<string>()],
            Reference = $"{file}:{number}",
        };
    }

    // A list's item is declared elsewhere than on the line that it is filed under.
    private static bool IsOfName(char letter) => char.IsLetterOrDigit(letter) || letter == '_';

    private IEnumerable<(string Note, string? Text)> Configured()
    {
        var config = Game.Config;
        yield return ("The game's title", config.Title);
        yield return ("The game's author", config.Author);
        var speakers = Phrases.SelectMany(phrase => phrase.Speaker?.Split(',') ?? []).Concat(config.Characters.Names);
        foreach (var id in speakers.Where(id => id != "*").Distinct(StringComparer.OrdinalIgnoreCase))
            yield return ($"The name of {id}", Speakers.NameOf(id, Game).Wording);

        foreach (var (name, text) in config.Text)
            yield return ($"The text {name}", text);

        yield return ("The about page", config.Extras.About);
        yield return ("The credits", config.Extras.Credits);
        foreach (var group in config.Audio.Groups.Names)
            yield return ("A group of sounds, in the settings", group);

        foreach (var (kind, entries) in config.Extras.Lists)
        {
            foreach (var (id, entry) in entries)
            {
                yield return ($"The title of {kind}/{id}", entry.Title.Length > 0 ? entry.Title : id);
                yield return ($"The text of {kind}/{id}", entry.Text);
            }
        }

        foreach (var (id, tip) in config.Tips)
        {
            yield return ($"The title of the tip {id}", tip.Title);
            yield return ($"The category of the tip {id}", tip.Category);
            yield return ($"The tip {id}", tip.Text);
        }
    }

    private IEnumerable<(string Note, string? Text)> InScreens() =>
        from key in Game.Screens.Keys
        let file = Game.Screens[key]!
        from found in ScreenTexts.In(file, Game)
        select ($"In {file.Path}", (string?)found.Text);

    private IEnumerable<(string Note, string? Text)> InCode() =>
        from file in Game.Files.Paths.Where(GameCode.IsSource).Order(StringComparer.Ordinal)
        from use in TranslatedLiteral()
            .Matches(TextDecoder.Decode(GameLoader.ReadAll(Game.Files, file), file, Game.Config.Encoding, _ => { }))
        select ($"In {file}", (string?)use.Groups[1].Value.Replace("\\\"", "\"").Replace("\\n", "\n"));

    [GeneratedRegex("""
        (?:\b(?:screen|printer|choices)\[|\.Text\(|ActionResult\.(?:Warn|Error)\()"((?:[^"\\\n]|\\.)*)"
        """)]
    private static partial Regex TranslatedLiteral();
}
