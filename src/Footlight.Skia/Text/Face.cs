using Footlight.Scene;
using HarfBuzzSharp;
using SkiaSharp;
using SkiaSharp.HarfBuzz;
using Font = HarfBuzzSharp.Font;

namespace Footlight.Skia;

/// <summary>One typeface, as Skia draws it and as HarfBuzz shapes it. A variable font is one face at each weight.</summary>
internal sealed class Face : IDisposable
{
    /// <summary>HarfBuzz works in whole numbers, so it is given this many to the em.</summary>
    public const int UnitsPerEm = 4096;

    private static readonly uint WeightAxis = TagOf("wght");
    private static readonly uint[] ColourTables = [TagOf("COLR"), TagOf("CBDT"), TagOf("sbix")];

    private readonly SKTypeface typeface;
    private readonly SKFont probe;
    private readonly float? weight;
    private Font? shaper;

    /// <param name="typeface">The font file's typeface.</param>
    /// <param name="file">What it is known as.</param>
    public Face(SKTypeface typeface, FontFile file)
    {
        File = file;
        if (WeightsOf(typeface) is var (least, most))
        {
            weight = Math.Clamp(file.IsBold ? 700 : 400, least, most);
            typeface = typeface.Clone([new SKFontVariationPositionCoordinate { Axis = WeightAxis, Value = weight.Value }])
                ?? typeface;
        }

        this.typeface = typeface;
        probe = new(typeface);
        HasColour = Array.Exists(ColourTables, table => this.typeface.GetTableSize(table) > 0);
    }

    public FontFile File { get; }

    public bool HasColour { get; }

    public Font Shaper => shaper ??= CreateShaper();

    /// <summary>Whether a typeface is a variable one that can be bold.</summary>
    public static bool CanBeBold(SKTypeface typeface) => WeightsOf(typeface)?.Most >= 600;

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
        EmbeddedBitmaps = HasColour,
        Embolden = font.IsBold && !File.IsBold && !HasColour,
        SkewX = font.IsItalic && !File.IsItalic ? -0.25f : 0,
    };

    public void Dispose()
    {
        shaper?.Dispose();
        probe.Dispose();
    }

    private static uint TagOf(string name) => name.Aggregate(0u, (tag, letter) => (tag << 8) | letter);

    private static (float Least, float Most)? WeightsOf(SKTypeface typeface)
    {
        foreach (var axis in typeface.VariationDesignParameters ?? [])
            if (axis.Tag == WeightAxis)
                return (axis.Min, axis.Max);

        return null;
    }

    private Font CreateShaper()
    {
        using var blob = typeface.OpenStream(out var index).ToHarfBuzzBlob();
        using var face = new HarfBuzzSharp.Face(blob, index);
        var font = new Font(face);
        font.SetScale(UnitsPerEm, UnitsPerEm);
        font.SetFunctionsOpenType();
        if (weight is { } value)
            font.SetVariations([new Variation { Tag = WeightAxis, Value = value }]);

        return font;
    }
}
