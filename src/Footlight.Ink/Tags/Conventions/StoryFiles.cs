namespace Footlight.Ink;

/// <summary>Finds the files that a story names as a web page would: from the folder that the story is in.</summary>
internal static class StoryFiles
{
    /// <summary>The path that an address means.</summary>
    public static string PathOf(string address, string storyFile) =>
        Includes.Resolve(storyFile, Uri.UnescapeDataString(address.Trim('"', '\'')));

    /// <summary>The file at an address, or else one of that name elsewhere in the game.</summary>
    public static string? Find(string address, Media media, Script script, Game game) => IsRemote(address) ? null
        : game.Assets.Find(PathOf(address, script.File), media)
            ?? game.Assets.Find(PathOf(address, ""), media)
            ?? Named(address, media, game).FirstOrDefault();

    public static IEnumerable<string> Named(string address, Media media, Game game) =>
        game.Derived(static game => new ByName(game)).Files[LastName(PathOf(address, ""))]
            .Where(file => (AssetIndex.MediaOf(file) & media) != 0);

    public static string NameOf(string file) => file[..file.LastIndexOf('.')];

    public static StoryException Missing(string address, Media media) => IsRemote(address)
        ? new(Problems.MissingAsset, $"'{address}' is on the web, and a game uses only its own files.",
            "Put a copy beside the story.")
        : new(Problems.MissingAsset, $"There is no {(media == Media.Sound ? "sound" : "picture")} '{address}'.",
            "It is looked for from the folder of the story.");

    private static bool IsRemote(string address) => address.StartsWith("http:", StringComparison.OrdinalIgnoreCase)
        || address.StartsWith("https:", StringComparison.OrdinalIgnoreCase);

    private static string LastName(string path)
    {
        var name = AssetIndex.Compose(path[(path.LastIndexOf('/') + 1)..]);
        return AssetIndex.MediaOf(name) == Media.None ? name : NameOf(name);
    }

    private sealed class ByName(Game game)
    {
        public ILookup<string, string> Files { get; } = game.Files.Paths
            .Where(path =>
                AssetIndex.MediaOf(path) != Media.None && !path.StartsWith("locales/", StringComparison.OrdinalIgnoreCase))
            .Order(StringComparer.Ordinal)
            .ToLookup(LastName, StringComparer.OrdinalIgnoreCase);
    }
}
