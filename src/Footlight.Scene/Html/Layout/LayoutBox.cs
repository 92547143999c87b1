namespace Footlight.Scene;

/// <summary>
/// One CSS box. Its parent resolves its measures, chooses its width, has it lay itself out and then places it. It remembers
/// its results, so that only boxes which have changed, and those around them, are laid out again.
/// </summary>
internal sealed class LayoutBox(ComputedStyle style)
{
    private const int MostRemembered = 8;

    private readonly List<Result> results = [];
    private Result? arranged;
    private Widths? contentWidths;
    private bool isMirrored;

    public ComputedStyle Style { get; set; } = style;

    /// <summary>The boxes within it, in the flow or out of it.</summary>
    public List<LayoutBox> Children { get; } = [];

    public BoxContent? Content { get; set; }

    /// <summary>Whether it is a button, which fits its content and centres it from top to bottom.</summary>
    public bool IsButton { get; set; }

    /// <summary>Whether it is a plain block in a block, whose children's margins may collapse with its own.</summary>
    public bool SharesMargins { get; set; }

    public BoxAxis Across { get; } = new();

    public BoxAxis Down { get; } = new();

    public Flow Flow { get; private set; } = new(0);

    /// <summary>Its border box in the document, once all is placed.</summary>
    public Rect Frame { get; set; }

    public bool IsReplaced => Content?.IsReplaced == true;

    public float Ratio => Style[Css.AspectRatio].Or(Content?.Ratio ?? float.NaN);

    /// <summary>How far a block's content is moved down, by <c>align-content</c> or because it is a button.</summary>
    public float ContentShift
    {
        get
        {
            var alignment = Style[Css.AlignContent];
            if ((alignment == "normal" && !IsButton) || Style.IsFlex || Style.IsGrid)
                return 0;

            var spare = Math.Max(0, Down.Size - Down.Inset - Flow.Height);
            return BoxAlignment.Spread(alignment == "normal" ? "center" : alignment, spare, count: 1).Before;
        }
    }

    /// <summary>From its top edge, or NaN.</summary>
    public float FirstBaseline => Down.InsetStart + ContentShift + Flow.FirstBaseline;

    public float LastBaseline => Down.InsetStart + ContentShift + Flow.LastBaseline;

    public Rect ContentFrame =>
        new(Frame.X + Across.InsetStart, Frame.Y + Down.InsetStart, Frame.Width - Across.Inset, Frame.Height - Down.Inset);

    /// <summary>Whether <c>aspect-ratio</c> is that of its border box.</summary>
    private bool RatioIncludesInsets => Style[Css.BoxSizing] == "border-box" && Style[Css.AspectRatio].IsKnown();

    /// <summary>0 is across and 1 is down.</summary>
    public BoxAxis this[int axis] => axis == 0 ? Across : Down;

    /// <summary>Empties it, and forgets its results.</summary>
    public void Reset()
    {
        Children.Clear();
        results.Clear();
        arranged = null;
        contentWidths = null;
    }

    /// <summary>
    /// Takes a child. In a right-to-left box, children are laid out as their mirror image and then turned over.
    /// </summary>
    public void Add(LayoutBox child)
    {
        child.isMirrored = Style.IsRightToLeft;
        Children.Add(child);
    }

    /// <summary>Works out its margins, insets and limits for a containing block, either side of which may be NaN.</summary>
    public void Resolve(float width, float height)
    {
        var style = Style;
        var border = style.Border;
        Across.InsetStart = border.Left + Padding(Css.LeftSide, width);
        Across.Inset = Across.InsetStart + border.Right + Padding(Css.RightSide, width);
        Down.InsetStart = border.Top + Padding(Css.TopSide, width);
        Down.Inset = Down.InsetStart + border.Bottom + Padding(Css.BottomSide, width);

        var left = style[Css.Margin[Css.LeftSide]];
        var right = style[Css.Margin[Css.RightSide]];
        Across.SetMargins(isMirrored ? right : left, isMirrored ? left : right, width);
        Down.SetMargins(style[Css.Margin[Css.TopSide]], style[Css.Margin[Css.BottomSide]], width);
        SetSizes(Down, style[Css.Height], style[Css.MinHeight], style[Css.MaxHeight], height);
        SetSizes(Across, style[Css.Width], style[Css.MinWidth], style[Css.MaxWidth], width);
    }

    /// <summary>A length from its style as a size of its border box, or NaN.</summary>
    public float SizeOf(Extent extent, BoxAxis axis, float basis)
    {
        if (extent.Keyword is null)
        {
            var size = Math.Max(0, extent.Resolve(basis));
            return Style[Css.BoxSizing] == "border-box" ? Math.Max(size, axis.Inset) : size + axis.Inset;
        }

        return axis == Down ? float.NaN : extent.Keyword switch
        {
            "min-content" => AutoWidths().Least,
            "max-content" => AutoWidths().Most,
            "fit-content" => AutoWidths().Fit(basis - Across.Margins),
            _ => float.NaN,
        };
    }

    public float WidthFor(float height) =>
        RatioIncludesInsets ? Math.Max(height * Ratio, Across.Inset) : ((height - Down.Inset) * Ratio) + Across.Inset;

    public float HeightFor(float width) =>
        RatioIncludesInsets ? Math.Max(width / Ratio, Down.Inset) : ((width - Across.Inset) / Ratio) + Down.Inset;

    /// <summary>The widths of its border box if only its content counted.</summary>
    public Widths ContentWidths()
    {
        if (contentWidths is null)
        {
            // Measuring resolves the children against no container, which undoes their layout.
            arranged = null;
            contentWidths = Content?.MeasureWidths()
                ?? (Style.IsFlex ? FlexLayout.MeasureWidths(this)
                    : Style.IsGrid ? GridLayout.MeasureWidths(this)
                    : BlockLayout.MeasureWidths(this));
        }

        return contentWidths.Value.Plus(Across.Inset);
    }

    /// <summary>The widths that it would have with <c>width: auto</c>, before its own limits.</summary>
    /// <param name="height">The height that its container gives it, or NaN.</param>
    public Widths AutoWidths(float height = float.NaN)
    {
        if (!Ratio.IsKnown())
            return ContentWidths();

        var width = WidthFor(height.Or(Down.Clamp(Down.Wanted)));
        if (!width.IsKnown())
            return ContentWidths().Within(WidthFor(Down.Least), WidthFor(Down.Most));
        if (GrowsPastRatio(Css.MinWidth))
            width = Math.Max(width, ContentWidths().Least);

        return new(width, width);
    }

    /// <summary>What it adds to the widths of its parent's content, margins included.</summary>
    /// <param name="parentHeight">The definite height of that content, or NaN.</param>
    /// <param name="height">The height that its container gives it, or NaN.</param>
    public Widths Contribution(float parentHeight, float height = float.NaN)
    {
        Resolve(float.NaN, parentHeight);
        var widths = Across.Wanted.IsKnown() ? new(Across.Wanted, Across.Wanted) : AutoWidths(height);

        // A picture that is sized by a percentage can shrink to nothing.
        if (IsReplaced && (Style[Css.Width].Share is not null || Style[Css.MaxWidth].Share is not null))
            widths = widths with { Least = 0 };

        return widths.Within(Across.Least, Across.Most).Plus(Across.Margins);
    }

    /// <summary>Its width where it takes only what it needs of some room, margins included.</summary>
    public float FitWidth(float room, float height = float.NaN) =>
        Across.Clamp(Across.Wanted.IsKnown() ? Across.Wanted : AutoWidths(height).Fit(room - Across.Margins));

    /// <summary>Its width where it fills some room unless it has a size or a shape of its own, as a block does.</summary>
    public float FillWidth(float room, float height = float.NaN)
    {
        if (!Across.IsAuto || IsReplaced || (Ratio.IsKnown() && height.Or(Down.Wanted).IsKnown()))
            return FitWidth(room, height);

        var width = room - Across.Margins;
        return Across.Clamp(Ratio.IsKnown() ? Math.Max(Math.Min(width, WidthFor(Down.Most)), WidthFor(Down.Least)) : width);
    }

    /// <summary>The height of its border box at a width, if only its content counted.</summary>
    public float ContentHeight(float width)
    {
        var room = new Room(width - Across.Inset, float.NaN, float.NaN, 0, float.PositiveInfinity);
        return FlowIn(room, isFinal: false).Height + Down.Inset;
    }

    /// <summary>Gives it its size and baselines at a width, perhaps without arranging its children.</summary>
    public void Measure(float width) => SetSize(width, float.NaN, isDefinite: true, isFinal: false);

    /// <summary>Gives it its size, and arranges its children.</summary>
    /// <param name="width">The width of its border box.</param>
    /// <param name="height">The height that its container gives it, or NaN for its own.</param>
    /// <param name="isDefinite">Whether its children's percentages can be of that height.</param>
    public void LayOut(float width, float height = float.NaN, bool isDefinite = true) =>
        SetSize(width, height, isDefinite, isFinal: true);

    /// <summary>The height of its content where its own style fixes that, and otherwise NaN.</summary>
    public float FixedInnerHeight() => Down.Clamp(Down.Wanted) - Down.Inset;

    private void SetSize(float width, float height, bool isDefinite, bool isFinal)
    {
        height = height.Or(Down.Clamp(Down.Wanted));
        var basis = isDefinite ? height : float.NaN;
        if (!height.IsKnown() && Ratio.IsKnown())
        {
            height = basis = Down.Clamp(HeightFor(width));
            if (Down.IsAuto && GrowsPastRatio(Css.MinHeight))
                height = Down.Clamp(Math.Max(height, FlowIn(RoomFor(width, height, basis), isFinal).Height + Down.Inset));
        }

        var room = RoomFor(width, height, basis);
        Flow = FlowIn(room, isFinal);
        Across.Size = width;
        Down.Size = room.HeightFor(Flow.Height) + Down.Inset;
    }

    private Room RoomFor(float width, float height, float basis)
    {
        var inset = Down.Inset;
        return new(width - Across.Inset, height - inset, basis - inset, Down.Least - inset, Down.Most - inset);
    }

    private Flow FlowIn(Room room, bool isFinal)
    {
        if (arranged?.Room == room)
            return arranged.Flow;

        for (var i = 0; i < results.Count && !isFinal; i++)
            if (results[i].Room == room)
                return results[i].Flow;

        var flow = Content?.LayOut(room)
            ?? (Style.IsFlex ? new FlexLayout(this, room).Run()
                : Style.IsGrid ? new GridLayout(this, room).Run()
                : BlockLayout.Run(this, room));
        if (results.Count == MostRemembered)
            results.RemoveAt(0);

        results.Add(arranged = new(room, flow));
        return flow;
    }

    /// <summary>Whether content that does not fit its aspect ratio makes it larger along an axis.</summary>
    private bool GrowsPastRatio(CssProperty<Extent> least) => !IsReplaced && Style[least].IsAuto && !Style.HidesOverflow;

    private float Padding(int side, float width) => Math.Max(0, Style[Css.Padding[side]].ResolveOrZero(width));

    private void SetSizes(BoxAxis axis, Extent size, Extent least, Extent most, float basis)
    {
        axis.Basis = basis;
        axis.IsAuto = size.IsAuto;
        axis.IsLeastAuto = least.IsAuto;
        axis.Wanted = axis.IsAuto ? float.NaN : SizeOf(size, axis, basis);
        axis.Least = axis.IsLeastAuto ? axis.Inset : SizeOf(least, axis, basis.Or(0)).Or(axis.Inset);
        axis.Most = most.IsAuto ? float.PositiveInfinity : SizeOf(most, axis, basis).Or(float.PositiveInfinity);
    }

    private sealed record Result(Room Room, Flow Flow);
}
