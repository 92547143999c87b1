namespace Footlight.Scene;

/// <summary>The node behind a <see cref="Scroll"/>.</summary>
internal sealed class ScrollNode : ElementNode
{
    public ScrollNode(View view, Scroll element) : base(view, element, clips: true) => Scrolling = new(this, Body);

    internal override Scrolling Scrolling { get; }

    private protected override bool IsInteractive => true;

    private Scroll Scroll => (Scroll)Element;

    public void SetRange(float range)
    {
        Scrolling.BarWidth = Scroll.BarWidth;
        Scrolling.FollowsEnd = Scroll.FollowEnd;
        Scrolling.SetRange(Size, range);
        foreach (var item in Items)
            item.Cull = true;

        // With no control to carry the focus through it, the keyboard scrolls it directly.
        if (Element.FocusMode is null && range > 0 && !HasControl(this))
            FocusMode = FocusMode.Full;
    }

    protected override void OnUpdate(TimeSpan elapsed)
    {
        base.OnUpdate(elapsed);
        Scrolling.Update(elapsed, Foreground);
    }

    internal override bool Listens(Pointer kind) => kind == Pointer.Drag && Scrolling.CanScroll || base.Listens(kind);

    internal override void Raise(PointerEvent e)
    {
        base.Raise(e);
        Scrolling.Raise(e);
    }

    internal override bool Offer(InputEvent input) => Scrolling.Offer(input) || base.Offer(input);

    private static bool HasControl(ElementNode node) =>
        node.Items.Exists(item => item.FocusMode != FocusMode.None || HasControl(item));
}
