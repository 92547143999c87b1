using System.Text;

namespace Footlight.Tools;

/// <summary>All that makes one game's player differ from another's.</summary>
/// <param name="Target">What it runs on.</param>
/// <param name="HasInk">Whether the game has ink.</param>
/// <param name="CodePath">The assembly of the game's own code, if any.</param>
/// <param name="Locale">The language that it always starts in, if any.</param>
internal sealed record PlayerRecipe(BuildTarget Target, bool HasInk, string? CodePath, string? Locale)
{
    public const string LaunchPath = "footlight.launch";

    /// <summary>Whether it starts a new game at once.</summary>
    public bool SkipsTitle { get; init; }

    /// <summary>Whether it is a web player for <c>play --watch</c>.</summary>
    public bool IsWatched { get; init; }

    public static PlayerRecipe For(Game game, BuildTarget target) => new(
        target,
        game.Sources.Any(source => !source.File.EndsWith(".nani", StringComparison.OrdinalIgnoreCase)),
        GameCode.Of(game).AssemblyPath,
        game.Options.Locale);

    /// <summary>The players that serve every game with no code, and that the tool's download carries.</summary>
    public static IEnumerable<PlayerRecipe> Standard =>
    [
        .. BuildTarget.Names.Select(name => new PlayerRecipe(new(name), HasInk: true, null, null)),
        new(BuildTarget.Web, HasInk: false, null, null),
        new(BuildTarget.Web, HasInk: true, null, null) { IsWatched = true },
    ];

    /// <summary>What its player is called, code aside.</summary>
    public string Name => IsWatched ? "web-watched" : Target.IsWeb && HasInk ? "web-ink" : Target.Name;

    /// <summary>The part of it that the player reads as it starts, from among the game's files.</summary>
    public ShippedFile LaunchFile => new(LaunchPath, Part.Scripts, () =>
        new(Json.Write(Datum.Of(("locale", Locale is null ? null : (Datum)Locale), ("skipsTitle", SkipsTitle)))));

    /// <summary>Only a site that players download is worth a second player for the sake of its size.</summary>
    private bool CarriesInk => HasInk || IsWatched || !Target.IsWeb;

    /// <summary>The files of a project that publishes it.</summary>
    public SortedDictionary<string, byte[]> Project()
    {
        var kind = Target.IsWeb ? "Web" : "Desktop";
        var project = new SortedDictionary<string, byte[]>(StringComparer.Ordinal)
        {
            ["Player.csproj"] = Embedded.Read($"Player/{kind}.xml"),
            ["Program.cs"] = Embedded.Read($"Player/{(IsWatched ? "Watch" : kind)}.txt"),
            ["Recipe.cs"] = Embedded.Read("Player/Recipe.txt"),
            ["Catalog.cs"] = Encoding.UTF8.GetBytes(Source()),
            ["Common.props"] = Embedded.Read("Player/Common.props"),
            ["Directory.Packages.props"] = Embedded.Read("Player/Directory.Packages.props"),
            // These keep MSBuild from taking settings from the folders above.
            ["Directory.Build.props"] = [.. "<Project />"u8],
            ["Directory.Build.targets"] = [.. "<Project />"u8],
            ["global.json"] = [.. "{}"u8],
        };
        string[] host = IsWatched ? ["Footlight.Web", "Footlight.Watch"]
            : Target.IsWeb ? ["Footlight.Web"]
            : ["Footlight.Skia", "Footlight.Desktop"];
        foreach (var name in (string[])[.. CodeCompiler.Libraries, .. host, "AngleSharp", "Tomlyn", "UtfUnknown"])
            project[$"lib/{name}.dll"] = File.ReadAllBytes(CodeCompiler.PathOf(name));

        foreach (var path in CodePath is null ? [] : CodeLibraries.Beside(CodePath).Append(CodePath))
            project[$"lib/{Path.GetFileName(path)}"] = File.ReadAllBytes(path);

        return project;
    }

    private string Source()
    {
        var catalog = "Game.CreateCatalog()";
        if (CarriesInk)
            catalog = $"Footlight.Ink.InkLanguage.AddTo({catalog})";
        if (CodePath is not null)
            catalog = $"{GameCode.EntryType}.AddTo({catalog})";

        return $$"""
            using Footlight.Engine;

            static partial class Recipe
            {
                private const string LaunchFile = "{{LaunchPath}}";

                private static Footlight.Story.Catalog CreateCatalog() => {{catalog}};
            }
            """;
    }
}
