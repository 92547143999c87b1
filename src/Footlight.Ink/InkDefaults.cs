namespace Footlight.Ink;

/// <summary>Sets up a game that is ink and nothing else: from the tags at its top and, where it has no stage, as prose.</summary>
internal sealed class InkDefaults : IConfigDefaults
{
    /// <summary>The family that prose is set in. The tools lend its files to a game that lacks them.</summary>
    public const string ProseFont = "CrimsonText";

    private static readonly string[] StageSettings = ["characters", "backgrounds", "printers", "choice_handlers"];
    private static readonly string[] StageFiles =
        ["characters/", "backgrounds/", "screens/printers/Dialogue.", "screens/parts/dialogue."];

    private static readonly string[] StageTags = ["back", "char", "show", "printer", "text"];

    public Datum? For(GameLoader game)
    {
        if (!IsAllInk(game.Scenario))
            return null;

        var headings = HeadingsOf(game.Scenario).DistinctBy(tag => tag.Name).ToDictionary(tag => tag.Name, tag => tag.Value);
        var title = game.Config.Title.Length == 0 ? headings.GetValueOrDefault("title") : null;
        var isDark = "dark".Equals(headings.GetValueOrDefault("theme"), StringComparison.OrdinalIgnoreCase);
        var hasSettings = game.ConfigData is Datum.Table { Members: [_, ..] };
        var defaults = Datum.Of(
            ("title", TextOrNull(title)),

            // Saves are kept under the name of the file or folder, whatever the story calls itself.
            ("id", TextOrNull(title is null ? null : game.Options.Name)),
            ("author", TextOrNull(headings.GetValueOrDefault("author"))),
            ("ink", hasSettings ? null : Datum.Of(("globals", false))));
        return HasStage(game) ? defaults : ConfigReader.Merge(Prose(game, isDark), defaults);
    }

    /// <summary>The tags that give a story's title, author and theme, where they count.</summary>
    public static IEnumerable<WrittenTag> HeadingsOf(Scenario scenario) => !IsAllInk(scenario) ? [] :
        from script in scenario.Scripts.Cast<InkScript>().OrderBy(script => script.Name != "Entry")
        from tag in WrittenTag.AtTopOf(script.Story)
        where tag is { HasColon: true, Name: "title" or "author" or "theme", Value.Length: > 0 }
        select tag;

    /// <summary>
    /// Prose, for a game that can have no other printer. A save from before it was set so may still name another.
    /// </summary>
    public static string? OnlyPrinterOf(Game game) => game.Derived(static game => new Reach(game)).OnlyPrinter;

    private static bool IsAllInk(Scenario scenario) =>
        scenario.Scripts.Count > 0 && scenario.Scripts.All(script => script is InkScript);

    private static Datum? TextOrNull(string? text) => text is null ? null : (Datum)text;

    private static bool HasStage(GameLoader game) =>
        (game.ConfigData["stage"]?["printer"] is not null
            && !game.Config.Stage.Printer.Equals("Prose", StringComparison.OrdinalIgnoreCase))
        || (game.ConfigData["stage"]?["printer"] is null && HasStageParts(game));

    private static bool HasStageParts(GameLoader game) =>
        StageSettings.Any(key => game.ConfigData[key] is not null)
        || game.Files.Paths.Any(path => StageFiles.Any(start => path.StartsWith(start, StringComparison.OrdinalIgnoreCase)))
        || game.Scenario.Scripts.Cast<InkScript>().SelectMany(script => WrittenTag.In(script.Story))
            .Any(tag => tag is { HasColon: false, Value.Length: > 0 } && StageTags.Contains(tag.Name));

    private static Datum.Table Prose(GameLoader game, bool isDark)
    {
        // A theme that gives one of these colours was made to go with the usual other.
        var own = game.ConfigData["theme"];
        var hasColors = (own?["text"] ?? own?["panel"]) is not null;
        var (text, paper, accent) = isDark ? ("#e4ddd0", "#18171a", "#dfa56b") : ("#2a2521", "#f8f3e9", "#963620");
        var colors = hasColors ? Datum.Of() : Datum.Of(("text", text), ("panel", paper), ("accent", accent));
        var around = hasColors ? $"{new Tint(game.Config.Theme.Panel.Color with { A = 1 })}" : paper;
        return Datum.Of(
            ("stage", Datum.Of(("printer", "Prose"), ("choice_handler", "Prose"), ("color", around))),
            ("theme", ConfigReader.Merge(colors, Datum.Of(("font", ProseFont), ("text_size", 38), ("radius", 14)))));
    }

    private sealed class Reach(Game game)
    {
        public string? OnlyPrinter { get; } = game.Config is { Stage.Printer: "Prose", Characters.Count: 0 }
            && IsAllInk(game.Scenario)
            && game.Screens.Keys.All(key => key.Contains('/'))
            && !game.Scenario.Scripts.Cast<InkScript>().SelectMany(script => WrittenTag.In(script.Story))
                .Any(tag => TagMap.Apply(tag, game)?.Text.Contains("printer", StringComparison.OrdinalIgnoreCase) == true)
            ? "Prose"
            : null;
    }
}
