using System.Globalization;
using System.IO.Hashing;
using System.Numerics;
using System.Text;
using SkiaSharp;

namespace Footlight.Tools;

/// <summary>A Photoshop file whose layers Unity has made sprites of.</summary>
internal sealed class LayeredPicture
{
    private const long FirstSpriteId = 21300000;

    private readonly string file;
    private readonly UnityValue settings;
    private readonly PhotoshopFile document;
    private readonly ImportReport report;

    private LayeredPicture(string file, UnityValue settings, PhotoshopFile document, ImportReport report)
    {
        this.file = file;
        this.settings = settings;
        this.document = document;
        this.report = report;
    }

    /// <summary>The layers that have pixels, from back to front.</summary>
    public IEnumerable<PhotoshopLayer> Layers =>
        Enumerable.Reverse(document.Layers).Where(layer => layer is { IsGroup: false, Bounds: { Width: > 0, Height: > 0 } });

    private float PixelsPerUnit =>
        settings["textureImporterSettings"]["spritePixelsToUnits"].Number is > 0 and var stated ? stated : 100;

    public static bool Is(string file, UnityProject project) => Path.GetExtension(file).ToLowerInvariant() switch
    {
        ".psb" => true,
        ".psd" => SettingsOf(file, project).Exists,
        _ => false,
    };

    /// <summary>Null where it cannot be read, with the reason reported.</summary>
    public static LayeredPicture? Open(string file, UnityProject project, ImportReport report)
    {
        try
        {
            return project.ReadBytes(file) is { } bytes ? new(file, SettingsOf(file, project), new(bytes), report) : null;
        }
        catch (InvalidDataException fault)
        {
            report.Add(Loss.Unreadable, file, fault.Message);
            return null;
        }
    }

    /// <summary>The id by which prefabs refer to a sprite.</summary>
    public static string FileIdOf(string spriteId) =>
        unchecked((long)XxHash64.HashToUInt64(Encoding.UTF8.GetBytes($"Type:Sprite->{spriteId}0"))).ToString(
            CultureInfo.InvariantCulture);

    /// <summary>The sprite that a prefab refers to, if its layer has any pixels.</summary>
    public UnitySprite? SpriteAt(string fileId)
    {
        var sprites = Newest("layeredSpriteImportData", "rigSpriteImportData");

        // The oldest versions count the sprites up in twos.
        var sprite = sprites.Find(each => FileIdOf(each["spriteID"].Text) == fileId)
            .Or(sprites.Where((_, index) => FormattableString.Invariant($"{FirstSpriteId + (2 * index)}") == fileId)
                .FirstOrDefault());
        if (document.Layers.Count == 0)
            return Try(document.DrawAll) is { } whole ? Cut(whole, default) : null;

        return LayerOf(sprite) is { Bounds: { Width: > 0, Height: > 0 } } layer && Try(() => document.Draw(layer)) is { } image
            ? Cut(image, sprite)
            : null;
    }

    public UnitySprite? SpriteOf(PhotoshopLayer layer) =>
        Try(() => document.Draw(layer)) is { } image ? Cut(image, default) : null;

    public SKImage? DrawAll() => Try(document.DrawAll);

    /// <summary>Where the middle of a layer is in the prefab that Unity makes of the file, in world units.</summary>
    public Vector2 PlaceOf(PhotoshopLayer layer)
    {
        var size = new Vector2(document.Size.Width, document.Size.Height);
        var origin = UnitySprite.PivotOf(settings["documentAlignment"], settings["documentPivot"]) * size;
        var bounds = (SKRect)layer.Bounds;
        return (new Vector2(bounds.MidX, size.Y - bounds.MidY) - origin) / PixelsPerUnit;
    }

    private static UnityValue SettingsOf(string file, UnityProject project) =>
        (project.Has(file + ".meta")
            ? project.Objects(file + ".meta").Find(each => each.Type == "ScriptedImporter")
            : null)?.Fields
        ?? default;

    private List<UnityValue> Newest(string list, string olderList) =>
        settings[list].Items.ToList() is [_, ..] items ? items : [.. settings[olderList].Items];

    private PhotoshopLayer? LayerOf(UnityValue sprite)
    {
        var listed = Newest("psdLayers", "rigPSDLayers");
        var index = listed.FindIndex(each => each["spriteID"].Text == sprite["spriteID"].Text);
        if (!sprite.Exists || index < 0)
            return null;

        var id = listed[index]["layerID"].Text;
        var namesakes = document.Layers.FindAll(layer => !layer.IsGroup && layer.Name == listed[index]["name"].Text);
        return document.Layers.Find(layer => layer.Id != 0 && layer.Id.ToString(CultureInfo.InvariantCulture) == id)
            ?? (namesakes is [var only] ? only : document.Layers.ElementAtOrDefault(index));
    }

    private UnitySprite Cut(SKImage image, UnityValue sprite) =>
        new(file, image, SKRect.Create(image.Width, image.Height), UnitySprite.PivotOf(sprite["alignment"], sprite["pivot"]),
            PixelsPerUnit)
        {
            IsLayer = true,
            Border = UnitySprite.BorderOf(sprite["border"]),
        };

    private SKImage? Try(Func<SKImage> draw)
    {
        try
        {
            return draw();
        }
        catch (InvalidDataException fault)
        {
            report.Add(Loss.Unreadable, file, fault.Message);
            return null;
        }
    }
}
