using System.Collections.Specialized;
using System.Net;
using System.Net.Http.Headers;
using System.Net.Sockets;
using System.Text;

namespace Footlight.Tools;

/// <summary>What a <see cref="SiteServer"/> serves.</summary>
internal interface ISite : IDisposable
{
    /// <summary>Where the file with a name is kept. A name is looked up in a list, and is never followed as a path.</summary>
    string? FileOf(string name);

    /// <summary>The JSON that answers a name that is not a file's, if any does.</summary>
    Task<string?> Ask(string name, NameValueCollection query) => Task.FromResult<string?>(null);
}

/// <summary>Serves a site to this machine only.</summary>
internal sealed class SiteServer : IDisposable
{
    private readonly ISite site;
    private readonly HttpListener listener = new();

    /// <param name="site">The site.</param>
    /// <param name="port">The port, or 0 for any that is free.</param>
    /// <exception cref="UsageException">The port is taken.</exception>
    public SiteServer(ISite site, int port = 0)
    {
        this.site = site;
        Address = $"http://127.0.0.1:{(port == 0 ? FreePort() : port)}/";
        try
        {
            listener.Prefixes.Add(Address);
            listener.Start();
        }
        catch (HttpListenerException fault)
        {
            throw new UsageException($"Cannot serve at {Address}: {fault.Message}. Give another --port.", fault);
        }
        _ = Listen();
    }

    public string Address { get; }

    public void Dispose() => listener.Close();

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
        ".webmanifest" => "application/manifest+json",
        ".png" or ".webp" => "image/" + Path.GetExtension(path)[1..],
        ".mp4" or ".webm" => "video/" + Path.GetExtension(path)[1..],
        _ => "application/octet-stream",
    };

    private async Task Listen()
    {
        try
        {
            while (true)
                _ = Answer(await listener.GetContextAsync().ConfigureAwait(false));
        }
        catch (Exception closed) when (closed is ObjectDisposedException or HttpListenerException)
        {
            // The server has been disposed of.
        }
    }

    private async Task Answer(HttpListenerContext context)
    {
        var request = context.Request;
        var response = context.Response;
        try
        {
            var name = request.Url!.AbsolutePath[1..] + (request.Url.AbsolutePath.EndsWith('/') ? "index.html" : "");
            if (request.HttpMethod is not ("GET" or "HEAD"))
                response.StatusCode = (int)HttpStatusCode.MethodNotAllowed;
            else if (site.FileOf(name) is { } path)
                await Send(path, request, response).ConfigureAwait(false);
            else if (await site.Ask(name, request.QueryString).ConfigureAwait(false) is { } json)
                await Send(json, response).ConfigureAwait(false);
            else
                response.StatusCode = (int)HttpStatusCode.NotFound;

            response.Close();
        }
        catch (Exception gone) when (gone is IOException or HttpListenerException or ObjectDisposedException)
        {
            response.Abort();
        }
    }

    private static ValueTask Send(string json, HttpListenerResponse response)
    {
        var bytes = Encoding.UTF8.GetBytes(json);
        response.ContentType = "application/json";
        response.ContentLength64 = bytes.Length;
        response.Headers["Cache-Control"] = "no-store";
        return response.OutputStream.WriteAsync(bytes);
    }

    /// <summary>Browsers ask for films and long music from a place onward.</summary>
    private static async Task Send(string path, HttpListenerRequest request, HttpListenerResponse response)
    {
        using var file = File.OpenRead(path);
        if (RangeHeaderValue.TryParse(request.Headers["Range"], out var range)
            && range.Ranges.First().From is { } from && from < file.Length)
        {
            file.Position = from;
            response.StatusCode = (int)HttpStatusCode.PartialContent;
            response.Headers["Content-Range"] = $"bytes {from}-{file.Length - 1}/{file.Length}";
        }

        response.ContentType = TypeOf(path);
        response.ContentLength64 = file.Length - file.Position;
        response.Headers["Cache-Control"] = "no-cache";
        if (request.HttpMethod == "GET")
            await file.CopyToAsync(response.OutputStream).ConfigureAwait(false);
    }
}
