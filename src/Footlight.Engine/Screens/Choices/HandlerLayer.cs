namespace Footlight.Engine;

/// <summary>The choice handlers that are on screen.</summary>
internal sealed class HandlerLayer(ScreenRenderer renderer, StageMotion motion) : Node
{
    private readonly List<HandlerView> views = [];

    /// <summary>
    /// How far up from the foot of the window the handlers that stand there reach, in the interface's units.
    /// </summary>
    public float Reach
    {
        get
        {
            var reach = 0f;
            foreach (var view in views)
                if (view is { IsOpen: true, Reach: { } own, OwnBox: { } box } && own - box.Height < renderer.Frame.Size.Y / 8)
                    reach = Math.Max(reach, own < renderer.Frame.Size.Y * 0.9f ? box.Height : 0);

            return reach;
        }
    }

    /// <param name="state">The story's state.</param>
    /// <param name="change">How to get there.</param>
    /// <param name="entrance">How a new menu comes in.</param>
    /// <param name="held">A handler whose options a printer is showing.</param>
    public void Follow(StoryState state, Change change, Change entrance, string? held)
    {
        if (views.Count == 0 && state.Options.IsEmpty)
            return;

        var usual = renderer.Media.Game.Config.Stage.ChoiceHandler;
        bool Belongs(Option option, HandlerView view) =>
            view.Actor.Id.Equals(option.Handler ?? usual, StringComparison.OrdinalIgnoreCase);

        var options = state.Options.RemoveAll(
            option => (option.Handler ?? usual).Equals(held, StringComparison.OrdinalIgnoreCase));
        foreach (var option in options)
            if (!views.Exists(view => Belongs(option, view)))
                views.Add(Add(new HandlerView(renderer, motion, new() { Id = option.Handler ?? usual })));

        foreach (var view in views)
            view.Follow(state, options.RemoveAll(option => !Belongs(option, view)), change, entrance);
    }

    public void Refresh() => views.ForEach(static view => view.Refresh());

    public void Update(StageView stage, float printerReach)
    {
        for (var i = views.Count - 1; i >= 0; i--)
        {
            views[i].Update(stage, printerReach);
            if (!views[i].IsGone)
                continue;

            views[i].Remove();
            views.RemoveAt(i);
        }
    }
}
