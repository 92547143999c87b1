using System.Text;
using System.Text.Json.Nodes;

namespace Footlight.Tools;

/// <summary>
/// Sorts a game's texts and fonts into bundles, as <c>Page/files.js</c> reads them. The first has the list of all files and what
/// the
/// title needs. A long story and its translations come after it.
/// </summary>
internal sealed class TextVolumes(SiteFolder assets, IReadOnlyDictionary<string, JsonObject> entries, bool packs)
{
    /// <summary>So little is not worth a download of its own.</summary>
    private const int LeastPutOff = 200_000;

    /// <summary>A patch then makes players fetch only the volumes from its first change on.</summary>
    private const int BytesInVolume = 2_000_000;

    /// <summary>Adds the volumes, and describes the first.</summary>
    /// <param name="texts">The texts, by path.</param>
    /// <param name="title">What the title needs. With none, all goes into one volume.</param>
    public JsonObject Add(IReadOnlyDictionary<string, byte[]> texts, TitleNeeds? title)
    {
        List<string> paths = [.. texts.Keys.Order(StringComparer.Ordinal)];
        var later = paths.FindAll(path => title?.Texts.Contains(path) == false && IsLong(path));
        if (later.Sum(path => (long)texts[path].Length) < LeastPutOff)
            later.Clear();

        var groups = Split(later.FindAll(path => LocaleOf(path) is null), texts)
            .Concat(later.Where(path => LocaleOf(path) is not null).Select(path => new List<string> { path }));
        var volumes = groups.Select((group, index) => (Locale: LocaleOf(group[0]), Content: Join(group, index + 1, texts)))
            .ToList();
        var first = Join([.. paths.Except(later)], 0, texts);
        var contents = new JsonObject
        {
            ["files"] = new JsonObject(entries.OrderBy(entry => entry.Key, StringComparer.Ordinal)
                .Select(entry => KeyValuePair.Create(entry.Key, (JsonNode?)entry.Value))),
            ["volumes"] = new JsonArray(
                [.. volumes.AsParallel().AsOrdered().Select(volume => Describe(volume.Locale, volume.Content))]),
            ["title"] = new JsonArray([.. (title?.Media ?? []).Select(path => (JsonNode)path)]),
        };
        return assets.AddBundle("opening", Part.Scripts,
            [.. Encoding.UTF8.GetBytes(contents.ToJsonString() + "\n"), .. first], packs);
    }

    /// <summary>
    /// Screens, styles and shaders are short, and the title may need other ones in another window or for another player.
    /// </summary>
    private static bool IsLong(string path) => !path.StartsWith(ScreenFiles.Folder, StringComparison.OrdinalIgnoreCase)
        && AssetIndex.MediaOf(path) is not (Media.Shader or Media.Font)
        && path != PlayerRecipe.LaunchPath
        && !path.EndsWith(LocaleFiles.NameFileOf(""), StringComparison.Ordinal);

    private static string? LocaleOf(string path) =>
        LocaleFiles.IsPo(path) && path.StartsWith("locales/", StringComparison.OrdinalIgnoreCase)
            ? Path.GetFileNameWithoutExtension(path)
            : null;

    private static List<List<string>> Split(List<string> paths, IReadOnlyDictionary<string, byte[]> texts)
    {
        List<List<string>> groups = [];
        var room = 0;
        foreach (var path in paths)
        {
            if (room <= 0)
            {
                groups.Add([]);
                room = BytesInVolume;
            }

            groups[^1].Add(path);
            room -= texts[path].Length;
        }

        return groups;
    }

    private byte[] Join(List<string> paths, int volume, IReadOnlyDictionary<string, byte[]> texts)
    {
        using var joined = new MemoryStream();
        foreach (var path in paths)
        {
            entries[path]["volume"] = volume;
            entries[path]["offset"] = joined.Length;
            joined.Write(texts[path]);
        }

        return joined.ToArray();
    }

    private JsonObject Describe(string? locale, byte[] content)
    {
        var volume = assets.AddBundle(locale ?? "story", Part.Scripts, content, packs);
        if (locale is not null)
            volume["locale"] = locale;

        return volume;
    }
}
