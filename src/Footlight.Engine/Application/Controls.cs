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
    private static readonly string[] Names =
        ["Continue", "Rollback", "Skip", "Skip", "AutoPlay", "ToggleUI", "ShowBacklog", "Pause", "Save", "Load"];

    private Vector2? pressedAt;
    private float wheel;

    /// <summary>Whether the player has hidden the interface, to look at the picture.</summary>
    public bool HidesInterface { get; private set; }

    private StoryPlayer Player => session.Player;

    public bool Allows(PlayerAction action) => Player.State.Get(InterfaceState.Key) is var state
        && (state.Actions.Has(Names[(int)action]) ? state.Actions[Names[(int)action]] : !state.IgnoresInput);

    /// <summary>Holding a key skips, whatever has the focus, so this sees all input first.</summary>
    public void Watch(InputEvent input)
    {
        if (input is InputLost or KeyInput { Key: Key.Control, IsDown: false }
            or GamepadInput { Button: GamepadButton.West, IsDown: false })
            flow.Pacing.IsSkipHeld = false;
    }

    /// <param name="input">Input that the scene did not use.</param>
    /// <param name="focus">The scene's focus.</param>
    public bool Handle(InputEvent input, FocusRing focus)
    {
        // The title's first item is drawn as the one to take, so with nothing focused a press takes it.
        if (flow.ShowsTitleMenu && focus is { Modal: null, Current: null } && input.AsNavigation() == Navigation.Confirm)
            return focus.Move(Navigation.Down) && presenter.Root!.Handle(input);
        if (flow.IsPaused || flow.ShowsTitleMenu)
            return false;

        // A prompt or a screen of the story takes all other input, but the game can be saved under it.
        if (focus.Modal is not null && (input is not KeyInput || ActionOf(input) is not (PlayerAction.QuickSave or PlayerAction.QuickLoad)))
            return false;

        if (input is KeyInput { Key: >= Key.D1 and <= Key.D9 and var digit, IsDown: true, IsRepeat: false } && !HidesInterface)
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
            && presenter.Printers.IsComplete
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
                    ToggleSkip();
                    break;
                case PlayerAction.AutoPlay:
                    pacing.IsAuto = !pacing.IsAuto;
                    break;
                case PlayerAction.ToggleUI:
                    HidesInterface = true;
                    break;
                case PlayerAction.ShowBacklog:
                    flow.Page = MenuPage.Backlog;
                    break;
                case PlayerAction.Pause:
                    flow.Page = MenuPage.Pause;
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

    private void ToggleSkip()
    {
        flow.Pacing.IsSkipToggled = !flow.Pacing.IsSkipToggled;
        if (flow.Pacing.IsSkipToggled && Player.IsAtNewStep && !settings.Value.SkipsUnread)
            flow.Notices.Toast("Skipping stops at text you have not read");
    }

    private PlayerAction? ActionOf(InputEvent input) => input switch
    {
        PointerInput pointer => ActionOf(pointer),
        WheelInput turn => ActionOf(turn),
        KeyInput { IsDown: true, Key: Key.Control } => PlayerAction.Skip,
        KeyInput { IsDown: true, Modifiers: Modifiers.None } key =>
            ActionOf(key.Key) is var action && key.IsRepeat && action is not (PlayerAction.Continue or PlayerAction.Rollback)
                ? null
                : action,
        GamepadInput { IsDown: true } pad => ActionOf(pad.Button),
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
            return Math.Abs(swipe.Y) > Math.Abs(swipe.X) ? (swipe.Y > 0 ? PlayerAction.ShowBacklog : PlayerAction.ToggleUI)
                : swipe.X > 0 ? PlayerAction.Rollback : PlayerAction.Continue;

        return pointer.Button switch
        {
            PointerButton.Primary => PlayerAction.Continue,
            PointerButton.Middle => PlayerAction.ToggleUI,
            _ => PlayerAction.Pause,
        };
    }

    // A touchpad turns the wheel in many small steps, which add up to one notch.
    private PlayerAction? ActionOf(WheelInput turn)
    {
        wheel = (Math.Sign(wheel) == -Math.Sign(turn.Delta.Y) ? 0 : wheel) + turn.Delta.Y;
        if (Math.Abs(wheel) < 1)
            return null;

        wheel = 0;
        return turn.Delta.Y > 0 ? PlayerAction.Continue : PlayerAction.Rollback;
    }

    private static PlayerAction? ActionOf(Key key) => key switch
    {
        Key.Enter or Key.Space or Key.Right or Key.PageDown => PlayerAction.Continue,
        Key.B or Key.Left or Key.PageUp => PlayerAction.Rollback,
        Key.S => PlayerAction.ToggleSkip,
        Key.A => PlayerAction.AutoPlay,
        Key.H => PlayerAction.ToggleUI,
        Key.L or Key.Up => PlayerAction.ShowBacklog,
        Key.Escape or Key.Backspace => PlayerAction.Pause,
        Key.F5 => PlayerAction.QuickSave,
        Key.F9 => PlayerAction.QuickLoad,
        _ => null,
    };

    private static PlayerAction? ActionOf(GamepadButton button) => button switch
    {
        GamepadButton.South => PlayerAction.Continue,
        GamepadButton.LeftShoulder => PlayerAction.Rollback,
        GamepadButton.West => PlayerAction.Skip,
        GamepadButton.RightStick => PlayerAction.ToggleSkip,
        GamepadButton.East => PlayerAction.AutoPlay,
        GamepadButton.North => PlayerAction.ToggleUI,
        GamepadButton.RightShoulder => PlayerAction.ShowBacklog,
        GamepadButton.Start => PlayerAction.Pause,
        _ => null,
    };
}
