using System.Numerics;

namespace Footlight.Scene;

// What an element does. The view is rendered again after any of the user's actions has been handled.
public abstract partial record Element
{
    /// <summary>Runs on a click or tap, on Enter, Space or South while focused, and for a screen reader.</summary>
    public Action? OnClick { get; init; }

    /// <summary>
    /// Runs when it is pressed and while it is dragged, with the pointer's place inside its padding, from 0 to 1.
    /// </summary>
    public Action<Vector2>? OnDrag { get; init; }

    /// <summary>Runs with -1 or 1 for Left or Right while it has focus.</summary>
    public Action<int>? OnAdjust { get; init; }

    /// <summary>Runs for Escape or East while focus is within it, or it is the top modal.</summary>
    public Action? OnCancel { get; init; }

    /// <summary>Offered all other key and gamepad input at those same times. Return true to use it.</summary>
    public Func<InputEvent, bool>? OnInput { get; init; }

    /// <summary>Runs with true when the mouse or focus comes to it, and with false when both have left.</summary>
    public Action<bool>? OnHighlight { get; init; }

    /// <summary>Runs with its node on every update.</summary>
    public Action<Node, TimeSpan>? OnTick { get; init; }

    /// <summary>Draws over its background and under its content, given its size.</summary>
    public Action<DrawList, Vector2>? OnDraw { get; init; }

    /// <summary>Runs with its node when that is made, and with null when it is removed.</summary>
    public Action<Node?>? Ref { get; init; }

    /// <summary>Whether it ignores the user, while still stopping clicks and being read out.</summary>
    public bool Disabled { get; init; }

    /// <summary>Whether focus and the pointer are kept from all that is behind it.</summary>
    public bool Modal { get; init; }

    /// <summary>
    /// Whether clicks on it are used up, though it does nothing with them: a panel over a backdrop that closes it.
    /// </summary>
    public bool BlocksPointer { get; init; }

    /// <summary>How it gets focus. By default fully if it can be clicked, adjusted or typed in, and otherwise not.</summary>
    public FocusMode? FocusMode { get; init; }

    /// <summary>Whether it takes focus when it appears, if the keyboard or gamepad is in use. A text field always does.</summary>
    public bool AutoFocus { get; init; }

    /// <summary>What a screen reader is told it is. By default this follows from its handlers.</summary>
    public Role? Role { get; init; }

    /// <summary>What a screen reader calls it. By default, the text within it.</summary>
    public string? Description { get; init; }

    /// <summary>Its value in words, for a screen reader.</summary>
    public string? SpokenValue { get; init; }

    /// <summary>See <see cref="Accessible.Level"/>.</summary>
    public float? Level { get; init; }

    internal virtual Role? NaturalRole =>
        OnAdjust is not null ? Scene.Role.Slider : OnClick is not null ? Scene.Role.Button : null;
}
