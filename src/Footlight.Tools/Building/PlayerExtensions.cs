namespace Footlight.Tools;

/// <summary>What one game's player needs beyond the engine and the <c>.nani</c> language.</summary>
internal static class PlayerExtensions
{
    public static List<PlayerExtension> Of(Game game)
    {
        List<PlayerExtension> extensions = [];
        if (game.Sources.Any(source => !source.File.EndsWith(".nani", StringComparison.OrdinalIgnoreCase)))
            extensions.Add(new("Footlight.Ink", File.ReadAllBytes(Path.Combine(AppContext.BaseDirectory, "Footlight.Ink.dll")), "Footlight.Ink.InkLanguage.AddTo"));
        return extensions;
    }
}
