using System.Text;
using Footlight.Engine;
using Footlight.Skia;
using SkiaSharp;

namespace Footlight.Desktop;

/// <summary>How an icon sits in its square.</summary>
internal enum IconFit
{
    /// <summary>Out to the edges, and transparent where the picture is.</summary>
    Plain,

    /// <summary>With the margin that icons have in macOS.</summary>
    Inset,

    /// <summary>Opaque to the corners, for a phone that cuts its own shape out of it.</summary>
    Filled,
}

/// <summary>Paints a game's icon: the picture that it names, or else its initial in the theme's colours.</summary>
internal static class IconPainter
{
    private const float MacMargin = 100 / 1024f;
    private const float CornerRadius = 0.22f;

    /// <summary>A picture of this size or less is taken for pixel art, and is not blurred when it is enlarged.</summary>
    private const int PixelArtUpTo = 64;

    /// <summary>The icon as premultiplied RGBA. Safe on any thread.</summary>
    public static SKBitmap Paint(Game game, int size, IconFit fit)
    {
        var bitmap = new SKBitmap(new SKImageInfo(size, size, SKColorType.Rgba8888, SKAlphaType.Premul));
        using var canvas = new SKCanvas(bitmap);
        canvas.Clear();
        var margin = fit == IconFit.Inset ? MathF.Round(size * MacMargin) : 0;
        var area = new SKRect(margin, margin, size - margin, size - margin);
        using var picture = ReadPicture(game);
        if (picture is null || fit == IconFit.Filled)
            PaintTile(canvas, area, game.Config.Theme, isRounded: fit != IconFit.Filled);

        if (picture is null)
            PaintInitial(canvas, area, game);
        else
            PaintPicture(canvas, area, picture);

        return bitmap;
    }

    /// <summary>The picture that the game names. Null where it names none, or that is missing or damaged.</summary>
    public static SKImage? ReadPicture(Game game)
    {
        if (game.Config.Icon is not { } name || Asset.Picture(name).In(game.Assets) is not { } path)
            return null;

        try
        {
            return DicedPicture.Decode(Read(game, path), other => Read(game, other));
        }
        catch (Exception fault) when (fault is IOException or InvalidDataException)
        {
            return null;
        }
    }

    private static void PaintPicture(SKCanvas canvas, SKRect area, SKImage picture)
    {
        var target = area.AspectFit(new(picture.Width, picture.Height));
        var sampling = target.Width < picture.Width ? new SKSamplingOptions(SKFilterMode.Linear, SKMipmapMode.Linear)
            : Math.Max(picture.Width, picture.Height) <= PixelArtUpTo ? new SKSamplingOptions(SKFilterMode.Nearest)
            : new SKSamplingOptions(SKCubicResampler.CatmullRom);
        canvas.DrawImage(picture, target, sampling);
    }

    /// <summary>The panel's colour, lit from below by the accent.</summary>
    private static void PaintTile(SKCanvas canvas, SKRect area, ThemeConfig theme, bool isRounded)
    {
        var panel = Opaque(theme.Panel);
        var radius = isRounded ? area.Width * CornerRadius : 0;
        using var light = SKShader.CreateRadialGradient(
            new(area.MidX, area.Bottom + area.Height * 0.15f),
            area.Height,
            [Mix(panel, Opaque(theme.Accent), 0.8f), Mix(panel, Opaque(theme.Accent), 0.16f), panel],
            [0, 0.55f, 1],
            SKShaderTileMode.Clamp);
        using var paint = new SKPaint { IsAntialias = true, Shader = light };
        canvas.DrawRoundRect(area, radius, radius, paint);
    }

    private static void PaintInitial(SKCanvas canvas, SKRect area, Game game)
    {
        var theme = game.Config.Theme;
        var initial = InitialOf(game.Title);
        var family = theme.HeadingFont ?? theme.Font;
        using var fonts = new FontLibrary { Language = game.Config.Language };
        foreach (var (name, path) in game.Assets.In("fonts", Media.Font))
            AddFont(fonts, game, Fonts.Describe(name, path));

        var style = new Scene.Font(family, area.Height) { IsBold = true };
        using var font = fonts.For(style, char.ConvertToUtf32(initial, 0), isEmoji: false).At(style);
        font.MeasureText(initial, out var ink);
        if (ink.IsEmpty)
            return;

        // The letter is centred by its ink, and keeps within the circle that a phone may cut out.
        using var paint = new SKPaint { IsAntialias = true, Color = Opaque(theme.Text) };
        canvas.Translate(area.MidX, area.MidY);
        canvas.Scale(0.52f * area.Height / Math.Max(ink.Width, ink.Height));
        canvas.DrawText(initial, -ink.MidX, -ink.MidY, SKTextAlign.Left, font, paint);
    }

    private static void AddFont(FontLibrary fonts, Game game, Scene.FontFile file)
    {
        try
        {
            fonts.Add(file, Read(game, file.Path));
        }
        catch (Exception fault) when (fault is IOException or InvalidDataException)
        {
            // The game reports a damaged font when it loads it. Here another font serves.
        }
    }

    /// <summary>The first letter or digit, after any English article.</summary>
    private static string InitialOf(string title)
    {
        var words = title.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var hasArticle = words.Length > 1 && words[0].ToLowerInvariant() is "the" or "a" or "an";
        foreach (var rune in string.Concat(words.Skip(hasArticle ? 1 : 0)).EnumerateRunes())
        {
            if (Rune.IsLetterOrDigit(rune))
                return Rune.ToUpperInvariant(rune).ToString();
        }

        return "F";
    }

    private static SKColor Opaque(Tint tint) => (SKColor)new SKColorF(tint.Color.R, tint.Color.G, tint.Color.B);

    private static SKColor Mix(SKColor from, SKColor to, float share)
    {
        byte Between(byte first, byte second) => (byte)float.Lerp(first, second, share);
        return new(Between(from.Red, to.Red), Between(from.Green, to.Green), Between(from.Blue, to.Blue));
    }

    private static byte[] Read(Game game, string path)
    {
        using var file = game.Files.Open(path);
        using var copy = new MemoryStream();
        file.CopyTo(copy);
        return copy.ToArray();
    }
}
