using System.Net;

namespace Footlight.Studio;

/// <summary>The Studio's server: its page, the calls that the page makes, and the one game that is open.</summary>
internal sealed class StudioServer : IDisposable
{
    /// <summary>A browser keeps unsaved text by port, so the same one is tried each time.</summary>
    private const int UsualPort = 8471;

    private readonly Desk desk;
    private readonly Calls calls = new();
    private readonly LocalServer server;
    private readonly TextWriter log;

    /// <exception cref="UsageException">The port is taken, or there is no such game.</exception>
    public StudioServer(StudioOptions options, TextWriter log)
    {
        this.log = TextWriter.Synchronized(log);
        desk = new(new(options.Home), Pages, options.SkipsCode);
        StartCalls.AddTo(calls, desk);
        GameCalls.AddTo(calls, desk);
        if (options.Game is { } game)
            desk.Open(game);

        try
        {
            server = options.Port is { } port ? new(port, Answer) : LocalServer.Prefer(UsualPort, Answer);
        }
        catch (UsageException)
        {
            desk.Dispose();
            throw;
        }
    }

    /// <summary>The page's address, with its secret.</summary>
    public string Address => server.Address;

    public Pages Pages { get; } = new();

    public void Dispose()
    {
        server.Dispose();
        desk.Dispose();
    }

    private Task Answer(Exchange exchange) => (exchange.Method, exchange.Path.Split('/', 3)) switch
    {
        ("POST", ["calls", var name]) => calls.Answer(name, exchange),
        ("GET", ["news"]) => Pages.Serve(exchange),
        ("GET", ["games", var id, "language"]) => LanguageSocket.Serve(exchange, desk[id], log),
        ("GET", ["games", var id, var path]) => GameDownloads.Send(exchange, desk[id], path),
        ("PUT", ["games", var id, var path]) => AssetUploads.Receive(exchange, desk[id], path),
        ("GET", _) => PageFiles.Send(exchange),
        _ => exchange.Refuse(HttpStatusCode.MethodNotAllowed),
    };
}
