namespace Footlight.Scene;

/// <summary>Lays out a flex container, in the steps that the CSS specification gives.</summary>
internal sealed class FlexLayout(LayoutBox box, Room room)
{
    private readonly bool isRow = IsRow(box.Style);
    private readonly bool wraps = box.Style[Css.FlexWrap] != "nowrap";
    private readonly bool reversesItems = box.Style[Css.FlexDirection] is "row-reverse" or "column-reverse";
    private readonly bool reversesLines = box.Style[Css.FlexWrap] == "wrap-reverse";
    private readonly float columnGap = box.Style[Css.ColumnGap].ResolveOrZero(room.Width);
    private readonly float rowGap = box.Style[Css.RowGap].ResolveOrZero(room.PercentBasis);

    private float ItemGap => isRow ? columnGap : rowGap;

    private float LineGap => isRow ? rowGap : columnGap;

    public static bool IsRow(ComputedStyle style) => style[Css.FlexDirection] is "row" or "row-reverse";

    public static Widths MeasureWidths(LayoutBox box)
    {
        var height = box.FixedInnerHeight();
        var layout = new FlexLayout(box, new(float.NaN, height, height, 0, float.PositiveInfinity));
        if (!layout.isRow)
            return layout.MeasureColumns(BlockLayout.MeasureWidths(box));

        var items = BoxAlignment.ItemsOf(box);
        var gaps = layout.ItemGap * Math.Max(0, items.Count - 1);
        var sum = new Widths(gaps, gaps);
        var widest = 0f;
        foreach (var child in items)
        {
            var item = layout.ItemOf(child);
            var asked = child.Contribution(height, item.FixedCross);
            widest = Math.Max(widest, asked.Least);
            sum = new(sum.Least + item.Reachable(asked.Least), sum.Most + item.Reachable(asked.Most));
        }

        var least = Math.Max(0, layout.wraps ? widest : sum.Least);
        return new(least, Math.Max(least, sum.Most));
    }

    public Flow Run()
    {
        var lines = BreakLines(isRow ? room.Width : room.HeightFor(float.PositiveInfinity));
        if (lines.Count == 0)
            return new(0);

        var longest = 0f;
        foreach (var line in lines)
            longest = Math.Max(longest, line.NaturalLength);

        var length = isRow ? room.Width : room.HeightFor(longest);

        var thickness = -LineGap;
        foreach (var line in lines)
        {
            line.Flex(length);
            MeasureAcross(line);
            thickness += line.Thickness + LineGap;
        }

        var breadth = isRow ? room.HeightFor(thickness) : room.Width;
        PlaceLines(lines, length, breadth, breadth - thickness);
        var baseline = BaselineOf(lines[reversesLines ? ^1 : 0]);
        return new(isRow ? thickness : longest, baseline, baseline);
    }

    /// <summary>A column that wraps would like room for all its lines, side by side.</summary>
    private Widths MeasureColumns(Widths widest)
    {
        if (!wraps)
            return widest;

        var width = -LineGap;
        foreach (var line in BreakLines(room.Height.Or(box.Down.Most - box.Down.Inset)))
        {
            var thickness = 0f;
            foreach (var item in line.Items)
                thickness = Math.Max(thickness, item.Box.Contribution(room.Height).Most);

            width += thickness + LineGap;
        }

        return widest with { Most = Math.Max(widest.Most, width) };
    }

    private FlexItem ItemOf(LayoutBox child)
    {
        child.Resolve(room.Width, room.PercentBasis);
        var lineThickness = wraps ? float.NaN : isRow ? room.PercentBasis : room.Width;
        return new(child, isRow, BoxAlignment.SelfOf(child, box, axis: 1), lineThickness);
    }

    private List<FlexLine> BreakLines(float length)
    {
        List<FlexLine> lines = [];
        foreach (var child in BoxAlignment.ItemsOf(box))
        {
            var item = ItemOf(child);
            var added = item.Natural + item.Main.Margins;
            if (lines.Count == 0 || (wraps && lines[^1].NaturalLength + ItemGap + added > length + 0.01f))
                lines.Add(new(ItemGap));

            lines[^1].Add(item);
        }

        return lines;
    }

    /// <summary>Gives each item the thickness that it would have by itself, and the line that of its thickest.</summary>
    private void MeasureAcross(FlexLine line)
    {
        var belowBaseline = float.NegativeInfinity;
        foreach (var item in line.Items)
        {
            item.MeasureAcross();
            line.Thickness = Math.Max(line.Thickness, item.Cross.Outer);
            if (!item.SitsOnBaseline)
                continue;

            var above = AboveBaseline(item);
            line.Baseline = Math.Max(line.Baseline, above);
            belowBaseline = Math.Max(belowBaseline, item.Cross.Outer - above);
            line.Thickness = Math.Max(line.Thickness, line.Baseline + belowBaseline);
        }
    }

    private void PlaceLines(List<FlexLine> lines, float length, float breadth, float spare)
    {
        var alignment = box.Style[Css.AlignContent];
        var stretches = !wraps || (spare > 0 && alignment is "normal" or "stretch");
        var spacing = stretches ? default : BoxAlignment.Spread(alignment, spare, lines.Count, reversesLines);
        var offset = spacing.Before;
        foreach (var line in lines)
        {
            if (stretches)
                line.Thickness += spare / lines.Count;

            var start = reversesLines ? breadth - offset - line.Thickness : offset;
            foreach (var item in line.Items)
                PlaceAcross(item, line, start);

            PlaceAlong(line, length);
            offset += line.Thickness + LineGap + spacing.Between;
        }
    }

    private void PlaceAcross(FlexItem item, FlexLine line, float start)
    {
        item.LayOut(line.Thickness, isLengthDefinite: room.PercentBasis.IsKnown());
        var share = BoxAlignment.ShareOf(item.Alignment, reversesLines);
        item.Cross.PlaceIn(start, line.Thickness, reversesLines ? 1 - share : share);
        if (item.SitsOnBaseline)
            item.Cross.Position += (line.Baseline - AboveBaseline(item)) * (reversesLines ? -1 : 1);
    }

    private void PlaceAlong(FlexLine line, float length)
    {
        var spare = length - (ItemGap * (line.Items.Count - 1));
        var autoMargins = 0;
        foreach (var item in line.Items)
        {
            spare -= item.Main.Outer;
            autoMargins += (item.Main.IsStartAuto ? 1 : 0) + (item.Main.IsEndAuto ? 1 : 0);
        }

        var perMargin = autoMargins > 0 && spare > 0 ? spare / autoMargins : 0;
        var spacing = perMargin > 0
            ? default
            : BoxAlignment.Spread(box.Style[Css.JustifyContent], spare, line.Items.Count, reversesItems);
        var offset = spacing.Before;
        foreach (var item in line.Items)
        {
            var main = item.Main;
            var before = main.IsStartAuto ? perMargin : 0;
            var slot = before + main.Outer + (main.IsEndAuto ? perMargin : 0);
            main.Position = (reversesItems ? length - offset - slot : offset) + before + main.MarginStart;
            offset += slot + ItemGap + spacing.Between;
        }
    }

    /// <summary>How far an item's baseline is from the side of it where its line starts.</summary>
    private float AboveBaseline(FlexItem item)
    {
        var fromTop = item.Cross.MarginStart + item.Baseline;
        return reversesLines ? item.Cross.Outer - fromTop : fromTop;
    }

    private float BaselineOf(FlexLine line)
    {
        var item = line.Items.Find(each => each.SitsOnBaseline) ?? line.Items[reversesItems ? ^1 : 0];
        return item.Box.Down.Position + item.Baseline;
    }
}
