namespace Footlight.Scene;

/// <summary>The node behind a <see cref="Scroll"/>. It glides toward a target, which input moves.</summary>
internal sealed class ScrollNode : ElementNode
{
    private const float GlidePerSecond = 16, FlingSeconds = 0.2f, NotchesPerPage = 5;
    private readonly Panel bar;
    private float offset, target, range, speed, draggedThisFrame;
    private bool isDragging, hasRange;

    public ScrollNode(View view, Scroll element) : base(view, element, clips: true)
    {
        bar = Add(new Panel { Z = 1, Cursor = Scene.Cursor.Arrow });
        bar.On(Pointer.Drag, e =>
        {
            JumpTo(offset + e.Delta.Y * range / Math.Max(1, Size.Y - bar.Size.Y));
            e.Handled = true;
        });
    }

    private protected override bool IsInteractive => true;

    private Scroll Scroll => (Scroll)Element;

    public void SetRange(float range)
    {
        var follows = Scroll.FollowEnd && target >= this.range - 1;
        this.range = range;
        GlideTo(follows ? range : target);
        offset = hasRange ? Math.Min(offset, range) : target;
        hasRange = true;
        foreach (var item in Items)
            item.Cull = true;

        // With no control to carry the focus through it, the keyboard scrolls it directly.
        if (Element.FocusMode is null && range > 0 && !HasControl(this))
            FocusMode = FocusMode.Full;
    }

    public void BringIntoView(ElementNode node)
    {
        if (!System.Numerics.Matrix3x2.Invert(Body.WorldTransform, out var toBody))
            return;

        var area = node.FocusBounds.Transform(toBody);
        var margin = Math.Clamp((Size.Y - area.Height) / 2, 0, area.Height);
        GlideTo(Math.Min(Math.Max(target, area.Bottom + margin - Size.Y), area.Y - margin));
    }

    protected override void OnUpdate(TimeSpan elapsed)
    {
        base.OnUpdate(elapsed);
        var seconds = (float)elapsed.TotalSeconds;
        if (isDragging && seconds > 0)
        {
            speed = float.Lerp(speed, draggedThisFrame / seconds, 0.5f);
            draggedThisFrame = 0;
        }

        var arrives = Math.Abs(target - offset) < 0.25f || Root?.ReducedMotion == true;
        offset = arrives ? target : float.Lerp(target, offset, MathF.Exp(-GlidePerSecond * seconds));
        Body.Y = -offset;

        bar.Visible = range > 0.5f;
        if (!bar.Visible)
            return;

        var length = Math.Min(Size.Y, Math.Max(6 * Scroll.BarWidth, Size.Y * Size.Y / (Size.Y + range)));
        bar.Size = new(Scroll.BarWidth, length);
        bar.Radius = Scroll.BarWidth;
        bar.Fill = Foreground.Fade(HasFocus ? 0.6f : 0.3f);
        bar.Position = new(Size.X - Scroll.BarWidth, (Size.Y - length) * offset / range);
    }

    internal override bool Listens(Pointer kind) => kind == Pointer.Drag && range > 0 || base.Listens(kind);

    internal override void Raise(PointerEvent e)
    {
        base.Raise(e);
        if (e.Kind == Pointer.Wheel)
            e.Handled = GlideTo(target + e.Delta.Y * Size.Y / NotchesPerPage) || offset != target;
        if (e.Target != this)
            return;

        if (e.Kind == Pointer.DragStart)
        {
            isDragging = true;
            speed = 0;
        }

        if (e.Kind == Pointer.Drag)
        {
            draggedThisFrame -= e.Delta.Y;
            JumpTo(offset - e.Delta.Y);
        }

        if (e.Kind == Pointer.DragEnd)
        {
            isDragging = false;
            GlideTo(offset + speed * FlingSeconds);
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
        return GlideTo(target + pages * Size.Y) || base.Offer(input);
    }

    private static bool HasControl(ElementNode node) =>
        node.Items.Exists(item => item.FocusMode != FocusMode.None || HasControl(item));

    private bool GlideTo(float target) => this.target != (this.target = Math.Clamp(target, 0, range));

    private void JumpTo(float offset) => this.offset = target = Math.Clamp(offset, 0, range);
}
