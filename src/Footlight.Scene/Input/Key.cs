namespace Footlight.Scene;

#pragma warning disable CS1591 // Each is named for its key cap.

/// <summary>A key, by what it means in the user's layout. Letters and digits have their upper-case ASCII codes.</summary>
public enum Key
{
    Unknown,
    Backspace = 8, Tab = 9, Enter = 13, Escape = 27, Space = 32,
    D0 = '0', D1, D2, D3, D4, D5, D6, D7, D8, D9,
    A = 'A', B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T, U, V, W, X, Y, Z,
    Left = 128, Right, Up, Down, Home, End, PageUp, PageDown, Insert, Delete, Shift, Control, Alt,
    F1 = 160, F2, F3, F4, F5, F6, F7, F8, F9, F10, F11, F12,
}

/// <summary>The keys held with another. A Mac's Command key counts as Control.</summary>
[Flags]
public enum Modifiers
{
    None = 0, Shift = 1, Control = 2, Alt = 4,
}

/// <summary>A gamepad button, by its place. South confirms and East cancels. The order is the web's standard mapping.</summary>
public enum GamepadButton
{
    South, East, West, North, LeftShoulder, RightShoulder, LeftTrigger, RightTrigger,
    Back, Start, LeftStick, RightStick, Up, Down, Left, Right,
}
