using System.Numerics;

namespace Footlight.Scene;

/// <summary>What a node can hear from a pointer. All but Enter and Leave bubble up through its parents.</summary>
public enum Pointer
{
    /// <summary>A button or finger went down on it.</summary>
    Down,
    /// <summary>A button or finger came up on it.</summary>
    Up,
    /// <summary>A press that began on it ended elsewhere, or was cancelled.</summary>
    UpOutside,
    /// <summary>The pointer moved over it.</summary>
    Move,
    /// <summary>The primary button went down and came up on it, with no drag between.</summary>
    Tap,
    /// <summary>A second tap, close to the first in time and place.</summary>
    DoubleClick,
    /// <summary>It became the frontmost node under the pointer.</summary>
    Over,
    /// <summary>It stopped being the frontmost node under the pointer.</summary>
    Out,
    /// <summary>The pointer came onto it or one of its children.</summary>
    Enter,
    /// <summary>The pointer left it and all its children.</summary>
    Leave,
    /// <summary>The wheel turned over it.</summary>
    Wheel,
    /// <summary>A press on it has moved a few units. Goes to the nearest node that listens for <see cref="Drag"/>.</summary>
    DragStart,
    /// <summary>A drag moved, wherever the pointer now is.</summary>
    Drag,
    /// <summary>A drag ended.</summary>
    DragEnd,
}

/// <summary>A pointer event on its way up the tree.</summary>
public sealed class PointerEvent
{
    internal PointerEvent(Pointer kind, Node target, PointerInput input)
    {
        Kind = kind;
        Target = target;
        Current = target;
        Global = input.Position;
        Button = input.Button;
        Id = input.Id;
    }

    /// <summary>What happened.</summary>
    public Pointer Kind { get; }

    /// <summary>The node it happened to.</summary>
    public Node Target { get; }

    /// <summary>The node whose handler is running.</summary>
    public Node Current { get; internal set; }

    /// <summary>Where the pointer is, in global units.</summary>
    public Vector2 Global { get; }

    /// <summary>Where the pointer is, in the units of <see cref="Current"/>.</summary>
    public Vector2 Local => Current.ToLocal(Global) ?? default;

    /// <summary>For a drag, the movement in the units of the node's parent; for the wheel, notches.</summary>
    public Vector2 Delta { get; internal init; }

    /// <summary>The button.</summary>
    public PointerButton Button { get; }

    /// <summary>0 for the mouse, and another number for each finger.</summary>
    public int Id { get; }

    /// <summary>Set it to stop the event from bubbling, and to tell the application that the input was used.</summary>
    public bool Handled { get; set; }
}
