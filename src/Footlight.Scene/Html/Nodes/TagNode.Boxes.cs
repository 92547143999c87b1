using System.Numerics;

namespace Footlight.Scene;

// Where layout has put the element, and how it is drawn there.
internal sealed partial class TagNode
{
    /// <summary>A child's depth is its layer times this, plus its place among its siblings.</summary>
    private const int LayerDepth = 2048;

    /// <summary>What its children are in: itself, until it has to clip them.</summary>
    private Node holder;

    private Node? window;
    private Scrolling? scrolling;
    private (TagNode? Node, float Top) kept;
    private IReadOnlyList<TextSpan> spans = [];
    private TextStyle? spansStyle;

    public bool NeedsLayout { get; private set; } = true;

    /// <summary>Its box; null for an inline element, and for one that is not displayed.</summary>
    public LayoutBox? Box { get; set; }

    /// <summary>The boxes of the lines that are directly within it.</summary>
    public List<LayoutBox> Paragraphs { get; } = [];

    /// <summary>Its border box in the document. For an inline element, the rectangle around its fragments.</summary>
    public Rect Frame { get; private set; }

    /// <summary>For an inline element: its box on each line, in the document.</summary>
    public List<Rect>? Fragments { get; set; }

    public override Rect FocusBounds => Own.Transform(WorldTransform);

    internal override Scrolling? Scrolling => Style?.Scrolls == true ? scrolling : null;

    protected override Rect ContentBounds => Style is null ? default : BoxPainter.BoundsOf(Style, Own);

    private Rect Own => new(default, Frame.Size);

    /// <summary>Whether it has no box, nor any within it.</summary>
    public bool IsAbsent =>
        Style.Display == "none" || (Tag.Name is "::before" or "::after" && Style.Get(Css.Content).Length == 0);

    public void MarkLayout()
    {
        for (var node = this; node is not null; node = node.Owner)
            node.NeedsLayout = true;
    }

    /// <summary>Has all that it took from fonts and files taken anew.</summary>
    public void Renew()
    {
        if (Style is not null)
            RequestPictures();

        MarkLayout();
    }

    /// <summary>Says that its box has been built from it as it now is.</summary>
    public void OnBuilt()
    {
        NeedsLayout = false;
        needsDescribing = true;
    }

    public T AddInside<T>(T node)
        where T : Node => holder.Add(node);

    /// <summary>For text with styles of its own: its spans, within some style.</summary>
    public IReadOnlyList<TextSpan> SpansIn(TextStyle style) => spans = Tag.Spans!(spansStyle = style);

    public void RequestPictures()
    {
        BoxPainter.RequestPictures(Style, Document.Pictures);
        Content?.RequestPictures(this);
    }

    /// <summary>Follows its box, and has all within it do so.</summary>
    public void Arrange()
    {
        if (IsAbsent || (Box is null && Fragments is null))
            return;

        var frame = Box?.Frame ?? Around(Fragments!);
        if (frame.Size != Frame.Size || Box is null)
            Invalidate();

        Frame = frame;
        ShowPlace();
        foreach (var paragraph in Paragraphs)
            ArrangeLines(paragraph);

        var all = Parts;
        for (var i = 0; i < all.Count; i++)
        {
            if (all[i].Tag.IsText)
                continue;

            all[i].Arrange();
            all[i].Z = (all[i].Layer() * LayerDepth) + Math.Min(i, LayerDepth - 1);
        }

        if (Box is not null)
            Content?.Arrange(this, Box.ContentFrame.Offset(-Frame.Position));
        if (Box is not null && (Style.Clips || window is not null))
            ArrangeWindow(Box);
        if (needsDescribing)
            Describe();
    }

    protected override void OnUpdate(TimeSpan elapsed)
    {
        if (wantsFocus)
            TakeFocus();

        Content?.Update(this);
        scrolling?.Update(elapsed, Style[Css.Color]);
    }

    protected override void OnDraw(DrawList list)
    {
        if (Box is null)
        {
            foreach (var fragment in Fragments ?? [])
                BoxPainter.Draw(list, Style, fragment.Offset(-Frame.Position), Document.Pictures);

            return;
        }

        BoxPainter.Draw(list, Style, Own, Document.Pictures);
        Content?.Draw(this, list, Box.ContentFrame.Offset(-Frame.Position));
    }

    protected override bool ContainsPoint(Vector2 point) =>
        Box is null ? Fragments?.Exists(fragment => fragment.Contains(point + Frame.Position)) == true : Own.Contains(point);

    private Rect Around(List<Rect> fragments)
    {
        var all = default(Rect);
        foreach (var fragment in fragments)
            all = all.Union(fragment);

        return all.IsEmpty ? new(Owner!.Frame.Position, default) : all;
    }

    private bool HasSameSpans()
    {
        var now = spansStyle is null ? [] : Tag.Spans!(spansStyle);
        for (var i = 0; i < now.Count && i < spans.Count; i++)
            if (now[i] != spans[i])
                return false;

        return spansStyle is not null && now.Count == spans.Count;
    }

    /// <summary>Shows all of its style that moves no box.</summary>
    private void Dress()
    {
        var filter = Style.Get(Css.Filter);
        Visible = !IsAbsent && Style[Css.Visibility] == "visible";
        Alpha = Math.Clamp(Style[Css.Opacity], 0, 1);
        IsGroup = Alpha < 1 && (Items.Count > 0 || Content is not null);
        Tint = new(filter.Brightness, filter.Brightness, filter.Brightness);
        if (filter.Blur != Blur)
            Blur = filter.Blur;
        if ((filter.Shadow?.Plain ?? default) != DropShadow)
            DropShadow = filter.Shadow?.Plain ?? default;

        foreach (var paragraph in Paragraphs)
            TextDress.Paint(((Paragraph)paragraph.Content!).Text, Style);

        Box?.Style = Style;
        Content?.Dress(this);
        RequestPictures();
        ShowCursor();
        ShowPlace();
        Invalidate();
        if (!NeedsLayout && Owner is not null && Layer() != MathF.Floor(Z / LayerDepth))
            MarkLayout();
    }

    private void ShowPlace()
    {
        var corner = Frame.Position - (Owner?.Frame.Position ?? default);
        if (!Style.IsTransformed || Box is null)
        {
            if (Scale != Vector2.One || Rotation != 0 || Skew != default)
                LocalTransform = Matrix3x2.Identity;

            Position = corner;
            return;
        }

        var origin = Style.Get(Css.TransformOrigin).Resolve(Frame.Size);
        var matrix = Matrix3x2.CreateTranslation(corner + origin);
        foreach (var property in (ReadOnlySpan<CssProperty<TransformStep[]>>)[Css.Translate,
            Css.Rotate, Css.Scale, Css.Transform])
        {
            foreach (var step in Style.Get(property))
                matrix = step.ToMatrix(Frame.Size) * matrix;
        }

        LocalTransform = Matrix3x2.CreateTranslation(-origin) * matrix;
    }

    /// <summary>
    /// Its layer among its siblings: 0 in the flow, 1 when positioned, and beyond those with a <c>z-index</c>. One that
    /// makes no
    /// stack of its own rises with the highest of its children.
    /// </summary>
    private float Layer()
    {
        var isPositioned = Style[Css.Position] != "static";
        var mayHaveIndex = isPositioned || Owner!.Style.IsFlex || Owner.Style.IsGrid;
        if (mayHaveIndex && Math.Clamp(Style[Css.ZIndex], -4000, 4000) is var index && index.IsKnown())
            return index < 0 ? index : index + 1;
        if (Style.IsTransformed || Style[Css.Opacity] < 1)
            return 1;

        var layer = isPositioned ? 1f : 0;
        foreach (var part in Parts)
            if (part.Z >= 2 * LayerDepth)
                layer = Math.Max(layer, MathF.Floor(part.Z / LayerDepth));

        return layer;
    }

    private void ArrangeLines(LayoutBox box)
    {
        var paragraph = (Paragraph)box.Content!;
        paragraph.Text.Position = box.Frame.Position - Frame.Position;
        paragraph.Text.Z = LayerDepth - 0.5f;
        InlineFragments.Find(paragraph, box.Frame.Position, this);
    }

    private void ArrangeWindow(LayoutBox box)
    {
        if (window is null)
        {
            Node[] children = [.. Children];
            window = Add(new Node());
            holder = window.Add(new Node());
            foreach (var child in children)
                holder.Add(child);
        }

        var border = Style.Border;
        var inside = new Rect(border.Start, Frame.Size - border.Total);
        var radius = BoxPainter.Shrunk(BoxPainter.RadiusOf(Style, Frame.Size), border.Left);
        window.Clip = Style.Clips ? inside : null;
        if (radius == default || !Style.Clips)
            window.Mask = null;
        else
            window.Mask = new Panel { Fill = Color.White, Position = inside.Position, Size = inside.Size, Radius = radius };

        if (Style.Scrolls || scrolling is not null)
            ArrangeScrolling(box);
    }

    private void ArrangeScrolling(LayoutBox box)
    {
        var bottom = box.ContentFrame.Y + box.Flow.Height;
        foreach (var child in box.Children)
            if (child.Style[Css.Position] != "fixed")
                bottom = Math.Max(bottom, child.Frame.Bottom);

        foreach (var item in Items)
            item.Cull = true;

        scrolling ??= new(this, holder);
        scrolling.BarWidth = Style[Css.FontSize] / 4;
        scrolling.FollowsEnd = Tag["data-follow"] is not null;
        var range = Style.Scrolls ? Math.Max(0, bottom - box.ContentFrame.Bottom) : 0;
        scrolling.SetRange(Frame.Size, range < 0.5f ? 0 : range, KeptTop(scrolling) - box.ContentFrame.Y);
        needsDescribing = true;
    }

    /// <summary>Where the child with <c>data-keep</c> starts. The view holds on to it as the content around it changes.</summary>
    private float KeptTop(Scrolling view)
    {
        if (kept.Node is { } old && Items.Contains(old))
            view.Shift(old.Frame.Y - kept.Top);

        var node = view.FollowsEnd ? Items.Find(static item => item.Tag["data-keep"] is not (null or "false")) : null;
        if (node != kept.Node)
            view.Rejoin();

        kept = (node, node?.Frame.Y ?? float.PositiveInfinity);
        return kept.Top;
    }
}
