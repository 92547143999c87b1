namespace Footlight.Engine;

/// <summary>
/// A way to show a menu. A handler's id names its kind, as in <c>handler:ButtonArea</c>; or give <c>kind</c> in <c>game.toml</c>.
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
    private readonly InterfaceFrame frame;

    internal ChoicesContext(
        GameMedia media, Theme theme, View view, InterfaceFrame frame, ActorState actor, IReadOnlyList<ShownOption> options)
        : base(media, theme, view)
    {
        this.frame = frame;
        Actor = actor;
        Options = options;
    }

    /// <summary>The handler, with its id, appearance and saved values.</summary>
    public ActorState Actor { get; }

    /// <summary>Its options, in order.</summary>
    public IReadOnlyList<ShownOption> Options { get; }

    /// <summary>
    /// Where a point of the scene is in the interface, given in the scene's pixels right and up from its centre.
    /// </summary>
    public Vector2 FromScene(Vector2 point) => frame.FromScene(point * new Vector2(1, -1));

    /// <summary>The button of an option: the kind or picture that it names, or else the theme's.</summary>
    public Element Button(ShownOption option)
    {
        var name = option.Option.Button;
        var look = Session.Game.Find<ButtonKind>(name)?.Render(option, this)
            ?? (name is not null && Picture(Asset.Button(name)) is { } picture
                ? Pictured(option, picture)
                : Plain(option));
        return look with
        {
            OnClick = option.Pick,
            Disabled = option.Option.IsLocked,
            Description = Markup.Plain(option.Text) is { Length: > 0 } caption ? caption : name,
        };
    }

    /// <summary>A bar that shrinks as a timed menu runs out. Null where there is no time limit.</summary>
    public Element? Timer()
    {
        if (State.Main.Pause is not { Kind: PauseKind.Time, Until: var until } || until - State.Time is not (> 1 and var length))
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

    private Row Plain(ShownOption option) => new()
    {
        Padding = new(36, 19),
        Gap = 14,
        ContentX = Align.Center,
        Style = Framed(Theme.Box with { Radius = Theme.Radius * 0.8f, BorderWidth = 2 }, Theme.Config.ButtonPicture) with
        {
            Foreground = option.Option.IsLocked ? Theme.Text.Fade(0.45f) : Theme.Text,
        },
        Hover = Theme.Config.ButtonPicture is null
            ? new() { Background = Theme.Accent, Foreground = Theme.OnAccent, Border = Theme.Accent }
            : new() { Foreground = Theme.Accent, Scale = 1.02f },
        Pressed = new() { Scale = 0.985f },
        Children =
        [
            option.Option.IsLocked ? new Icon(Icons.Padlock, 30) : null,
            new Label(Spans(option.Text.Length > 0 ? option.Text : StoryText.Verbatim(option.Option.Button ?? "…"),
                Theme.Body with { Size = Theme.Body.Size * 0.9f })) { TextAlign = TextAlign.Center },
        ],
    };

    private Box Pictured(ShownOption option, Texture picture) => new()
    {
        ContentX = Align.Center,
        ContentY = Align.Center,
        AlignX = Align.Center,
        Style = new()
        {
            Opacity = option.Option.IsLocked ? 0.4f : 1,
            Foreground = Theme.Text,
            Radius = Theme.Radius,
            Border = Theme.Accent.Fade(0),
            BorderWidth = 3,
        },
        Hover = new() { Scale = 1.06f },
        Focused = new() { Scale = 1.06f, Border = Theme.Accent },
        Children =
        [
            new Picture(picture) { Width = picture.Size.X * frame.SceneScale, Height = picture.Size.Y * frame.SceneScale },
            new Label(Spans(option.Text, Theme.Caption with { Bold = true }))
            {
                TextShadow = new(Color.Black, 6),
                TextAlign = TextAlign.Center,
            },
        ],
    };
}
