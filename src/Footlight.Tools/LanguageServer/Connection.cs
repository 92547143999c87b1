namespace Footlight.Tools;

/// <summary>A request that cannot be answered, with its JSON-RPC code.</summary>
internal sealed class ProtocolException(int code, string message) : Exception(message)
{
    public const int ParseError = -32700, InvalidRequest = -32600, MethodNotFound = -32601,
        InvalidParams = -32602, InternalError = -32603;
    public const int NotInitialized = -32002, RequestFailed = -32803;

    public int Code { get; } = code;
}

/// <summary>JSON-RPC messages to and from an editor.</summary>
internal abstract class Connection
{
    /// <summary>The body of the next message, or null at the end of the input.</summary>
    /// <exception cref="InvalidDataException">There is no telling where the next message starts.</exception>
    public abstract byte[]? Read();

    public void Notify(string method, Datum parameters) => Write(("method", method), ("params", parameters));

    public void Answer(Datum id, Datum? result) => Write(("id", id), ("result", result ?? new Datum.Nothing()));

    public void Refuse(Datum id, ProtocolException fault) =>
        Write(("id", id), ("error", Datum.Of(("code", fault.Code), ("message", fault.Message))));

    /// <exception cref="IOException">The editor has gone.</exception>
    protected abstract void Send(byte[] body);

    private void Write(params ReadOnlySpan<(string, Datum?)> members) =>
        Send(Json.Write(Datum.Of([("jsonrpc", "2.0"), .. members])));
}
