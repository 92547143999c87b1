using Footlight.Nani;

namespace Footlight.Engine;

/// <summary>Reads a game's configuration and scripts.</summary>
internal sealed class GameLoader
{
    private readonly ITextFiles text;

    public GameLoader(IGameFiles files, GameOptions options, ITextFiles text)
    {
        Files = files;
        Options = options;
        this.text = text;
        Diagnostics.AddRange(options.Problems);
        var catalog = options.Catalog ?? Game.CreateCatalog();
        var guard = new CodeGuard(() => new(text.ConfigFile), Report) { IsBeforeStory = true };

        using var buffer = new MemoryStream();
        var configFile = files.Paths.FirstOrDefault(path => path.Equals(text.ConfigFile, StringComparison.OrdinalIgnoreCase));
        var data = (configFile is null ? null : Read(configFile, buffer, bytes => text.ReadConfig(bytes.ToArray(), Report)))
            ?? Datum.Of();
        ConfigData = data;
        (Config, Sections) = ReadConfig();

        List<ScriptLanguage> languages = [.. catalog.All<ScriptLanguage>()];
        Sources = ReadScripts(languages, buffer);
        var dialect = options.Dialect ?? Config.Dialect;
        if (dialect is null)
            (dialect, DialectReason) = NaniLanguage.InferDialect(Sources.Where(source => new NaniLanguage().Reads(source.File)));

        var scripts = languages.SelectMany(language => guard.Call($"The language {language.GetType().Name}",
            () => language.Compile(SourcesOf(language, buffer), catalog, dialect.Value).ToList()) ?? []);
        Scenario = new([.. scripts.Select(Reuse), .. catalog.All<Script>()], catalog, dialect.Value);

        foreach (var script in Scenario.Scripts.Where(script => Scenario[script.Name] != script))
            Report(Problems.DuplicateLabel.At(new(script.File),
                $"{Scenario[script.Name]!.File} has the same name, and jumps go there."));

        foreach (var defaults in catalog.All<IConfigDefaults>().Select(source => source.For(this)).OfType<Datum>())
        {
            ConfigData = ConfigReader.Merge(defaults, ConfigData);
            (Config, Sections) = ReadConfig();
        }

        (GameConfig, Dictionary<ConfigSection, object>) ReadConfig()
        {
            var given = guard.SetUp(catalog, ConfigData, (setup, each) => setup.ConfigData(each, files));
            var (config, sections) = ConfigReader.Read(given, catalog, configFile ?? text.ConfigFile, Report);
            return (guard.SetUp(catalog, config, (setup, each) => setup.Config(each)), sections);
        }
    }

    public IGameFiles Files { get; }

    public ITextFiles TextFiles => text;

    public GameOptions Options { get; }

    public GameConfig Config { get; }

    public Datum ConfigData { get; }

    public Dictionary<ConfigSection, object> Sections { get; }

    public List<ScriptSource> Sources { get; }

    public Scenario Scenario { get; }

    public string? DialectReason { get; }

    public List<Diagnostic> Diagnostics { get; } = [];

    /// <exception cref="IOException">The file cannot be read, or is too large.</exception>
    public static byte[] ReadAll(IGameFiles files, string path)
    {
        using var copy = new MemoryStream();
        Copy(files, path, copy);
        return copy.Length == copy.Capacity ? copy.GetBuffer() : copy.ToArray();
    }

    private static void Copy(IGameFiles files, string path, MemoryStream copy)
    {
        using var stream = files.Open(path);
        if (stream.CanSeek && stream.Length > Limits.FileBytes)
            throw new IOException($"It is larger than {Limits.FileBytes >> 20} MB.");

        copy.SetLength(0);
        if (stream.CanSeek && stream.Length > copy.Capacity)
            copy.Capacity = (int)stream.Length;

        stream.CopyTo(copy);
    }

    private static Func<string> ReaderOf(IGameFiles files, string path) =>
        () => System.Text.Encoding.UTF8.GetString(ReadAll(files, path));

    private Script Reuse(Script script) =>
        Options.Unchanged?.GetValueOrDefault(script.File).Script is { } earlier && earlier.Name == script.Name ? earlier : script;

    private List<ScriptSource> ReadScripts(List<ScriptLanguage> languages, MemoryStream buffer)
    {
        var paths = Files.Paths.Where(path => !IsTranslation(path) && languages.Exists(language => IsScript(path, language)))
            .Order(StringComparer.Ordinal).ToList();
        var root = CommonFolder(paths);
        var stamps = text is BuiltText && Files.Paths.Contains(ScriptIndex.File)
            ? Read(ScriptIndex.File, buffer, ScriptIndex.Read)
            : null;
        List<ScriptSource> sources = [];
        foreach (var path in paths)
        {
            var name = AssetIndex.Compose(path[root..path.LastIndexOf('.')]);
            var stamp = stamps?.GetValueOrDefault(path);
            if (stamp is not null && Files is IRemoteFiles)
                sources.Add(new(path, name, ReaderOf(Files, path)) { Stamp = stamp });
            else if (ReadText(path, buffer) is { } content)
                sources.Add(new(path, name, content) { Stamp = stamp });
        }

        return sources;
    }

    /// <summary>A language's scripts, and the files of other kinds that they include.</summary>
    private List<ScriptSource> SourcesOf(ScriptLanguage language, MemoryStream buffer)
    {
        var own = Sources.FindAll(source => language.Reads(source.File));
        HashSet<string> tried = [];
        while (language.OthersIncluded(own, Files.Paths).Where(tried.Add).ToList() is [_, ..] included)
        {
            foreach (var path in included)
            {
                if (ReadText(path, buffer) is not { } content)
                    continue;

                own.Add(new(path, path, content));
                if (!Sources.Exists(source => source.File == path))
                    Sources.Add(own[^1]);
            }
        }

        return own;
    }

    private string? ReadText(string path, MemoryStream buffer) => Options.Unchanged?.GetValueOrDefault(path).Source?.Text
        ?? Read(path, buffer, bytes => text.Decode(bytes, path, Config.Encoding, Report));

    // A file that was named as the game is taken at its word, so that one which is damaged is reported and not passed over.
    private bool IsScript(string path, ScriptLanguage language) => language.Reads(path)
        && ((Files is GameFolder { IsOneScript: true } && !path.Contains('/')) || language.Claims(path, () => Files.Open(path)));

    // Naninovel's older translations are .nani files that are named like the scripts, and are not playable.
    private static bool IsTranslation(string path) =>
        ("/" + path).Contains("/Localization/", StringComparison.OrdinalIgnoreCase)
            || path.StartsWith("locales/", StringComparison.OrdinalIgnoreCase);

    private static int CommonFolder(List<string> paths)
    {
        const string Usual = "scripts/";
        if (paths.Count == 0 || paths.TrueForAll(path => path.StartsWith(Usual, StringComparison.OrdinalIgnoreCase)))
            return Usual.Length;

        return paths[0].AsSpan(0, paths[0].AsSpan().CommonPrefixLength(paths[^1])).LastIndexOf('/') + 1;
    }

    private T? Read<T>(string path, MemoryStream buffer, Func<ReadOnlySpan<byte>, T> read) where T : class
    {
        try
        {
            Copy(Files, path, buffer);
            return read(buffer.GetBuffer().AsSpan(0, (int)buffer.Length));
        }
        catch (StoryException fault) { Report(fault.At(new(path))); }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            Report(Problems.UnreadableFile.At(new(path), $"This file cannot be read. {fault.Message}"));
        }
        return null;
    }

    private void Report(Diagnostic problem)
    {
        if (!Diagnostics.Contains(problem))
            Diagnostics.Add(problem);
    }
}
