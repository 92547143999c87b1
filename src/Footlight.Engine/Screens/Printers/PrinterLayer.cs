namespace Footlight.Engine;

/// <summary>The printers that are on screen.</summary>
/// <param name="media">Gives the pictures in their text.</param>
/// <param name="motion">Moves and fades them.</param>
/// <param name="theme">Gives their colours and styles.</param>
/// <param name="follow">Follows a link that the player clicked in the text.</param>
internal sealed class PrinterLayer(GameMedia media, StageMotion motion, CurrentTheme theme, Action<string> follow)
    : Node, IDisposable
{
    private readonly List<PrinterView> views = [];

    /// <summary>The printer that last got text, while it shows.</summary>
    public PrinterView? Latest { get; private set; }

    public bool IsComplete => Latest?.Reveal.IsComplete != false;

    /// <summary>Whether the reveal has got to the next of some tags, or never will.</summary>
    public bool HasReached(EventTags tags) =>
        Latest is not { Reveal.IsComplete: false } view || !tags.AreIn(view.Actor.Id) || view.Reveal.EventsPassed > tags.Passed;

    public void Follow(StoryState state, Change change, PrintCue? print = null)
    {
        var cast = state.Get(ActorSort.Printers.State);
        var pages = state.Get(Pages.Key);
        foreach (var actor in cast.Actors)
        {
            if (actor.IsVisible && !views.Exists(view => view.Actor.Id.Equals(actor.Id, StringComparison.OrdinalIgnoreCase)))
                views.Add(Add(new PrinterView(media, motion, theme, actor, follow)));
        }

        foreach (var view in views)
        {
            var isPrinting = view.Actor.Id.Equals(print?.Printer, StringComparison.OrdinalIgnoreCase);
            if (isPrinting && Latest != view)
                Latest?.Reveal.Finish();

            view.Follow(cast[view.Actor.Id] ?? AnyActor.Hidden(view.Actor), pages[view.Actor.Id],
                change, isPrinting ? print!.Speed : null);
            if (isPrinting || state.Get(EventTags.Key).AreIn(view.Actor.Id) || (Latest is null && view.Actor.IsVisible))
                Latest = view;
        }

        if (Latest is { Actor.IsVisible: false })
            Latest = null;
    }

    public void Rebuild() => views.ForEach(view => view.Rebuild());

    public void Refresh() => views.ForEach(view => view.Refresh());

    public void Update(double seconds, float textSpeed, InterfaceFrame frame, StageView stage, bool invitesClick)
    {
        for (var i = views.Count - 1; i >= 0; i--)
        {
            views[i].Update(seconds, textSpeed, frame, stage, invitesClick && views[i] == Latest);
            if (!views[i].IsGone)
                continue;

            views[i].Dispose();
            views.RemoveAt(i);
        }
    }

    public void Dispose() => views.ForEach(view => view.Dispose());
}
