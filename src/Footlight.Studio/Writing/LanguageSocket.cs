using System.Net.WebSockets;

namespace Footlight.Studio;

/// <summary>The language server on a WebSocket. It serves the open game and no other file.</summary>
internal sealed class LanguageSocket(WebSocket socket) : Connection
{
    public static async Task Serve(Exchange exchange, Project project, TextWriter log)
    {
        using var socket = await exchange.AcceptSocket();
        var workspace = new Workspace { OnlyGame = project.Root, SkipsCode = project.Request.SkipsCode };
        await Task.Factory.StartNew(
            () => LanguageServer.Serve(new LanguageSocket(socket), workspace, log),
            CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
    }

    public override byte[]? Read()
    {
        using var message = new MemoryStream();
        var piece = new byte[1 << 14];
        try
        {
            while (message.Length <= Limits.FileBytes)
            {
                var received = socket.ReceiveAsync(piece, default).GetAwaiter().GetResult();
                message.Write(piece, 0, received.Count);
                if (received.EndOfMessage)
                    return received.MessageType == WebSocketMessageType.Close ? null : message.ToArray();
            }
        }
        catch (Exception fault) when (IsGone(fault))
        {
            return null;
        }

        throw new InvalidDataException("A message is too long.");
    }

    protected override void Send(byte[] body)
    {
        try
        {
            socket.SendAsync(body, WebSocketMessageType.Text, endOfMessage: true, default).GetAwaiter().GetResult();
        }
        catch (Exception fault) when (IsGone(fault))
        {
            throw new IOException(fault.Message, fault);
        }
    }

    private static bool IsGone(Exception fault) =>
        fault is WebSocketException or ObjectDisposedException or OperationCanceledException;
}
