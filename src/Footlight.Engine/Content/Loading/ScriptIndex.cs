using System.Globalization;
using System.Text;

namespace Footlight.Engine;

/// <summary>
/// A build's list of its scripts as the writer had them, before their comments were taken out. By it a save knows an
/// unchanged script, which need not be read, or even have been downloaded.
/// </summary>
internal static class ScriptIndex
{
    public const string File = "scripts.index";

    /// <summary>A line for each script: its hash, its length and its path.</summary>
    public static string Write(IEnumerable<ScriptSource> sources) => string.Concat(sources.Select(source =>
        FormattableString.Invariant($"{source.Hash} {source.Length} {AssetIndex.Compose(source.File)}\n")));

    /// <summary>The scripts by path. A line that is damaged is passed over, and its script is then read.</summary>
    public static Dictionary<string, SourceStamp> Read(ReadOnlySpan<byte> index)
    {
        Dictionary<string, SourceStamp> stamps = [];
        foreach (var line in Encoding.UTF8.GetString(index).Split('\n'))
        {
            if (line.Split(' ', 3) is [var first, var second, var path]
                && ulong.TryParse(first, CultureInfo.InvariantCulture, out var hash)
                && int.TryParse(second, CultureInfo.InvariantCulture, out var length))
                stamps[path] = new(hash, length);
        }

        return stamps;
    }
}
