using System.Numerics;

namespace Footlight.Scene;

/// <summary>Scrolls a node's content up and down. It glides toward a target, which input moves.</summary>
internal sealed class Scrolling
{
    private const float GlidePerSecond = 16, FlingSeconds = 0.2f, NotchesPerPage = 5;
    private readonly Node owner;
    private readonly Node content;
    private readonly Panel bar;
    private Vector2 size;
    private float offset, target, range, rest, speed, draggedThisFrame;
    private bool isDragging, hasRange;

    /// <param name="owner">The node that takes the input, and gets the bar.</param>
    /// <param name="content">The node within it that moves.</param>
    public Scrolling(Node owner, Node content)
    {
        this.owner = owner;
        this.content = content;
        bar = owner.Add(new Panel { Z = 1, Cursor = Cursor.Arrow, Visible = false });
        bar.On(Pointer.Drag, e =>
        {
            JumpTo(offset + e.Delta.Y * range / Math.Max(1, size.Y - bar.Size.Y));
            e.Handled = true;
        });
    }

    public float BarWidth { get; set; }

    /// <summary>Whether it starts at the bottom, and stays there as it grows until the user scrolls away.</summary>
    public bool FollowsEnd { get; set; }

    public bool CanScroll => range > 0;

    /// <summary>How much of the content lies below the view once that has come to rest, in heights of the view.</summary>
    public float PagesBelow => range - target > 1 ? (range - target) / Math.Max(1, size.Y) : 0;

    /// <summary>Has all that scrolls around a node bring it into view.</summary>
    public static void Reveal(Node node)
    {
        for (var outer = node.Parent; outer is not null; outer = outer.Parent)
            outer.Scrolling?.BringIntoView(node);
    }

    /// <param name="size">The owner's size.</param>
    /// <param name="range">How much taller its content is.</param>
    /// <param name="kept">The top of a part of the content that following the end must not scroll past.</param>
    public void SetRange(Vector2 size, float range, float kept = float.PositiveInfinity)
    {
        var follows = FollowsEnd && target >= rest - 1;
        rest = Math.Min(range, kept);
        this.size = size;
        this.range = range;
        GlideTo(follows ? Math.Max(target, rest) : target);
        offset = hasRange ? Math.Min(offset, range) : target;
        hasRange = true;
    }

    /// <summary>Content above the view has grown or gone by so much. What is in view stays where it is.</summary>
    public void Shift(float distance)
    {
        offset = Math.Max(0, offset + distance);
        target = Math.Max(0, target + distance);
        rest += distance;
    }

    /// <summary>Follows the end again, wherever the user has scrolled to.</summary>
    public void Rejoin() => target = rest = 0;

    public void TurnPage() => GlideTo(target + (0.8f * size.Y));

    /// <summary>Ends any glide at once.</summary>
    public void Settle() => offset = target;

    public void Update(TimeSpan elapsed, Color foreground)
    {
        var seconds = (float)elapsed.TotalSeconds;
        if (isDragging && seconds > 0)
        {
            speed = float.Lerp(speed, draggedThisFrame / seconds, 0.5f);
            draggedThisFrame = 0;
        }

        var arrives = Math.Abs(target - offset) < 0.25f || owner.Root?.ReducedMotion == true;
        offset = arrives ? target : float.Lerp(target, offset, MathF.Exp(-GlidePerSecond * seconds));
        content.Y = -offset;

        bar.Visible = range > 0.5f;
        if (!bar.Visible)
            return;

        var length = Math.Min(size.Y, Math.Max(6 * BarWidth, size.Y * size.Y / (size.Y + range)));
        bar.Size = new(BarWidth, length);
        bar.Radius = BarWidth;
        bar.Fill = foreground.Fade(owner.HasFocus ? 0.6f : 0.3f);
        bar.Position = new(size.X - BarWidth, (size.Y - length) * offset / range);
    }

    public void Raise(PointerEvent e)
    {
        if (e.Kind == Pointer.Wheel)
            e.Handled = GlideTo(target + e.Delta.Y * size.Y / NotchesPerPage) || offset != target;
        if (e.Target != owner)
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

    /// <summary>Says whether a key scrolled it.</summary>
    public bool Offer(InputEvent input)
    {
        var pages = input switch
        {
            KeyInput { IsDown: true, Key: Key.PageUp } => -0.9f,
            KeyInput { IsDown: true, Key: Key.PageDown } => 0.9f,
            _ when owner.HasFocus && input.AsNavigation() == Navigation.Up => -1 / NotchesPerPage,
            _ when owner.HasFocus && input.AsNavigation() == Navigation.Down => 1 / NotchesPerPage,
            _ => 0,
        };
        return GlideTo(target + pages * size.Y);
    }

    private void BringIntoView(Node node)
    {
        if (!Matrix3x2.Invert(content.WorldTransform, out var toContent))
            return;

        var area = node.FocusBounds.Transform(toContent);
        var margin = Math.Clamp((size.Y - area.Height) / 2, 0, area.Height);
        GlideTo(Math.Min(Math.Max(target, area.Bottom + margin - size.Y), area.Y - margin));
    }

    private bool GlideTo(float target) => this.target != (this.target = Math.Clamp(target, 0, range));

    private void JumpTo(float offset) => this.offset = target = Math.Clamp(offset, 0, range);
}
