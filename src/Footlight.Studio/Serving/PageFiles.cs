using System.Net;
using System.Reflection;
using Footlight.Skia;

namespace Footlight.Studio;

/// <summary>The files of the page, which the tool carries inside itself.</summary>
internal static class PageFiles
{
    // No script runs but the page's own files, so that a slip which turned a story's text into markup could still do nothing.
    // Monaco writes styles into the page, and starts its workers from blobs.
    private const string Policy = "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; "
        + "font-src 'self' data:; worker-src 'self' blob:; frame-src http://127.0.0.1:*; "
        + "frame-ancestors 'none'; base-uri 'none'; form-action 'none'";

    private static readonly Assembly Own = typeof(PageFiles).Assembly;
    private static readonly Dictionary<string, string> Resources =
        Own.GetManifestResourceNames().ToDictionary(name => name.Replace('\\', '/'));

    public static Task Send(Exchange exchange)
    {
        var name = exchange.Path.Length == 0 ? "index.html" : exchange.Path;
        exchange.Headers["Content-Security-Policy"] = Policy;
        exchange.Headers["Origin-Agent-Cluster"] = "?1";
        if (name is "inter.ttf" or "inter-bold.ttf")
            return exchange.Send(name, DefaultFont.Read(bold: name == "inter-bold.ttf"));

        return Resources.TryGetValue(name, out var resource)
            ? exchange.Send(name, Own.GetManifestResourceStream(resource)!)
            : exchange.Refuse(HttpStatusCode.NotFound);
    }
}
