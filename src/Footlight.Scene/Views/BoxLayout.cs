using System.Numerics;

namespace Footlight.Scene;

/// <summary>The sizing and placing of one element, which every container shares. Sizes here include the margin.</summary>
internal static class BoxLayout
{
    /// <summary>The size an element asks for, given the room left for it and the parent that percentages refer to.</summary>
    public static Vector2 Measure(ElementNode node, Vector2 room, Vector2 parent)
    {
        var e = node.Element;
        var limit = Vector2.Min(Vector2.Max(room - e.Margin.Total, default), new(e.MaxWidth, e.MaxHeight));
        float? width = e.Width.Resolve(parent.X), height = e.Height.Resolve(parent.Y);
        if (e.AspectRatio is { } ratio)
        {
            width ??= height * ratio ?? (float.IsFinite(limit.X) ? Math.Min(limit.X, limit.Y * ratio) : null);
            height ??= Math.Min(width ?? 0, e.MaxWidth) / ratio;
        }

        var size = Limit(e, new(width ?? limit.X, height ?? limit.Y));
        if (width is null || height is null)
        {
            var content = e.MeasureContent(node, Vector2.Max(size - e.Padding.Total, default)) + e.Padding.Total;
            size = Limit(e, new(width ?? content.X, height ?? content.Y));
        }

        return size + e.Margin.Total;
    }

    /// <summary>Puts an element in a slot. It is stretched only along an axis for which it has no size of its own.</summary>
    public static void Place(ElementNode node, Rect slot, Vector2 wanted, Align x, Align y)
    {
        var e = node.Element;
        var isFree = e.AspectRatio is null;
        var size = new Vector2(
            x == Align.Stretch && isFree && e.Width.IsAuto ? slot.Width : wanted.X,
            y == Align.Stretch && isFree && e.Height.IsAuto ? slot.Height : wanted.Y);
        size = Limit(e, size - e.Margin.Total);
        var spare = slot.Size - size - e.Margin.Total;
        node.Arrange(new(slot.Position + e.Margin.Start + spare * new Vector2(Share(x), Share(y)), size));
    }

    /// <summary>Places the children that are out of the flow.</summary>
    public static void PlaceAbsolute(ElementNode parent, Rect area)
    {
        foreach (var child in parent.Items)
        {
            if (child.Element.At is not var (x, y))
                continue;

            var size = Measure(child, new(area.Width, float.PositiveInfinity), area.Size);
            var at = new Vector2(x.Resolve(area.Width) ?? 0, y.Resolve(area.Height) ?? 0);
            Place(child, new(area.Position + at - child.Element.Anchor * size, size), size, Align.Start, Align.Start);
        }
    }

    public static Vector2 MeasureStack(ElementNode node, Vector2 room)
    {
        var size = Vector2.Zero;
        foreach (var child in node.Items)
            if (child.Element.At is null)
                size = Vector2.Max(size, Measure(child, room, room));

        return size;
    }

    public static void ArrangeStack(ElementNode node, Container box, Rect area)
    {
        foreach (var child in node.Items)
        {
            if (child.Element is { At: null } e)
                Place(child, area, Measure(child, area.Size, area.Size), e.AlignX ?? box.ContentX, e.AlignY ?? box.ContentY);
        }
    }

    public static float Share(Align align) => align switch { Align.Center => 0.5f, Align.End => 1, _ => 0 };

    private static Vector2 Limit(Element e, Vector2 size) =>
        Vector2.Max(Vector2.Min(size, new(e.MaxWidth, e.MaxHeight)), new(e.MinWidth, e.MinHeight));
}
