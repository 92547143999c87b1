using System.Numerics;

namespace Footlight.Scene;

/// <summary>
/// The last step of layout: gives each box its place in the document, and lays out those that are out of the flow.
/// </summary>
internal static class Positioning
{
    /// <summary>Places all that is within a root, which has been laid out.</summary>
    public static void PlaceRoot(LayoutBox root)
    {
        var window = new Rect(0, 0, root.Across.Outer, root.Down.Outer);
        var whole = new Holder(window, root.Style.IsRightToLeft);
        Place(root, new(root.Across.MarginStart, root.Down.MarginStart), whole, whole);
    }

    private static void Place(LayoutBox box, Vector2 corner, Holder forAbsolute, Holder forFixed)
    {
        var style = box.Style;
        box.Frame = new(corner.X, corner.Y, box.Across.Size, box.Down.Size);
        if (box.Children.Count == 0)
            return;

        if (style.IsTransformed)
            forFixed = forAbsolute = HolderOf(box);
        else if (style[Css.Position] != "static")
            forAbsolute = HolderOf(box);

        var content = box.ContentFrame.Offset(new(0, box.ContentShift));
        var isMirrored = style.IsRightToLeft && box.Content is null;
        foreach (var child in box.Children)
        {
            Vector2 at;
            if (child.Style.IsOutOfFlow)
            {
                at = LayOutAbsolute(child, box, content, child.Style[Css.Position] == "fixed" ? forFixed : forAbsolute);
            }
            else
            {
                var x = isMirrored ? content.Width - child.Across.Position - child.Across.Size : child.Across.Position;
                at = content.Position + new Vector2(x, child.Down.Position) + RelativeOffset(child, style.IsRightToLeft);
            }

            Place(child, at, forAbsolute, forFixed);
        }
    }

    private static Holder HolderOf(LayoutBox box)
    {
        var border = box.Style.Border;
        return new(new(box.Frame.Position + border.Start, box.Frame.Size - border.Total), box.Style.IsRightToLeft);
    }

    private static Vector2 RelativeOffset(LayoutBox box, bool isRightToLeft)
    {
        if (box.Style[Css.Position] != "relative")
            return default;

        var left = Inset(box, Css.LeftSide, box.Across.Basis);
        var right = -Inset(box, Css.RightSide, box.Across.Basis);
        var down = Inset(box, Css.TopSide, box.Down.Basis).Or(-Inset(box, Css.BottomSide, box.Down.Basis));
        return new((isRightToLeft ? right.Or(left) : left.Or(right)).Or(0), down.Or(0));
    }

    private static float Inset(LayoutBox box, int side, float basis) => box.Style[Css.Inset[side]].Resolve(basis);

    private static Vector2 LayOutAbsolute(LayoutBox box, LayoutBox parent, Rect content, Holder holder)
    {
        var area = holder.Area;
        box.Resolve(area.Width, area.Height);
        box.Across.SetMargins(box.Style[Css.Margin[Css.LeftSide]], box.Style[Css.Margin[Css.RightSide]], area.Width);

        // With no inset, it stays where it would have been in the flow.
        var isInOwnGrid = parent.Style.IsGrid && area == HolderOf(parent).Area
            && (parent.Style[Css.Position] != "static" || parent.Style.IsTransformed);
        var usual = isInOwnGrid ? area : content;
        var share = new Vector2(UsualShare(box, parent, 0), UsualShare(box, parent, 1));
        var anchor = usual.Position + (usual.Size * share) - area.Position;
        if (!parent.Style.IsFlex && !parent.Style.IsGrid)
            anchor.Y = content.Y + box.Down.Position - area.Y;

        var across = StretchOf(box, axis: 0, area.Width, anchor.X, share.X, holder.IsRightToLeft);
        var down = StretchOf(box, axis: 1, area.Height, anchor.Y, share.Y, isRightToLeft: false);
        var keepsShape = box.Ratio.IsKnown() && (across.Fills || box.Across.Wanted.IsKnown());
        var height = down.Fills && box.Down.IsAuto && !box.IsReplaced && !keepsShape
            ? box.Down.Clamp(down.Length - box.Down.Margins)
            : float.NaN;
        var width = across.Fills ? box.FillWidth(across.Length) : box.FitWidth(across.Length, height);
        box.LayOut(width, box.Ratio.IsKnown() ? float.NaN : height);
        var x = across.PositionOf(box.Across, centresOverflow: false);
        return area.Position + new Vector2(x, down.PositionOf(box.Down, centresOverflow: true));
    }

    /// <summary>Where in its parent's content a box would have been along an axis, from 0 to 1.</summary>
    private static float UsualShare(LayoutBox box, LayoutBox parent, int axis)
    {
        var style = parent.Style;
        var share = BoxAlignment.ShareOf(
            style.IsGrid ? BoxAlignment.SelfOf(box, parent, axis) : box.Style[axis == 0 ? Css.JustifySelf : Css.AlignSelf]);
        if (style.IsFlex)
        {
            var isMain = FlexLayout.IsRow(style) == (axis == 0);
            var isReversed = style[isMain ? Css.FlexDirection : Css.FlexWrap].EndsWith("reverse", StringComparison.Ordinal);
            var alignment = isMain ? style[Css.JustifyContent] : BoxAlignment.SelfOf(box, parent, axis: 1);
            share = alignment is "space-around" or "space-evenly" ? 0.5f : BoxAlignment.ShareOf(alignment, isReversed);
            if (isReversed && alignment != "baseline")
                share = 1 - share;
        }

        return axis == 0 && style.IsRightToLeft ? 1 - share : share;
    }

    private static Stretch StretchOf(LayoutBox box, int axis, float length,
        float anchor, float usualShare, bool isRightToLeft)
    {
        var start = Inset(box, axis == 0 ? Css.LeftSide : Css.TopSide, length);
        var end = Inset(box, axis == 0 ? Css.RightSide : Css.BottomSide, length);
        if (start.IsKnown() && end.IsKnown())
        {
            var alignment = box.Style[axis == 0 ? Css.JustifySelf : Css.AlignSelf];
            var share = BoxAlignment.ShareOf(alignment);
            var room = Math.Max(0, length - start - end);
            return new(isRightToLeft ? length - end - room : start, room, isRightToLeft ? 1 - share : share)
            {
                IsPinned = true,
                Fills = alignment is "auto" or "normal" or "stretch",
            };
        }

        if (start.IsKnown())
            return new(start, length - start, 0);
        if (end.IsKnown())
            return new(0, length - end, 1);

        var reach = usualShare == 0 ? length - anchor : usualShare == 1 ? anchor : 2 * Math.Min(anchor, length - anchor);
        return new(anchor - (reach * usualShare), reach, usualShare);
    }

    /// <summary>The padding box that boxes out of the flow are placed in.</summary>
    private sealed record Holder(Rect Area, bool IsRightToLeft);

    /// <summary>The room that a box's insets leave it along an axis, and how much of what is spare goes before it.</summary>
    private sealed record Stretch(float Start, float Length, float Share)
    {
        /// <summary>Whether both insets are given.</summary>
        public bool IsPinned { get; init; }

        public bool Fills { get; init; }

        public float PositionOf(BoxAxis box, bool centresOverflow)
        {
            var spare = Length - box.Outer;
            var share = !IsPinned || !box.HasAutoMargin ? Share
                : box.IsStartAuto != box.IsEndAuto ? (box.IsStartAuto ? 1 : 0)
                : spare >= 0 || centresOverflow ? 0.5f : Share;
            var start = Start + (spare * share);

            // One that is aligned between insets, and too large for them, overflows its containing block as little as it can.
            if (IsPinned && !Fills && !box.HasAutoMargin && spare < 0)
                start = Math.Max(Math.Min(start, Math.Max(box.Basis, Start + Length) - box.Outer), Math.Min(0, Start));

            return start + box.MarginStart;
        }
    }
}
