namespace Footlight.Tools;

/// <summary>Finds the media that a build leaves out because the engine does not read their format.</summary>
internal static class UnknownMedia
{
    private const int MostNamed = 5;

    /// <summary>What is in these is either shipped whatever it is, or never meant to be.</summary>
    private static readonly string[] Folders = ["code", "data", "sources", "tests"];

    private static readonly (string Extensions, string Advice)[] Kinds =
    [
        (".m4a .aac .aif .aiff .wma .caf .mid .midi .mod .xm .it", "Ogg Vorbis, Opus, MP3, WAV or FLAC"),
        (".bmp .tga .tif .tiff .avif .heic .jxl .jfif .ico", "PNG, JPEG, WebP or GIF"),
        (".avi .mkv .wmv .flv .mpg .mpeg", "WebM or MP4"),
        (".woff .woff2 .ttc", "TrueType or OpenType"),
    ];

    /// <summary>A file is passed over where one of the same name is shipped, since it is then only that one's source.</summary>
    public static IEnumerable<string> Warnings(Game game)
    {
        const Media Shipped = Media.Picture | Media.Sound | Media.Video | Media.Font;
        foreach (var (extensions, advice) in Kinds)
        {
            var unknown = extensions.Split(' ').ToHashSet(StringComparer.OrdinalIgnoreCase);
            var paths = game.Files.Paths
                .Where(path => unknown.Contains(Path.GetExtension(path)))
                .Where(path => !Folders.Contains(path.Split('/')[0], StringComparer.OrdinalIgnoreCase))
                .Where(path => game.Assets.Find(Path.ChangeExtension(path, null), Shipped) is null)
                .Order(StringComparer.Ordinal).ToList();
            if (paths.Count == 0)
                continue;

            var more = paths.Count > MostNamed ? $" and {paths.Count - MostNamed} more" : "";
            var named = string.Join(", ", paths.Take(MostNamed));
            yield return $"Warning: the build leaves out {named}{more}. Save each as {advice}.";
        }
    }
}
