namespace Footlight.Engine;

/// <summary>The ways to do one of the player's actions.</summary>
/// <param name="Action">The action.</param>
/// <param name="Id">What the settings and screens know it by.</param>
/// <param name="Title">What the player sees it called.</param>
/// <param name="Keys">Its keys, until the player gives it another.</param>
internal sealed record Binding(PlayerAction Action, string Id, string Title, params Key[] Keys)
{
    public GamepadButton? Button { get; init; }

    /// <summary>The name of that button, and how the mouse and a finger do it, for the page of controls.</summary>
    public string[] Help { get; init; } = ["", "", ""];
}

/// <summary>Which key and which gamepad button does what.</summary>
internal static class KeyBindings
{
    public static readonly Binding[] All =
    [
        new(PlayerAction.Continue, "continue", "Read on", Key.Enter, Key.Space, Key.Right, Key.PageDown)
            { Button = GamepadButton.South, Help = ["A", "Click", "Tap"] },
        new(PlayerAction.Rollback, "rollback", "Go back", Key.B, Key.Left, Key.PageUp)
            { Button = GamepadButton.LeftShoulder, Help = ["LB", "Wheel up", "Swipe right"] },
        new(PlayerAction.Skip, "skip", "Skip while held", Key.Control) { Button = GamepadButton.West, Help = ["X", "", ""] },
        new(PlayerAction.ToggleSkip, "toggleSkip", "Skip", Key.S) { Button =
            GamepadButton.RightStick, Help = ["R3", "", ""] },
        new(PlayerAction.AutoPlay, "auto", "Auto", Key.A) { Button = GamepadButton.East, Help = ["B", "", ""] },
        new(PlayerAction.ToggleUI, "hide", "Hide the text", Key.H)
            { Button = GamepadButton.North, Help = ["Y", "Middle click", "Swipe up"] },
        new(PlayerAction.ShowBacklog, "history", "History", Key.L, Key.Up)
            { Button = GamepadButton.RightShoulder, Help = ["RB", "", "Swipe down"] },
        new(PlayerAction.Pause, "pause", "Menu", Key.Escape, Key.Backspace)
            { Button = GamepadButton.Start, Help = ["Start", "Right click", ""] },
        new(PlayerAction.QuickSave, "quickSave", "Quick save", Key.F5),
        new(PlayerAction.QuickLoad, "quickLoad", "Quick load", Key.F9),
    ];

    /// <summary>The names of the keys from <see cref="Key.Left"/> on. An enumeration's own would need reflection.</summary>
    private static readonly string[] OtherNames =
        ["Left", "Right", "Up", "Down", "Home", "End", "PageUp", "PageDown", "Insert", "Delete", "Shift", "Ctrl", "Alt"];

    /// <summary>
    /// Enter and Escape work the menus, the digits pick options, Tab moves the focus, and F11 fills the screen.
    /// </summary>
    public static bool CanBeGiven(Key key) =>
        key is not (Key.Enter or Key.Escape or Key.Tab or Key.F11 or (>= Key.D1 and <= Key.D9)) && NameOf(key) != "";

    public static PlayerAction? ActionOf(GamepadButton button) =>
        Array.Find(All, binding => binding.Button == button)?.Action;

    public static PlayerAction? ActionOf(Key key, Settings settings) =>
        Array.Find(All, binding => KeysOf(binding, settings).Contains(NameOf(key)))?.Action;

    /// <summary>The names of an action's keys. One that the player gave it replaces all that can be given.</summary>
    public static List<string> KeysOf(Binding binding, Settings settings)
    {
        var given = settings.Keys[binding.Id];
        var kept = binding.Keys.Where(key =>
            !CanBeGiven(key) || (given is null && !settings.Keys.Any(other => other.Value == NameOf(key))));
        return [.. given is { Length: > 0 } ? [given] : Array.Empty<string>(), .. kept.Select(NameOf)];
    }

    /// <summary>The settings with a key given to an action, and taken from any other.</summary>
    public static Settings With(Settings settings, Binding binding, Key key)
    {
        var keys = settings.Keys;
        foreach (var (id, _) in keys.Where(other => other.Value == NameOf(key)))
            keys = keys.Without(id);

        return settings with { Keys = keys.With(binding.Id, NameOf(key)) };
    }

    private static string NameOf(Key key) => key switch
    {
        Key.Backspace => "Backspace",
        Key.Enter => "Enter",
        Key.Escape => "Esc",
        Key.Space => "Space",
        (>= Key.D0 and <= Key.D9) or (>= Key.A and <= Key.Z) => $"{(char)key}",
        >= Key.Left and <= Key.Alt => OtherNames[key - Key.Left],
        >= Key.F1 and <= Key.F12 => $"F{(Value)(key - Key.F1 + 1)}",
        _ => "",
    };
}
