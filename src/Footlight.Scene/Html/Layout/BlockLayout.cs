namespace Footlight.Scene;

/// <summary>Stacks blocks one under another, and collapses the margins that touch.</summary>
internal static class BlockLayout
{
    public static Widths MeasureWidths(LayoutBox box)
    {
        var widths = default(Widths);
        foreach (var child in box.Children)
            if (!child.Style.IsOutOfFlow)
                widths = widths.Widest(child.Contribution(box.FixedInnerHeight()));

        return widths;
    }

    public static Flow Run(LayoutBox box, Room room)
    {
        // Until something takes room, margins may still leave through the top of the box.
        var isAtTop = box.SharesMargins && box.Down.InsetStart == 0;
        var above = default(Margins);
        var pending = default(Margins);
        var bottom = 0f;
        var firstBaseline = float.NaN;
        var lastBaseline = float.NaN;
        foreach (var child in box.Children)
        {
            if (child.Style.IsOutOfFlow)
            {
                child.Down.Position = isAtTop ? 0 : bottom + pending.Total;
                continue;
            }

            LayOutChild(child, room, child.Content is Paragraph ? "normal" : BoxAlignment.SelfOf(child, box, axis: 0));
            pending = pending.With(child.Flow.Above).With(child.Down.MarginStart);
            child.Down.Position = isAtTop ? 0 : bottom + pending.Total;
            var below = MarginsBelow(child);
            if (child.Flow.IsHollow && child.Down.Size == 0)
            {
                pending = pending.With(below);
                continue;
            }

            if (isAtTop)
                above = pending;

            isAtTop = false;
            pending = below;
            bottom = child.Down.Position + child.Down.Size;
            firstBaseline = firstBaseline.Or(child.Down.Position + child.FirstBaseline);
            lastBaseline = (child.Down.Position + LastBaselineOf(child)).Or(lastBaseline);
        }

        var isOpenBelow = box.SharesMargins && box.Down.Inset == box.Down.InsetStart;
        if (isAtTop)
            return new(0) { Above = pending, IsHollow = true };

        return new(Math.Max(0, isOpenBelow ? bottom : bottom + pending.Total), firstBaseline, lastBaseline)
        {
            Above = above,
            Below = isOpenBelow && !room.Height.IsKnown() ? pending : default,
        };
    }

    /// <summary>The baseline by which a box sits on a line. One that hides its overflow sits on its bottom margin.</summary>
    public static float LastBaselineOf(LayoutBox box)
    {
        if (box.Style.IsFlex || box.Style.IsGrid)
            return box.FirstBaseline;

        return box.Style.HidesOverflow && !box.IsButton ? box.Down.Size + box.Down.MarginEnd : box.LastBaseline;
    }

    private static void LayOutChild(LayoutBox child, Room room, string alignment)
    {
        child.Resolve(room.Width, room.PercentBasis);
        var fills = alignment == "stretch" || (alignment == "normal" && !child.IsButton);
        child.LayOut(fills ? child.FillWidth(room.Width) : child.FitWidth(room.Width));
        child.Across.PlaceIn(0, room.Width, BoxAlignment.ShareOf(alignment));
    }

    /// <summary>
    /// Its last child's margin joins its own only if its limits have left its height as the content made it.
    /// </summary>
    private static Margins MarginsBelow(LayoutBox child)
    {
        var fitsContent = Math.Abs(child.Down.Size - child.Down.Inset - child.Flow.Height) < 0.01f;
        return (fitsContent ? child.Flow.Below : default).With(child.Down.MarginEnd);
    }
}
