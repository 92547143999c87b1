using System.Net;
using System.Text;

namespace Footlight.Studio;

/// <summary>
/// Serves the game as <c>play --web --watch</c> does. It has an origin and a secret of its own, so a game can neither call the
/// Studio nor hold up its typing.
/// </summary>
internal sealed class Preview : IDisposable
{
    private readonly GameRequest request;
    private readonly Pages pages;
    private readonly LocalServer server;
    private readonly Lock gate = new();
    private LiveSite? site;
    private bool isDisposed;

    public Preview(GameRequest request, Pages pages)
    {
        this.request = request;
        this.pages = pages;
        server = new(0, Answer);
    }

    /// <summary>Gives the game's address and its shape. The first call builds it, which can take a minute.</summary>
    /// <exception cref="UsageException">The game cannot be built yet.</exception>
    public object Start()
    {
        lock (gate)
        {
            ObjectDisposedException.ThrowIf(isDisposed, this);
            var game = request.Open();
            site ??= new(request, game, Narrator.TerminalFor(line => pages.Tell("previewing", line)), playsDrafts: true);
            return new { server.Address, width = game.Config.Resolution.X, height = game.Config.Resolution.Y };
        }
    }

    public void Dispose()
    {
        server.Dispose();
        isDisposed = true;

        // A site that is still being built is not waited for.
        if (site is null)
            Task.Run(DisposeSite);
        else
            DisposeSite();
    }

    private void DisposeSite()
    {
        lock (gate)
            site?.Dispose();
    }

    private async Task Answer(Exchange exchange)
    {
        var name = exchange.Path.Length == 0 ? "index.html" : exchange.Path;
        var file = site?.FileOf(name);

        exchange.Headers["Origin-Agent-Cluster"] = "?1";
        if (File.Exists(file))
            await exchange.Send(name, File.OpenRead(file));
        else if (site is not null && await site.Ask(name, exchange.Query) is { } json)
            await exchange.Send(".json", Encoding.UTF8.GetBytes(json));
        else
            await exchange.Refuse(HttpStatusCode.NotFound);
    }
}
