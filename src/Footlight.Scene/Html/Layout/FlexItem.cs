namespace Footlight.Scene;

/// <summary>A child of a flex container, while that is being laid out. Its length is its size along the main axis.</summary>
internal sealed class FlexItem
{
    private readonly bool isInRow;
    private readonly bool stretches;
    private readonly bool hasDefiniteBasis;
    private readonly float least;

    /// <param name="box">The child, resolved against the container.</param>
    /// <param name="isInRow">Whether the main axis runs across.</param>
    /// <param name="alignment">Its alignment across the line.</param>
    /// <param name="lineThickness">That of its line where it is known beforehand, and otherwise NaN.</param>
    public FlexItem(LayoutBox box, bool isInRow, string alignment, float lineThickness)
    {
        this.isInRow = isInRow;
        Box = box;
        Alignment = alignment;
        Main = isInRow ? box.Across : box.Down;
        Cross = isInRow ? box.Down : box.Across;
        Grow = box.Style[Css.FlexGrow];
        Shrink = box.Style[Css.FlexShrink];
        stretches = alignment is "normal" or "stretch" && Cross.IsAuto && !Cross.HasAutoMargin;
        FixedCross = Cross.Clamp(stretches ? lineThickness - Cross.Margins : Cross.Wanted);

        var basis = box.Style[Css.FlexBasis];
        var given = basis.IsAuto ? Main.Wanted : box.SizeOf(basis, Main, Main.Basis);
        hasDefiniteBasis = given.IsKnown();
        var keepsContent = Main.IsLeastAuto && !box.Style.HidesOverflow;
        var content = hasDefiniteBasis && !keepsContent ? default : ContentLengths();
        Base = given.Or(content.Most);
        least = keepsContent ? Main.Clamp(Math.Min(content.Least, Main.Wanted.Or(content.Least))) : Main.Least;
        Natural = Length = Clamp(Base);
    }

    public LayoutBox Box { get; }

    public BoxAxis Main { get; }

    public BoxAxis Cross { get; }

    public string Alignment { get; }

    public float Grow { get; }

    public float Shrink { get; }

    /// <summary>Its thickness where that does not depend on its content, and otherwise NaN.</summary>
    public float FixedCross { get; }

    /// <summary>The length that it grows or shrinks from.</summary>
    public float Base { get; }

    /// <summary>That length within its limits.</summary>
    public float Natural { get; }

    public float Length { get; set; }

    public bool IsFrozen { get; set; }

    public bool SitsOnBaseline => isInRow && Alignment == "baseline" && !Cross.HasAutoMargin;

    public float Baseline => Box.Style.HidesOverflow
        ? Math.Clamp(Box.FirstBaseline.Or(Box.Down.Size), 0, Box.Down.Size)
        : Box.FirstBaseline.Or(Box.Down.Size);

    public float Clamp(float length) => Math.Max(Math.Min(length, Main.Most), least);

    /// <summary>A width that it asks its container for, unless it could not flex to that from its basis.</summary>
    public float Reachable(float outerWidth)
    {
        var width = outerWidth - Main.Margins;
        var isStuck = (Shrink == 0 && Base > width) || (Grow == 0 && Base < width);
        return isStuck && hasDefiniteBasis ? Natural + Main.Margins : outerWidth;
    }

    public void MeasureAcross()
    {
        if (!isInRow)
            Cross.Size = WidthInColumn(Length);
        else if (stretches && FixedCross.IsKnown())
            Cross.Size = FixedCross;
        else
            Box.Measure(Length);
    }

    public void LayOut(float lineThickness, bool isLengthDefinite)
    {
        var stretched = stretches ? Cross.Clamp(lineThickness - Cross.Margins) : float.NaN;
        if (isInRow)
        {
            Box.LayOut(Length, stretched);
            return;
        }

        var width = stretched.IsKnown() ? stretched : Box.FitWidth(lineThickness, Length);
        Box.LayOut(width, Length, isLengthDefinite || hasDefiniteBasis || Box.Ratio.IsKnown());
    }

    private float WidthInColumn(float height) =>
        FixedCross.IsKnown() ? FixedCross : Box.FitWidth(Cross.Basis.Or(float.PositiveInfinity), height);

    /// <summary>The least length that its content needs, and the length that it would like.</summary>
    private Widths ContentLengths()
    {
        var hasRatio = Box.Ratio.IsKnown();
        if (isInRow)
        {
            var widths = Box.AutoWidths(FixedCross);
            return hasRatio && FixedCross.IsKnown() ? widths with { Most = Box.WidthFor(FixedCross) } : widths;
        }

        // A height that it is given must not come back to it through its width.
        var width = hasRatio && !FixedCross.IsKnown()
            ? Cross.Clamp(Box.ContentWidths().Fit(Cross.Basis.Or(float.PositiveInfinity) - Cross.Margins))
            : WidthInColumn(float.NaN);
        var height = hasRatio ? Box.HeightFor(width) : Box.ContentHeight(width);
        if (!hasRatio || Box.IsReplaced)
            return new(height, height);

        return new(Math.Max(height, Math.Min(Box.ContentHeight(width), Box.HeightFor(Cross.Most))), height);
    }
}
