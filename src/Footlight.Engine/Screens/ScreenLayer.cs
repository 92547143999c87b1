namespace Footlight.Engine;

/// <summary>
/// The screens that the story has opened. One that a command gives a <c>time</c> fades in or out over that.
/// </summary>
internal sealed class ScreenLayer : Node
{
    private readonly ScreenRenderer renderer;
    private readonly StageMotion motion;
    private readonly View view;
    private readonly List<Shown> shown = [];

    public ScreenLayer(ScreenRenderer renderer, StageMotion motion)
    {
        this.renderer = renderer;
        this.motion = motion;
        view = Add(new View(renderer.Media.Host, Render));
    }

    /// <summary>Shows over them, for a preview that has no menus: a screen that the application would have opened.</summary>
    public string? Extra { get; set; }

    public void Follow(StoryState state, Change change)
    {
        // With the usual time, a screen is left to its own way of coming and going.
        var fade = change.Seconds == Printing.Fade ? new(0) : change with { IsLazy = true };
        var open = state.Get(InterfaceState.Key).Screens;
        foreach (var each in shown)
            if (!open.Contains(each.Name))
                each.Opacity.To(0, fade);

        foreach (var name in open)
        {
            var screen = shown.Find(each => each.Name == name) ?? new(name, new(motion.Animator));
            shown.Remove(screen);
            shown.Add(screen);
            screen.Opacity.To(1, fade);
        }

        view.Refresh();
    }

    public void Refresh() => view.Refresh();

    public void Update()
    {
        view.Size = renderer.Frame.Size;
        if (shown.Count > 0 && shown.RemoveAll(static each => each.Opacity is { X: <= 0, IsMoving: false }) > 0)
            view.Refresh();
    }

    private Box Render(View into) =>
        new() { Children = [.. shown.Select(each => Render(each, into)), Extra is null ? null : Render(Extra, into)] };

    private Element? Render(Shown screen, View into)
    {
        if (Render(screen.Name, into) is not { } element)
            return null;

        var fades = screen.Opacity.IsMoving;
        return !fades ? element : element with
        {
            OnTick = element.OnTick + ((node, _) =>
            {
                node.Alpha = screen.Opacity.X;
                node.IgnoresInput = screen.Opacity.Target.X == 0;
                node.IsGroup = true;
            }),
        };
    }

    private Element? Render(string name, View into)
    {
        var session = renderer.Media.Session;
        var screen = session.Game.Find<Screen>(name);
        var element = screen is null
            ? null
            : session.Guard.Call($"The screen {screen.Name}", () => screen.Render(new(renderer, into)));
        return element is null ? null : element with { Key = screen };
    }

    private sealed record Shown(string Name, Glide Opacity);
}
