using Footlight.Desktop;
using SkiaSharp;

namespace Footlight.Tools;

/// <summary>A game's icon as a file.</summary>
internal static class GameIcon
{
    /// <summary>A square PNG, with so many pixels to a side.</summary>
    public static byte[] Png(Game game, int size, IconFit fit = IconFit.Plain)
    {
        using var bitmap = IconPainter.Paint(game, size, fit);
        using var pixels = bitmap.PeekPixels();
        using var file = pixels.Encode(new SKPngEncoderOptions(SKPngEncoderFilterFlags.AllFilters, zLibLevel: 9));
        return file!.ToArray();
    }
}
