using Footlight.Scene;
using SDL;
using static SDL.SDL_GamepadButton;
using static SDL.SDL_Keycode;

namespace Footlight.Desktop;

/// <summary>SDL's names for keys and buttons, as ours.</summary>
internal static class Keys
{
    public static Key From(SDL_Keycode key) => key switch
    {
        >= SDLK_A and <= SDLK_Z => Key.A + (int)(key - SDLK_A),
        >= SDLK_0 and <= SDLK_9 => Key.D0 + (int)(key - SDLK_0),
        >= SDLK_KP_1 and <= SDLK_KP_9 => Key.D1 + (int)(key - SDLK_KP_1),
        SDLK_KP_0 => Key.D0,
        >= SDLK_F1 and <= SDLK_F12 => Key.F1 + (int)(key - SDLK_F1),
        SDLK_BACKSPACE => Key.Backspace,
        SDLK_TAB or SDLK_LEFT_TAB => Key.Tab,
        SDLK_RETURN or SDLK_KP_ENTER => Key.Enter,
        SDLK_ESCAPE => Key.Escape,
        SDLK_SPACE => Key.Space,
        SDLK_LEFT => Key.Left,
        SDLK_RIGHT => Key.Right,
        SDLK_UP => Key.Up,
        SDLK_DOWN => Key.Down,
        SDLK_HOME => Key.Home,
        SDLK_END => Key.End,
        SDLK_PAGEUP => Key.PageUp,
        SDLK_PAGEDOWN => Key.PageDown,
        SDLK_INSERT => Key.Insert,
        SDLK_DELETE => Key.Delete,
        SDLK_LSHIFT or SDLK_RSHIFT => Key.Shift,
        SDLK_LCTRL or SDLK_RCTRL => Key.Control,
        SDLK_LALT or SDLK_RALT => Key.Alt,
        _ => Key.Unknown,
    };

    /// <summary>With Num Lock off, the keypad's keys are not digits. A Mac has no Num Lock.</summary>
    public static bool IsKeypadArrow(SDL_Keycode key, SDL_Keymod held) =>
        key is >= SDLK_KP_1 and <= SDLK_KP_0 && (held & SDL_Keymod.SDL_KMOD_NUM) == 0 && !OperatingSystem.IsMacOS();

    public static Modifiers From(SDL_Keymod held) =>
        ((held & SDL_Keymod.SDL_KMOD_SHIFT) != 0 ? Modifiers.Shift : 0)
        | ((held & (SDL_Keymod.SDL_KMOD_CTRL | SDL_Keymod.SDL_KMOD_GUI)) != 0 ? Modifiers.Control : 0)
        | ((held & SDL_Keymod.SDL_KMOD_ALT) != 0 ? Modifiers.Alt : 0);

    public static GamepadButton? From(SDL_GamepadButton button) => button switch
    {
        SDL_GAMEPAD_BUTTON_SOUTH => GamepadButton.South,
        SDL_GAMEPAD_BUTTON_EAST => GamepadButton.East,
        SDL_GAMEPAD_BUTTON_WEST => GamepadButton.West,
        SDL_GAMEPAD_BUTTON_NORTH => GamepadButton.North,
        SDL_GAMEPAD_BUTTON_BACK => GamepadButton.Back,
        SDL_GAMEPAD_BUTTON_START => GamepadButton.Start,
        SDL_GAMEPAD_BUTTON_LEFT_STICK => GamepadButton.LeftStick,
        SDL_GAMEPAD_BUTTON_RIGHT_STICK => GamepadButton.RightStick,
        SDL_GAMEPAD_BUTTON_LEFT_SHOULDER => GamepadButton.LeftShoulder,
        SDL_GAMEPAD_BUTTON_RIGHT_SHOULDER => GamepadButton.RightShoulder,
        SDL_GAMEPAD_BUTTON_DPAD_UP => GamepadButton.Up,
        SDL_GAMEPAD_BUTTON_DPAD_DOWN => GamepadButton.Down,
        SDL_GAMEPAD_BUTTON_DPAD_LEFT => GamepadButton.Left,
        SDL_GAMEPAD_BUTTON_DPAD_RIGHT => GamepadButton.Right,
        _ => null,
    };
}
