using System.Text;

namespace Footlight.Story;

/// <summary>A stored file that cannot be opened. The message is for a player, and the file has been left as it is.</summary>
/// <param name="message">What is wrong with it.</param>
/// <param name="inner">The fault behind that, if any.</param>
public sealed class SaveException(string message, Exception? inner = null) : Exception(message, inner);

/// <summary>
/// The wrapping of saves, progress and settings: two lines of JSON. The first names the kind and the format version, has the
/// checksum of the second, and holds what a list of slots shows. The second is the content.
/// </summary>
public static class Envelope
{
    /// <summary>The newest format that this engine reads, and the one that it writes.</summary>
    public static int FormatVersion => 1;

    /// <summary>Wraps content.</summary>
    /// <param name="kind">A word for what it is, such as <c>save</c>.</param>
    /// <param name="content">Plain data.</param>
    /// <param name="summary">What can be read without reading the content.</param>
    public static byte[] Seal(string kind, Datum content, Datum? summary = null)
    {
        var body = Json.Write(content);
        var head = Datum.Of(("footlight", kind), ("version", FormatVersion),
            ("checksum", Excerpt.Hex(Hashing.Of(body))), ("summary", summary));
        return [.. Json.Write(head), (byte)'\n', .. body, (byte)'\n'];
    }

    /// <summary>Checks a file and reads its summary.</summary>
    /// <exception cref="SaveException">The file is damaged, of another kind, or from a newer version.</exception>
    public static Datum? Summary(string kind, ReadOnlySpan<byte> file) => Check(kind, file, out _)["summary"];

    /// <summary>Checks a file and makes something of its content.</summary>
    /// <exception cref="SaveException">The file is damaged, of another kind, or from a newer version.</exception>
    public static T Open<T>(string kind, ReadOnlySpan<byte> file, Func<Datum, T> read)
    {
        Check(kind, file, out var body);
        try
        { return read(Json.Read(body)); }
        catch (FormatException fault) { throw new SaveException($"This {kind} file is damaged. {fault.Message}", fault); }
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
        { head = Json.Read(lineEnd < 0 ? file : file[..lineEnd]); }
        catch (FormatException fault)
        {
            throw new SaveException($"This {kind} file is damaged or cut short, or is not a {kind} file.", fault);
        }

        if (head["footlight"] is not Datum.Text found || found.Value != kind)
            throw new SaveException($"This is not a Footlight {kind} file.");
        if (head["version"] is not Datum.Number version || version.Value > FormatVersion)
            throw new SaveException($"This {kind} file was made by a newer version of the game. Update the game to open it.");
        if (head["checksum"] is not Datum.Text checksum || checksum.Value != Excerpt.Hex(Hashing.Of(body)))
            throw new SaveException($"This {kind} file is damaged or cut short.");

        return head;
    }
}
