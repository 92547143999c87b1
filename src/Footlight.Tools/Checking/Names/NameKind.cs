namespace Footlight.Tools;

/// <summary>A kind of thing that scripts name, and that the engine passes over in silence when the name is wrong.</summary>
/// <param name="Noun">What it is called in a message.</param>
/// <param name="Names">Those that a game has.</param>
/// <param name="Advice">What to do about a name that is like none of them. By default they are listed.</param>
internal sealed record NameKind(string Noun, Func<Game, IEnumerable<string>> Names, string? Advice = null)
{
    /// <summary>Naninovel's other services. A script may rightly name them, and here they have nothing to reset.</summary>
    private static readonly string[] OtherServices =
    [
        "*", "-", "ICommunityLocalization", "ILocalizationManager", "IMoviePlayer", "IResourceProviderManager", "IScriptLoader",
        "IScriptManager", "IStateManager", "ITextLocalizer", "ITextManager", "IUnlockableManager",
    ];

    public static NameKind Printer { get; } = new(
        "printer",
        game => game.All<IPrinterKind>().Select(kind => kind.Name).Concat(game.Config.Printers.Names),
        "It looks like Dialogue. Add screens/printers/{0}.html, or [printers.{0}] to game.toml.")
    {
        AlsoTakes = (name, game) =>
            name == "*" || game.All<IPrinterKind>().Any(kind => name.Contains(kind.Name, StringComparison.OrdinalIgnoreCase)),
    };

    public static NameKind Handler { get; } = new(
        "choice handler",
        game => game.All<IChoiceHandlerKind>().Select(kind => kind.Name).Concat(game.Config.ChoiceHandlers.Names),
        "It looks like ButtonList. Add screens/choices/{0}.html, or [choice_handlers.{0}] to game.toml.")
    {
        AlsoTakes = (name, _) => name == "*",
    };

    public static NameKind Action { get; } = new("action", _ => Controls.Names.Distinct());

    public static NameKind Part { get; } = new(
        "part of the game",
        game => game.Catalog.All<StateKey>().SelectMany(key => key.Aliases.Append(key.Name))
            .Concat(ResetState.Variables).Append("IScriptPlayer").Distinct())
    {
        AlsoTakes = (name, _) => OtherServices.Contains(name, StringComparer.OrdinalIgnoreCase),
    };

    public static NameKind Group { get; } = new(
        "group of sounds", game => ["BGM", "SFX", "Voice", .. game.Config.Audio.Groups.Names],
        "Add it under [audio.groups] in game.toml.");

    public static NameKind Font { get; } = new(
        "font",
        game => game.Locales.Select(locale => $"locales/{locale}/fonts").Append("fonts")
            .SelectMany(folder => game.Assets.In(folder, Media.Font))
            .Select(font => Fonts.Describe(font.Name, font.File).Family).Append(Skia.DefaultFont.Family).Distinct(),
        "Add fonts/{0}.ttf. Players do not have the fonts of your computer.");

    /// <summary>A story may unlock any id of its own. Only one in a list that the game has must be in that list.</summary>
    public static NameKind Unlockable { get; } = new("unlockable", UnlockablesOf, "Add it to game.toml, or add its picture.")
    {
        AlsoTakes = (name, game) => name.IndexOf('/') is var slash
            && (slash < 0
                || !UnlockablesOf(game).Any(id => id.StartsWith(name[..(slash + 1)], StringComparison.OrdinalIgnoreCase))),
    };

    /// <summary>Picks the further names that are right, but are not worth offering.</summary>
    private Func<string, Game, bool>? AlsoTakes { get; init; }

    /// <summary>The kind that a built-in command's parameter takes, if it is one of these.</summary>
    public static NameKind? Of(CommandDefinition command, ParameterDefinition parameter) =>
        (command.Name, parameter.IsNameless ? "" : parameter.Name) switch
        {
            ("printer", "" or "id") or ("showPrinter" or "hidePrinter" or "linkPrinter" or "unlinkPrinter" or "resetText",
                "") => Printer,
            ("print" or "append" or "format" or "style" or "br" or "printPicture", "printer") => Printer,
            ("choiceHandler", "" or "id") or ("clearChoice", "") or ("choice" or "addChoice", "handler") => Handler,
            ("processInput", "set") => Action,
            ("resetState", "" or "only") or ("goto" or "gosub" or "return", "reset") => Part,
            ("bgm" or "sfx" or "sfxFast" or "voice", "group") => Group,
            ("unlock" or "lock", "") => Unlockable,
            _ => null,
        };

    /// <summary>What is wrong with a name, if anything.</summary>
    public Diagnostic? Check(string name, Game game, SourceSpan where)
    {
        if (Names(game).Contains(name, StringComparer.OrdinalIgnoreCase) || AlsoTakes?.Invoke(name, game) == true)
            return null;

        var fix = Spelling.Suggest(name, Names(game))
            ?? Advice?.Replace("{0}", name) ?? $"There are: {string.Join(", ", Names(game))}.";
        return Problems.UnknownName.At(where, $"There is no {Noun} called '{name}'.", fix);
    }

    private static IEnumerable<string> UnlockablesOf(Game game) => Gallery.Items(game).Select(item => item.Id)
        .Concat(game.Config.Tips.Names.Select(Tips.UnlockableOf)).Concat(Extras.Unlockables(game));
}
