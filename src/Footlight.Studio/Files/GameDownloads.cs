using System.Net;

namespace Footlight.Studio;

/// <summary>Sends the page those of a game's files that it shows, plays or offers: assets, archives and editors.</summary>
internal static class GameDownloads
{
    public const string Editors = GameCode.Folder + "/editors/";

    /// <summary>Whether a file is a game's own editor for a setting.</summary>
    public static bool IsEditor(string path) =>
        path.StartsWith(Editors, StringComparison.Ordinal) && path.EndsWith(".js", StringComparison.Ordinal);

    public static Task Send(Exchange exchange, Project project, string path)
    {
        var isOffered = FileKinds.IsAsset(path) || Shipping.IsArchive(path) || (IsEditor(path) && !project.Request.SkipsCode);
        var file = project.Paths.Resolve(path);
        if (!isOffered || !File.Exists(file))
            return exchange.Refuse(HttpStatusCode.NotFound);

        // Whatever is in it, it cannot act as a page of the Studio.
        exchange.Headers["Content-Security-Policy"] = "sandbox; default-src 'none'";
        if (exchange.Query["stamp"] is not null)
            exchange.Headers["Cache-Control"] = "private, max-age=86400";

        return exchange.Send(path, new FileStream(file, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete));
    }
}
