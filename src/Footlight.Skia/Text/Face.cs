using HarfBuzzSharp;
using SkiaSharp;
using SkiaSharp.HarfBuzz;

namespace Footlight.Skia;

/// <summary>One typeface, as Skia draws it and as HarfBuzz shapes it.</summary>
internal sealed class Face(SKTypeface typeface, string family, bool isBold, bool isItalic) : IDisposable
{
    /// <summary>HarfBuzz works in whole numbers, so it is given this many to the em.</summary>
    public const int UnitsPerEm = 4096;

    private readonly SKFont probe = new(typeface);
    private Font? shaper;

    public Face(SKTypeface typeface) : this(typeface, typeface.FamilyName, typeface.FontWeight >= 600, typeface.IsItalic) { }

    public string Family => family;

    public bool IsBold => isBold;

    public bool IsItalic => isItalic;

    public Font Shaper => shaper ??= CreateShaper();

    public bool Has(int codePoint) => probe.ContainsGlyph(codePoint);

    /// <summary>
    /// Unhinted, so that text keeps its shape at every scale. Bold and italic are imitated where the face lacks them.
    /// </summary>
    public SKFont At(Scene.Font font) => new(typeface, font.Size)
    {
        Subpixel = true,
        LinearMetrics = true,
        Hinting = SKFontHinting.None,
        Edging = SKFontEdging.Antialias,
        Embolden = font.IsBold && !isBold,
        SkewX = font.IsItalic && !isItalic ? -0.25f : 0,
    };

    public void Dispose()
    {
        shaper?.Dispose();
        probe.Dispose();
    }

    private Font CreateShaper()
    {
        using var blob = typeface.OpenStream(out var index).ToHarfBuzzBlob();
        using var face = new HarfBuzzSharp.Face(blob, index);
        var font = new Font(face);
        font.SetScale(UnitsPerEm, UnitsPerEm);
        font.SetFunctionsOpenType();
        return font;
    }
}
