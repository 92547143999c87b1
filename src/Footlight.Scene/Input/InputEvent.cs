using System.Numerics;

namespace Footlight.Scene;

/// <summary>Something the user did, as a host reports it. Positions are in the host's pixels.</summary>
public abstract record InputEvent;

/// <summary>What a pointer did.</summary>
public enum PointerAction
{
    /// <summary>It moved.</summary>
    Move,
    /// <summary>A button or finger went down.</summary>
    Down,
    /// <summary>A button or finger came up.</summary>
    Up,
    /// <summary>The mouse left the window, or the system took a touch away.</summary>
    Cancel,
}

/// <summary>A mouse button. A finger counts as the primary one.</summary>
public enum PointerButton
{
    /// <summary>Usually the left.</summary>
    Primary,
    /// <summary>The wheel.</summary>
    Middle,
    /// <summary>Usually the right.</summary>
    Secondary,
}

/// <summary>The mouse or a finger.</summary>
/// <param name="Action">What it did.</param>
/// <param name="Position">Where it is.</param>
/// <param name="Button">Which button went down or up.</param>
/// <param name="Id">0 for the mouse; each finger has another number while it is down.</param>
public sealed record PointerInput(PointerAction Action, Vector2 Position, PointerButton Button = default, int Id = 0) : InputEvent
{
    /// <summary>Whether it is a finger.</summary>
    public bool IsTouch => Id != 0;
}

/// <summary>The mouse wheel or a touchpad.</summary>
/// <param name="Position">Where the mouse is.</param>
/// <param name="Delta">In notches, which may be fractions. Positive is right and down.</param>
public sealed record WheelInput(Vector2 Position, Vector2 Delta) : InputEvent;

/// <summary>A key going down or up.</summary>
/// <param name="Key">Which key.</param>
/// <param name="IsDown">Whether it went down.</param>
/// <param name="Modifiers">What else was held.</param>
/// <param name="IsRepeat">Whether it is repeating because it is held.</param>
public sealed record KeyInput(Key Key, bool IsDown = true, Modifiers Modifiers = default, bool IsRepeat = false) : InputEvent;

/// <summary>Text that was typed, pasted or confirmed in an IME, while text input is on.</summary>
/// <param name="Text">The text.</param>
public sealed record TextInput(string Text) : InputEvent;

/// <summary>Text that an IME is still composing. It replaces the last such text.</summary>
/// <param name="Text">The text, which is empty when composing ends.</param>
public sealed record CompositionInput(string Text) : InputEvent;

/// <summary>A gamepad button going down or up. Hosts report the left stick as the four directions.</summary>
/// <param name="Button">Which button.</param>
/// <param name="IsDown">Whether it went down.</param>
public sealed record GamepadInput(GamepadButton Button, bool IsDown = true) : InputEvent;

/// <summary>The window lost the keyboard, so whatever was held should count as released.</summary>
public sealed record InputLost : InputEvent;
