using System.Text;

namespace Footlight.Engine;

/// <summary>
/// Footlight's own screens. They are written in <c>Screens/BuiltIn</c>, and a test keeps <c>compiled.txt</c> there in step: a
/// line for each, with its key and its markup as data, so that no build needs an HTML parser.
/// </summary>
internal static class BuiltInScreenFiles
{
    private static readonly Dictionary<string, Lazy<ScreenFile>> Files = Index();

    public static IEnumerable<string> Keys => Files.Keys;

    /// <summary>The style sheet that applies to every screen.</summary>
    public static string Sheet => Encoding.UTF8.GetString(Resource("base.css"));

    public static ScreenFile? Find(string key) => Files.TryGetValue(key, out var file) ? file.Value : null;

    private static Dictionary<string, Lazy<ScreenFile>> Index()
    {
        Dictionary<string, Lazy<ScreenFile>> files = new(StringComparer.OrdinalIgnoreCase);
        for (var rest = Resource("compiled.txt")
            .AsMemory(); rest.Span.IndexOf((byte)'\n') is > 0 and var end; rest = rest[(end + 1)..])
        {
            var space = rest.Span.IndexOf((byte)' ');
            var key = Encoding.UTF8.GetString(rest.Span[..space]);
            var json = rest[space..end];
            files[key] = new(() => new(key, MarkupNode.FromData(Json.Read(json.Span))) { IsBuiltIn = true });
        }

        return files;
    }

    private static byte[] Resource(string name)
    {
        using var stream = typeof(BuiltInScreenFiles).Assembly.GetManifestResourceStream(name)!;
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }
}
