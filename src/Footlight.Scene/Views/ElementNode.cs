using System.Numerics;

namespace Footlight.Scene;

/// <summary>The lasting node behind an element: its children, its place and its changing look.</summary>
internal partial class ElementNode : Node
{
    private readonly Node? _window;
    private Look _look, _from, _to;
    private Color _inherited = Color.White;
    private Rect _area;
    private Panel? _rim;
    private float _progress = 1;
    private object? _identity;
    private bool _isNew = true, _isLeaving, _isInControl;
    private int _frameVersion;

    public ElementNode(View view, Element element, bool clips = false)
    {
        (View, Element) = (view, element);
        _window = clips || element.Clip ? Add(new Node()) : null;
        Body = _window?.Add(new Node()) ?? this;
    }

    public View View { get; }

    public Element Element { get; private set; }

    /// <summary>What holds the content and the children: the node itself, unless it clips them.</summary>
    public Node Body { get; }

    public Node? Content { get; set; }

    public List<ElementNode> Items { get; private set; } = [];

    public Vector2 Size => _area.Size;

    public override Rect FocusBounds => Own.Transform(WorldTransform);

    protected Color Foreground => _look.Foreground ?? _inherited;

    protected override Rect ContentBounds => _look.Shadow.Around(Own);

    private Rect Own => new(default, Size);

    public void Apply(Element element, bool isInControl)
    {
        Element = element;
        _isInControl = isInControl || element.NaturalRole is Role.Button or Role.Slider || element.Role is not null;
        ApplyBehaviour(isInControl);
        element.ApplyContent(this);
        IsGroup = Items.Count > 0;
        if (element.OnDraw is not null) Invalidate();
        if (_isNew) element.Ref?.Invoke(this);
        Restyle();
    }

    /// <summary>Matches each element with the node that had its key or place and its type, and makes or retires the rest.</summary>
    public void Reconcile(IReadOnlyList<Element?> elements)
    {
        Dictionary<object, ElementNode> old = [];
        foreach (var item in Items) old[item._identity!] = item;
        HashSet<object> keys = [];
        Items = [];
        var unkeyed = 0;
        foreach (var element in elements)
        {
            var identity = element?.Key ?? new Place(unkeyed++);
            if (element is null) continue;
            if (!keys.Add(identity)) throw new InvalidOperationException($"Two children of one element have the key '{identity}'.");

            var fits = old.TryGetValue(identity, out var node) && node.Element.GetType() == element.GetType() && node.Element.Clip == element.Clip;
            if (fits) old.Remove(identity);
            else node = Body.Add(element.CreateNode(View));
            (node!._identity, node.Z) = (identity, Items.Count);
            Items.Add(node);
        }
        // The old go first, so that a Ref which moves to a new element ends up holding the new node.
        foreach (var (_, node) in old) node.Leave();
        var index = 0;
        foreach (var element in elements)
            if (element is not null) Items[index++].Apply(element, _isInControl);
    }

    public void Arrange(Rect area)
    {
        Change(ref _area, area);
        ShowLook();
        var inside = new Rect(Element.Padding.Start, Vector2.Max(area.Size - Element.Padding.Total, default));
        Element.ArrangeContent(this, inside);
        BoxLayout.PlaceAbsolute(this, inside);
    }

    protected override void OnUpdate(TimeSpan elapsed)
    {
        if (_isNew && Element.AutoFocus && Root is { } scene && (scene.Focus.IsKeyboardInUse || Element is TextField)) scene.Focus.Current = this;
        // A change that began in this update starts from its beginning, however long the host had slept.
        if (_progress < 1) Advance(_progress < 0 ? TimeSpan.Zero : elapsed);
        _isNew = false;
        Change(ref _frameVersion, _look.Frame?.Texture.Version ?? 0);
        foreach (var item in Items) item._inherited = Foreground;
        Element.ApplyForeground(this, Foreground);
        Element.OnTick?.Invoke(this, elapsed);
        if (_isLeaving && _progress >= 1) Retire();
    }

    protected override void OnDraw(DrawList list)
    {
        list.Box(Own.Offset(_look.Shadow.Offset), _look.Shadow.Color, _look.Radius, blur: _look.Shadow.Blur);
        list.Box(Own, _look.Fading, _look.Radius);
        list.Box(Own, _look.Background, _look.Radius);
        _look.Frame?.Draw(list, Own);
        if (_rim is null && _look.BorderWidth > 0) list.Box(Own, _look.Border, _look.Radius, _look.BorderWidth);
        Element.OnDraw?.Invoke(list, Size);
    }

    private void Restyle()
    {
        var e = Element;
        var target = Look.Plain.With(e.Style);
        if (!e.Disabled) target = target.With(_isHovered ? e.Hover : null).With(HasFocus ? e.Focused ?? e.Hover : null).With(_isPressed ? e.Pressed : null);
        if (_isLeaving) target = target.With(e.Exit);
        if (_isNew) _look = _to = target.With(e.Enter);
        if (target != _to) (_from, _to, _progress) = (_look, target, -1);
    }

    private void Advance(TimeSpan elapsed)
    {
        var isInstant = Element.Transition <= TimeSpan.Zero || Root?.ReducedMotion == true;
        _progress = isInstant ? 1 : Math.Min(1, Math.Max(_progress, 0) + (float)(elapsed / Element.Transition));
        _look = _from.Toward(_to, 1 - MathF.Pow(1 - _progress, 3), _inherited);
        Invalidate();
        ShowLook();
    }

    private void ShowLook()
    {
        (Pivot, Position, Scale, Alpha) = (Size / 2, _area.Center + _look.Offset, new(_look.Scale), _look.Opacity);
        if (_window is null) return;
        _window.Clip = Own;
        if (_look.Radius == default || !Element.Clip) _window.Mask = null;
        else if ((_window.Mask ??= new Panel { Fill = Color.White }) is Panel mask) (mask.Size, mask.Radius) = (Size, _look.Radius);

        // Clipped content reaches the edge, so the border has to lie over it.
        _rim ??= Add(new Panel { IgnoresInput = true });
        (_rim.Size, _rim.Radius, _rim.Border, _rim.BorderWidth) = (Size, _look.Radius, _look.Border, _look.BorderWidth);
    }

    private void Leave()
    {
        ReleaseRefs();
        (_isLeaving, IgnoresInput) = (true, true);
        View.Leaving++;
        Restyle();
        if (Element.Exit is null) Retire();
    }

    private void Retire()
    {
        if (_isLeaving) View.Leaving--;
        _isLeaving = false;
        Remove();
    }

    protected override void OnRootChanged()
    {
        if (Root is not null || !_isLeaving) return;
        View.Leaving--;
        (_isLeaving, Visible) = (false, false);
    }

    private void ReleaseRefs()
    {
        Element.Ref?.Invoke(null);
        foreach (var item in Items) item.ReleaseRefs();
    }

    private sealed record Place(int Index);
}
