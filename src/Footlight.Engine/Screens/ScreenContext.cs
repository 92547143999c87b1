namespace Footlight.Engine;

/// <summary>What a part of the interface is rendered from.</summary>
public class ScreenContext
{
    private readonly GameMedia media;

    internal ScreenContext(GameMedia media, Theme theme, View view)
    {
        this.media = media;
        Theme = theme;
        View = view;
    }

    /// <summary>The open game.</summary>
    public GameSession Session => media.Session;

    /// <summary>The story's state.</summary>
    public StoryState State => Session.Player.State;

    /// <summary>The colours, text styles and widgets.</summary>
    public Theme Theme { get; }

    /// <summary>The view that is being rendered. Its size is that of the window, in the interface's units.</summary>
    public View View { get; }

    /// <summary>Whether the window is too narrow for things to stand side by side, as on an upright phone.</summary>
    public bool IsNarrow => View.Size.X < 1200;

    /// <summary>A text of the interface, in the player's language.</summary>
    public string this[string text] => Session.Localizer.Text(text);

    /// <summary>Changes the story, as a command would. If the action jumps, the story goes there.</summary>
    public void Do(Action<StoryContext> action) => Session.Player.Do(action);

    /// <summary>Opens or closes one of the game's screens.</summary>
    public void Show(string screen, bool isOpen = true) =>
        Do(story => story.Set(InterfaceState.Key, story.Get(InterfaceState.Key).WithScreen(screen, isOpen)));

    /// <summary>A picture, kept for as long as each render asks for it. Null where there is none.</summary>
    public Texture? Picture(Asset asset) => media.FileOf(asset) is { } file ? View.UseTexture(file) : null;

    /// <summary>The picture of an actor that has <c>render_to_texture</c>, once it is on stage.</summary>
    public Texture? TextureOf(string actorId) => media.ActorTextures.GetValueOrDefault(actorId);

    /// <summary>Text with tags, as spans for a label.</summary>
    public IReadOnlyList<TextSpan> Spans(string text, TextStyle style) => RichText.Read(text, style, Theme, Picture).Spans;

    /// <summary>A box's look, with one of the theme's pictures in place of its colours where the theme has it.</summary>
    internal Style Framed(Style style, string? picture) =>
        picture is not null && !Theme.IsHighContrast && Picture(Asset.Picture(picture)) is { } texture
            ? new() { Foreground = style.Foreground, Frame = new(texture, Theme.Config.PictureBorder) }
            : style;
}
