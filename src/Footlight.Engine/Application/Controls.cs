namespace Footlight.Engine;

/// <summary>What the player can do while reading. Scripts switch these off by name, with <c>@processInput</c>.</summary>
internal enum PlayerAction
{
    Continue,
    Rollback,
    Skip,
    ToggleSkip,
    AutoPlay,
    ToggleUI,
    ShowBacklog,
    Pause,
    QuickSave,
    QuickLoad,
}

/// <summary>Turns the input that no menu has used into the player's actions.</summary>
internal sealed class Controls(GameSession session, CurrentSettings settings, Presenter presenter, GameFlow flow)
{
    // Kept as text, because an enumeration's names need reflection.
    /// <summary>What a script calls each <see cref="PlayerAction"/>.</summary>
    public static readonly string[] Names =
        ["Continue", "Rollback", "Skip", "Skip", "AutoPlay", "ToggleUI", "ShowBacklog", "Pause", "Save", "Load"];

    private Vector2? pressedAt;
    private Vector2? touchedAt;
    private float wheel;
    private Binding? rebinding;

    /// <summary>
    /// The player has changed a key, or thought better of it. These are the settings as they now should be.
    /// </summary>
    public event Action<Settings>? Rebound;

    /// <summary>Whether the player has hidden the interface, to look at the picture.</summary>
    public bool HidesInterface { get; private set; }

    private StoryPlayer Player => session.Player;

    /// <summary>Whether moving up and down is for reading a page. Getting to its top must not undo a choice.</summary>
    private bool IsScrolledThrough => presenter.Page is not null;

    public bool Allows(PlayerAction action) => Player.State.Get(InterfaceState.Key) is var state
        && (state.Actions.Has(Names[(int)action]) ? state.Actions[Names[(int)action]] : !state.IgnoresInput);

    /// <summary>
    /// Sees all input first, since holding a key skips whatever has the focus. Says whether it took a key to
    /// rebind.
    /// </summary>
    public bool Watch(InputEvent input)
    {
        var releasesSkip = input is InputLost or GamepadInput { Button: GamepadButton.West, IsDown: false }
            || (input is KeyInput { IsDown: false } up && KeyBindings.ActionOf(up.Key, settings.Value) == PlayerAction.Skip);
        if (releasesSkip)
            flow.Pacing.IsSkipHeld = false;
        if (input is PointerInput { IsTouch: true } finger && IsScrolledThrough
            && flow is { IsPaused: false, ShowsTitleMenu: false })
            WatchForSwipe(finger);

        if (rebinding is not { } binding
            || input is not (KeyInput
            {
                IsDown: true,
                IsRepeat: false
            } or GamepadInput { IsDown: true } or PointerInput { Action: PointerAction.Down }))
            return false;

        rebinding = null;
        Rebound?.Invoke(input is KeyInput key && KeyBindings.CanBeGiven(key.Key)
            ? KeyBindings.With(settings.Value, binding, key.Key)
            : settings.Value);
        return input is not PointerInput;
    }

    /// <summary>Gives an action the next key that is pressed. With no action, puts all keys back.</summary>
    public void Rebind(string? action)
    {
        rebinding = Array.Find(KeyBindings.All, binding => binding.Id.Equals(action, StringComparison.OrdinalIgnoreCase));
        if (action is null)
            Rebound?.Invoke(settings.Value with { Keys = default });
    }

    public ScreenRecord Describe(Binding binding) => new(field => field switch
    {
        "action" => binding.Id,
        "name" => session.Localizer.Text(binding.Title),
        "keys" => KeyBindings.KeysOf(binding, settings.Value) is { Count: > 0 } keys ? string.Join(", ", keys) : "—",
        "gamepad" => binding.Help[0],
        "pointer" => session.Localizer.Text(binding.Help[1]),
        "touch" => session.Localizer.Text(binding.Help[2]),
        "waiting" => binding == rebinding,
        _ => null,
    });

    /// <param name="input">Input that the scene did not use.</param>
    /// <param name="focus">The scene's focus.</param>
    public bool Handle(InputEvent input, FocusRing focus)
    {
        // The title's first item is drawn as the one to take, so with nothing focused a press takes it.
        if (flow.ShowsTitleMenu && focus is { Modal: null, Current: null } && input.AsNavigation() == Navigation.Confirm)
            return focus.Move(Navigation.Down) && presenter.Root!.Handle(input);
        if (flow.Page is not null || flow.ShowsTitleMenu
            || ((flow.IsPaused || focus.Modal is not null) && !PassesDialog(input, focus)))
            return false;

        if (input is KeyInput { Key: >= Key.D1 and <= Key.D9 and var digit, IsDown: true, IsRepeat: false }
            && !HidesInterface)
        {
            if (Player.State.Options.ElementAtOrDefault(digit - Key.D1) is not { IsLocked: false } option)
                return false;

            session.Driver.Pick(option);
            return true;
        }

        if (ActionOf(input) is not { } action)
            return false;

        // At a menu, the first press only moves the focus, so that pressing on through the text cannot pick by accident.
        if (action == PlayerAction.Continue && input is KeyInput or GamepadInput && !HidesInterface
            && presenter.Printers.IsComplete && presenter.Page?.HasMoreBelow != true
            && Player.State.Main.Pause.Kind != PauseKind.Continue && input is not KeyInput { IsRepeat: true }
            && focus.Move(Navigation.Down))
            return true;

        Do(action);
        return true;
    }

    public void Do(PlayerAction action)
    {
        var pacing = flow.Pacing;
        var state = Player.State.Get(InterfaceState.Key);
        if (action == PlayerAction.Pause && presenter.Movie.CanBeSkipped)
            presenter.Movie.Stop();
        else if (HidesInterface)
            HidesInterface = false;
        else if (state is { IsHidden: true, CanBeToggled: true } && action is PlayerAction.Continue or PlayerAction.ToggleUI)
            Player.Do(story => story.Set(InterfaceState.Key, state with { IsHidden = false }));
        else if (Allows(action))
        {
            switch (action)
            {
                case PlayerAction.Continue when pacing.IsSkipToggled:
                    pacing.IsSkipToggled = false;
                    break;
                case PlayerAction.Continue:
                    pacing.Continue();
                    break;
                case PlayerAction.Rollback:
                    flow.RollBack();
                    break;
                case PlayerAction.Skip:
                    pacing.IsSkipHeld = true;
                    break;
                case PlayerAction.ToggleSkip:
                    flow.SetSkipping(!pacing.IsSkipToggled);
                    break;
                case PlayerAction.AutoPlay:
                    pacing.IsAuto = !pacing.IsAuto;
                    break;
                case PlayerAction.ToggleUI:
                    HidesInterface = true;
                    break;
                case PlayerAction.ShowBacklog:
                    flow.Page = MenuPages.Backlog;
                    break;
                case PlayerAction.Pause:
                    flow.Page = MenuPages.Pause;
                    break;
                case PlayerAction.QuickSave when flow.CanSave:
                    flow.Saves.Save(SaveSlots.Quick);
                    break;
                case PlayerAction.QuickSave:
                    flow.Notices.Toast("There is nothing to save here");
                    break;
                case PlayerAction.QuickLoad when flow.Saves.Slots[SaveSlots.Quick].IsEmpty:
                    flow.Notices.Toast("There is no quick save");
                    break;
                case PlayerAction.QuickLoad:
                    flow.Load(SaveSlots.Quick);
                    break;
            }
        }
    }

    /// <summary>
    /// The game can be saved under any dialog. The toolbar stays in front of the story's own, so there its keys work too,
    /// unless they may be meant for a text field.
    /// </summary>
    private bool PassesDialog(InputEvent input, FocusRing focus) => input is KeyInput or GamepadInput && ActionOf(input) switch
    {
        PlayerAction.QuickSave => true,
        _ when flow.IsPaused => false,
        PlayerAction.QuickLoad => true,
        PlayerAction.Rollback or PlayerAction.ShowBacklog or PlayerAction.AutoPlay or PlayerAction.ToggleSkip or PlayerAction.Pause =>
            focus.Current?.Accessible?.Role != Role.TextField && input.AsNavigation() == Navigation.None,
        _ => false,
    };

    private PlayerAction? ActionOf(InputEvent input) => input switch
    {
        PointerInput pointer => ActionOf(pointer),
        WheelInput turn => ActionOf(turn),
        KeyInput { IsDown: true } key when key.Modifiers == Modifiers.None
            || key.Key is Key.Shift or Key.Control or Key.Alt =>
            KeyBindings.ActionOf(key.Key, settings.Value) is var action
            && (!key.IsRepeat || action is PlayerAction.Continue or PlayerAction.Rollback or PlayerAction.Skip)
                ? action
                : null,
        GamepadInput { IsDown: true } pad => KeyBindings.ActionOf(pad.Button),
        _ => null,
    };

    private PlayerAction? ActionOf(PointerInput pointer)
    {
        const float LongestTap = 24;
        if (pointer.Action == PointerAction.Down)
            pressedAt = pointer.Position;
        if (pointer.Action != PointerAction.Up || pressedAt is not { } start)
            return null;

        pressedAt = null;
        if (pointer.IsTouch && pointer.Position - start is var swipe && swipe.Length() > LongestTap)
            return ActionOfSwipe(swipe);

        return pointer.Button switch
        {
            PointerButton.Primary => PlayerAction.Continue,
            PointerButton.Middle => PlayerAction.ToggleUI,
            _ => PlayerAction.Pause,
        };
    }

    private PlayerAction? ActionOfSwipe(Vector2 swipe) => IsScrolledThrough ? null
        : Math.Abs(swipe.Y) > Math.Abs(swipe.X) ? (swipe.Y > 0 ? PlayerAction.ShowBacklog : PlayerAction.ToggleUI)
        : swipe.X > 0 ? PlayerAction.Rollback : PlayerAction.Continue;

    /// <summary>A page that scrolls takes every drag, so a swipe across it has to be seen beforehand.</summary>
    private void WatchForSwipe(PointerInput finger)
    {
        const float Shortest = 80;
        if (finger.Action == PointerAction.Down)
            touchedAt = finger.Position;
        else if (finger.Action == PointerAction.Up && finger.Position - touchedAt is { } swipe
            && Math.Abs(swipe.X) > Math.Max(Shortest, 2 * Math.Abs(swipe.Y)))
            Do(swipe.X > 0 ? PlayerAction.Rollback : PlayerAction.Continue);
    }

    // A touchpad turns the wheel in many small steps, which add up to one notch.
    private PlayerAction? ActionOf(WheelInput turn)
    {
        wheel = (Math.Sign(wheel) == -Math.Sign(turn.Delta.Y) ? 0 : wheel) + turn.Delta.Y;
        if (Math.Abs(wheel) < 1)
            return null;

        wheel = 0;
        return turn.Delta.Y > 0 ? PlayerAction.Continue : IsScrolledThrough ? null : PlayerAction.Rollback;
    }
}
