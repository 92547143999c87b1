using System.Globalization;
using System.Text;

namespace Footlight.Tools;

/// <summary>JSON-RPC messages on two streams, each after a header that gives its length in bytes.</summary>
internal sealed class StreamConnection(Stream input, Stream output) : Connection
{
    private const string LengthHeader = "Content-Length:";
    private const int LongestHeader = 1000;

    public override byte[]? Read()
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

    protected override void Send(byte[] body)
    {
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
