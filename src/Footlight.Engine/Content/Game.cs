using System.Collections.Concurrent;
using Footlight.Nani;

namespace Footlight.Engine;

/// <summary>
/// A loaded game: its configuration, story and assets. It is immutable, and any number of players can share it.
/// </summary>
public sealed class Game
{
    private readonly Dictionary<ConfigSection, object> sections;
    private readonly Dictionary<string, INamedExtension[]> named = new(StringComparer.OrdinalIgnoreCase);
    private readonly ConcurrentDictionary<Type, object> byKind = [];
    private readonly IExtension[] extensions;
    private readonly Lazy<Place?> start;

    internal Game(GameLoader loaded)
    {
        Files = loaded.Files;
        Config = loaded.Config;
        ConfigData = loaded.ConfigData;
        sections = loaded.Sections;
        Scenario = loaded.Scenario;
        Sources = loaded.Sources;
        Diagnostics = loaded.Diagnostics;
        DialectReason = loaded.DialectReason;
        Options = loaded.Options;
        Assets = new(Files.Paths);
        Locales = LocaleFiles.In(Files);
        TextFiles = loaded.TextFiles;
        HasVoices = Locales.Select(locale => $"locales/{locale}/voice").Append("voice")
            .Any(folder => Assets.In(folder, Media.Sound).Any());
        Screens = new(this);
        IExtensionSource[] sources = [.. Catalog.All<IExtensionSource>()];
        extensions = [
            .. sources.SelectMany(source => source.BuiltIn(this)),
            .. Catalog.All<IExtension>(),
            .. sources.SelectMany(source => source.Own(this)),
        ];
        foreach (var extension in extensions.OfType<INamedExtension>())
            named[extension.Name] = [.. named.GetValueOrDefault(extension.Name, []), extension];

        start = new(() => StartFinder.Find(this));
    }

    /// <summary>Its files.</summary>
    public IGameFiles Files { get; }

    /// <summary>Its configuration.</summary>
    public GameConfig Config { get; }

    /// <summary>A JSON Schema of its configuration, with its own sections, for editors.</summary>
    public Datum ConfigSchema => ConfigReader.Schema(Catalog);

    /// <summary>Its scripts.</summary>
    public Scenario Scenario { get; }

    /// <summary>Its commands, functions and other extensions.</summary>
    public Catalog Catalog => Scenario.Catalog;

    /// <summary>Its pictures, sounds and other assets.</summary>
    public AssetIndex Assets { get; }

    /// <summary>The faults found in loading. Those inside scripts are found by checking or playing.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    /// <summary>Why <see cref="Scenario.Dialect"/> was inferred as it was; null where it was stated.</summary>
    public string? DialectReason { get; }

    /// <summary>The title, or else the name of its folder.</summary>
    public string Title => Config.Title.Length > 0 ? Config.Title : Options.Name;

    /// <summary>The name that its saves are kept under: letters, digits and hyphens.</summary>
    public string Id => IdOf(Config.Id ?? Title);

    /// <summary>Where a new game starts. Null where that is not stated and several scripts could be meant.</summary>
    /// <exception cref="StoryException">The stated start does not exist.</exception>
    public Place? Start => start.Value;

    /// <summary>The start or, where that is unclear or broken, the scripts that the player is offered instead.</summary>
    internal IReadOnlyList<Place> Starts
    {
        get
        {
            try
            { field ??= Start is { } only ? [only] : null; }
            catch (StoryException) { /* Reported by whoever opened the game; it can still be played from any script. */ }
            return field ??= StartFinder.Candidates(this).ConvertAll(script => new Place(script, 0));
        }
    }

    /// <summary>The configuration as data, which a build writes out as <c>game.json</c>.</summary>
    internal Datum ConfigData { get; }

    /// <summary>The decoded text of its scripts.</summary>
    internal IReadOnlyList<ScriptSource> Sources { get; }

    internal GameOptions Options { get; }

    internal bool HasVoices { get; }

    /// <summary>The languages that have files in <c>locales/</c>.</summary>
    internal List<string> Locales { get; }

    internal ITextFiles TextFiles { get; }

    internal ScreenFiles Screens { get; }

    /// <summary>A catalog with the <c>.nani</c> language and all that is built in, for a game to add to.</summary>
    public static Catalog CreateCatalog() => Declarations.AddTo(NaniLanguage.AddTo(new()));

    /// <summary>
    /// Loads a built game, whose scripts are UTF-8 and whose configuration is <c>game.json</c>. A writer's folder is
    /// loaded by
    /// <see cref="GameFolder"/>. A fault in the game becomes a diagnostic, and never stops the rest from loading.
    /// </summary>
    public static Game Load(IGameFiles files, GameOptions? options = null) =>
        new(new GameLoader(files, options ?? new(), new BuiltText()));

    /// <summary>One of the game's own sections of the configuration.</summary>
    public T Section<T>(ConfigSection<T> section) where T : class, IData<T> => (T)sections[section];

    /// <summary>
    /// The extension of a kind that has this name, whatever its case. A game's own comes before a built-in one.
    /// </summary>
    public T? Find<T>(string? name) where T : class, INamedExtension
    {
        if (name is null || !named.TryGetValue(name, out var namesakes))
            return null;

        for (var i = namesakes.Length - 1; i >= 0; i--)
            if (namesakes[i] is T found)
                return found;

        return null;
    }

    /// <summary>The <see cref="Id"/> that a title gives.</summary>
    internal static string IdOf(string title) =>
        string.Concat(title.ToLowerInvariant().Select(c => char.IsLetterOrDigit(c) ? c : '-')).Trim('-') is { Length: > 0 } id
            ? id
            : "game";

    /// <summary>
    /// Starts its services, for a tool that reads the story without playing it. Any that throws is left out.
    /// </summary>
    internal ServiceSet OpenServices(Action<Diagnostic>? report = null) =>
        new(Catalog, [this], new CodeGuard(() => new("code"), report ?? (_ => { })).Report);

    /// <summary>
    /// The extensions of a kind, in the order they were added. The list is made once, so frames can ask for it.
    /// </summary>
    internal T[] All<T>() where T : IExtension =>
        (T[])byKind.GetOrAdd(typeof(T), static (_, all) => all.OfType<T>().ToArray(), extensions);

    /// <summary>Something that is worked out from the game once, and shared by all who play it.</summary>
    internal T Derived<T>(Func<Game, T> make) where T : class =>
        (T)(byKind.TryGetValue(typeof(T), out var known) ? known : byKind.GetOrAdd(typeof(T), make(this)));
}
