namespace Footlight.Engine;

/// <summary>
/// Decides which of the screens around the story show: the title, the toolbar, the open page, dialogs and toasts.
/// </summary>
internal sealed class MenuScreens(GameFlow flow, Presenter presenter, MenuData data)
{
    /// <summary>For a tool that takes pictures: the one of these screens that shows, whatever the game is doing.</summary>
    public string? Only { get; set; }

    private ScreenRenderer Renderer => presenter.Renderer;

    private GameSession Session => Renderer.Media.Session;

    public Element Render(View view)
    {
        if (Only is not null)
            return new Box { Children = [Show(Only, view)] };

        var state = Session.Player.State;
        var page = flow.Page;
        var isReading = flow is { IsPlaying: true, ShowsTitleMenu: false } && presenter.ShowsInterface;
        var question = page is null && !flow.ShowsTitleMenu ? state.Question : null;
        return new Box
        {
            Style = new() { Foreground = Renderer.Theme.Text },
            Children = [
                flow.ShowsTitleMenu && page is null ? Show(MenuPages.Title, view) : null,
                flow is { HasEnded: true, IsReplaying: false, IsPageRead: true } && page is null
                    ? Show(MenuPages.End, view)
                    : null,
                question is null ? null : QuestionOf(question, view),
                isReading && !state.Get(InterfaceState.Key).Screens.Any(HidesToolbar) ? Toolbar(view) : null,
                page is null && state.Main.Pause.Kind == PauseKind.Fault ? Show(MenuPages.Fault, view) : null,
                page is null ? null : PageOf(page, view),
                flow.Notices.Confirmation is null
                    ? null
                    : Modal(MenuPages.Confirmation, view, () => flow.Notices.Confirmation = null),
                data.Downloads.Status.IsLoading ? Show(MenuPages.Waiting, view) : null,
                Show(MenuPages.Toasts, view),
            ],
        };
    }

    private Element? Show(string name, View view, object? subject = null)
    {
        var screen = Session.Game.Find<Screen>(name);
        var context = new ScreenContext(Renderer, view) { Subject = subject };
        var element = screen is null ? null : Session.Guard.Call($"The screen {name}", () => screen.Render(context));

        // A player can always save and leave, so a screen in C# that fails gives way to the built-in one.
        if (element is null && screen is not IMarkupScreen && Session.Guard.HasFailed($"The screen {name}"))
            element = BuiltInScreenFiles.Find(name) is null ? null : Renderer.Render(name, context, new());

        return element is null ? null : element with { Key = name };
    }

    private bool HidesToolbar(string screen) =>
        ScreenLibrary.Of(Session.Game).Find(screen)?.Template.File.Meta("toolbar") == "false";

    /// <summary>
    /// It is in front of a question, so that the game can be saved there. It fades with the rest of the interface.
    /// </summary>
    private Element? Toolbar(View view) => Show(MenuPages.Toolbar, view) is { } element
        ? element with { OnTick = element.OnTick + ((node, _) => node.Alpha = presenter.InterfaceOpacity) }
        : null;

    /// <summary>Whatever a game has made of a page or a question, Escape closes it.</summary>
    private Element Modal(string name, View view, Action close)
    {
        var element = Show(name, view) ?? new Box();
        return element with { Modal = true, OnCancel = element.OnCancel ?? close };
    }

    private Element? QuestionOf(Question question, View view) =>
        Show(MenuPages.Question, view, question) is { } element
            ? element with
            {
                OnCancel = element.OnCancel ?? (() => flow.Page = data.Allows(PlayerAction.Pause) ? MenuPages.Pause : null)
            }
            : null;

    /// <summary>
    /// All pages have one key, so that what they share, such as the tabs, stays as it is from one to the next.
    /// </summary>
    private Element PageOf(string page, View view)
    {
        var element = Modal(MenuPages.ScreenOf(page), view, () => flow.Page = null);
        return element with { Key = page == MenuPages.Splash ? page : "page", OnInput = element.OnInput ?? TurnPage };
    }

    private bool TurnPage(InputEvent input)
    {
        var pages = data.Pages();
        var current = pages.FindIndex(page => page.Name == flow.Page);
        if (current < 0
            || input is not GamepadInput
            {
                IsDown: true,
                Button: GamepadButton.LeftShoulder or GamepadButton.RightShoulder
            } pad)
            return false;

        flow.Page = pages[(current + (pad.Button == GamepadButton.LeftShoulder ? pages.Count - 1 : 1)) % pages.Count].Name;
        return true;
    }
}
