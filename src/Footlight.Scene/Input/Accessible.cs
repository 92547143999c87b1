namespace Footlight.Scene;

/// <summary>What kind of control something is.</summary>
public enum Role
{
    /// <summary>Text to read.</summary>
    Text,
    /// <summary>The title of a screen or section.</summary>
    Heading,
    /// <summary>Something to press.</summary>
    Button,
    /// <summary>Something that is on or off.</summary>
    Toggle,
    /// <summary>A value in a range, changed by Left and Right.</summary>
    Slider,
    /// <summary>A place to type.</summary>
    TextField,
    /// <summary>A picture, described by its label.</summary>
    Picture,
}

/// <summary>What a screen reader is told of a node.</summary>
/// <param name="Role">What kind of control it is.</param>
/// <param name="Label">What it is called.</param>
public sealed record Accessible(Role Role, string Label)
{
    /// <summary>Its value, in words.</summary>
    public string? Value { get; init; }

    /// <summary>
    /// For a slider, its place from 0 to 1. For a toggle, or a button that can be selected, 1 when on and 0 when off.
    /// </summary>
    public float? Level { get; init; }

    /// <summary>Whether it is shown but cannot be used.</summary>
    public bool IsDisabled { get; init; }
}

/// <summary>How a node can get the keyboard's focus.</summary>
public enum FocusMode
{
    /// <summary>It cannot.</summary>
    None,
    /// <summary>By Tab only, so that a toolbar that is always there leaves the arrow keys to the game.</summary>
    TabOnly,
    /// <summary>By Tab, the arrow keys and the gamepad.</summary>
    Full,
}

/// <summary>What a key or gamepad button means to a menu.</summary>
public enum Navigation
{
    /// <summary>Nothing.</summary>
    None,
    /// <summary>Left.</summary>
    Left,
    /// <summary>Right.</summary>
    Right,
    /// <summary>Up.</summary>
    Up,
    /// <summary>Down.</summary>
    Down,
    /// <summary>Tab.</summary>
    Next,
    /// <summary>Shift and Tab.</summary>
    Previous,
    /// <summary>Enter, Space or South.</summary>
    Confirm,
    /// <summary>Escape or East.</summary>
    Cancel,
}

/// <summary>Reads input as a menu would.</summary>
public static class Navigations
{
    /// <summary>What a key or button going down means to a menu.</summary>
    public static Navigation AsNavigation(this InputEvent input) => input switch
    {
        KeyInput { IsDown: true, Key: Key.Tab, Modifiers: Modifiers.Shift } => Navigation.Previous,
        KeyInput { IsDown: true, Modifiers: Modifiers.None } key => key.Key switch
        {
            >= Key.Left and <= Key.Down => Navigation.Left + (key.Key - Key.Left),
            Key.Tab => Navigation.Next,
            Key.Enter or Key.Space => Navigation.Confirm,
            Key.Escape => Navigation.Cancel,
            _ => Navigation.None,
        },
        GamepadInput { IsDown: true } pad => pad.Button switch
        {
            GamepadButton.Left => Navigation.Left,
            GamepadButton.Right => Navigation.Right,
            GamepadButton.Up => Navigation.Up,
            GamepadButton.Down => Navigation.Down,
            GamepadButton.South => Navigation.Confirm,
            GamepadButton.East => Navigation.Cancel,
            _ => Navigation.None,
        },
        _ => Navigation.None,
    };
}
