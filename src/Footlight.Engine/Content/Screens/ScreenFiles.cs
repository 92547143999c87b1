using System.Collections.Concurrent;

namespace Footlight.Engine;

/// <summary>The files of a game's <c>screens/</c> folder. Each is read when it is first needed.</summary>
internal sealed class ScreenFiles
{
    public const string Folder = "screens/";
    public const string Printers = "printers/", Choices = "choices/", Buttons = "buttons/", Parts = "parts/";

    private const int MostBytes = 1 << 20;

    private readonly Game game;
    private readonly Dictionary<string, string> paths = new(StringComparer.OrdinalIgnoreCase);
    private readonly ConcurrentDictionary<string, ScreenFile> read = new(StringComparer.OrdinalIgnoreCase);

    public ScreenFiles(Game game)
    {
        this.game = game;
        var extension = game.TextFiles.ScreenExtension;
        foreach (var path in game.Files.Paths.Where(IsInFolder).Order(StringComparer.Ordinal))
        {
            if (path.EndsWith(extension, StringComparison.OrdinalIgnoreCase))
                paths.TryAdd(AssetIndex.Compose(path[Folder.Length..^extension.Length]), path);
            else if (path.EndsWith(".css", StringComparison.OrdinalIgnoreCase) && path.LastIndexOf('/') < Folder.Length)
                Sheets.Add(path);
        }
    }

    public IEnumerable<string> Keys => paths.Keys;

    /// <summary>The paths of the style sheets, in the order in which they apply.</summary>
    public List<string> Sheets { get; } = [];

    public ScreenFile? this[string key] => paths.TryGetValue(key, out var path) ? read.GetOrAdd(key, _ => Read(path)) : null;

    public static bool IsInFolder(string path) => path.StartsWith(Folder, StringComparison.OrdinalIgnoreCase);

    public bool Has(string key) => paths.ContainsKey(key);

    /// <summary>The text of a style sheet, which is empty where that cannot be read.</summary>
    public string ReadSheet(string path, Action<Diagnostic> report) =>
        Try(path, report, bytes => game.TextFiles.Decode(bytes, path, game.Config.Encoding, report)) ?? "";

    private ScreenFile Read(string path)
    {
        List<Diagnostic> problems = [];
        var root = Try(path, problems.Add, bytes =>
            game.TextFiles.ReadScreen(bytes, path, game.Config.Encoding, problems.Add));
        var key = AssetIndex.Compose(path[Folder.Length..^game.TextFiles.ScreenExtension.Length]);
        return new(key, root ?? new("body"))
        {
            Path = game.TextFiles is BuiltText ? $"{Folder}{key}.html" : path,
            Problems = problems
        };
    }

    private T? Try<T>(string path, Action<Diagnostic> report, Func<byte[], T> decode)
        where T : class
    {
        try
        {
            // A build's form of a screen is longer than what was written.
            var bytes = GameLoader.ReadAll(game.Files, path);
            return bytes.Length <= MostBytes || game.TextFiles is BuiltText
                ? decode(bytes)
                : throw new IOException($"It is larger than {MostBytes >> 20} MB.");
        }
        catch (StoryException fault)
        {
            report(fault.At(new(path)));
        }
        catch (Exception fault) when (fault is IOException or FormatException)
        {
            report(Problems.UnreadableFile.At(new(path), $"This file cannot be read. {fault.Message}"));
        }

        return null;
    }
}
