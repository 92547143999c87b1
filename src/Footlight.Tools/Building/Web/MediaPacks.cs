using System.Text.Json.Nodes;

namespace Footlight.Tools;

/// <summary>
/// Joins small pictures and sounds into packs, where a site would have too many files. Those that the story needs together
/// share a pack, so a player still fetches only what is near.
/// </summary>
internal sealed class MediaPacks(OutputFolder output, SiteFolder assets, IReadOnlyDictionary<string, JsonObject> entries)
{
    private const int LargestPacked = 2_000_000;
    private const int LeastPackBytes = 16_000, MostPackBytes = 8_000_000;

    /// <summary>Makes the smallest packs that bring the site down to so many files, or as near to that as packs can.</summary>
    /// <param name="mostFiles">How many files the site may have now.</param>
    /// <param name="game">The game, whose story gives the order.</param>
    /// <param name="apart">Files that must keep an address of their own.</param>
    public void Fit(int mostFiles, Game game, IReadOnlyCollection<string> apart)
    {
        var excess = output.Files.Count() - mostFiles;
        if (excess <= 0)
            return;

        var items = Items(game, apart);
        var packs = Cut(items, LeastPackBytes);
        for (double size = LeastPackBytes; items.Count - packs.Count < excess && size < MostPackBytes; size *= 1.15)
            packs = Cut(items, size);

        foreach (var pack in packs.Where(pack => pack.Count > 1))
            Join(pack);
    }

    /// <summary>The rank of each picture and sound by its first use.</summary>
    private static Dictionary<string, int> StoryOrder(Game game)
    {
        using var session = new GameSession(game, keepsHistory: false);
        var lookahead = new Lookahead(session);
        Dictionary<string, int> ranks = [];
        foreach (var script in game.Scenario.Scripts)
            for (var step = 0; step < script.StepCount; step++)
                foreach (var file in lookahead.FilesAt(new(script, step)))
                    ranks.TryAdd(Unlocalized(AssetIndex.Compose(file)), ranks.Count);

        return ranks;
    }

    private static string LanguageOf(string path) =>
        path.Split('/') is ["locales", var locale, _, ..] ? $"locales/{locale}/" : "";

    /// <summary>The name that a file shares with its translations.</summary>
    private static string Unlocalized(string path) => Path.ChangeExtension(path[LanguageOf(path).Length..], null);

    /// <summary>
    /// Whether a pack ends after a file depends on that file's name, not on its position. So a patch that adds a clip
    /// changes one pack, and players keep the others.
    /// </summary>
    private static List<List<Item>> Cut(List<Item> items, double usualBytes)
    {
        List<List<Item>> packs = [];
        Item? open = null;
        var size = 0L;
        foreach (var item in items)
        {
            if (open?.Shelf != item.Shelf || size + item.Bytes > 2 * usualBytes)
            {
                packs.Add([]);
                size = 0;
            }

            packs[^1].Add(item);
            size += item.Bytes;
            var lot = Hashing.Mix(Script.HashOf(item.Paths[0])) / (double)ulong.MaxValue;
            open = lot < item.Bytes / (2 * usualBytes) ? null : item;
        }

        return packs;
    }

    private List<Item> Items(Game game, IReadOnlyCollection<string> apart)
    {
        var ranks = StoryOrder(game);
        var parts = output.Files.ToDictionary(file => file.Name, file => file.Part);
        return [.. entries.Where(entry => entry.Value["url"] is not null).OrderBy(entry => entry.Key, StringComparer.Ordinal)
            .GroupBy(entry => (string)entry.Value["url"]!, entry => entry.Key)
            .Select(file => new Item(file.Key, [.. file], parts[file.Key], output.SizeOf(file.Key)))
            .Where(item =>
                item is { Part: Part.Sound or Part.Pictures, Bytes: <= LargestPacked } && !item.Paths.Exists(apart.Contains))
            .OrderBy(item => item.Shelf, StringComparer.Ordinal)
            .ThenBy(item => ranks.GetValueOrDefault(Unlocalized(item.Paths[0]), int.MaxValue))];
    }

    private void Join(List<Item> pack)
    {
        using var joined = new MemoryStream();
        foreach (var item in pack)
        {
            item.Paths.ForEach(path => entries[path]["offset"] = joined.Length);
            joined.Write(output.Take(item.Url));
        }

        var url = assets.Add("pack", ".bin", pack[0].Part, joined.ToArray());
        foreach (var path in pack.SelectMany(item => item.Paths))
            entries[path]["url"] = url;
    }

    /// <summary>A file of the site. Files of the game that have one name and one content share it.</summary>
    private sealed record Item(string Url, List<string> Paths, Part Part, long Bytes)
    {
        /// <summary>A pack has only sounds or only pictures, of one language.</summary>
        public string Shelf { get; } = Part + LanguageOf(Paths[0]);
    }
}
