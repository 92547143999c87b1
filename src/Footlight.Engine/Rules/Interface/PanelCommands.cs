namespace Footlight.Engine;

internal abstract class PanelCommand(bool shows) : TimedCommand
{
    // Panels of Naninovel that come and go by themselves here, or that have no counterpart.
    private static readonly string[] Automatic =
        ["MovieUI", "RollbackUI", "SceneTransitionUI",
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
            else if (MenuPages.Find(name, game) is { } page)
                story.Cue(new MenuCue.ShowPage(page, shows));
            else if (game.Find<IScreen>(name) is { } screen && !(screen is IMarkupScreen && MenuPages.IsAutomatic(name)))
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

    private static BuiltInScreen? MenuOf(string name) => name.ToLowerInvariant() switch
    {
        "titleui" or "ititleui" => BuiltInScreen.Title,
        "pauseui" => BuiltInScreen.Pause,
        "settingsui" or "audioui" => BuiltInScreen.Settings,
        "saveloadui" => BuiltInScreen.SaveLoad,
        "backlogui" => BuiltInScreen.Backlog,
        "cggalleryui" => BuiltInScreen.CGGallery,
        "tipsui" => BuiltInScreen.Tips,
        _ => null,
    };

    private static StoryException? Unknown(string name, Game game) =>
        MenuOf(name) is not null || (MenuPages.Find(name, game) ?? game.Find<IScreen>(name)?.Name) is not null
            || Automatic.Contains(name, StringComparer.OrdinalIgnoreCase)
            ? null
            : new(Problems.UnknownName, $"There is no screen called '{name}'.",
                Spelling.Suggest(name, game.All<IScreen>().Select(screen => screen.Name).Concat(MenuPages.Known))
                ?? $"Write it as screens/{name}.html.");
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
