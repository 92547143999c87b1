namespace Footlight.Engine;

/// <summary>Shows a story that something else is playing, such as a tool that takes a picture of each line.</summary>
internal sealed class StagePreview : Application
{
    private readonly GameMedia media;
    private readonly Presenter presenter;

    public StagePreview(IHost host, GameSession session) : base(host)
    {
        var settings = new CurrentSettings(new());
        media = new(session, host, settings);
        session.Listener = presenter = Scene.Add(new Presenter(media, settings, new Silence()));

        // The engine's menus are left out of pictures of the story, but a title of the game's own is part of it.
        presenter.Asked += cue =>
        {
            var isOwn = session.Game.Find<Screen>(MenuPages.Title) is not MarkupScreen
                || session.Game.Screens.Has(MenuPages.Title);
            if (cue is InterfaceCue.ShowMenu { Menu: BuiltInScreen.Title } title && isOwn)
                presenter.Screens.Extra = title.IsShown ? MenuPages.Title : null;
        };
    }

    /// <summary>How many pages the text of the latest printer takes.</summary>
    public int PageCount => presenter.Printers.Latest?.Text.Pages.Count ?? 0;

    /// <summary>Lets the stage catch up with story time that is being passed over.</summary>
    public void Elapse(double seconds) => presenter.Motion.Animator.Update(seconds);

    /// <summary>Finishes all that is moving, and the page of text that is showing.</summary>
    /// <param name="sparesLayers">Whether actors' animations go on by the story's clock.</param>
    public void Settle(bool sparesLayers = false)
    {
        presenter.Motion.Hurry(sparesLayers);
        HtmlNode.SettleAll(presenter);
        presenter.Movie.Stop();
        if (presenter.Printers.Latest?.Reveal is { IsRunning: true } reveal)
            reveal.Hurry();

        presenter.Page?.Settle();
    }

    /// <summary>Goes on to the next page of a text that takes several, and says whether there was one.</summary>
    public bool TurnPage()
    {
        if (presenter.Page is { } page)
            return page.TurnPage(storyCanGoOn: false);
        if (presenter.Printers.Latest is not { } printer)
            return false;

        var first = printer.Text.Page;
        while (printer.Text.Page == first && first + 1 < printer.Text.Pages.Count && printer.Reveal.Hurry())
            printer.Reveal.Advance(float.PositiveInfinity);

        return printer.Text.Page > first;
    }

    public override void Resize(int width, int height, float scale)
    {
        base.Resize(width, height, scale);
        presenter.Resize(Scene.Size);
    }

    public override bool Update(TimeSpan elapsed)
    {
        presenter.Update(elapsed.TotalSeconds, elapsed.TotalSeconds);
        return base.Update(elapsed);
    }

    public override void Dispose()
    {
        presenter.Dispose();
        media.Dispose();
        base.Dispose();
    }
}
