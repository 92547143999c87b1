using System.Numerics;

namespace Footlight.Scene;

// How a node hears the pointer, the keyboard and the gamepad.
public partial class Node
{
    private Interaction? interaction;

    /// <summary>
    /// Offered keys, text and gamepad input while it or a child has focus, or it is the top modal. Return true to use it.
    /// </summary>
    public Func<InputEvent, bool>? InputHandler { get => interaction?.InputHandler; set => Interacts.InputHandler = value; }

    /// <summary>The shape, in its own units, in which it is hit, in place of what it draws.</summary>
    public Outline? HitArea { get => interaction?.HitArea; set => Interacts.HitArea = value; }

    /// <summary>The mouse pointer over it and its children, or null for its parent's.</summary>
    public Cursor? Cursor { get => interaction?.Cursor; set => Interacts.Cursor = value; }

    /// <summary>Whether the pointer, focus and screen readers pass over it and all its children.</summary>
    public bool IgnoresInput { get; set => Recompose(ref field, value); }

    /// <summary>Whether, while it is the frontmost modal shown, nothing behind it can be pointed at or focused.</summary>
    public bool IsModal { get; set => Recompose(ref field, value); }

    /// <summary>How it can get the keyboard's focus.</summary>
    public FocusMode FocusMode { get; set => Recompose(ref field, value); }

    /// <summary>What screen readers are told of it, or null for nothing.</summary>
    public Accessible? Accessible { get => interaction?.Accessible; set => Recompose(ref Interacts.Accessible, value); }

    /// <summary>What Enter, Space, a gamepad's South button or a screen reader does while it has focus.</summary>
    public Action? Activated { get => interaction?.Activated; set => Interacts.Activated = value; }

    /// <summary>Whether it has the keyboard's focus.</summary>
    public bool HasFocus => Root?.Focus.Current == this;

    /// <summary>Where it is as a control, in global units: its bounds, less any shadow.</summary>
    public virtual Rect FocusBounds => WorldBounds;

    /// <summary>Drawn in place of the mouse pointer over it and its children.</summary>
    internal CursorPicture? CursorPicture { get => interaction?.CursorPicture; set => Interacts.CursorPicture = value; }

    /// <summary>What scrolls its content, if anything does.</summary>
    internal virtual Scrolling? Scrolling => null;

    private Interaction Interacts => interaction ??= new();

    /// <summary>Listens for a kind of pointer event. Only nodes that listen, and their children, can be hit.</summary>
    public void On(Pointer kind, Action<PointerEvent> handler) => Interacts.Handlers[(int)kind] += handler;

    /// <summary>Stops listening.</summary>
    public void Off(Pointer kind, Action<PointerEvent> handler) => Interacts.Handlers[(int)kind] -= handler;

    /// <summary>The frontmost node, this or below it, that the pointer would hit at a global point.</summary>
    public Node? HitTest(Vector2 global) =>
        (Parent is null ? global : Parent.ToLocal(global)) is { } point ? Hit(point, false) : null;

    /// <summary>Whether what the node itself draws covers a point in its own units.</summary>
    protected virtual bool ContainsPoint(Vector2 point) => ContentBounds.Contains(point);

    /// <summary>Runs when it gains or loses focus.</summary>
    protected internal virtual void OnFocusChanged() { }

    /// <summary>Its children in the order in which Tab and screen readers go through them.</summary>
    internal virtual List<Node> InReadingOrder() => Sorted();

    internal virtual bool Listens(Pointer kind) => interaction?.Handlers[(int)kind] is not null;

    internal virtual void Raise(PointerEvent e) => interaction?.Handlers[(int)e.Kind]?.Invoke(e);

    internal virtual bool Offer(InputEvent input) => interaction?.InputHandler?.Invoke(input) == true;

    /// <summary>Whether the pointer stops at it.</summary>
    private protected virtual bool IsInteractive => interaction?.IsInteractive == true;

    /// <summary>Whether its children can be hit because it can.</summary>
    private protected virtual bool LendsInteractivity => true;

    private Node? Hit(Vector2 inParent, bool parentListens)
    {
        if (!Visible || IgnoresInput)
            return null;

        var listens = parentListens || IsInteractive;
        if (!listens && children.Count == 0 || LocalTransform.ApplyInverse(inParent) is not { } point)
            return null;
        if (Mask is { } mask && mask.Hit(point, true) is null)
            return null;

        if (Clip?.Contains(point) != false)
        {
            var children = Sorted();
            for (var i = children.Count - 1; i >= 0; i--)
                if (DrawsInPlace(children[i]) && children[i].Hit(point, listens && LendsInteractivity) is { } hit)
                    return hit;
        }

        return listens && (HitArea?.Contains(point) ?? ContainsPoint(point)) ? this : null;
    }

    /// <summary>What few nodes have, kept apart so that the others stay small.</summary>
    private sealed class Interaction
    {
        public readonly Action<PointerEvent>?[] Handlers = new Action<PointerEvent>?[(int)Pointer.DragEnd + 1];
        public Func<InputEvent, bool>? InputHandler;
        public Outline? HitArea;
        public Cursor? Cursor;
        public CursorPicture? CursorPicture;
        public Accessible? Accessible;
        public Action? Activated;

        public bool IsInteractive =>
            HitArea is not null || Cursor is not null || Array.Exists(Handlers, static h => h is not null);
    }
}
