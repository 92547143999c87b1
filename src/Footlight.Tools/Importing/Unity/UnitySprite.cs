using System.Numerics;
using SkiaSharp;

namespace Footlight.Tools;

/// <summary>A picture, or a part of one, as Unity's import settings cut and place it.</summary>
/// <param name="File">The picture in the project.</param>
/// <param name="Image">Its pixels.</param>
/// <param name="Area">The sprite's part of it, from the top left.</param>
/// <param name="Pivot">Its origin, from 0, 0 at the bottom left to 1, 1.</param>
/// <param name="PixelsPerUnit">How many of its pixels make a world unit.</param>
internal sealed record UnitySprite(string File, SKImage Image, SKRect Area, Vector2 Pivot, float PixelsPerUnit) : IDisposable
{
    private const int LargestSide = 8192, SeveralSprites = 2, CustomAlignment = 9;

    public Vector2 Size => new(Area.Width, Area.Height);

    /// <summary>Whether its image is one layer of its file.</summary>
    public bool IsLayer { get; init; }

    /// <summary>The edges that are not stretched: left, bottom, right and top.</summary>
    public Vector4 Border { get; init; }

    /// <summary>The sprite that a field refers to. Null where there is none; if a file is at fault, that is reported.</summary>
    public static UnitySprite? Of(UnityValue reference, UnityProject project, MediaFiles media)
    {
        if (project.Find(reference["guid"].Text) is not { } file)
            return null;
        if (LayeredPicture.Is(file, project))
            return media.LayersOf(file)?.SpriteAt(reference.Id);
        if (media.Decode(file) is not { } image)
            return null;

        var settings = project.TextureSettings(file);
        var density = settings["spritePixelsToUnits"].Number is > 0 and var stated ? stated : 100;
        if (settings["spriteMode"].Number == SeveralSprites
            && PartOf(settings, reference["fileID"].Text) is { Exists: true } part)
        {
            var corner = part["rect"].Vector2 ?? default;
            var rect = part["rect"];
            var width = rect["width"].Number ?? 1;
            var height = rect["height"].Number ?? 1;
            var area = SKRect.Create(corner.X, image.Height - corner.Y - height, width, height);
            return new(file, image, area, PivotOf(part["alignment"], part["pivot"]),
                density)
            { Border = BorderOf(part["border"]) };
        }

        return new(file, image, SKRect.Create(image.Width, image.Height),
            PivotOf(settings["alignment"], settings["spritePivot"]), density)
        {
            Border = BorderOf(settings["spriteBorder"]),
        };
    }

    public static Vector2 PivotOf(UnityValue alignment, UnityValue custom) => (int?)alignment.Number switch
    {
        CustomAlignment => custom.Vector2 ?? new(0.5f),
        1 => new(0, 1),
        2 => new(0.5f, 1),
        3 => new(1, 1),
        4 => new(0, 0.5f),
        5 => new(1, 0.5f),
        6 => new(0, 0),
        7 => new(0.5f, 0),
        8 => new(1, 0),
        _ => new(0.5f),
    };

    public static Vector4 BorderOf(UnityValue border) =>
        Vector4.Max(default, new(border.Vector3 ?? default, border["w"].Number ?? 0));

    /// <summary>Whether drawing it so would only give its own file again.</summary>
    public bool IsUnchangedBy(Matrix3x2 turn, Scene.Color tint) =>
        !IsLayer && Area == SKRect.Create(Image.Width, Image.Height) && tint == Scene.Color.White
        && new Vector4(turn.M11 - 1, turn.M12, turn.M21, turn.M22 - 1).Length() < 0.001f;

    /// <summary>The size of the box around it, once it is scaled, flipped and turned.</summary>
    public Vector2 SizeUnder(Matrix3x2 turn) =>
        Vector2.Abs(new(turn.M11, turn.M12)) * Size.X + Vector2.Abs(new(turn.M21, turn.M22)) * Size.Y;

    /// <summary>A PNG of it, scaled, flipped and turned about its centre with y up, and tinted.</summary>
    public byte[] Draw(Matrix3x2 turn, Scene.Color tint)
    {
        var size = Vector2.Clamp(Vector2.Round(SizeUnder(turn)), Vector2.One, new(LargestSide));
        using var surface = SKSurface.Create(new SKImageInfo((int)size.X, (int)size.Y));
        using var filter = SKColorFilter.CreateBlendMode((SKColor)new SKColorF(tint.R, tint.G, tint.B, tint.A),
            SKBlendMode.Modulate);
        using var paint = new SKPaint { ColorFilter = filter };
        surface.Canvas.SetMatrix(new SKMatrix(turn.M11, -turn.M21, size.X / 2, -turn.M12, turn.M22, size.Y / 2, 0, 0, 1));
        surface.Canvas.DrawImage(
            Image, Area, SKRect.Create(-Size.X / 2, -Size.Y / 2, Size.X, Size.Y), new(SKFilterMode.Linear,
                SKMipmapMode.Linear), paint);
        using var drawn = surface.Snapshot();
        using var png = drawn.Encode();
        return png.ToArray();
    }

    /// <summary>The mean of its pixels, within its border.</summary>
    public Scene.Color MeanColor()
    {
        const int Side = 8;
        using var small = new SKBitmap(Side, Side);
        using var canvas = new SKCanvas(small);
        canvas.Clear();
        var middle = new SKRect(Area.Left + Border.X, Area.Top + Border.W, Area.Right - Border.Z, Area.Bottom - Border.Y);
        canvas.DrawImage(Image, middle is { Width: > 0, Height: > 0 } ? middle : Area, SKRect.Create(Side, Side),
            new SKSamplingOptions(SKFilterMode.Linear, SKMipmapMode.Linear));
        var sum = small.Pixels.Aggregate(Vector4.Zero,
            (all, pixel) => all + (new Vector4(pixel.Red, pixel.Green, pixel.Blue, 255) * pixel.Alpha));
        return sum.W == 0 ? default : new(sum.X / sum.W, sum.Y / sum.W, sum.Z / sum.W, sum.W / (255f * 255 * Side * Side));
    }

    public void Dispose() => Image.Dispose();

    // Older versions of Unity number the parts of a sheet in order, and newer ones give each an id.
    private static UnityValue PartOf(UnityValue settings, string id)
    {
        var parts = settings["spriteSheet"]["sprites"].Items.ToList();
        var name = settings["fileIDToRecycleName"][id].Text;
        return parts.Find(part => part["internalID"].Text == id || (name.Length > 0 && part["name"].Text == name))
            .Or(parts is [var only] ? only : default);
    }
}
