namespace Footlight.Engine;

/// <summary>The lists of things that a player unlocks, as screens read them.</summary>
internal sealed class UnlockableData(GameSession session)
{
    private GameConfig Config => session.Game.Config;

    /// <summary>The list of a name in lower case, or null.</summary>
    public ScreenList? Find(string name) => name switch
    {
        "gallery" => ScreenList.Of([.. Gallery.Items(session.Game)
            .GroupBy(item => Stem(item.Id), StringComparer.OrdinalIgnoreCase)], Tile),
        "tips" => ScreenList.Of([.. Config.Tips], tip => Tip(tip.Key, tip.Value)),
        "music" => Extras("Music", Config.Extras.Music),
        "scenes" => Extras("Scenes", Config.Extras.Scenes),
        "endings" => Extras("Endings", Config.Extras.Endings),
        "achievements" => Extras("Achievements", Config.Extras.Achievements),
        _ => null,
    };

    /// <summary>Pictures that differ only in a <c>_number</c> share a tile.</summary>
    private static string Stem(string id) =>
        id.LastIndexOf('_') is > 3 and var mark && !id.AsSpan(mark + 1).ContainsAnyExceptInRange('0', '9') ? id[..mark] : id;

    private bool IsUnlocked(string id) => session.Player.Progress.Unlockables[id];

    private ScreenRecord Tile(IGrouping<string, (string Id, string File)> tile)
    {
        List<string> files = [.. tile.Where(item => IsUnlocked(item.Id)).Select(item => item.File)];
        return new(field => field switch
        {
            "id" => tile.Key,
            "title" => tile.Key["CG/".Length..],
            "unlocked" => files.Count > 0,
            "picture" => files.FirstOrDefault() ?? "",
            "pictures" => ScreenList.Of(files, file => file),
            _ => null,
        });
    }

    private ScreenRecord Tip(string id, TipConfig tip) => new(field => field switch
    {
        "id" => id,
        "title" => Markup.Plain(session.Localizer.Text(tip.Title)),
        "category" => session.Localizer.Text(tip.Category),
        "text" => new TaggedText(session.Localizer.Text(tip.Text)),
        "unlocked" => IsUnlocked(Tips.UnlockableOf(id)),
        _ => null,
    });

    private ScreenList Extras(string kind, NameMap<ExtraConfig> entries) =>
        ScreenList.Of([.. entries.OrderBy(entry => entry.Value.Order)], entry => Extra(kind, entry.Key, entry.Value));

    private ScreenRecord Extra(string kind, string id, ExtraConfig extra) => new(field => field switch
    {
        "id" => id,
        "title" => session.Localizer.Text(extra.Title.Length > 0 ? extra.Title : id),
        "text" => new TaggedText(session.Localizer.Text(extra.Text)),
        "picture" => extra.Picture is { } picture ? Asset.Picture(picture).In(session.Game.Assets) ?? "" : "",
        "unlocked" => IsUnlocked($"{kind}/{id}"),
        "playing" => session.Player.State.Get(SoundState.Key).Playing.Any(sound => sound.Is(Channel.Music, id)),
        "start" => extra.Start ?? id,
        _ => null,
    });
}
