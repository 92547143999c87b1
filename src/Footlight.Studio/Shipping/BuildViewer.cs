using System.Net;

namespace Footlight.Studio;

/// <summary>Serves the last web build. Each gets a new origin, and so starts with no saves.</summary>
internal sealed class BuildViewer(GamePaths paths) : IDisposable
{
    private LocalServer? server;

    /// <summary>Gives the address of the build that has just been made.</summary>
    public string Start()
    {
        var next = new LocalServer(0, Answer);
        Interlocked.Exchange(ref server, next)?.Dispose();
        return next.Address;
    }

    public void Dispose() => server?.Dispose();

    private Task Answer(Exchange exchange)
    {
        var name = exchange.Path.Length == 0 ? "index.html" : exchange.Path;
        var file = paths.Resolve($"{Shipping.FolderOf(BuildTarget.Web)}/{name}");
        return File.Exists(file) ? exchange.Send(name, File.OpenRead(file)) : exchange.Refuse(HttpStatusCode.NotFound);
    }
}
