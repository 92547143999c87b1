using System.Text;

namespace Footlight.Tools;

/// <summary>A game at one moment: its folder, with the editor's unsaved text in place of what is on disk.</summary>
/// <param name="root">Its folder, which need not exist.</param>
/// <param name="open">The editor's documents, by their paths in the game.</param>
/// <param name="skipsCode">Whether its C# is left alone.</param>
internal sealed class OpenGame(string root, Dictionary<string, Document> open, bool skipsCode) : IGameFiles
{
    private readonly Dictionary<string, Document> documents = new(open);

    public Game Game =>
        field ??= new GameRequest(Path.IsPathRooted(root) ? root : "Untitled") { SkipsCode = skipsCode }.Open(this);

    public SymbolIndex Symbols => field ??= new(this);

    public IReadOnlyList<Diagnostic> Problems => field ??= CheckReport.Of(Game, opensMedia: false).Problems;

    public IEnumerable<Document> OpenDocuments => open.Values;

    public IReadOnlyCollection<string> Paths => field ??= new HashSet<string>([.. Folder?.Paths ?? [], .. open.Keys]);

    private GameFolder? Folder => field ??= Path.IsPathRooted(root) && Directory.Exists(root) ? new(root) : null;

    public Document this[string file] =>
        documents.TryGetValue(file, out var known) ? known : documents[file] = new(UriOf(file), ReadText(file));

    public static bool IsInk(string file) => file.EndsWith(".ink", StringComparison.OrdinalIgnoreCase);

    public Stream Open(string path) => open.TryGetValue(path, out var document)
        ? new MemoryStream(Encoding.UTF8.GetBytes(document.Text))
        : Folder?.Open(path) ?? throw new FileNotFoundException(path);

    /// <summary>The script that a file is, or is included in.</summary>
    public Script? ScriptOf(string file) => Game.Scenario.Scripts.FirstOrDefault(script => script.File == file)
        ?? Game.Scenario.Scripts.FirstOrDefault(script =>
            IsInk(script.File) && script.Lines.Any(line => script.SourceOf(line.FirstStep).File == file));

    private string UriOf(string file)
    {
        var parts = Path.Combine(root, file).Replace(Path.DirectorySeparatorChar, '/').TrimStart('/').Split('/');
        return "file:///"
            + string.Join('/', parts.Select((part, index) => index == 0 && part is [_, ':'] ? part : Uri.EscapeDataString(part)));
    }

    // Not the game's own source text: that has its accents composed, and an edit has to fit the file as it is.
    private string ReadText(string file)
    {
        if (!Paths.Contains(file) || AssetIndex.MediaOf(file) is not (Media.None or Media.Data or Media.Shader))
            return "";

        try
        {
            var bytes = GameLoader.ReadAll(this, file);
            return System.Text.Unicode.Utf8.IsValid(bytes) && !bytes.Contains((byte)0)
                ? Encoding.UTF8.GetString(bytes).TrimStart('\uFEFF')
                : TextDecoder.Decode(bytes, file, Game.Config.Encoding, _ => { });
        }
        catch (Exception fault) when (fault is IOException or StoryException) { return ""; }
    }
}
