using System.Diagnostics;
using System.Net.WebSockets;
using Threading = System.Threading.Channels;

namespace Footlight.Studio;

/// <summary>The pages that are open, each with a socket on which it is told what happens.</summary>
internal sealed class Pages
{
    private readonly List<Threading.Channel<byte[]>> outboxes = [];
    private readonly Stopwatch alone = Stopwatch.StartNew();

    /// <summary>How long no page has been open.</summary>
    public TimeSpan TimeAlone => alone.Elapsed;

    public void Tell(string kind, object? details = null)
    {
        var message = Wire.Write(new { kind, details });
        lock (outboxes)
            outboxes.ForEach(outbox => outbox.Writer.TryWrite(message));
    }

    /// <summary>Keeps one page told, until it closes.</summary>
    public async Task Serve(Exchange exchange)
    {
        var outbox = Threading.Channel.CreateUnbounded<byte[]>();
        lock (outboxes)
        {
            outboxes.Add(outbox);
            alone.Reset();
        }

        try
        {
            using var socket = await exchange.AcceptSocket();
            _ = socket.ReceiveAsync(new byte[1], default).ContinueWith(_ => outbox.Writer.Complete(), TaskScheduler.Default);
            await foreach (var message in outbox.Reader.ReadAllAsync())
                await socket.SendAsync(message, WebSocketMessageType.Text, endOfMessage: true, default);
        }
        catch (WebSocketException)
        {
            // The page has gone.
        }
        finally
        {
            lock (outboxes)
            {
                outboxes.Remove(outbox);
                if (outboxes.Count == 0)
                    alone.Start();
            }
        }
    }
}
