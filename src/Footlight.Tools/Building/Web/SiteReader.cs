using System.Text;
using System.Text.RegularExpressions;

namespace Footlight.Tools;

/// <summary>Takes a game back out of a web build, of this version of Footlight or an earlier one.</summary>
internal static partial class SiteReader
{
    /// <summary>The game's files by path, of which only the texts have their content. Null where the page is no game's.</summary>
    /// <param name="read">Gives one of the site's files.</param>
    /// <exception cref="FormatException">The build is damaged.</exception>
    public static Dictionary<string, byte[]>? Read(Func<string, byte[]> read)
    {
        if (SiteData().Match(Encoding.UTF8.GetString(read("index.html"))) is not { Success: true } found)
            return null;

        // The first release lists the files in the page, and has all texts in one pack.
        var site = Json.Read(Encoding.UTF8.GetBytes(found.Groups[1].Value));
        if (site["pack"] is Datum.Text pack)
            return Cut(site, [read(pack.Value)]);

        byte[] Volume(Datum volume) => Lzma.Unpack(read(DataShapes.Text.Read(volume["url"] ?? volume)));
        var opening = Volume(site["opening"] ?? site);
        var end = Array.IndexOf(opening, (byte)'\n');
        var contents = Json.Read(opening.AsSpan(0, end));
        return Cut(contents, [opening[(end + 1)..], .. ((contents["volumes"] as Datum.Sequence)?.Items ?? []).Select(Volume)]);
    }

    private static Dictionary<string, byte[]> Cut(Datum contents, List<byte[]> volumes)
    {
        Dictionary<string, byte[]> files = [];
        foreach (var (path, entry) in (contents["files"] as Datum.Table)?.Members ?? [])
        {
            int Number(string name) => entry[name] is { } number ? DataShapes.Integer.Read(number) : 0;
            files[path] = entry["url"] is null
                ? volumes[Number("volume")].AsSpan(Number("offset"), Number("bytes")).ToArray()
                : [];
        }

        return files;
    }

    [GeneratedRegex("""<script type="application/json" id="site">(.*?)</script>""", RegexOptions.Singleline)]
    private static partial Regex SiteData();
}
