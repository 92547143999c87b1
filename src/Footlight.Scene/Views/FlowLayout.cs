using System.Numerics;

namespace Footlight.Scene;

/// <summary>Lays children out along an axis: 0 for a row, 1 for a column.</summary>
internal sealed class FlowLayout(ElementNode node, Container container, int axis, float gap, bool wraps = false)
{
    private readonly List<ElementNode> items = node.Items.FindAll(child => child.Element.At is null);
    private readonly int cross = 1 - axis;
    private Vector2[] sizes = [];

    public Vector2 Measure(Vector2 room)
    {
        float along = 0, across = -gap;
        foreach (var line in Lines(room))
        {
            // Growers share their room in proportion, so the one that needs most for its share decides how much they all need.
            float length = gap * (line.End - line.Start - 1), perShare = 0;
            for (var i = line.Start; i < line.End; i++)
            {
                if (Grow(i) > 0)
                    perShare = Math.Max(perShare, sizes[i][axis] / Grow(i));
                else
                    length += sizes[i][axis];
            }

            along = Math.Max(along, length + perShare * line.Shares);
            across = across + gap + line.Thickness;
        }

        return Point(along, Math.Max(across, 0));
    }

    public void Arrange(Rect area)
    {
        var across = area.Position[cross];
        foreach (var line in Lines(area.Size))
        {
            var thickness = wraps ? line.Thickness : area.Size[cross];
            var length = gap * (line.End - line.Start - 1);
            for (var i = line.Start; i < line.End; i++)
            {
                if (Grow(i) > 0)
                    sizes[i][axis] = Grown(i, line.Spare * Grow(i) / line.Shares);

                length += sizes[i][axis];
            }

            var justify = axis == 0 ? container.ContentX : container.ContentY;
            var spare = area.Size[axis] - length;
            var step = gap + (justify == Align.Stretch ? Math.Max(spare, 0) / Math.Max(1, line.End - line.Start - 1) : 0);
            var along = area.Position[axis] + spare * BoxLayout.Share(justify);
            for (var i = line.Start; i < line.End; along += sizes[i++][axis] + step)
            {
                var e = items[i].Element;
                var slot = new Rect(Point(along, across), Point(sizes[i][axis], thickness));
                if (axis == 0)
                    BoxLayout.Place(items[i], slot, sizes[i], Align.Start, e.AlignY ?? container.ContentY);
                else
                    BoxLayout.Place(items[i], slot, sizes[i], e.AlignX ?? container.ContentX, Align.Start);
            }

            across += thickness + gap;
        }
    }

    /// <summary>Measures every child, growers last, and groups them into lines.</summary>
    private List<Line> Lines(Vector2 room)
    {
        sizes = new Vector2[items.Count];
        List<Line> lines = [];
        for (int start = 0, end; start < items.Count; start = end)
        {
            float spare = room[axis] + gap, shares = 0, thickness = 0;
            for (end = start; end < items.Count; end++)
            {
                var left = wraps || axis == 1 ? room[axis] : Math.Max(spare - gap, room[axis] / 4);
                if (Grow(end) <= 0)
                    sizes[end] = BoxLayout.Measure(items[end], Point(left, room[cross]), room);
                if (wraps && end > start && sizes[end][axis] + gap > spare + 0.01f)
                    break;

                spare = spare - gap - sizes[end][axis];
                shares = shares + Grow(end);
            }

            spare = Math.Max(spare, 0);
            for (var i = start; i < end; i++)
            {
                if (Grow(i) > 0)
                    sizes[i] = BoxLayout.Measure(items[i], Point(spare * Grow(i) / shares, room[cross]), room);

                thickness = Math.Max(thickness, sizes[i][cross]);
            }

            lines.Add(new(start, end, spare, shares, thickness));
        }

        return lines;
    }

    private float Grow(int index) => Math.Max(0, items[index].Element.Grow);

    private float Grown(int index, float share)
    {
        var e = items[index].Element;
        var margin = e.Margin.Total[axis];
        var (least, most) = axis == 0 ? (e.MinWidth, e.MaxWidth) : (e.MinHeight, e.MaxHeight);
        return Math.Max(Math.Min(share - margin, most), least) + margin;
    }

    private Vector2 Point(float along, float across) => axis == 0 ? new(along, across) : new(across, along);

    private readonly record struct Line(int Start, int End, float Spare, float Shares, float Thickness);
}
