using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography;
using System.Text;

namespace Footlight.Studio;

/// <summary>Answers only this machine, only at its own address, only a page of its own, and only with its secret.</summary>
internal sealed class LocalServer : IDisposable
{
    private readonly HttpListener listener = new();
    private readonly Func<Exchange, Task> answer;
    private readonly string host;
    private readonly string prefix = $"/{RandomNumberGenerator.GetHexString(32, lowercase: true)}/";

    /// <param name="port">The port, or 0 for any that is free.</param>
    /// <param name="answer">Answers a request that has been let in.</param>
    /// <exception cref="UsageException">The port is taken.</exception>
    public LocalServer(int port, Func<Exchange, Task> answer)
    {
        this.answer = answer;
        host = $"127.0.0.1:{(port == 0 ? FreePort() : port)}";
        try
        {
            listener.Prefixes.Add($"http://{host}/");
            listener.Start();
        }
        catch (HttpListenerException fault)
        {
            throw new UsageException($"Cannot serve at {host}: {fault.Message}. Give another --port.", fault);
        }

        _ = Task.Run(Listen);
    }

    /// <summary>The address under which all is served. Its path is the secret.</summary>
    public string Address => Origin + prefix;

    private string Origin => $"http://{host}";

    /// <summary>Serves at a port if it is free, and else at any.</summary>
    public static LocalServer Prefer(int port, Func<Exchange, Task> answer)
    {
        try
        {
            return new(port, answer);
        }
        catch (UsageException)
        {
            return new(0, answer);
        }
    }

    public void Dispose() => listener.Close();

    private static int FreePort()
    {
        using var probe = new TcpListener(IPAddress.Loopback, 0);
        probe.Start();
        return ((IPEndPoint)probe.LocalEndpoint).Port;
    }

    private static bool IsGone(Exception fault) =>
        fault is HttpListenerException or ObjectDisposedException or InvalidOperationException or IOException;

    private async Task Listen()
    {
        try
        {
            while (true)
            {
                var context = await listener.GetContextAsync();
                _ = Task.Run(() => Serve(context));
            }
        }
        catch (Exception fault) when (IsGone(fault))
        {
            // The server has been disposed of.
        }
    }

    private bool LetsIn(HttpListenerRequest request)
    {
        var path = Encoding.UTF8.GetBytes(request.RawUrl ?? "");
        return request.Headers["Host"] == host
            && (request.Headers["Origin"] ?? Origin) == Origin
            && path.Length >= prefix.Length
            && CryptographicOperations.FixedTimeEquals(path.AsSpan(0, prefix.Length), Encoding.UTF8.GetBytes(prefix));
    }

    private async Task Serve(HttpListenerContext context)
    {
        try
        {
            if (LetsIn(context.Request))
                await Answer(new(context, context.Request.RawUrl![prefix.Length..]));
            else
                await new Exchange(context, "").Refuse(HttpStatusCode.Forbidden,
                    "Open the address that 'footlight studio' printed.");
        }
        catch (Exception fault) when (IsGone(fault))
        {
            context.Response.Abort();
        }
    }

    // A game's code runs under most calls, and may throw anything.
    private async Task Answer(Exchange exchange)
    {
        try
        {
            await answer(exchange);
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            await exchange.Refuse(HttpStatusCode.BadRequest, $"{fault.Message} {(fault as StoryException)?.Fix}".TrimEnd());
        }
    }
}
