namespace Footlight.Engine;

/// <summary>What a part of the interface is rendered from.</summary>
public class ScreenContext
{
    internal ScreenContext(ScreenRenderer renderer, View view)
    {
        Renderer = renderer;
        Theme = renderer.Theme;
        View = view;
    }

    /// <summary>The open game.</summary>
    public GameSession Session => Renderer.Media.Session;

    /// <summary>The story's state.</summary>
    public StoryState State => Session.Player.State;

    /// <summary>The colours, text styles and widgets.</summary>
    public Theme Theme { get; }

    /// <summary>The view that is being rendered. Its size is that of the window, in the interface's units.</summary>
    public View View { get; }

    /// <summary>Whether the window is too narrow for things to stand side by side, as on an upright phone.</summary>
    public bool IsNarrow => View.Size.X < 1200;

    internal ScreenRenderer Renderer { get; }

    /// <summary>What the screen is about, such as a question. For another one, it forgets its own variables.</summary>
    internal object? Subject { get; init; }

    /// <summary>A text of the interface, in the player's language.</summary>
    public string this[string text] => Session.Localizer.Text(text);

    /// <summary>Changes the story, as a command would. If the action jumps, the story goes there.</summary>
    public void Do(Action<StoryContext> action) => Session.Player.Do(action);

    /// <summary>Opens or closes one of the game's screens.</summary>
    public void Show(string screen, bool isOpen = true) =>
        Do(story => story.Set(InterfaceState.Key, story.Get(InterfaceState.Key).WithScreen(screen, isOpen)));

    /// <summary>A picture, kept for as long as each render asks for it. Null where there is none.</summary>
    public Texture? Picture(Asset asset) => Renderer.Media.FileOf(asset) is { } file ? View.UseTexture(file) : null;

    /// <summary>The picture of an actor that has <c>render_to_texture</c>, once it is on stage.</summary>
    public Texture? TextureOf(string actorId) => Renderer.Media.ActorTextures.GetValueOrDefault(actorId);

    /// <summary>Text with tags, as spans for a label.</summary>
    public IReadOnlyList<TextSpan> Spans(string text, TextStyle style) => RichText.Read(text, style, Theme, Picture).Spans;

    /// <summary>
    /// Works out an expression as a screen in HTML would, so that it can read the engine's data: <c>menu.canContinue</c>,
    /// <c>slots.count</c> or <c>slots.0.title</c>. One that fails is reported, and gives the unset value.
    /// </summary>
    public Value Read(string expression) => Session.Player.Peek(story =>
    {
        story.Locals = Renderer.ScopeFor(new(MenuPages.Pause));
        return Expression.Parse(expression, Session.Game.Scenario.Dialect).Evaluate(story);
    });

    /// <summary>
    /// Runs commands as a handler in HTML would, such as <c>@continueGame</c>. Its <c>@close</c> closes the open
    /// page.
    /// </summary>
    public void Run(string commands)
    {
        var scenario = Session.Game.Scenario;
        var handler = ScreenHandler.Parse(commands, scenario.Catalog, scenario.Dialect, new("code"), Session.Report);
        var page = Renderer.ScopeFor(new("")).Find("menu.page") is string { Length: > 0 } open ? open : MenuPages.Pause;
        Session.Driver.Press(handler, Renderer.ScopeFor(new(page)));
    }
}
