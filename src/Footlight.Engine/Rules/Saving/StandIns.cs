namespace Footlight.Engine;

/// <summary>
/// Lists the actors and sounds of some states that have no file. A save notes them, to tell a game
/// that is still without its art from one whose patch has taken a picture away.
/// </summary>
internal sealed class StandIns(Game game)
{
    private readonly HashSet<object> seen = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<string, bool> lacksFile = [];

    public IEnumerable<string> Keys => lacksFile.Where(pair => pair.Value).Select(pair => pair.Key);

    public static string KeyOf(ActorSort sort, ActorState actor) => $"{sort.Name}/{actor.Id}/{actor.Appearance}";

    public static string KeyOf(Sound sound) => $"sounds/{sound.Name}";

    public static bool LacksFile(Appearances actor, string? appearance)
    {
        if (!actor.UsesFiles || actor.Sheet is not null || (appearance is null && actor.IsMain))
            return false;
        return Layers.AreOn(appearance)
            ? !actor.All.Any() || Layers.Split(appearance).Any(layer => !Exists(actor.AssetOf(layer), actor.Game))
            : !Exists(actor.AssetOf(appearance), actor.Game);
    }

    /// <summary>Whether an asset has a file in any language.</summary>
    public static bool Exists(Asset asset, Game game) =>
        asset.In(game.Assets) is not null || game.Locales.Exists(locale =>
            (asset with { Folders = [.. asset.Folders.Select(folder => $"locales/{locale}/{folder}".TrimEnd('/'))] })
                .In(game.Assets) is not null);

    public void Add(StoryState state)
    {
        foreach (var sort in game.Catalog.All<ActorSort>())
        {
            if (sort.IsInterface || !seen.Add(state.Get(sort.State)))
                continue;
            foreach (var actor in state.Get(sort.State).Actors)
                if (KeyOf(sort, actor) is var key && !lacksFile.ContainsKey(key))
                    lacksFile[key] = LacksFile(new(game, sort, actor.Id), actor.Appearance);
        }

        if (!seen.Add(state.Get(SoundState.Key)))
            return;
        foreach (var sound in state.Get(SoundState.Key).Playing)
            if (KeyOf(sound) is var key && !lacksFile.ContainsKey(key))
                lacksFile[key] = !Exists(sound.Asset, game);
    }
}
