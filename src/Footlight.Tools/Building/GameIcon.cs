using Footlight.Desktop;
using SkiaSharp;

namespace Footlight.Tools;

/// <summary>A game's icon as a file.</summary>
internal static class GameIcon
{
    /// <summary>Why the picture that the game names is not its icon, if it is not.</summary>
    public static IEnumerable<string> Warnings(Game game)
    {
        using var picture = IconPainter.ReadPicture(game);
        return game.Config.Icon is { } name && picture is null
            ? [$"Warning: the icon '{name}' is missing or cannot be read, so the title's initial is used."]
            : [];
    }

    /// <summary>A square PNG, with so many pixels to a side.</summary>
    public static byte[] Png(Game game, int size, IconFit fit = IconFit.Plain)
    {
        using var bitmap = IconPainter.Paint(game, size, fit);
        using var pixels = bitmap.PeekPixels();
        using var file = pixels.Encode(new SKPngEncoderOptions(SKPngEncoderFilterFlags.AllFilters, zLibLevel: 9));
        return file!.ToArray();
    }
}
