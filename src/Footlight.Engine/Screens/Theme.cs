namespace Footlight.Engine;

/// <summary>
/// The game's theme with the player's settings applied, and the widgets made from it. Sizes are in the interface's units,
/// of which a usual screen is 1080 high.
/// </summary>
public sealed class Theme
{
    /// <summary>The room that is kept free for the toolbar, at the foot of the screen.</summary>
    internal const float ToolbarHeight = 68;

    internal Theme(ThemeConfig config, Settings settings)
    {
        Config = config;
        IsHighContrast = settings.HighContrast;
        (Text, Panel, Accent) = IsHighContrast
            ? (Color.White, Color.Black, Color.Hex(0xFFE94D))
            : (config.Text, config.Panel, config.Accent);
        Body = new() { Family = config.Font, Size = config.TextSize * settings.TextScale };
        Caption = new() { Family = config.Font, Size = 27 * Math.Max(1, (1 + settings.TextScale) / 2) };
        Heading = new() { Family = config.HeadingFont ?? config.Font, Size = 44, Bold = true };
    }

    /// <summary>The colour of text.</summary>
    public Color Text { get; }

    /// <summary>The colour of less important text.</summary>
    public Color Muted => Text.Fade(IsHighContrast ? 1 : 0.62f);

    /// <summary>The colour of boxes.</summary>
    public Color Panel { get; }

    /// <summary>The colour of highlights.</summary>
    public Color Accent { get; }

    /// <summary>The colour of text on the accent.</summary>
    public Color OnAccent =>
        (Accent.R * 0.3f) + (Accent.G * 0.6f) + (Accent.B * 0.1f) > 0.5f ? Color.Hex(0x14120F) : Color.White;

    /// <summary>The colour of hairlines.</summary>
    public Color Edge => Text.Fade(IsHighContrast ? 0.9f : 0.13f);

    /// <summary>The story's text.</summary>
    public TextStyle Body { get; }

    /// <summary>The text of menus and buttons.</summary>
    public TextStyle Caption { get; }

    /// <summary>Headings.</summary>
    public TextStyle Heading { get; }

    /// <summary>The radius of a box's corners.</summary>
    public float Radius => Config.Radius;

    /// <summary>The look of a box that floats over the scene.</summary>
    public Style Box =>
        new()
        {
            Background = Panel,
            Foreground = Text,
            Border = Edge,
            BorderWidth = 1.5f,
            Radius = Radius,
            Shadow = new(Color.Black.Fade(0.35f), 24, new(0, 10)),
        };

    /// <summary>The accent as the colour of text, which has to stand out from the panel.</summary>
    internal Color Highlight => Contrast.Legible(Accent, Panel, Text);

    internal ThemeConfig Config { get; }

    internal bool IsHighContrast { get; }

    /// <summary>A button with a caption.</summary>
    /// <param name="text">The caption, shown as it is.</param>
    /// <param name="click">What it does.</param>
    /// <param name="isMain">Whether it is the one that the player most likely wants, or is selected.</param>
    public Element Button(string text, Action click, bool isMain = false) => new Label(text, Caption with { Bold = isMain })
    {
        OnClick = click,
        Padding = new(30, 15),
        TextAlign = TextAlign.Center,
        Style = new()
        {
            Background = isMain ? Accent : Text.Fade(0.07f),
            Foreground = isMain ? OnAccent : Text,
            Radius = Radius * 0.6f,
            Border = Edge.Fade(IsHighContrast ? 1 : 0),
            BorderWidth = 2.5f,
        },
        Hover = isMain ? new() { Border = Text } : new() { Background = Text.Fade(0.14f), Border = Accent },
        Pressed = new() { Scale = 0.97f },
    };

    /// <summary>The colour of a speaker's name.</summary>
    internal Color NameColor(string? speaker, Game game)
    {
        var color = Chosen(speaker is null ? null : ActorSort.Characters.ConfigOf(speaker, game).Color) ?? Accent;
        return Config.BoxPicture is null ? Contrast.Legible(color, Panel, Text) : color;
    }

    /// <summary>A colour that a game chose for some text, unless the player needs high contrast.</summary>
    internal Color? Chosen(Tint? color) => IsHighContrast ? null : color?.Color;
}
