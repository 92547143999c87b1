namespace Footlight.Engine;

/// <summary>
/// A panel of the game's own, such as an inventory or a map, written as a function from the state to elements. Scripts open
/// and close it with <c>@showUI</c> and <c>@hideUI</c>. Which screens are open is state, so it saves and rolls back.
/// </summary>
/// <param name="name">The name in scripts.</param>
public abstract class Screen(string name) : INamedExtension
{
    /// <inheritdoc/>
    public string Name { get; } = name;

    /// <summary>
    /// Whether it only shows things. A story that stops while any other screen is open is waiting for it, and not over.
    /// </summary>
    public virtual bool IsPassive => false;

    /// <summary>Describes the screen. It is called again whenever the state changes, and after each of its handlers.</summary>
    public abstract Element? Render(ScreenContext screen);
}

/// <summary>What a part of the interface is rendered from.</summary>
public class ScreenContext
{
    internal ScreenContext(StageKit kit, View view)
    {
        Kit = kit;
        View = view;
    }

    /// <summary>The open game.</summary>
    public GameSession Session => Kit.Session;

    /// <summary>The story's state.</summary>
    public StoryState State => Session.Player.State;

    /// <summary>The colours, text styles and widgets.</summary>
    public Theme Theme => Kit.Theme;

    /// <summary>The view that is being rendered. Its size is that of the window, in the interface's units.</summary>
    public View View { get; }

    /// <summary>Whether the window is too narrow for things to stand side by side, as on an upright phone.</summary>
    public bool IsNarrow => View.Size.X < 1200;

    internal StageKit Kit { get; }

    /// <summary>A text of the interface, in the player's language.</summary>
    public string this[string text] => Session.Localizer.Text(text);

    /// <summary>Changes the story, as a command would. If the action jumps, the story goes there.</summary>
    public void Do(Action<StoryContext> action) => Session.Player.Do(action);

    /// <summary>Opens or closes one of the game's screens.</summary>
    public void Show(string screen, bool isOpen = true) =>
        Do(story => story.Set(InterfaceState.Key, story.Get(InterfaceState.Key).WithScreen(screen, isOpen)));

    /// <summary>A picture, kept for as long as each render asks for it. Null where there is none.</summary>
    public Texture? Picture(Asset asset) => Kit.FileOf(asset) is { } file ? View.UseTexture(file) : null;

    /// <summary>The picture of an actor that has <c>render_to_texture</c>, once it is on stage.</summary>
    public Texture? TextureOf(string actorId) => Kit.ActorTextures.GetValueOrDefault(actorId);

    /// <summary>Text with tags, as spans for a label.</summary>
    public IReadOnlyList<TextSpan> Spans(string text, TextStyle style) => RichText.Read(text, style, Theme, Picture).Spans;

    /// <summary>A box's look, with one of the theme's pictures in place of its colours where the theme has it.</summary>
    internal Style Framed(Style style, string? picture) =>
        picture is not null && !Theme.IsHighContrast && Picture(Asset.Picture(picture)) is { } texture
            ? new() { Foreground = style.Foreground, Frame = new(texture, Theme.Config.PictureBorder) }
            : style;
}
