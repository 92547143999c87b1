using System.Text;

namespace Footlight.Tools;

/// <summary>All that makes one game's player differ from another's.</summary>
/// <param name="Target">What it runs on.</param>
/// <param name="HasInk">Whether it plays ink. Otherwise the ink runtime is trimmed away.</param>
/// <param name="CodePath">The assembly of the game's own code, if any.</param>
/// <param name="Locale">The language that it always starts in, if any.</param>
internal sealed record PlayerRecipe(BuildTarget Target, bool HasInk, string? CodePath, string? Locale)
{
    /// <summary>Whether it starts a new game at once.</summary>
    public bool SkipsTitle { get; init; }

    /// <summary>Whether it is a web player for <c>play --watch</c>.</summary>
    public bool IsWatched { get; init; }

    public static PlayerRecipe For(Game game, BuildTarget target) => new(
        target,
        game.Sources.Any(source => !source.File.EndsWith(".nani", StringComparison.OrdinalIgnoreCase)),
        GameCode.Of(game.Files).AssemblyPath,
        game.Options.Locale);

    /// <summary>The files of a project that publishes it.</summary>
    public SortedDictionary<string, byte[]> Project()
    {
        var kind = Target.IsWeb ? "Web" : "Desktop";
        var project = new SortedDictionary<string, byte[]>(StringComparer.Ordinal)
        {
            ["Player.csproj"] = Embedded.Read($"Player/{kind}.xml"),
            ["Program.cs"] = Embedded.Read($"Player/{(IsWatched ? "Watch" : kind)}.txt"),
            ["Recipe.cs"] = Encoding.UTF8.GetBytes(Source()),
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

    private static string Literal(string? text) =>
        text is null ? "null" : $"\"{string.Concat(text.Select(c => $"\\u{(int)c:x4}"))}\"";

    private string Source()
    {
        var catalog = "Game.CreateCatalog()";
        if (HasInk)
            catalog = $"Footlight.Ink.InkLanguage.AddTo({catalog})";
        if (CodePath is not null)
            catalog = $"{GameCode.EntryType}.AddTo({catalog})";

        return $$"""
            using Footlight.Engine;

            static class Recipe
            {
                public const bool SkipsTitle = {{(SkipsTitle ? "true" : "false")}};

                public static GameOptions Options => new() { Catalog = {{catalog}}, Locale = {{Literal(Locale)}} };
            }
            """;
    }
}
