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
            game.Director.Page = Page.Tips;
        }
        else
            game.Root?.Host.OpenUrl(link);
    }

    public Element Render(MenuContext menu)
    {
        var director = menu.Director;
        if (director.Page is null)
            backlog.Close();

        var isReading = !director.ShowsTitleMenu && game.Presenter.ShowsInterface;
        return new Box
        {
            Style = new() { Foreground = menu.Theme.Text },
            Children =
            [
                director.ShowsTitleMenu && director.Page is null ? TitleMenu.Render(menu) : null,
                isReading && director.IsPlaying ? Toolbar.Render(menu) : null,
                director.HasEnded && director.Page is null ? Dialogs.TheEnd(menu) : null,
                director.Page is null && !director.ShowsTitleMenu && menu.State.Question is { } asked
                    ? question.Render(menu, asked)
                    : null,
                director.Page is null && menu.State.Main.Pause is { Kind: PauseKind.Fault, Name: { } fault }
                    ? Dialogs.Fault(menu, fault)
                    : null,
                director.Page is { } page
                    ? page == Page.Pause ? PauseMenu.Render(menu) : MenuSheet.Render(menu, page, Content(menu, page))
                    : null,
                director.Page == Page.Gallery ? gallery.Viewer(menu) : null,
                director.Notices.Confirmation is { } confirmation ? Dialogs.Confirm(menu, confirmation) : null,
                Dialogs.Toasts(menu),
            ],
        };
    }

    private Element Content(MenuContext menu, Page page) => page switch
    {
        Page.Backlog => backlog.Render(menu),
        Page.Settings => SettingsPage.Render(menu),
        Page.Gallery => gallery.Render(menu),
        Page.Tips => tips.Render(menu),
        _ => slots.Render(menu, saves: page == Page.Save),
    };
}
