namespace Footlight.Engine;

/// <summary>Reads text files as people save them.</summary>
internal sealed class WritersText : ITextFiles
{
    public string ConfigFile => "game.toml";

    public string ScreenExtension => ".html";

    public MarkupNode ReadScreen(byte[] bytes, string file, string? encoding, Action<Diagnostic> report) =>
        new HtmlReader(Decode(bytes, file, encoding, report), file, report).Read();

    public string Decode(ReadOnlySpan<byte> bytes, string file, string? encoding, Action<Diagnostic> report) =>
        TextDecoder.Decode(bytes, file, encoding, report);

    public Datum ReadConfig(byte[] bytes, Action<Diagnostic> report)
    {
        // The file may name its own encoding. The key is ASCII, so it can be read before the encoding is known.
        string? encoding = null;
        if (!System.Text.Unicode.Utf8.IsValid(bytes))
            encoding =
                (Toml.Read(System.Text.Encoding.ASCII.GetString(bytes), ConfigFile, _ =>
                    { })["encoding"] as Datum.Text)?.Value;

        return Toml.Read(Decode(bytes, ConfigFile, encoding, report), ConfigFile, report);
    }
}
