using System.Numerics;

namespace Footlight.Scene;

/// <summary>Draws the pictures and gradients of a box's background.</summary>
internal static class BackgroundPainter
{
    /// <summary>Each tile is a drawing operation. A pattern of smaller ones than this allows is drawn larger.</summary>
    private const float MostTiles = 4096;

    public static void Draw(DrawList list, ComputedStyle style, Rect area, Rect inside, Corners radius, HtmlPictures pictures)
    {
        var images = style.Get(Css.BackgroundImage);
        for (var i = images.Length - 1; i >= 0 && !inside.IsEmpty; i--)
        {
            var texture = images[i].Url is { } address ? pictures[address] : null;
            var gradient = images[i].Gradient;
            if (gradient is null && texture is not { IsReady: true })
                continue;

            var size = SizeOf(ItemOf(style.Get(Css.BackgroundSize), i) ?? ExtentPair.Auto, inside.Size, texture?.Size);
            var corner = (ItemOf(style.Get(Css.BackgroundPosition), i) ?? ExtentPair.Corner).Resolve(inside.Size - size);
            var tile = new Rect(inside.Position + corner, size);
            if (gradient is not null && tile == inside)
            {
                list.Box(area, gradient.BrushFor(area.Size), radius);
                continue;
            }

            if (style[Css.ImageRendering] == "pixelated")
                texture?.IsPixelated = true;

            var stencil = Stencil.Begin(list, area, radius != default || gradient is not null);
            Brush? brush = null;
            foreach (var each in Tiles(tile, area, ItemOf(style.Get(Css.BackgroundRepeat), i) ?? "repeat"))
            {
                if (gradient is null)
                    BoxPainter.DrawWithin(list, texture!, each, area);
                else
                    list.Box(each, brush ??= gradient.BrushFor(each.Size));
            }

            if (radius != default)
                stencil?.Keep(area, radius);

            stencil?.End();
        }
    }

    private static T? ItemOf<T>(T[] items, int index)
        where T : class => items.Length == 0 ? null : items[index % items.Length];

    private static Vector2 SizeOf(ExtentPair wanted, Vector2 room, Vector2? picture)
    {
        var natural = picture ?? room;
        var scale = room / natural;
        if (wanted.X.Keyword == "cover")
            return natural * Math.Max(scale.X, scale.Y);
        if (wanted.X.Keyword == "contain")
            return natural * Math.Min(scale.X, scale.Y);

        var size = wanted.Resolve(room);
        var ratio = picture is null ? float.NaN : natural.X / natural.Y;
        return new(size.X.Or(size.Y * ratio).Or(natural.X), size.Y.Or(size.X / ratio).Or(natural.Y));
    }

    private static List<Rect> Tiles(Rect tile, Rect area, string repeat)
    {
        if (tile.IsEmpty)
            return [];

        var repeats = new Vector2(repeat is "repeat" or "repeat-x" ? 1 : 0, repeat is "repeat" or "repeat-y" ? 1 : 0);
        var needed = Vector2.Max(area.Size / tile.Size * repeats, Vector2.One);
        var size = tile.Size
            * Math.Max(1, Math.Max(MathF.Sqrt(needed.X * needed.Y / MostTiles), Math.Max(needed.X, needed.Y) / MostTiles));
        var before = (tile.Position - area.Position) / size;
        var first = tile.Position - (new Vector2(MathF.Ceiling(before.X), MathF.Ceiling(before.Y)) * size * repeats);
        var counts = Vector2.Max((area.Position + area.Size - first) / size * repeats, Vector2.One);

        List<Rect> tiles = [];
        for (var row = 0; row < counts.Y; row++)
        {
            for (var column = 0; column < counts.X; column++)
                tiles.Add(new(first + (size * new Vector2(column, row)), size));
        }

        return tiles;
    }
}
