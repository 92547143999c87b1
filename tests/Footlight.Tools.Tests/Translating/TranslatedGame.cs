namespace Footlight.Tools.Tests;

/// <summary>A game in a scratch folder, with a translator who can be told what to write.</summary>
internal sealed class TranslatedGame : IDisposable
{
    public const string French = "locales/fr.po";

    public TranslatedGame(string script, string file = "scripts/Entry.nani") => Folder.Write(file, script);

    public TempFolder Folder { get; } = new();

    public List<PoEntry> Entries => PoReader.Read(File.ReadAllText(Folder[French]), French, problem => Assert.Fail($"{problem}"));

    public PoEntry this[string source] => Assert.Single(Entries, entry => entry.Source == source);

    public static string Lines(string game, params string[] options) =>
        string.Join('|', Tool.Run(["run", game, "--json", .. options]).JsonLines
            .SelectMany(line => line["options"]?.AsArray().Select(option => $"* {option["text"]}")
                ?? (line["text"] is { } text ? [$"{text}"] : [])));

    public string Update()
    {
        var update = Tool.Run("translate", Folder.Path, "--locale", "fr");
        Assert.True(update.Status == 0, update.Error);
        return update.Out;
    }

    /// <summary>Updates the file, and translates those of its messages for which there is an answer.</summary>
    public TranslatedGame Translate(Func<PoEntry, string> translate)
    {
        Update();
        Folder.Write(French,
            PoWriter.Write(Entries.Select(entry => entry.IsHeader
                ? entry
                : entry with { Translation = translate(entry) ?? entry.Translation })));
        return this;
    }

    /// <param name="pairs">Each is <c>source=translation</c>.</param>
    public TranslatedGame Translate(params string[] pairs) =>
        Translate(entry => Array.Find(pairs,
            pair => pair.StartsWith(entry.Source + "=", StringComparison.Ordinal))?[(entry.Source.Length + 1)..]);

    public string Read(params string[] options) => Lines(Folder.Path, ["--locale", "fr", .. options]);

    public void Edit(string file, string old, string replacement)
    {
        Assert.Contains(old, File.ReadAllText(Folder[file]));
        Folder.Write(file, File.ReadAllText(Folder[file]).Replace(old, replacement));
    }

    public void Dispose() => Folder.Dispose();
}
