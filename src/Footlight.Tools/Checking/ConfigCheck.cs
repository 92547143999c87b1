namespace Footlight.Tools;

/// <summary>Checks that the names in <c>game.toml</c> lead somewhere.</summary>
internal static class ConfigCheck
{
    public static IEnumerable<Diagnostic> Run(Game game) =>
        [.. Scripts(game), .. Scenes(game), .. Kinds(game), .. Panels(game), .. Animations(game), .. Assets(game)];

    /// <summary>The assets that the configuration names, each with the keys that lead to it.</summary>
    public static IEnumerable<(Asset Asset, string[] Keys)> NamedAssets(Game game)
    {
        if (game.Config.Icon is { } icon)
            yield return (Asset.Picture(icon), ["icon"]);
        if (game.Config.Theme.BoxPicture is { } box)
            yield return (Asset.Picture(box), ["theme", "box_picture"]);
        if (game.Config.Theme.ButtonPicture is { } button)
            yield return (Asset.Picture(button), ["theme", "button_picture"]);

        if (game.Config.Theme.Logo is { } logo)
            yield return (Asset.Picture(logo), ["theme", "logo"]);
        if (game.Config.Theme.Splash is { } splash)
            yield return (Asset.Picture(splash), ["theme", "splash"]);

        foreach (var id in game.Config.Extras.Music.Names)
            yield return (Asset.Sound(id), ["extras", "music", id]);

        foreach (var (kind, entries) in game.Config.Extras.Lists)
        {
            foreach (var (id, entry) in entries.Where(entry => entry.Value.Picture is not null))
                yield return (Asset.Picture(entry.Picture!), ["extras", kind.ToLowerInvariant(), id, "picture"]);
        }

        foreach (var (id, character) in game.Config.Characters)
            if (character.MessageSound is { } sound)
                yield return (Asset.Sound(sound), ["characters", id, "message_sound"]);
    }

    private static IEnumerable<Diagnostic> Scripts(Game game)
    {
        foreach (var (key, name) in new[]
        {
            ("start", game.Config.Start),
            ("title_script", game.Config.TitleScript),
            ("init_script", game.Config.InitScript),
        })
        {
            Diagnostic? problem = null;
            try
            { _ = name is { Length: > 0 } ? game.Scenario.Resolve(new(name)) : default; }
            catch (StoryException fault) { problem = fault.At(Where(game, key)); }
            if (problem is not null)
                yield return problem;
        }
    }

    private static IEnumerable<Diagnostic> Scenes(Game game) =>
        from scene in game.Config.Extras.Scenes
        let start = new Endpoint(scene.Value.Start ?? scene.Key)
        where game.Scenario.Find(start) is null
        select game.Scenario.Explain(start, null).At(Where(game, "extras", "scenes", scene.Key));

    private static IEnumerable<Diagnostic> Kinds(Game game)
    {
        foreach (var sort in game.All<ActorSort>())
        {
            var kinds = game.All<INamedExtension>()
                .Where(kind => sort == ActorSort.Printers ? kind is PrinterKind
                    : sort == ActorSort.ChoiceHandlers ? kind is ChoiceHandlerKind : kind is ActorKind)
                .Select(kind => kind.Name).ToList();
            foreach (var (id, actor) in sort.Table(game.Config))
            {
                if (actor.Kind is { } kind && !kinds.Contains(kind, StringComparer.OrdinalIgnoreCase))
                    yield return Problems.UnknownName.At(Where(game, sort.Name, id, "kind"),
                        $"There is no kind called '{kind}'.",
                        Spelling.Suggest(kind, kinds) ?? $"There are: {string.Join(", ", kinds)}.");

                foreach (var fault in FaultsOfData(actor, game))
                    yield return fault.Kind.At(new("game.toml", fault.Line), fault.Message);

                foreach (var (key, pose) in new[] { ("speaking_pose", actor.SpeakingPose),
                    ("silent_pose", actor.SilentPose) })
                {
                    if (pose is not null && !actor.Poses.Has(pose))
                        yield return Problems.UnknownName.At(Where(game, sort.Name, id, key),
                            $"{id} has no pose called '{pose}'.", Spelling.Suggest(pose, actor.Poses.Names));
                }
            }
        }
    }

    private static IEnumerable<Diagnostic> Panels(Game game)
    {
        var stage = game.Config.Stage;
        return game.Config.Characters.Where(character => character.Value.Printer is not null)
            .Select(each => NameKind.Printer.Check(each.Value.Printer!, game, Where(game, "characters", each.Key, "printer")))
            .Append(NameKind.Printer.Check(stage.Printer, game, Where(game, "stage", "printer")))
            .Append(NameKind.Handler.Check(stage.ChoiceHandler, game, Where(game, "stage", "choice_handler")))
            .OfType<Diagnostic>();
    }

    private static List<DataException> FaultsOfData(ActorConfig actor, Game game)
    {
        List<DataException> faults = [];
        if (actor.Data is { } data)
            game.Find<ActorKind>(actor.Kind)?.CheckData(data, faults.Add);

        return faults;
    }

    private static IEnumerable<Diagnostic> Animations(Game game)
    {
        foreach (var (name, animation) in game.Config.Animations)
        {
            foreach (var fault in animation.Easing.Select(NamedAnimations.FaultOfEasing).OfType<StoryException>())
                yield return fault.At(Where(game, "animations", name, "easing"));

            if (NamedAnimations.For(name, animation, new(), game, asked => asked).Length <= 0)
                yield return Problems.LikelyMistake.At(Where(game, "animations", name),
                    $"'{name}' has no key that takes any time.");
        }

        foreach (var sort in game.All<ActorSort>())
            foreach (var (id, actor) in sort.Table(game.Config))
                foreach (var name in actor.Idle.Where(name => NamedAnimations.Find(name, game) is null))
                    yield return NamedAnimations.Unknown(name, game).At(Where(game, sort.Name, id, "idle"));
    }

    private static IEnumerable<Diagnostic> Assets(Game game)
    {
        foreach (var (asset, keys) in NamedAssets(game))
            if (asset.In(game.Assets) is null)
                yield return Problems.MissingAsset.At(Where(game, keys), $"There is no file called '{asset.Name}'.");

        var families = game.Assets.In("fonts", Media.Font)
            .Select(font => Fonts.Describe(font.Name, font.File).Family).ToList();
        foreach (var (key, family) in new[] { ("font", game.Config.Theme.Font),
            ("heading_font", game.Config.Theme.HeadingFont) })
        {
            if (family is not (null or "Inter") && !families.Contains(family, StringComparer.OrdinalIgnoreCase))
                yield return Problems.MissingAsset.At(Where(game, "theme", key),
                    $"There is no font called '{family}'.", Spelling.Suggest(family, families) ?? $"Add fonts/{family}.ttf.");
        }
    }

    public static SourceSpan Where(Game game, params string[] keys) =>
        new("game.toml", keys.Aggregate((Datum?)game.ConfigData, (table, key) => table?[key])?.Line ?? 0);
}
