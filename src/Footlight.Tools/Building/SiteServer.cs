using System.Net;
using System.Net.Http.Headers;
using System.Net.Sockets;

namespace Footlight.Tools;

/// <summary>Serves a list of files to this machine only. A request names one of the list or gets nothing: no path is ever followed.</summary>
internal sealed class SiteServer : IDisposable
{
    private readonly Dictionary<string, string> _files;
    private readonly HttpListener _listener = new();

    /// <param name="folder">Where the files are.</param>
    /// <param name="names">Their paths in that folder, with <c>/</c>.</param>
    /// <param name="port">The port, or 0 for any that is free.</param>
    /// <exception cref="UsageException">The port is taken.</exception>
    public SiteServer(string folder, IEnumerable<string> names, int port = 0)
    {
        _files = names.ToDictionary(name => "/" + name, name => Path.Combine(folder, name));
        Address = $"http://127.0.0.1:{(port == 0 ? FreePort() : port)}/";
        try
        {
            _listener.Prefixes.Add(Address);
            _listener.Start();
        }
        catch (HttpListenerException fault)
        {
            throw new UsageException($"Cannot serve at {Address}: {fault.Message}. Give another --port.", fault);
        }
        _ = Listen();
    }

    public string Address { get; }

    public void Dispose() => _listener.Close();

    private static int FreePort()
    {
        using var probe = new TcpListener(IPAddress.Loopback, 0);
        probe.Start();
        return ((IPEndPoint)probe.LocalEndpoint).Port;
    }

    private static string TypeOf(string path) => Path.GetExtension(path) switch
    {
        ".html" => "text/html; charset=utf-8",
        ".txt" => "text/plain; charset=utf-8",
        ".js" => "text/javascript",
        ".wasm" => "application/wasm",
        _ => "application/octet-stream",
    };

    private async Task Listen()
    {
        try
        {
            while (true) _ = Answer(await _listener.GetContextAsync().ConfigureAwait(false));
        }
        catch (Exception closed) when (closed is ObjectDisposedException or HttpListenerException)
        {
            // The server has been disposed of.
        }
    }

    private async Task Answer(HttpListenerContext context)
    {
        var (request, response) = (context.Request, context.Response);
        try
        {
            var name = request.Url!.AbsolutePath;
            if (request.HttpMethod is not ("GET" or "HEAD")) response.StatusCode = (int)HttpStatusCode.MethodNotAllowed;
            else if (!_files.TryGetValue(name.EndsWith('/') ? name + "index.html" : name, out var path)) response.StatusCode = (int)HttpStatusCode.NotFound;
            else await Send(path, request, response).ConfigureAwait(false);
            response.Close();
        }
        catch (Exception gone) when (gone is IOException or HttpListenerException or ObjectDisposedException)
        {
            response.Abort();
        }
    }

    /// <summary>Browsers ask for films and long music from a place onward.</summary>
    private static async Task Send(string path, HttpListenerRequest request, HttpListenerResponse response)
    {
        using var file = File.OpenRead(path);
        if (RangeHeaderValue.TryParse(request.Headers["Range"], out var range) && range.Ranges.First().From is { } from && from < file.Length)
        {
            (file.Position, response.StatusCode) = (from, (int)HttpStatusCode.PartialContent);
            response.Headers["Content-Range"] = $"bytes {from}-{file.Length - 1}/{file.Length}";
        }
        (response.ContentType, response.ContentLength64) = (TypeOf(path), file.Length - file.Position);
        response.Headers["Cache-Control"] = "no-cache";
        if (request.HttpMethod == "GET") await file.CopyToAsync(response.OutputStream).ConfigureAwait(false);
    }
}
