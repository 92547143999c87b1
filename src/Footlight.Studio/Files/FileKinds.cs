namespace Footlight.Studio;

/// <summary>What the Studio does with a file, going by its name.</summary>
internal static class FileKinds
{
    public const Media Assets = Media.Picture | Media.Sound | Media.Video | Media.Font;

    public static bool IsScript(string path) => ExtensionOf(path) is ".nani" or ".ink";

    public static bool IsText(string path) => IsScript(path) || ExtensionOf(path)
        is ".toml" or ".html" or ".css" or ".cs" or ".js" or ".json" or ".glsl" or ".po" or ".txt" or ".csv" or ".md";

    public static bool IsAsset(string path) => (AssetIndex.MediaOf(path) & Assets) != 0;

    /// <summary>Whether it is listed. What an IDE or a build leaves behind is not, nor what the art is made from.</summary>
    public static bool IsShown(string path) => (IsText(path) || IsAsset(path))
        && !$"/{path}".Contains("/.", StringComparison.Ordinal)
        && path.Split('/') is not (["code", "bin" or "obj", ..] or [Shipping.Folder or "sources", ..]);

    private static string ExtensionOf(string path) => Path.GetExtension(path).ToLowerInvariant();
}
