namespace Footlight.Tools;

/// <summary>A resource with its place in a game folder.</summary>
/// <param name="Folder">
/// Such as <c>characters</c>, <c>scripts</c> or <c>text</c>. Empty for what games have no folder for.
/// </param>
/// <param name="Name">Its path from there. An actor's starts with the actor's id.</param>
/// <param name="File">The project's file, if its GUID leads anywhere.</param>
/// <param name="Locale">The language that it belongs to, if it is not the game's own.</param>
internal sealed record Placed(string Folder, string Name, string? File, string? Locale)
{
    /// <summary>The GUID that it is registered with, where that leads nowhere.</summary>
    public string Guid { get; init; } = "";

    public string Destination => (Locale is null ? "" : $"locales/{Locale}/") + Folder switch
    {
        "backgrounds" when Name.Split('/', 2) is [var id, var appearance] && IsMain(id) => $"backgrounds/{appearance}",
        _ => $"{Folder}/{Name}",
    };

    public static bool IsMain(string id) => id.Equals(Appearances.MainBackground, StringComparison.OrdinalIgnoreCase);
}

/// <summary>Sorts resources into a game's folders, by the path prefixes that the project's loaders use.</summary>
internal sealed class ResourceMap
{
    private static readonly (string Area, string Loader, string Prefix, string Folder)[] Loaders =
    [
        ("Scripts", "Loader", "Scripts", "scripts"),
        ("Characters", "AvatarLoader", "CharacterAvatars", "avatars"),
        ("Audio", "AudioLoader", "Audio", "audio"),
        ("Audio", "BgmLoader", "BGM", "audio/bgm"),
        ("Audio", "SfxLoader", "SFX", "audio/sfx"),
        ("Audio", "VoiceLoader", "Voice", "voice"),
        ("Movies", "Loader", "Movies", "movies"),
        ("Unlockables", "Loader", "Unlockables", "unlockables"),
        ("ManagedText", "Loader", "Text", "text"),
        ("UI", "FontLoader", "Fonts", "fonts"),
        ("ChoiceHandlers", "ChoiceButtonLoader", "ChoiceButtons", "buttons"),
        ("UI", "Loader", "UI", "screens"),
        ("UI", "UILoader", "UI", "screens"),
        ("TextPrinters", "Loader", "TextPrinters", "printers"),
        ("ChoiceHandlers", "Loader", "ChoiceHandlers", "choices"),
        ("Localization", "Loader", "Localization", "locales"),
    ];

    private readonly Dictionary<string, string> folderOf = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, UnityActor> byGuid = [];
    private readonly Func<string, bool> isMentioned;

    /// <param name="project">The project.</param>
    /// <param name="actors">Its characters and backgrounds.</param>
    /// <param name="isMentioned">Whether any script has a word.</param>
    public ResourceMap(UnityProject project, IEnumerable<UnityActor> actors, Func<string, bool> isMentioned)
    {
        this.isMentioned = isMentioned;
        foreach (var (area, loader, _, folder) in Loaders)
            Add(project.Configuration(area)[loader], folder);

        foreach (var actor in actors)
        {
            Add(actor.Metadata["Loader"], actor.Folder);
            if (actor.Metadata["guid"].Text is { Length: > 0 } guid && actor.Id != UnityActor.Unlisted)
                byGuid.TryAdd(guid, actor);
        }

        foreach (var (_, _, prefix, folder) in Loaders)
            folderOf.TryAdd(prefix, folder);

        foreach (var folder in (string[])["characters", "backgrounds"])
            folderOf.TryAdd(folder, folder);
    }

    /// <summary>Those of listed actors come first, so that they win over what a deleted namesake left behind.</summary>
    public List<Placed> Place(IEnumerable<Resource> resources) =>
        [.. resources.OrderBy(resource => !byGuid.ContainsKey(resource.ActorGuid ?? "")).SelectMany(Place).Distinct()];

    private IEnumerable<Placed> Place(Resource resource)
    {
        var (folder, name) = Split(resource.Path);
        string? locale = null;
        if (folder == "locales" && name.Split('/', 2) is [var tag, var rest])
        {
            locale = tag;
            (folder, name) = Split(Registry.Tidy(rest));
        }

        var placed = new Placed(folder, name, resource.File, locale) { Guid = resource.File is null ? resource.Guid : "" };
        if (byGuid.GetValueOrDefault(resource.ActorGuid ?? "") is not { } actor || folder.Length == 0)
            return [placed];

        // The entries of a renamed actor keep its old id, which scripts may still use too.
        var parts = name.Split('/', 2);
        var renamed = placed with { Folder = actor.Folder, Name = string.Join('/', [actor.Id, .. parts[1..]]) };
        return !parts[0].Equals(actor.Id, StringComparison.OrdinalIgnoreCase) && isMentioned(parts[0])
            ? [renamed, placed]
            : [renamed];
    }

    private (string Folder, string Name) Split(string path)
    {
        for (var slash = path.LastIndexOf('/'); slash > 0; slash = path.LastIndexOf('/', slash - 1))
            if (folderOf.TryGetValue(path[..slash], out var folder))
                return (folder, path[(slash + 1)..]);

        return ("", path);
    }

    private void Add(UnityValue loader, string folder)
    {
        if (Registry.Tidy(loader["PathPrefix"].Text) is { Length: > 0 } prefix)
            folderOf.TryAdd(prefix, folder);
    }
}
