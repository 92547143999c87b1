namespace Footlight.Engine;

/// <summary>Decides which of the engine's own screens show, and keeps what the player has opened or typed in them.</summary>
internal sealed class MenuScreens(GameView game)
{
    private readonly SlotsPage slots = new();
    private readonly BacklogPage backlog = new();
    private readonly GalleryPage gallery = new();
    private readonly TipsPage tips = new();
    private readonly QuestionDialog question = new();

    /// <summary>Follows a link that the player clicked in the story's text.</summary>
    public void Follow(string link)
    {
        if (link.StartsWith(RichText.TipLink, StringComparison.Ordinal))
        {
            tips.Selected = link[RichText.TipLink.Length..];
            game.Flow.Page = MenuPage.Tips;
        }
        else
            game.Root?.Host.OpenUrl(link);
    }

    public Element Render(MenuContext menu)
    {
        var flow = menu.Flow;
        if (flow.Page is null)
            backlog.Close();

        var isReading = !flow.ShowsTitleMenu && game.Presenter.ShowsInterface;
        return new Box
        {
            Style = new() { Foreground = menu.Theme.Text },
            Children =
            [
                flow.ShowsTitleMenu && flow.Page is null ? TitleMenu.Render(menu) : null,
                isReading && flow.IsPlaying ? Toolbar.Render(menu) : null,
                flow.HasEnded && flow.Page is null ? Dialogs.TheEnd(menu) : null,
                flow.Page is null && !flow.ShowsTitleMenu && menu.State.Question is { } asked
                    ? question.Render(menu, asked)
                    : null,
                flow.Page is null && menu.State.Main.Pause is { Kind: PauseKind.Fault, Name: { } fault }
                    ? Dialogs.Fault(menu, fault)
                    : null,
                flow.Page is { } page
                    ? page == MenuPage.Pause ? PauseMenu.Render(menu) : MenuSheet.Render(menu, page, Content(menu, page))
                    : null,
                flow.Page == MenuPage.Gallery ? gallery.Viewer(menu) : null,
                flow.Notices.Confirmation is { } confirmation ? Dialogs.Confirm(menu, confirmation) : null,
                Dialogs.Toasts(menu),
            ],
        };
    }

    private Element Content(MenuContext menu, MenuPage page) => page switch
    {
        MenuPage.Backlog => backlog.Render(menu),
        MenuPage.Settings => SettingsPage.Render(menu),
        MenuPage.Gallery => gallery.Render(menu),
        MenuPage.Tips => tips.Render(menu),
        _ => slots.Render(menu, saves: page == MenuPage.Save),
    };
}
