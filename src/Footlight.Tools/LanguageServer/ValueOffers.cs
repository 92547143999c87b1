namespace Footlight.Tools;

/// <summary>The values that a parameter can have in one game: labels, actors, appearances, assets and the like.</summary>
internal sealed class ValueOffers(Game game, Script? script)
{
    /// <summary>The script that is being written.</summary>
    public Script? Script => script;

    /// <param name="command">The command.</param>
    /// <param name="parameter">One of its parameters.</param>
    /// <param name="typed">What there is of the value so far.</param>
    /// <param name="actor">The actor that the command names, if any.</param>
    public IEnumerable<Offer> Of(CommandDefinition command, ParameterDefinition parameter, string typed, string? actor)
    {
        if (parameter.Type.Choices.Count > 0)
            return Named(parameter.Type.Choices, OfferKind.Value, typed);
        if (parameter.Type == ParameterTypes.Of<Endpoint>())
            return Endpoints(typed);

        var sort = command.Name switch
        {
            "back" => ActorSort.Backgrounds,
            "printer" => ActorSort.Printers,
            _ => ActorSort.Characters,
        };
        var item = typed[(typed.LastIndexOf(',') + 1)..];
        if (NameKind.Of(command, parameter) is { } kind)
            return Named(kind.Names(game).Where(name => name != "*"), OfferKind.Value, item);

        var id = actor ?? Appearances.MainBackground;
        return (command.Name, parameter.IsNameless ? "" : parameter.Name) switch
        {
            ("char" or "slide", "") => Characters(typed),
            ("back", "") when typed.LastIndexOf('.') is >= 0 and var dot => Extensions<Transition>(typed[(dot + 1)..]),
            ("back", "") or (_, "appearance") => AppearancesOf(sort, id, typed),
            (_, "pose") => Named(sort.ConfigOf(id, game).Poses.Names, OfferKind.Value, typed),
            ("char" or "back", "id") => Named(Actors(sort), OfferKind.Actor, typed),
            ("arrange" or "lipSync", "") or (_, "author") => Named(Actors(ActorSort.Characters), OfferKind.Actor, item),
            ("show" or "hide" or "animate" or "shake" or "blur", "") =>
                Named(game.All<ActorSort>().SelectMany(Actors), OfferKind.Actor, item),
            (_, "printer") => Named(NameKind.Printer.Names(game), OfferKind.Value, typed),
            (_, "handler") => Named(NameKind.Handler.Names(game), OfferKind.Value, typed),
            (_, "via") or ("trans" or "finishTrans", "") => Extensions<Transition>(typed),
            ("spawn" or "despawn", "") => Extensions<StageEffect>(typed),
            ("showUI" or "hideUI", "") => Named(Screens(), OfferKind.Value, item),
            ("bgm" or "sfx" or "sfxFast" or "stopBgm" or "stopSfx", "") or ("bgm", "intro") => Files("audio", Media.Sound, typed),
            ("voice", "") => Files("voice", Media.Sound, typed),
            ("movie", "") => Files("movies", Media.Video, typed),
            (_, "avatar") => Files("avatars", Media.Picture, typed),
            (_, "dissolve") => Files("masks", Media.Picture, typed),
            (_, "button") => Files("buttons", Media.Picture, typed).Concat(Extensions<ButtonKind>(typed)),
            _ => [],
        };
    }

    /// <summary>The characters or, after a dot, one's appearances.</summary>
    public IEnumerable<Offer> Characters(string typed) => typed.Split('.', 2) is [var id, var appearance]
        ? AppearancesOf(ActorSort.Characters, id, appearance)
        : Named(Actors(ActorSort.Characters), OfferKind.Actor, typed);

    private IEnumerable<Offer> Endpoints(string typed)
    {
        var mark = typed.IndexOf('#') is >= 0 and var hash ? hash : typed.IndexOf('.', typed.LastIndexOf('/') + 1);
        if (mark >= 0 && game.Scenario.Find(new(AssetIndex.Compose(typed[..mark])), script) is { } target)
            return Named(target.Script.Labels.Keys, OfferKind.Label, typed[(mark + 1)..]);

        var own = Named(script?.Labels.Keys ?? [], OfferKind.Label, typed)
            .Select(offer => offer with { Text = (game.Scenario.Dialect.PromptsHalt ? "#" : ".") + offer.Name });
        return Named(game.Scenario.Scripts.Select(each => each.Name), OfferKind.Script, typed).Concat(own);
    }

    /// <summary>The actors of a sort that have settings or pictures.</summary>
    public IEnumerable<string> Actors(ActorSort sort) => sort.Table(game.Config).Names
        .Concat(game.Assets.In(sort.Name, Media.Picture | Media.Video).Select(file => file.Name.Split('/'))
            .Where(path => path.Length > 1 || sort == ActorSort.Characters).Select(path => path[0]))
        .Concat(sort == ActorSort.Backgrounds ? [Appearances.MainBackground] : [])
        .Where(id => id != "*").Distinct(StringComparer.OrdinalIgnoreCase);

    private IEnumerable<Offer> AppearancesOf(ActorSort sort, string id, string typed)
    {
        var actor = new Appearances(game, sort, AssetIndex.Compose(id));
        var names = actor.All.Select(each => actor.IsLayered && each.Name.LastIndexOf('/') is > 0 and var slash
            ? each.Name.Remove(slash, 1).Insert(slash, ">")
            : each.Name);
        return Named(names.Concat(actor.Config.Poses.Names).Concat(actor.Config.Compositions.Names),
            OfferKind.File, typed[(typed.LastIndexOf(',') + 1)..]);
    }

    private IEnumerable<string> Screens() =>
        MenuPages.Known.Concat(game.All<IScreen>().Select(screen => screen.Name));

    private IEnumerable<Offer> Files(string folder, Media media, string typed) =>
        Named(game.Assets.In(folder, media).Select(file => file.Name), OfferKind.File, typed)
            .Select(offer => offer.Name.Contains(' ') ? offer with { Text = $"\"{offer.Name}\"" } : offer);

    private IEnumerable<Offer> Extensions<T>(string typed) where T : INamedExtension =>
        Named(game.All<T>().Select(extension => extension.Name), OfferKind.Value, typed);

    private static IEnumerable<Offer> Named(IEnumerable<string> names, OfferKind kind, string typed) =>
        names.Select(name => new Offer(name, kind, typed.Length));
}
