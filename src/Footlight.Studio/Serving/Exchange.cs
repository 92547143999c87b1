using System.Collections.Specialized;
using System.Net;
using System.Net.Http.Headers;
using System.Net.WebSockets;
using System.Text;

namespace Footlight.Studio;

/// <summary>One request, and the ways to answer it.</summary>
/// <param name="context">The request and its response.</param>
/// <param name="target">What follows the secret in its address.</param>
internal sealed class Exchange(HttpListenerContext context, string target)
{
    public string Method => context.Request.HttpMethod;

    public string Path { get; } = Uri.UnescapeDataString(target.Split('?')[0]);

    public NameValueCollection Query => context.Request.QueryString;

    /// <summary>The answer's headers.</summary>
    public WebHeaderCollection Headers => context.Response.Headers;

    public static string TypeOf(string name) => System.IO.Path.GetExtension(name).ToLowerInvariant() switch
    {
        ".html" => "text/html; charset=utf-8",
        ".txt" => "text/plain; charset=utf-8",
        ".css" => "text/css",
        ".js" => "text/javascript",
        ".json" => "application/json",
        ".wasm" => "application/wasm",
        ".svg" => "image/svg+xml",
        ".jpg" => "image/jpeg",
        (".png" or ".jpeg" or ".webp" or ".gif") and var picture => $"image/{picture[1..]}",
        _ => "application/octet-stream",
    };

    /// <summary>What was sent with the request.</summary>
    /// <exception cref="UsageException">It is longer than so many bytes.</exception>
    public async Task<MemoryStream> ReadBody(int most)
    {
        var stated = context.Request.ContentLength64;
        var body = new MemoryStream(stated > 0 && stated <= most ? (int)stated : 0);
        var buffer = new byte[1 << 16];
        var isTooLong = stated > most;

        // All of it is read even so, since a browser takes no answer while it is sending.
        while (await context.Request.InputStream.ReadAsync(buffer) is > 0 and var count)
        {
            isTooLong |= body.Length + count > most;
            if (!isTooLong)
                body.Write(buffer, 0, count);
        }

        body.Position = 0;
        return isTooLong
            ? throw new UsageException($"This is larger than {most >> 20} MB. Put it into the game's folder yourself.")
            : body;
    }

    public async Task<WebSocket> AcceptSocket() => context.Request.IsWebSocketRequest
        ? (await context.AcceptWebSocketAsync(null)).WebSocket
        : throw new UsageException("This address takes a WebSocket.");

    public Task Refuse(HttpStatusCode status, string? message = null)
    {
        context.Response.StatusCode = (int)status;
        return Send(".txt", Encoding.UTF8.GetBytes(message ?? $"{status}"));
    }

    public Task SendJson(object? value) => Send(".json", Wire.Write(value));

    /// <param name="name">A name whose extension says what the content is.</param>
    /// <param name="content">The content.</param>
    public Task Send(string name, byte[] content) => Send(name, new MemoryStream(content));

    /// <summary>Sends the whole, or from a place onward, as browsers ask for films and long music.</summary>
    public async Task Send(string name, Stream content)
    {
        using var source = content;
        var response = context.Response;
        if (RangeHeaderValue.TryParse(context.Request.Headers["Range"], out var range)
            && range.Ranges.First().From is { } from && from < source.Length && response.StatusCode == (int)HttpStatusCode.OK)
        {
            source.Position = from;
            response.StatusCode = (int)HttpStatusCode.PartialContent;
            Headers["Content-Range"] = $"bytes {from}-{source.Length - 1}/{source.Length}";
        }

        response.ContentType = TypeOf(name);
        response.ContentLength64 = source.Length - source.Position;
        Headers["Cache-Control"] ??= "no-store";
        Headers["Referrer-Policy"] = "no-referrer";
        Headers["X-Content-Type-Options"] = "nosniff";
        await source.CopyToAsync(response.OutputStream);
        response.Close();
    }
}
