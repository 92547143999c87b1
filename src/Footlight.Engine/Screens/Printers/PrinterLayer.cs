namespace Footlight.Engine;

/// <summary>The printers that are on screen.</summary>
internal sealed class PrinterLayer(ScreenRenderer renderer, StageMotion motion) : Node, IDisposable
{
    private readonly List<PrinterView> views = [];

    /// <summary>The printer that last got text, while it shows.</summary>
    public PrinterView? Latest { get; private set; }

    /// <summary>How far up from the foot of the window the dialogue box reaches, in the interface's units.</summary>
    public float Reach
    {
        get
        {
            // Of a printer in C#, or one that takes most of the window, all that is known is that it needs some room.
            var window = renderer.Frame.Size;
            var usual = window.X < 1200 ? 400 : 290;
            return Latest is null ? 0 : Latest.Reach is { } own && own < window.Y * 0.7f
                && own - Latest.OwnBox!.Value.Height < window.Y / 4 ? own : usual;
        }
    }

    public bool IsComplete => Latest?.Reveal.IsComplete != false;

    /// <summary>Whether the reveal has got to the next of some tags, or never will.</summary>
    public bool HasReached(EventTags tags) =>
        Latest is not { Reveal.IsComplete: false } view || !tags.AreIn(view.Actor.Id)
            || view.Reveal.EventsPassed > tags.Passed;

    public void Follow(StoryState state, Change change, PrintCue? print = null)
    {
        var cast = state.Get(ActorSort.Printers.State);
        var pages = state.Get(Pages.Key);
        foreach (var actor in cast.Actors)
        {
            if (actor.IsVisible && !views.Exists(view => view.Actor.Id.Equals(actor.Id, StringComparison.OrdinalIgnoreCase)))
                views.Add(Add(new PrinterView(renderer, motion, actor)));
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

    public void Update(double seconds, float textSpeed, StageView stage, bool invitesClick, float choicesReach)
    {
        for (var i = views.Count - 1; i >= 0; i--)
        {
            views[i].Update(seconds, textSpeed, stage, invitesClick && views[i] == Latest, choicesReach);
            if (!views[i].IsGone)
                continue;

            views[i].Dispose();
            views.RemoveAt(i);
        }
    }

    public void Dispose() => views.ForEach(view => view.Dispose());
}
