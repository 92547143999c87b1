namespace Footlight.Engine;

/// <summary>
/// A way to show a menu. A handler's id names its kind, as in <c>handler:ButtonArea</c>; or give <c>kind</c> in
/// <c>game.toml</c>.
/// </summary>
/// <param name="name">The name of the kind.</param>
public abstract class ChoiceHandlerKind(string name) : INamedExtension, IChoiceHandlerKind
{
    /// <inheritdoc/>
    public string Name { get; } = name;

    /// <summary>Describes the menu.</summary>
    public abstract Element? Render(ChoicesContext choices);

    internal static ChoiceHandlerKind Of(string? id, Game game)
    {
        id ??= game.Config.Stage.ChoiceHandler;
        return game.Find<ChoiceHandlerKind>(ActorSort.ChoiceHandlers.ConfigOf(id, game).Kind ?? id)
            ?? game.Find<ChoiceHandlerKind>("ButtonList")!;
    }
}

/// <summary>A game's own look for an option, which <c>button:Name</c> chooses.</summary>
/// <param name="name">The name that <c>button</c> gives.</param>
public abstract class ButtonKind(string name) : INamedExtension, IButtonKind
{
    /// <inheritdoc/>
    public string Name { get; } = name;

    /// <summary>Describes the button. The engine makes it clickable, and disables it where the option is locked.</summary>
    public abstract Element Render(ShownOption option, ScreenContext screen);
}

/// <summary>An option as it is to be shown.</summary>
/// <param name="Option">The option.</param>
/// <param name="Text">Its caption with its tags.</param>
/// <param name="Pick">Picks it.</param>
public sealed record ShownOption(Option Option, string Text, Action Pick);

/// <summary>What a choice handler is rendered from.</summary>
public sealed class ChoicesContext : ScreenContext
{
    internal ChoicesContext(ScreenRenderer renderer, View view, HandlerView handler, IReadOnlyList<ShownOption> options)
        : base(renderer, view)
    {
        Handler = handler;
        Options = options;
    }

    /// <summary>The handler, with its id, appearance and saved values.</summary>
    public ActorState Actor => Handler.Actor;

    /// <summary>Its options, in order.</summary>
    public IReadOnlyList<ShownOption> Options { get; }

    internal HandlerView Handler { get; }

    /// <summary>
    /// Where a point of the scene is in the interface, given in the scene's pixels right and up from its centre.
    /// </summary>
    public Vector2 FromScene(Vector2 point) => Renderer.Frame.FromScene(point * new Vector2(1, -1));

    /// <summary>The button of an option: the kind or picture that it names, or else the theme's.</summary>
    public Element Button(ShownOption option)
    {
        var name = option.Option.Button;
        var kind = Session.Game.Find<ButtonKind>(name);
        return kind is null or MarkupButton ? Renderer.RenderAlone(option, this) : kind.Render(option, this) with
        {
            OnClick = option.Pick,
            Disabled = option.Option.IsLocked,
            Description = Markup.Plain(option.Text) is { Length: > 0 } caption ? caption : name,
        };
    }

    /// <summary>A bar that shrinks as a timed menu runs out. Null where there is no time limit.</summary>
    public Element? Timer()
    {
        if (State.Main.Pause is not { Kind: PauseKind.Time, Until: var until }
            || until - State.Time is not (> 1 and var length))
            return null;

        return new Box
        {
            Key = until,
            Height = 8,
            OnTick = (node, _) => node.Invalidate(),
            OnDraw = (list, size) =>
            {
                var width = size.X * (float)Math.Clamp((until - Session.Player.Time) / length, 0, 1);
                list.Box(new((size.X - width) / 2, 0, width, size.Y), Theme.Accent, 4);
            },
        };
    }
}
