using System.Numerics;
using Footlight.Scene;

namespace Footlight.Tools;

/// <summary>Turns an Image or a RawImage into a background.</summary>
/// <param name="files">Brings its sprite.</param>
/// <param name="canvas">The canvas that it is on.</param>
internal sealed class ImageStyles(InterfaceFiles files, CanvasScale canvas)
{
    private const int Sliced = 1, Tiled = 2, Filled = 3;
    private const string RoundKnob = "10913", UnitysOwn = "0000000000000000f000000000000000";

    public static UnityValue Of(PrefabNode node) =>
        node[ComponentKind.Mask]["m_ShowMaskGraphic"].Flag == false
            ? default
            : node[ComponentKind.Image].Or(node[ComponentKind.RawImage]);

    public static UnityValue SpriteOf(UnityValue image) => image["m_Sprite"].Or(image["m_Texture"]);

    public static bool IsPartlyFilled(UnityValue image) =>
        image["m_Type"].Number == Filled && image["m_FillAmount"].Number is > 0 and < 1;

    /// <param name="node">The object.</param>
    /// <param name="tint">What a button multiplies its colour by.</param>
    /// <param name="swapped">The sprite that a button puts in place of its own, if any.</param>
    public Styles Paint(PrefabNode node, Color tint, UnityValue swapped = default)
    {
        var styles = new Styles();
        var image = Of(node);
        var color = (image["m_Color"].Color ?? Color.White) * tint;
        var sprite = swapped.Id == "0" ? SpriteOf(image) : swapped;
        if (!image.Exists || (image["m_Type"].Number == Filled && image["m_FillAmount"].Number <= 0))
            return styles;

        var picture = color.A > 0 ? files.Picture(sprite, color) : null;
        if (picture is null)
            PaintStandIn(sprite, color, styles);
        else if (image["m_Type"].Number is Sliced or Tiled && picture.Border != default)
            styles["border-image"] = Slices(picture, image);
        else
            styles["background"] = $"url({picture.Path}) {Fit(node, picture, image)}";

        if (node[ComponentKind.Shadow] is { Exists: true } shadow && color.A > 0)
            styles["filter"] = node.Children.Count == 0 ? $"drop-shadow({canvas.Shadow(shadow, Vector2.One)})" : null;

        return styles;
    }

    /// <summary>The size that it asks a layout group for, in units of the canvas.</summary>
    public Vector2? NaturalSize(PrefabNode node)
    {
        var image = node[ComponentKind.Image];
        if (PictureOf(node) is not { } picture || !image.Exists)
            return null;

        var border = picture.Border;
        var pixels = image["m_Type"].Number is Sliced or Tiled ? new(border.X + border.Z, border.Y + border.W) : picture.Size;
        return pixels * UnitsPerPixel(picture, image);
    }

    /// <summary>The colour that it mostly is.</summary>
    public Color MeanColor(PrefabNode node) =>
        PictureOf(node)?.Mean
            ?? (Of(node).Exists && !files.IsOwn(SpriteOf(Of(node))) ? Of(node)["m_Color"].Color ?? Color.White : default);

    private InterfacePicture? PictureOf(PrefabNode node) =>
        (Of(node)["m_Color"].Color ?? Color.White) is { A: > 0 } color ? files.Picture(SpriteOf(Of(node)), color) : null;

    /// <summary>
    /// An image with no sprite is a solid rectangle. For a sprite of Unity's or Naninovel's, its corners are round.
    /// </summary>
    private void PaintStandIn(UnityValue sprite, Color color, Styles styles)
    {
        if (files.IsOwn(sprite) && color.A > 0)
            return;

        styles["background"] = color.A > 0 ? Styles.Paint(color) : "none";
        if (sprite.Id != "0" && color.A > 0)
            styles["border-radius"] = sprite["guid"].Text == UnitysOwn && sprite.Id == RoundKnob ? "50%" : canvas.Pixels(6);
    }

    private float UnitsPerPixel(InterfacePicture picture, UnityValue image) =>
        canvas.PixelsPerUnit / (picture.PixelsPerUnit * (image["m_PixelsPerUnitMultiplier"].Number is > 0 and var more
            ? more
            : 1));

    private string Slices(InterfacePicture picture, UnityValue image)
    {
        float[] edges = [picture.Border.W, picture.Border.Z, picture.Border.Y, picture.Border.X];
        var widths = edges.Select(edge => canvas.Pixels(edge * UnitsPerPixel(picture, image)));
        var fill = image["m_FillCenter"].Flag == false ? "" : " fill";
        var repeat = image["m_Type"].Number == Tiled ? " round" : "";
        return $"url({picture.Path}) {string.Join(' ', edges.Select(Styles.Number))}{fill} / {string.Join(' ', widths)}{repeat}";
    }

    private string Fit(PrefabNode node, InterfacePicture picture, UnityValue image)
    {
        if (image["m_Type"].Number == Tiled)
        {
            var tile = picture.Size * UnitsPerPixel(picture, image);
            return $"left bottom / {canvas.Pixels(tile.X)} {canvas.Pixels(tile.Y)}";
        }

        var pivot = node.Transform["m_Pivot"].Vector2 ?? new(0.5f);
        return image["m_PreserveAspect"].Flag == true && image["m_Type"].Number != Sliced
            ? $"{Styles.Percent(pivot.X)} {Styles.Percent(1 - pivot.Y)} / contain no-repeat"
            : "center / 100% 100% no-repeat";
    }
}

/// <summary>How a canvas is scaled to the scene.</summary>
/// <param name="Factor">How many pixels of the scene make one of its units.</param>
/// <param name="PixelsPerUnit">The density of a sprite whose pixels are its units.</param>
internal readonly record struct CanvasScale(float Factor, float PixelsPerUnit)
{
    public static CanvasScale Of(PrefabNode root, Vector2 resolution)
    {
        const int FollowsScreen = 1;
        var scaler = root[ComponentKind.CanvasScaler];
        var ratio = resolution / Vector2.Max(scaler["m_ReferenceResolution"].Vector2 ?? resolution, Vector2.One);
        var match = Math.Clamp(scaler["m_MatchWidthOrHeight"].Number ?? 1, 0, 1);
        var factor = scaler["m_UiScaleMode"].Number != FollowsScreen ? scaler["m_ScaleFactor"].Number ?? 1
            : scaler["m_ScreenMatchMode"].Number == 1 ? Math.Min(ratio.X, ratio.Y)
            : scaler["m_ScreenMatchMode"].Number == 2 ? Math.Max(ratio.X, ratio.Y)
            : MathF.Pow(ratio.X, 1 - match) * MathF.Pow(ratio.Y, match);
        return new(factor > 0 ? factor : 1, scaler["m_ReferencePixelsPerUnit"].Number is > 0 and var density ? density : 100);
    }

    public string Pixels(float units) => Styles.Pixels(units * Factor);

    /// <summary>The offset and colour of a Shadow or an Outline, in one of four directions.</summary>
    public string Shadow(UnityValue effect, Vector2 direction)
    {
        var distance = (effect["m_EffectDistance"].Vector2 ?? new(1, -1)) * direction;
        var color = effect["m_EffectColor"].Color ?? Color.Black.Fade(0.5f);
        return $"{Pixels(distance.X)} {Pixels(-distance.Y)} {Styles.Paint(color)}";
    }
}
