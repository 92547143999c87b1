using System.Numerics;

namespace Footlight.Scene;

/// <summary>The lasting node behind an element: its children, its place and its changing look.</summary>
internal partial class ElementNode : Node
{
    private readonly Node? window;
    private Look look, from, to;
    private Color inherited = Color.White;
    private Rect area;
    private Panel? rim;
    private float progress = 1;
    private object? identity;
    private bool isNew = true, isLeaving, isInControl;
    private int frameVersion;

    public ElementNode(View view, Element element, bool clips = false)
    {
        View = view;
        Element = element;
        window = clips || element.Clip ? Add(new Node()) : null;
        Body = window?.Add(new Node()) ?? this;
    }

    public View View { get; }

    public Element Element { get; private set; }

    /// <summary>What holds the content and the children: the node itself, unless it clips them.</summary>
    public Node Body { get; }

    public Node? Content { get; set; }

    public List<ElementNode> Items { get; private set; } = [];

    public Vector2 Size => area.Size;

    public override Rect FocusBounds => Own.Transform(WorldTransform);

    protected Color Foreground => look.Foreground ?? inherited;

    protected override Rect ContentBounds => look.Shadow.Around(Own);

    private Rect Own => new(default, Size);

    public void Apply(Element element, bool isInControl)
    {
        Element = element;
        this.isInControl = isInControl || element.NaturalRole is Role.Button or Role.Slider || element.Role is not null;
        ApplyBehaviour(isInControl);
        element.ApplyContent(this);
        IsGroup = Items.Count > 0;
        if (element.OnDraw is not null)
            Invalidate();
        if (isNew)
            element.Ref?.Invoke(this);

        Restyle();
    }

    /// <summary>
    /// Matches each element with the node that had its key or place and its type, and makes or retires the rest.
    /// </summary>
    public void Reconcile(IReadOnlyList<Element?> elements)
    {
        Dictionary<object, ElementNode> old = [];
        foreach (var item in Items)
            old[item.identity!] = item;

        HashSet<object> keys = [];
        Items = [];
        var unkeyed = 0;
        foreach (var element in elements)
        {
            var identity = element?.Key ?? new Place(unkeyed++);
            if (element is null)
                continue;
            if (!keys.Add(identity))
                throw new InvalidOperationException($"Two children of one element have the key '{identity}'.");

            var fits = old.TryGetValue(identity, out var node) && node.Element.GetType() == element.GetType()
                && node.Element.Clip == element.Clip;
            if (fits)
                old.Remove(identity);
            else
                node = Body.Add(element.CreateNode(View));

            node!.identity = identity;
            node.Z = Items.Count;
            Items.Add(node);
        }

        // The old go first, so that a Ref which moves to a new element ends up holding the new node.
        foreach (var (_, node) in old)
            node.Leave();

        var index = 0;
        foreach (var element in elements)
            if (element is not null)
                Items[index++].Apply(element, isInControl);
    }

    public void Arrange(Rect area)
    {
        Change(ref this.area, area);
        ShowLook();
        var inside = new Rect(Element.Padding.Start, Vector2.Max(area.Size - Element.Padding.Total, default));
        Element.ArrangeContent(this, inside);
        BoxLayout.PlaceAbsolute(this, inside);
    }

    protected override void OnUpdate(TimeSpan elapsed)
    {
        if (isNew && Element.AutoFocus && Root is { } scene && (scene.Focus.IsKeyboardInUse || Element is TextField))
            scene.Focus.Current = this;
        // A change that began in this update starts from its beginning, however long the host had slept.
        if (progress < 1)
            Advance(progress < 0 ? TimeSpan.Zero : elapsed);

        isNew = false;
        Change(ref frameVersion, look.Frame?.Texture.Version ?? 0);
        foreach (var item in Items)
            item.inherited = Foreground;

        Element.ApplyForeground(this, Foreground);
        Element.OnTick?.Invoke(this, elapsed);
        if (isLeaving && progress >= 1 && Content is not HtmlNode { IsLeaving: true })
            Retire();
    }

    protected override void OnDraw(DrawList list)
    {
        list.Box(Own.Offset(look.Shadow.Offset), look.Shadow.Color, look.Radius, blur: look.Shadow.Blur);
        list.Box(Own, look.Fading, look.Radius);
        list.Box(Own, look.Background, look.Radius);
        look.Frame?.Draw(list, Own);
        if (rim is null && look.BorderWidth > 0)
            list.Box(Own, look.Border, look.Radius, look.BorderWidth);

        Element.OnDraw?.Invoke(list, Size);
    }

    private void Restyle()
    {
        var e = Element;
        var target = Look.Plain.With(e.Style);
        if (!e.Disabled)
            target = target.With(isHovered ? e.Hover : null).With(HasFocus ? e.Focused ?? e.Hover : null)
                .With(isPressed ? e.Pressed : null);
        if (isLeaving)
            target = target.With(e.Exit);
        if (isNew)
            look = to = target.With(e.Enter);

        if (target != to)
        {
            from = look;
            to = target;
            progress = -1;
        }
    }

    private void Advance(TimeSpan elapsed)
    {
        var isInstant = Element.Transition <= TimeSpan.Zero || Root?.ReducedMotion == true;
        progress = isInstant ? 1 : Math.Min(1, Math.Max(progress, 0) + (float)(elapsed / Element.Transition));
        look = from.Toward(to, 1 - MathF.Pow(1 - progress, 3), inherited);
        Invalidate();
        ShowLook();
    }

    private void ShowLook()
    {
        Pivot = Size / 2;
        Position = area.Center + look.Offset;
        Scale = new(look.Scale);
        Alpha = look.Opacity;
        if (window is null)
            return;

        window.Clip = Own;
        if (look.Radius == default || !Element.Clip)
            window.Mask = null;
        else if ((window.Mask ??= new Panel { Fill = Color.White }) is Panel mask)
        {
            mask.Size = Size;
            mask.Radius = look.Radius;
        }

        // Clipped content reaches the edge, so the border has to lie over it.
        rim ??= Add(new Panel { IgnoresInput = true });
        rim.Size = Size;
        rim.Radius = look.Radius;
        rim.Border = look.Border;
        rim.BorderWidth = look.BorderWidth;
    }

    private void Leave()
    {
        ReleaseRefs();
        isLeaving = true;
        IgnoresInput = true;
        View.Leaving++;
        Restyle();
        var lingers = Content is HtmlNode html && html.Leave();
        if (Element.Exit is null && !lingers)
            Retire();
    }

    private void Retire()
    {
        if (isLeaving)
            View.Leaving--;

        isLeaving = false;
        Remove();
    }

    protected override void OnRootChanged()
    {
        if (Root is not null || !isLeaving)
            return;

        View.Leaving--;
        isLeaving = false;
        Visible = false;
    }

    private void ReleaseRefs()
    {
        Element.Ref?.Invoke(null);
        foreach (var item in Items)
            item.ReleaseRefs();
    }

    private sealed record Place(int Index);
}
