using System.Collections.Concurrent;
using System.IO.Compression;
using System.Net;
using System.Net.Sockets;

namespace Footlight.Benchmarks;

/// <summary>
/// Serves a folder on loopback as itch.io does, which compresses pages and scripts and nothing else of a build.
/// </summary>
internal sealed class GameHost : IDisposable
{
    private readonly HttpListener listener = new();
    private readonly ConcurrentDictionary<string, byte[]> compressed = [];

    public GameHost(string folder)
    {
        Folder = folder;
        using (var probe = new TcpListener(IPAddress.Loopback, 0))
        {
            probe.Start();
            Address = $"http://127.0.0.1:{((IPEndPoint)probe.LocalEndpoint).Port}/";
        }

        listener.Prefixes.Add(Address);
        listener.Start();
        _ = Listen();
    }

    public string Address { get; }

    public string Folder { get; set; }

    /// <summary>Each file that was sent, with its size on the wire.</summary>
    public ConcurrentQueue<(string Name, int Bytes)> Sent { get; } = [];

    /// <summary>Sees each request first. It can hold it up, and says whether it has answered it.</summary>
    public Func<string, HttpListenerContext, Task<bool>> Intercept { get; set; } = (_, _) => Task.FromResult(false);

    public void Dispose() => listener.Close();

    private static byte[] Compress(string path)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Optimal))
            gzip.Write(File.ReadAllBytes(path));

        return packed.ToArray();
    }

    private async Task Listen()
    {
        try
        {
            while (true)
                _ = Answer(await listener.GetContextAsync());
        }
        catch (Exception closed) when (closed is ObjectDisposedException or HttpListenerException)
        {
            // It has been disposed of.
        }
    }

    private async Task Answer(HttpListenerContext context)
    {
        var address = context.Request.Url!.AbsolutePath;
        var name = address[1..] + (address.EndsWith('/') ? "index.html" : "");
        try
        {
            if (!await Intercept(name, context))
                await Send(name, context.Response);

            context.Response.Close();
        }
        catch (Exception gone) when (gone is IOException or HttpListenerException or ObjectDisposedException)
        {
            context.Response.Abort();
        }
    }

    private async Task Send(string name, HttpListenerResponse response)
    {
        var path = Path.Combine(Folder, name);
        if (!File.Exists(path))
        {
            response.StatusCode = (int)HttpStatusCode.NotFound;
            return;
        }

        var type = Path.GetExtension(name) switch { ".html" => "text/html", ".js" => "text/javascript", _ => null };
        var content = type is null ? await File.ReadAllBytesAsync(path) : compressed.GetOrAdd(path, Compress);
        if (type is not null)
            response.Headers["Content-Encoding"] = "gzip";

        response.ContentType = type ?? "application/octet-stream";
        response.ContentLength64 = content.Length;
        Sent.Enqueue((name, content.Length));
        await response.OutputStream.WriteAsync(content);
    }
}
