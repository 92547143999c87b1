namespace Footlight.Engine;

/// <summary>How a game's text files are read. A built game needs far less of this than a writer's folder.</summary>
internal interface ITextFiles
{
    string ConfigFile { get; }

    /// <summary>That of the files in <c>screens/</c> which hold markup.</summary>
    string ScreenExtension { get; }

    /// <exception cref="StoryException">The file cannot be decoded.</exception>
    string Decode(ReadOnlySpan<byte> bytes, string file, string? encoding, Action<Diagnostic> report);

    Datum ReadConfig(byte[] bytes, Action<Diagnostic> report);

    /// <exception cref="StoryException">The file cannot be decoded.</exception>
    /// <exception cref="FormatException">It is not what a build writes.</exception>
    MarkupNode ReadScreen(byte[] bytes, string file, string? encoding, Action<Diagnostic> report);
}

internal sealed class BuiltText : ITextFiles
{
    public string ConfigFile => "game.json";

    public string ScreenExtension => ".screen";

    public MarkupNode ReadScreen(byte[] bytes, string file, string? encoding, Action<Diagnostic> report) =>
        MarkupNode.FromData(Json.Read(bytes));

    public string Decode(ReadOnlySpan<byte> bytes, string file, string? encoding, Action<Diagnostic> report) =>
        System.Text.Encoding.UTF8.GetString(bytes);

    public Datum ReadConfig(byte[] bytes, Action<Diagnostic> report)
    {
        try
        { return Json.Read(bytes); }
        catch (FormatException fault) { throw new StoryException(Problems.Syntax, fault.Message); }
    }
}
