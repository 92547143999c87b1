using System.Globalization;
using System.Text;

namespace Footlight.Tools;

/// <summary>A request that cannot be answered, with its JSON-RPC code.</summary>
internal sealed class ProtocolException(int code, string message) : Exception(message)
{
    public const int ParseError = -32700, InvalidRequest = -32600, MethodNotFound = -32601,
        InvalidParams = -32602, InternalError = -32603;
    public const int NotInitialized = -32002, RequestFailed = -32803;

    public int Code { get; } = code;
}

/// <summary>JSON-RPC messages on two streams, each after a header that gives its length in bytes.</summary>
internal sealed class Connection(Stream input, Stream output)
{
    private const string LengthHeader = "Content-Length:";
    private const int LongestHeader = 1000;

    /// <summary>The body of the next message, or null at the end of the input.</summary>
    /// <exception cref="InvalidDataException">
    /// The input is not such messages, so there is no telling where the next one starts.
    /// </exception>
    public byte[]? Read()
    {
        int? length = null;
        for (string? line; (line = ReadLine()) != "";)
        {
            if (line is null)
                return null;
            if (line.StartsWith(LengthHeader, StringComparison.OrdinalIgnoreCase)
                && int.TryParse(line.AsSpan(LengthHeader.Length), CultureInfo.InvariantCulture, out var stated))
                length = stated;
        }

        if (length is not >= 0 || length > Limits.FileBytes)
            throw new InvalidDataException("A message has no usable Content-Length.");

        var body = new byte[length.Value];
        return input.ReadAtLeast(body, body.Length, throwOnEndOfStream: false) == body.Length ? body : null;
    }

    public void Notify(string method, Datum parameters) => Write(("method", method), ("params", parameters));

    public void Answer(Datum id, Datum? result) => Write(("id", id), ("result", result ?? new Datum.Nothing()));

    public void Refuse(Datum id, ProtocolException fault) =>
        Write(("id", id), ("error", Datum.Of(("code", fault.Code), ("message", fault.Message))));

    private void Write(params ReadOnlySpan<(string, Datum?)> members)
    {
        var body = Json.Write(Datum.Of([("jsonrpc", "2.0"), .. members]));
        output.Write([.. Encoding.ASCII.GetBytes(FormattableString.Invariant($"{LengthHeader} {body.Length}\r\n\r\n")), .. body]);
        output.Flush();
    }

    private string? ReadLine()
    {
        var line = new StringBuilder();
        for (int next; (next = input.ReadByte()) != '\n'; line.Append((char)next))
        {
            if (next < 0)
                return null;
            if (line.Length > LongestHeader)
                throw new InvalidDataException("A message's header is too long.");
        }

        return line.ToString().Trim();
    }
}
