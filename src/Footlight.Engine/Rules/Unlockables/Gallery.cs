namespace Footlight.Engine;

/// <summary>The pictures of the gallery: the unlockables and main backgrounds whose names start with <c>CG</c>.</summary>
internal static class Gallery
{
    public static IEnumerable<(string Id, string File)> Items(Game game) => game.Assets.In("unlockables", Media.Picture)
        .Concat(game.Assets.In("backgrounds/CG", Media.Picture).Select(item => (Name: $"CG/{item.Name}", item.File)))
        .Concat(game.Assets.In($"backgrounds/{Appearances.MainBackground}", Media.Picture))
        .Where(item => item.Name.StartsWith("CG/", StringComparison.OrdinalIgnoreCase));
}
