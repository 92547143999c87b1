using System.Text;

namespace Footlight.Engine;

/// <summary>What a file holds, going by its extension.</summary>
[Flags]
public enum Media
{
    /// <summary>Anything that the engine does not use as an asset.</summary>
    None = 0,

    /// <summary>PNG, JPEG, WebP or GIF.</summary>
    Picture = 1,

    /// <summary>Ogg Vorbis, Opus, MP3, WAV or FLAC.</summary>
    Sound = 2,

    /// <summary>MP4, WebM, Ogg Theora or QuickTime.</summary>
    Video = 4,

    /// <summary>TrueType or OpenType.</summary>
    Font = 8,

    /// <summary>A fragment shader, in a <c>.glsl</c> file.</summary>
    Shader = 16,

    /// <summary>JSON, such as the description of a sprite sheet.</summary>
    Data = 32,
}

/// <summary>
/// Finds a game's files by name: a path without its extension, in any letter case or Unicode form. A name is only ever
/// looked up among the game's own files, so none can reach outside its folder.
/// </summary>
public sealed class AssetIndex
{
    private readonly Dictionary<string, List<string>> byName = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, List<(string Name, string File)>> byFolder = new(StringComparer.OrdinalIgnoreCase);

    internal AssetIndex(IEnumerable<string> paths)
    {
        foreach (var file in paths.Where(path => MediaOf(path) != Media.None).Order(StringComparer.OrdinalIgnoreCase))
        {
            var name = Compose(file[..file.LastIndexOf('.')]);
            Append(byName, name, file);
            for (var slash = name.IndexOf('/'); slash >= 0; slash = name.IndexOf('/', slash + 1))
                Append(byFolder, name[..slash], (name[(slash + 1)..], file));
        }
    }

    /// <summary>What a file holds.</summary>
    public static Media MediaOf(string file) => Path.GetExtension(file).ToLowerInvariant() switch
    {
        ".png" or ".jpg" or ".jpeg" or ".webp" or ".gif" => Media.Picture,
        ".ogg" or ".oga" or ".opus" or ".mp3" or ".wav" or ".flac" => Media.Sound,
        ".mp4" or ".webm" or ".ogv" or ".mov" or ".m4v" => Media.Video,
        ".ttf" or ".otf" => Media.Font,
        ".glsl" => Media.Shader,
        ".json" => Media.Data,
        _ => Media.None,
    };

    /// <summary>
    /// The file with this name, such as <c>backgrounds/Harbour</c>, or null. An extension on the name is forgiven.
    /// </summary>
    public string? Find(string name, Media media)
    {
        name = Compose(name.Replace('\\', '/').Trim());
        if (!byName.TryGetValue(name, out var files)
            && (MediaOf(name) == Media.None || !byName.TryGetValue(name[..name.LastIndexOf('.')], out files)))
            return null;

        foreach (var file in files)
            if ((MediaOf(file) & media) != 0)
                return file;

        return null;
    }

    /// <summary>The files at any depth of a folder, in order, each with its name from there.</summary>
    public IEnumerable<(string Name, string File)> In(string folder, Media media) =>
        byFolder.TryGetValue(Compose(folder), out var files) ? files.Where(each => (MediaOf(each.File) & media) != 0) : [];

    /// <summary>Text in Unicode form C. A browser cannot normalize, and need not: a build has done it.</summary>
    internal static string Compose(string text)
    {
        if (OperatingSystem.IsBrowser() || Ascii.IsValid(text) || !text.AsSpan().ContainsAnyExceptInRange('\0', '\u02FF'))
            return text;

        try
        { return text.Normalize(); }
        catch (ArgumentException) { return text; }
    }

    private static void Append<T>(Dictionary<string, List<T>> lists, string key, T item)
    {
        if (!lists.TryGetValue(key, out var list))
            lists[key] = list = [];

        list.Add(item);
    }
}
