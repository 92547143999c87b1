namespace Footlight.Scene;

/// <summary>The node behind a <see cref="Scroll"/>. It glides toward a target, which input moves.</summary>
internal sealed class ScrollNode : ElementNode
{
    private const float GlidePerSecond = 16, FlingSeconds = 0.2f, NotchesPerPage = 5;
    private readonly Panel _bar;
    private float _offset, _target, _range, _speed, _draggedThisFrame;
    private bool _isDragging, _hasRange;

    public ScrollNode(View view, Scroll element) : base(view, element, clips: true)
    {
        _bar = Add(new Panel { Z = 1, Cursor = Scene.Cursor.Arrow });
        _bar.On(Pointer.Drag, e =>
        {
            JumpTo(_offset + e.Delta.Y * _range / Math.Max(1, Size.Y - _bar.Size.Y));
            e.Handled = true;
        });
    }

    private protected override bool IsInteractive => true;

    private Scroll Scroll => (Scroll)Element;

    public void SetRange(float range)
    {
        var follows = Scroll.FollowEnd && _target >= _range - 1;
        _range = range;
        GlideTo(follows ? range : _target);
        _offset = _hasRange ? Math.Min(_offset, range) : _target;
        _hasRange = true;
        foreach (var item in Items) item.Cull = true;
        // With no control to carry the focus through it, the keyboard scrolls it directly.
        if (Element.FocusMode is null && range > 0 && !HasControl(this)) FocusMode = FocusMode.Full;
    }

    public void BringIntoView(ElementNode node)
    {
        if (!System.Numerics.Matrix3x2.Invert(Body.WorldTransform, out var toBody)) return;
        var area = node.FocusBounds.Transform(toBody);
        var margin = Math.Clamp((Size.Y - area.Height) / 2, 0, area.Height);
        GlideTo(Math.Min(Math.Max(_target, area.Bottom + margin - Size.Y), area.Y - margin));
    }

    protected override void OnUpdate(TimeSpan elapsed)
    {
        base.OnUpdate(elapsed);
        var seconds = (float)elapsed.TotalSeconds;
        if (_isDragging && seconds > 0) (_speed, _draggedThisFrame) = (float.Lerp(_speed, _draggedThisFrame / seconds, 0.5f), 0);
        var arrives = Math.Abs(_target - _offset) < 0.25f || Root?.ReducedMotion == true;
        _offset = arrives ? _target : float.Lerp(_target, _offset, MathF.Exp(-GlidePerSecond * seconds));
        Body.Y = -_offset;

        _bar.Visible = _range > 0.5f;
        if (!_bar.Visible) return;
        var length = Math.Min(Size.Y, Math.Max(6 * Scroll.BarWidth, Size.Y * Size.Y / (Size.Y + _range)));
        (_bar.Size, _bar.Radius, _bar.Fill) = (new(Scroll.BarWidth, length), Scroll.BarWidth, Foreground.Fade(HasFocus ? 0.6f : 0.3f));
        _bar.Position = new(Size.X - Scroll.BarWidth, (Size.Y - length) * _offset / _range);
    }

    internal override bool Listens(Pointer kind) => kind == Pointer.Drag && _range > 0 || base.Listens(kind);

    internal override void Raise(PointerEvent e)
    {
        base.Raise(e);
        if (e.Kind == Pointer.Wheel) e.Handled = GlideTo(_target + e.Delta.Y * Size.Y / NotchesPerPage) || _offset != _target;
        if (e.Target != this) return;
        if (e.Kind == Pointer.DragStart) (_isDragging, _speed) = (true, 0);
        if (e.Kind == Pointer.Drag)
        {
            _draggedThisFrame -= e.Delta.Y;
            JumpTo(_offset - e.Delta.Y);
        }
        if (e.Kind == Pointer.DragEnd)
        {
            _isDragging = false;
            GlideTo(_offset + _speed * FlingSeconds);
        }
    }

    internal override bool Offer(InputEvent input)
    {
        var pages = input switch
        {
            KeyInput { IsDown: true, Key: Key.PageUp } => -0.9f,
            KeyInput { IsDown: true, Key: Key.PageDown } => 0.9f,
            _ when HasFocus && input.AsNavigation() == Navigation.Up => -1 / NotchesPerPage,
            _ when HasFocus && input.AsNavigation() == Navigation.Down => 1 / NotchesPerPage,
            _ => 0,
        };
        return GlideTo(_target + pages * Size.Y) || base.Offer(input);
    }

    private static bool HasControl(ElementNode node) => node.Items.Exists(item => item.FocusMode != FocusMode.None || HasControl(item));

    private bool GlideTo(float target) => _target != (_target = Math.Clamp(target, 0, _range));

    private void JumpTo(float offset) => _offset = _target = Math.Clamp(offset, 0, _range);
}
