namespace Footlight.Engine;

/// <summary>One choice handler on screen, with the options that are its own.</summary>
internal sealed class HandlerView(ScreenRenderer renderer, StageMotion motion, ActorState actor)
    : PanelView(renderer, motion, ActorSort.ChoiceHandlers, actor)
{
    private readonly ChoiceHandlerKind kind = ChoiceHandlerKind.Of(actor.Id, renderer.Media.Game);
    private ImmutableArray<Option> options = [];
    private float printerReach;
    private bool isShown;

    public bool IsGone => options.IsEmpty && !View.IsStale && View.Leaving == 0;

    /// <summary>Whether it has options on offer.</summary>
    public bool IsOpen => isShown && !options.IsEmpty;

    /// <param name="state">The story's state.</param>
    /// <param name="own">Its options.</param>
    /// <param name="change">How to get there.</param>
    /// <param name="entrance">How a new menu comes in.</param>
    public void Follow(StoryState state, ImmutableArray<Option> own, Change change, Change entrance)
    {
        var isNew = own is [var first, ..] && (options.IsEmpty || options[0].At != first.At);
        options = own;
        View.Refresh();
        if (own.IsEmpty)
            return;

        if (isNew)
            Vanish();

        // A handler that a script hid comes back once nothing but a pick can move the story on.
        var now = state.Get(ActorSort.ChoiceHandlers.State)[Actor.Id] ?? new() { Id = Actor.Id, IsVisible = true };
        isShown = now.IsVisible || state.Main.Pause.Kind == PauseKind.Stop;
        FollowActor(now, isShown, isNew ? entrance : change);
        IgnoresInput = !isShown;
    }

    /// <param name="stage">Knows how far effects shake it.</param>
    /// <param name="reach">How far up the dialogue box reaches.</param>
    public void Update(StageView stage, float reach)
    {
        if (reach != printerReach)
            View.Refresh();

        printerReach = reach;
        Pose(stage, usualPivot: new(0.5f));
    }

    public ScreenExtras Describe(IReadOnlyList<ShownOption> shown) => new()
    {
        Data = name => name == "options" ? ScreenList.Of(shown, each => Renderer.Story.Describe(each.Option)) : null,
        BodyClass = Actor.Appearance is { } appearance ? $"appearance-{appearance.ToLowerInvariant()}" : null,
        BodyStyle = Variable("printer-height", printerReach),
        OnPlaced = kind is MarkupHandler ? OnPlaced : null,
    };

    protected override Vector2 CornerFor(Vector2 point, Rect box) => point - (box.Size / 2);

    protected override Element? Render(View into)
    {
        if (options.IsEmpty)
            return null;

        var session = Renderer.Media.Session;
        ShownOption[] shown =
            [.. options.Select(option =>
                new ShownOption(option, session.Show(option.Text), () => session.Driver.Pick(option)))];
        var context = new ChoicesContext(Renderer, into, this, shown) { Subject = options[0] };
        var element = session.Guard.Call($"The choice handler {kind.Name}", () => kind.Render(context));
        if (element is null && session.Guard.HasFailed($"The choice handler {kind.Name}"))
            element = Renderer.Render("choices/ButtonList", context, Describe(shown));

        return element is null ? null : element with { Key = options[0].At };
    }
}
