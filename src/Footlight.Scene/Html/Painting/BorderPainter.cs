using System.Numerics;

namespace Footlight.Scene;

/// <summary>Draws a box's border, as lines or from a picture.</summary>
internal static class BorderPainter
{
    private const int MostRepeats = 64;

    public static void Draw(DrawList list, ComputedStyle style, Rect area, Corners radius, HtmlPictures pictures)
    {
        if (style[Css.BorderImageSource] is { Length: > 0 } address
            && pictures[address] is { State: not LoadState.Failed } texture)
        {
            if (texture.IsReady)
                DrawPicture(list, style, area, texture);

            return;
        }

        var border = style.Border;
        if (border.Total == default)
            return;

        var color = style[Css.BorderColor[Css.TopSide]];
        if (border != border.Top || !IsAllOfColor(style, color))
        {
            DrawSides(list, style, area, radius);
        }
        else if (style[Css.BorderStyle[Css.TopSide]] == "double" && border.Top >= 3)
        {
            var third = border.Top / 3;
            list.Box(area, color, radius, third);
            list.Box(area.Inflate(-2 * third), color, BoxPainter.Shrunk(radius, 2 * third), third);
        }
        else
        {
            list.Box(area, color, radius, border.Top);
        }
    }

    private static bool IsAllOfColor(ComputedStyle style, Color color)
    {
        foreach (var side in Css.BorderColor)
        {
            if (style[side] != color)
                return false;
        }

        return true;
    }

    /// <summary>Sides that differ meet on the diagonal, which is how CSS draws triangles.</summary>
    private static void DrawSides(DrawList list, ComputedStyle style, Rect area, Corners radius)
    {
        var border = style.Border;
        var inside = new Rect(area.Position + border.Start, area.Size - border.Total);
        var isStraight = border.Total.X == 0 || border.Total.Y == 0;
        var stencil = Stencil.Begin(list, area, radius != default);
        for (var side = 0; side < 4; side++)
        {
            var color = style[Css.BorderColor[side]];
            if (color.A <= 0)
                continue;
            if (isStraight)
                list.Box(StripOf(side, area, inside), color);
            else
                list.Shape(style.Viewport.OutlineOf(PathOf(side, area, inside))!, color);
        }

        stencil?.Keep(area, radius);
        stencil?.End();
    }

    private static Rect StripOf(int side, Rect area, Rect inside) => side switch
    {
        Css.TopSide => area with { Height = inside.Y - area.Y },
        Css.LeftSide => area with { Width = inside.X - area.X },
        Css.BottomSide => Rect.FromEdges(area.X, inside.Bottom, area.Right, area.Bottom),
        _ => Rect.FromEdges(inside.Right, area.Y, area.Right, area.Bottom),
    };

    private static string PathOf(int side, Rect area, Rect inside)
    {
        static string CornerOf(Rect box, int corner) =>
            FormattableString.Invariant(
                $"{(corner % 4 is 0 or 3 ? box.X : box.Right):F2} {(corner % 4 < 2 ? box.Y : box.Bottom):F2}");

        return $"M{CornerOf(area, side)}L{CornerOf(area, side + 1)}L{CornerOf(inside, side + 1)}L{CornerOf(inside, side)}z";
    }

    private static void DrawPicture(DrawList list, ComputedStyle style, Rect area, Texture texture)
    {
        var slices = style.Get(Css.BorderImageSlice);
        var widths = style.Get(Css.BorderImageWidth);
        var border = style.Border;
        var size = texture.Size;

        // A cut past the middle would show the picture twice.
        float Cut(int side) =>
            Math.Min(BorderSlices.OfSide(slices.Cuts, side).Resolve(size[1 - (side % 2)]), (size[1 - (side % 2)] - 1) / 2);

        float Width(int side, float line) => widths.Length == 0 ? line : BorderSlices.OfSide(widths, side) switch
        {
            { Keyword: "times" } factor => factor.Pixels * line,
            var width => width.Resolve(area.Size[1 - (side % 2)]).Or(Cut(side)),
        };

        var cuts = new Edges(Cut(Css.LeftSide), Cut(Css.TopSide), Cut(Css.RightSide), Cut(Css.BottomSide));
        var edges = new Edges(
            Width(Css.LeftSide, border.Left),
            Width(Css.TopSide, border.Top),
            Width(Css.RightSide, border.Right),
            Width(Css.BottomSide, border.Bottom));
        var room = area.Size / Vector2.Max(edges.Total, new(1e-6f));
        var scale = Math.Min(1, Math.Min(room.X, room.Y));
        ReadOnlySpan<float> xs = [area.X, area.X + (edges.Left * scale), area.Right - (edges.Right * scale), area.Right];
        ReadOnlySpan<float> ys = [area.Y, area.Y + (edges.Top * scale), area.Bottom - (edges.Bottom * scale), area.Bottom];
        ReadOnlySpan<float> us = [0, cuts.Left, size.X - cuts.Right, size.X];
        ReadOnlySpan<float> vs = [0, cuts.Top, size.Y - cuts.Bottom, size.Y];
        var zoom = style[Css.BorderImageRepeat] == "round" ? edges.Top * scale / cuts.Top : float.NaN;
        if (style[Css.ImageRendering] == "pixelated")
            texture.IsPixelated = true;

        for (var cell = 0; cell < 9; cell++)
        {
            var (row, column) = Math.DivRem(cell, 3);
            var target = Snapped(Rect.FromEdges(xs[column], ys[row], xs[column + 1], ys[row + 1]), list.Transform);
            var part = Rect.FromEdges(us[column], vs[row], us[column + 1], vs[row + 1]);
            if (target.IsEmpty || part.IsEmpty || (cell == 4 && !slices.Fills))
                continue;

            var fitting = target.Size / (part.Size * zoom);
            DrawRepeated(list, texture, target, part, column == 1
                ? CountOf(fitting.X)
                : 1, row == 1 ? CountOf(fitting.Y) : 1);
        }
    }

    private static int CountOf(float fitting) => (int)Math.Clamp(MathF.Round(fitting.Or(1)), 1, MostRepeats);

    private static void DrawRepeated(DrawList list, Texture texture, Rect target, Rect part, int columns, int rows)
    {
        var size = target.Size / new Vector2(columns, rows);
        for (var i = 0; i < columns * rows; i++)
            list.Picture(texture,
                Snapped(new(target.Position + (size * new Vector2(i % columns, i / columns)), size), list.Transform), part);
    }

    /// <summary>Pieces meet on whole pixels, where their soft edges would otherwise leave a seam.</summary>
    private static Rect Snapped(Rect area, Matrix3x2 transform)
    {
        if (!transform.IsUpright() || !Matrix3x2.Invert(transform, out var back))
            return area;

        var pixels = area.Transform(transform);
        return Rect.FromEdges(MathF.Round(pixels.X), MathF.Round(pixels.Y),
            MathF.Round(pixels.Right), MathF.Round(pixels.Bottom)).Transform(back);
    }
}
