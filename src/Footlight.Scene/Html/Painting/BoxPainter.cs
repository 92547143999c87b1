using System.Numerics;

namespace Footlight.Scene;

/// <summary>Draws what a style gives a box: its shadows, background, border and outline.</summary>
internal static class BoxPainter
{
    public static void Draw(DrawList list, ComputedStyle style, Rect area, HtmlPictures pictures)
    {
        if (area.IsEmpty || !style.Paints)
            return;

        var radius = RadiusOf(style, area.Size);
        var border = style.Border;
        var inside = new Rect(area.Position + border.Start, area.Size - border.Total);
        var shadows = style.Get(Css.BoxShadow);
        for (var i = shadows.Length - 1; i >= 0; i--)
            if (!shadows[i].IsInset)
                DrawShadow(list, shadows[i], area, radius, isCovered: style[Css.BackgroundColor].A >= 0.85f);

        list.Box(area, style[Css.BackgroundColor], radius);
        BackgroundPainter.Draw(list, style, area, inside, radius, pictures);
        for (var i = shadows.Length - 1; i >= 0; i--)
            if (shadows[i].IsInset)
                DrawInnerShadow(list, shadows[i], inside, Shrunk(radius, border.Left));

        BorderPainter.Draw(list, style, area, radius, pictures);
        if (OutlineReach(style) is not { } reach)
            return;

        list.Box(area.Inflate(reach), style[Css.OutlineColor], Shrunk(radius, -reach), style[Css.OutlineWidth]);
    }

    public static bool HasBackground(ComputedStyle style) =>
        style[Css.BackgroundColor].A > 0 || style.Get(Css.BackgroundImage).Length > 0;

    /// <summary>The rectangle around all that is drawn for a box.</summary>
    public static Rect BoundsOf(ComputedStyle style, Rect area)
    {
        var bounds = area.Inflate(Math.Max(0, OutlineReach(style) ?? 0));
        foreach (var shadow in style.Get(Css.BoxShadow))
            bounds = bounds.Union(shadow.Plain.Around(area.Inflate(shadow.Spread)));

        return bounds;
    }

    public static void RequestPictures(ComputedStyle style, HtmlPictures pictures)
    {
        foreach (var image in style.Get(Css.BackgroundImage))
            if (image.Url is { } address)
                _ = pictures[address];

        if (style[Css.BorderImageSource] is { Length: > 0 } frame)
            _ = pictures[frame];
        if (style.Get(Css.Cursor).Url is { } cursor)
            pictures.Preload(cursor);
    }

    /// <summary>The painters' corners are circles, so a percentage is of the shorter side.</summary>
    public static Corners RadiusOf(ComputedStyle style, Vector2 size)
    {
        var side = Math.Min(size.X, size.Y);
        return new(
            style[Css.Radius[0]].Resolve(side),
            style[Css.Radius[1]].Resolve(side),
            style[Css.Radius[2]].Resolve(side),
            style[Css.Radius[3]].Resolve(side));
    }

    /// <summary>The corners of a box that lies some way inside another. A sharp one stays sharp.</summary>
    public static Corners Shrunk(Corners radius, float by)
    {
        float Of(float corner) => corner > 0 ? Math.Max(0, corner - by) : 0;

        return new(Of(radius.TopLeft), Of(radius.TopRight), Of(radius.BottomRight), Of(radius.BottomLeft));
    }

    /// <summary>Draws the part of a picture that falls within an area.</summary>
    public static void DrawWithin(DrawList list, Texture texture, Rect whole, Rect area)
    {
        var shown = whole.Intersect(area);
        if (shown.IsEmpty)
            return;

        var scale = texture.Size / whole.Size;
        list.Picture(texture, shown, new((shown.Position - whole.Position) * scale, shown.Size * scale));
    }

    private static float? OutlineReach(ComputedStyle style) =>
        style[Css.OutlineStyle] == "none" || style[Css.OutlineWidth] <= 0
            ? null
            : style[Css.OutlineWidth] + style[Css.OutlineOffset];

    /// <summary>
    /// A shadow does not show through its box. Cutting it out takes a layer, which a nearly opaque box is spared.
    /// </summary>
    private static void DrawShadow(DrawList list, CssShadow shadow, Rect area, Corners radius, bool isCovered)
    {
        if (shadow.Color.A <= 0)
            return;

        var shape = area.Inflate(shadow.Spread).Offset(shadow.Offset);
        var corners = Shrunk(radius, -shadow.Spread);
        if (shadow is { Blur: 0, Spread: > 0 } && shadow.Offset == default)
        {
            list.Box(shape, shadow.Color, corners, shadow.Spread);
            return;
        }

        var stencil = Stencil.Begin(list, shape.Inflate(1.5f * shadow.Blur), !isCovered);
        list.Box(shape, shadow.Color, corners, blur: shadow.Blur / 2);
        stencil?.Erase(area, radius);
        stencil?.End();
    }

    private static void DrawInnerShadow(DrawList list, CssShadow shadow, Rect inside, Corners radius)
    {
        if (shadow.Blur == 0 && shadow.Offset == default)
        {
            if (shadow.Spread > 0)
                list.Box(inside, shadow.Color, radius, shadow.Spread);

            return;
        }

        if (shadow.Color.A <= 0 || Stencil.Begin(list, inside) is not { } stencil)
            return;

        list.Box(inside, shadow.Color, radius);
        stencil.Erase(inside.Inflate(-shadow.Spread).Offset(shadow.Offset), Shrunk(radius, shadow.Spread), shadow.Blur / 2);
        stencil.End();
    }
}
