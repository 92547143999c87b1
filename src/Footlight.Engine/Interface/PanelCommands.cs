namespace Footlight.Engine;

internal abstract class PanelCommand(bool shows) : TimedCommand
{
    // Panels of Naninovel that come and go by themselves here, or that have no counterpart.
    private static readonly string[] Automatic =
        ["ToastUI", "ConfirmationUI", "VariableInputUI", "MovieUI", "RollbackUI", "SceneTransitionUI",
            "ContinueInputUI", "ClickThroughPanel", "LoadingUI"];

    /// <summary>The screens; the whole interface unless given.</summary>
    [Nameless] public IReadOnlyList<string?>? UINames { get; init; }

    protected virtual bool CanBeToggled => false;

    public override void Run(StoryContext story)
    {
        var state = story.Get(InterfaceState.Key);
        var game = story.Service<Game>();
        if (UINames is null)
            state = state with { IsHidden = !shows, CanBeToggled = CanBeToggled };

        foreach (var name in UINames?.OfType<string>() ?? [])
        {
            if (MenuOf(name) is { } menu)
                story.Cue(new InterfaceCue.ShowMenu(menu, shows));
            else if (game.Find<Screen>(name) is { } screen)
                state = state.WithScreen(screen.Name, shows);
            else if (Unknown(name, game) is { } fault)
                story.Report(fault);
        }

        story.Set(InterfaceState.Key, state);
        Animate(story, new(Printing.Fade));
    }

    public override void Check(CheckContext check)
    {
        foreach (var name in UINames?.OfType<string>() ?? [])
            if (Unknown(name, check.Service<Game>()) is { } fault)
                check.Report(fault.At(check.Where));
    }

    private static Menu? MenuOf(string name) => name.ToLowerInvariant() switch
    {
        "titleui" or "ititleui" => Menu.Title,
        "pauseui" => Menu.Pause,
        "settingsui" or "audioui" => Menu.Settings,
        "saveloadui" => Menu.SaveLoad,
        "backlogui" => Menu.Backlog,
        "cggalleryui" => Menu.CGGallery,
        "tipsui" => Menu.Tips,
        _ => null,
    };

    private static StoryException? Unknown(string name, Game game) =>
        MenuOf(name) is not null || game.Find<Screen>(name) is not null
            || Automatic.Contains(name, StringComparer.OrdinalIgnoreCase)
            ? null
            : new(Problems.UnknownName, $"There is no screen called '{name}'.",
                Spelling.Suggest(name,
                    ["TitleUI", "PauseUI", "SettingsUI", "SaveLoadUI", "BacklogUI", "CGGalleryUI",
                        "TipsUI", .. game.Catalog.All<Screen>().Select(screen => screen.Name)])
                ?? "A Unity panel cannot be shown; write it as a Screen in C#.");
}

/// <summary>Opens screens, or brings back the whole interface.</summary>
/// <example>@showUI TitleUI</example>
internal sealed class ShowUI() : PanelCommand(shows: true);

/// <summary>Closes screens, or hides the whole interface.</summary>
internal sealed class HideUI() : PanelCommand(shows: false)
{
    /// <summary>Lets the player bring the whole interface back with a click.</summary>
    public bool AllowToggle { get; init; }

    protected override bool CanBeToggled => AllowToggle;
}

/// <summary>Shows a short notice that goes away by itself.</summary>
[Command("toast")]
internal sealed class ShowToastUI : Command
{
    /// <summary>The notice.</summary>
    [Nameless] public StoryText? Text { get; init; }

    /// <summary><c>warning</c> or <c>error</c> colours it so; any other appearance looks plain.</summary>
    public string? Appearance { get; init; }

    /// <summary>How many seconds it stays.</summary>
    [Alias("duration")] public float? Time { get; init; }

    public override void Run(StoryContext story)
    {
        if (Text is not null)
            story.Cue(new InterfaceCue.Toast(Text, Appearance, Time));
    }
}

/// <summary>Switches the player's actions off or on. That is saved with the game.</summary>
/// <example>@processInput set:Rollback.false</example>
internal sealed class ProcessInput : Command
{
    /// <summary>All of them. Menus and text fields still work.</summary>
    [Nameless] public bool? InputEnabled { get; init; }

    /// <summary>
    /// Single actions, as <c>Action.false</c>: Continue, Rollback, Skip, AutoPlay, ToggleUI, ShowBacklog or Pause.
    /// </summary>
    [Alias("setEnabled")] public IReadOnlyList<Named<bool?>?>? Set { get; init; }

    public override void Run(StoryContext story)
    {
        var state = story.Get(InterfaceState.Key);
        foreach (var item in Set ?? [])
            if (item?.Name is { } action)
                state = state with { Actions = state.Actions.With(action, item.Value ?? true) };

        story.Set(InterfaceState.Key, state with { IgnoresInput = !InputEnabled ?? state.IgnoresInput });
    }
}

/// <summary>Switches skipping on or off.</summary>
internal sealed class Skip : Command
{
    /// <summary>On or off.</summary>
    [Nameless] public bool Enable { get; init; } = true;

    public override void Run(StoryContext story) => story.Cue(new InterfaceCue.Skip(Enable));
}
