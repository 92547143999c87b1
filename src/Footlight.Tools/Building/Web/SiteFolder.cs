using System.Security.Cryptography;
using System.Text.Json.Nodes;

namespace Footlight.Tools;

/// <summary>A folder of a site, whose files have their content's hash in their names, and so can be cached for ever.</summary>
internal sealed class SiteFolder(OutputFolder output, string folder)
{
    public static string HashOf(ReadOnlySpan<byte> content) => Convert.ToHexStringLower(SHA256.HashData(content))[..10];

    /// <summary>
    /// Adds a file, and gives its address. Only plain letters are kept of a name, since hosts differ in what else they serve.
    /// </summary>
    public string Add(string name, string extension, Part part, byte[] content)
    {
        var plain = string.Concat(name.Where(char.IsAsciiLetterOrDigit).Take(32).DefaultIfEmpty('a'));
        var url = $"{folder}/{plain}.{HashOf(content)}{extension}".ToLowerInvariant();
        output.Add(url, part, content);
        return url;
    }

    /// <summary>Adds files that are joined end to end, and describes them as <c>Page/bundles.js</c> reads them.</summary>
    public JsonObject AddBundle(string name, Part part, byte[] content, bool packs)
    {
        var file = packs ? Lzma.Pack(content) : content;
        return new() { ["url"] = Add(name, ".bin", part, file), ["bytes"] = file.Length, ["isPacked"] = packs };
    }
}
