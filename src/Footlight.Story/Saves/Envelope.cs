using System.IO.Compression;
using System.Text;

namespace Footlight.Story;

/// <summary>A stored file that cannot be opened. The message is for a player, and the file has been left as it is.</summary>
/// <param name="message">What is wrong with it.</param>
/// <param name="inner">The fault behind that, if any.</param>
public sealed class SaveException(string message, Exception? inner = null) : Exception(message, inner)
{
    /// <summary>Whether nothing is wrong with the file but that a later version wrote it.</summary>
    internal bool IsFromNewerVersion { get; init; }
}

/// <summary>
/// The wrapping of saves, progress and settings: two lines of JSON. The first names the kind and the
/// format version, has the checksum of the second, and holds what a list of slots shows. The second
/// is the content, which in a save is deflated and written as one Base64 string.
/// </summary>
public static class Envelope
{
    private const string Deflate = "deflate";

    /// <summary>The newest format that this engine reads, and the one that it writes.</summary>
    public static int FormatVersion => 2;

    /// <summary>Wraps content.</summary>
    /// <param name="kind">A word for what it is, such as <c>save</c>.</param>
    /// <param name="content">Plain data.</param>
    /// <param name="summary">What can be read without reading the content.</param>
    public static byte[] Seal(string kind, Datum content, Datum? summary = null) =>
        Wrap(kind, Json.Write(content), packing: null, summary);

    /// <summary>Checks a file and reads its summary.</summary>
    /// <exception cref="SaveException">The file is damaged, of another kind, or from a newer version.</exception>
    public static Datum? Summary(string kind, ReadOnlySpan<byte> file) => Check(kind, file, out _)["summary"];

    /// <summary>Checks a file and makes something of its content.</summary>
    /// <exception cref="SaveException">The file is damaged, of another kind, or from a newer version.</exception>
    public static T Open<T>(string kind, ReadOnlySpan<byte> file, Func<Datum, T> read)
    {
        var head = Check(kind, file, out var body);
        try
        {
            var content = Json.Read(body);
            return read(head["packing"] is Datum.Text { Value: Deflate } ? Inflate(content) : content);
        }
        catch (Exception fault) when (fault is FormatException or InvalidDataException)
        {
            throw new SaveException($"This {kind} file is damaged. {fault.Message}", fault);
        }
    }

    /// <summary>Wraps content that has been written as JSON and deflated.</summary>
    internal static byte[] SealDeflated(string kind, ReadOnlySpan<byte> deflated, Datum? summary) =>
        Wrap(kind, Json.Write(Convert.ToBase64String(deflated)), Deflate, summary);

    /// <summary>
    /// A short text that differs for files of different content: their beginning, which has the
    /// checksum. It is empty where there is no file.
    /// </summary>
    internal static string StampOf(byte[]? file) =>
        file is null ? "" : $"{file.Length} {Convert.ToBase64String(file, 0, Math.Min(file.Length, 96))}";

    private static byte[] Wrap(string kind, byte[] body, string? packing, Datum? summary)
    {
        var head = Datum.Of(
            ("footlight", kind),
            ("version", FormatVersion),
            ("checksum", Excerpt.Hex(Hashing.Of(body))),
            ("packing", packing is null ? null : (Datum)packing),
            ("summary", summary));
        return [.. Json.Write(head), (byte)'\n', .. body, (byte)'\n'];
    }

    private static Datum Inflate(Datum content)
    {
        using var packed = new MemoryStream(Convert.FromBase64String(DataShapes.Text.Read(content)));
        using var inflater = new DeflateStream(packed, CompressionMode.Decompress);
        using var json = new MemoryStream();
        var buffer = new byte[1 << 16];
        while (inflater.Read(buffer) is > 0 and var count)
        {
            json.Write(buffer, 0, count);
            if (json.Length > Limits.SaveBytes)
                throw new FormatException($"It unpacks to more than {Limits.SaveBytes >> 20} MB.");
        }
        return Json.Read(json.GetBuffer().AsSpan(0, (int)json.Length));
    }

    private static Datum Check(string kind, ReadOnlySpan<byte> file, out ReadOnlySpan<byte> body)
    {
        if (file.Length > Limits.SaveBytes)
            throw new SaveException($"This is not a {kind} file: it is larger than {Limits.SaveBytes >> 20} MB.");

        var lineEnd = file.IndexOf((byte)'\n');
        body = file[(lineEnd + 1)..];
        body = body[Ascii.Trim(body)];
        Datum head;
        try
        {
            head = Json.Read(lineEnd < 0 ? file : file[..lineEnd]);
        }
        catch (FormatException fault)
        {
            throw new SaveException($"This {kind} file is damaged or cut short, or is not a {kind} file.", fault);
        }

        if (head["footlight"] is not Datum.Text found || found.Value != kind)
            throw new SaveException($"This is not a Footlight {kind} file.");
        if (head["version"] is Datum.Number version && version.Value > FormatVersion)
            throw FromNewerVersion($"{kind} file");
        if (head["version"] is not Datum.Number
            || head["checksum"] is not Datum.Text checksum
            || checksum.Value != Excerpt.Hex(Hashing.Of(body)))
            throw new SaveException($"This {kind} file is damaged or cut short.");
        return head;
    }

    internal static SaveException FromNewerVersion(string what) =>
        new($"This {what} was made by a newer version of the game. Update the game to open it.")
        {
            IsFromNewerVersion = true,
        };
}
