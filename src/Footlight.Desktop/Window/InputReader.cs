using System.Numerics;
using Footlight.Scene;
using SDL;
using static SDL.SDL_EventType;
using static SDL.SDL3;

namespace Footlight.Desktop;

/// <summary>Turns SDL's events into the application's.</summary>
internal sealed unsafe class InputReader(SDL_Window* window)
{
    private const short AxisPressed = 19_000, AxisReleased = 13_000;
    private readonly HashSet<GamepadButton> heldByAxis = [];

    public void Read(in SDL_Event e, Application application)
    {
        if (e.Type == SDL_EVENT_GAMEPAD_ADDED)
            SDL_OpenGamepad(e.gdevice.which);
        else if (e.Type == SDL_EVENT_GAMEPAD_REMOVED)
            SDL_CloseGamepad(SDL_GetGamepadFromID(e.gdevice.which));
        else if (e.Type == SDL_EVENT_GAMEPAD_AXIS_MOTION)
            ReadAxis(e.gaxis, application);

        if (Translate(e) is { } input)
            application.Handle(input);
    }

    private InputEvent? Translate(SDL_Event e) => e.Type switch
    {
        SDL_EVENT_MOUSE_MOTION => new PointerInput(PointerAction.Move, Pixels(e.motion.x, e.motion.y)),
        SDL_EVENT_MOUSE_BUTTON_DOWN or SDL_EVENT_MOUSE_BUTTON_UP when e.button.button is >= 1 and <= 3 =>
            new PointerInput(e.button.down ? PointerAction.Down : PointerAction.Up,
                Pixels(e.button.x, e.button.y), (PointerButton)(e.button.button - 1)),
        SDL_EVENT_WINDOW_MOUSE_LEAVE => new PointerInput(PointerAction.Cancel, new(-1)),
        SDL_EVENT_MOUSE_WHEEL => new WheelInput(Pixels(e.wheel.mouse_x, e.wheel.mouse_y), new(e.wheel.x, -e.wheel.y)),
        SDL_EVENT_FINGER_DOWN => Finger(PointerAction.Down, e.tfinger),
        SDL_EVENT_FINGER_MOTION => Finger(PointerAction.Move, e.tfinger),
        SDL_EVENT_FINGER_UP => Finger(PointerAction.Up, e.tfinger),
        SDL_EVENT_FINGER_CANCELED => Finger(PointerAction.Cancel, e.tfinger),
        SDL_EVENT_KEY_DOWN when IsPaste(e.key) => new TextInput(SDL_GetClipboardText() ?? ""),
        SDL_EVENT_KEY_DOWN when Keys.IsKeypadArrow(e.key.key, e.key.mod) => null,
        SDL_EVENT_KEY_DOWN or SDL_EVENT_KEY_UP =>
            new KeyInput(Keys.From(e.key.key), e.key.down, Keys.From(e.key.mod), e.key.repeat),
        SDL_EVENT_TEXT_INPUT => new TextInput(e.text.GetText() ?? ""),
        SDL_EVENT_TEXT_EDITING => new CompositionInput(e.edit.GetText() ?? ""),
        SDL_EVENT_GAMEPAD_BUTTON_DOWN or SDL_EVENT_GAMEPAD_BUTTON_UP when Keys.From(e.gbutton.Button) is { } button =>
            new GamepadInput(button, e.gbutton.down),
        SDL_EVENT_WINDOW_FOCUS_LOST or SDL_EVENT_GAMEPAD_REMOVED => new InputLost(),
        _ => null,
    };

    private bool IsPaste(in SDL_KeyboardEvent e) =>
        Keys.From(e.key) == Key.V && Keys.From(e.mod) == Modifiers.Control && SDL_TextInputActive(window);

    private Vector2 Pixels(float x, float y) => new Vector2(x, y) * SDL_GetWindowPixelDensity(window);

    /// <summary>A laptop's touchpad reports fingers too, but they are not on the screen.</summary>
    private PointerInput? Finger(PointerAction action, in SDL_TouchFingerEvent e)
    {
        if (SDL_GetTouchDeviceType(e.touchID)
            is SDL_TouchDeviceType.SDL_TOUCH_DEVICE_INDIRECT_ABSOLUTE or SDL_TouchDeviceType.SDL_TOUCH_DEVICE_INDIRECT_RELATIVE)
            return null;

        int width, height;
        SDL_GetWindowSizeInPixels(window, &width, &height);
        return new(action, new(e.x * width, e.y * height), Id: (int)((ulong)e.fingerID % int.MaxValue) + 1);
    }

    private void ReadAxis(in SDL_GamepadAxisEvent e, Application application)
    {
        switch (e.Axis)
        {
            case SDL_GamepadAxis.SDL_GAMEPAD_AXIS_LEFTX:
                Lean(GamepadButton.Left, -e.value);
                Lean(GamepadButton.Right, e.value);
                break;
            case SDL_GamepadAxis.SDL_GAMEPAD_AXIS_LEFTY:
                Lean(GamepadButton.Up, -e.value);
                Lean(GamepadButton.Down, e.value);
                break;
            case SDL_GamepadAxis.SDL_GAMEPAD_AXIS_LEFT_TRIGGER:
                Lean(GamepadButton.LeftTrigger, e.value);
                break;
            case SDL_GamepadAxis.SDL_GAMEPAD_AXIS_RIGHT_TRIGGER:
                Lean(GamepadButton.RightTrigger, e.value);
                break;
        }

        void Lean(GamepadButton button, int amount)
        {
            if (amount > AxisPressed && heldByAxis.Add(button))
                application.Handle(new GamepadInput(button));
            if (amount < AxisReleased && heldByAxis.Remove(button))
                application.Handle(new GamepadInput(button, IsDown: false));
        }
    }
}
