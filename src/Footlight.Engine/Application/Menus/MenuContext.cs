namespace Footlight.Engine;

/// <summary>What the engine's own menus are rendered from, with the widgets that they share.</summary>
internal sealed class MenuContext(GameMedia media, Theme theme, View view, GameView game) : ScreenContext(media, theme, view)
{
    public GameView Game => game;

    public GameFlow Flow => game.Flow;

    /// <summary>The look of a panel that must hide what is behind it.</summary>
    public Style Solid => Theme.Box with { Background = Theme.Panel with { A = Math.Max(Theme.Panel.A, 0.96f) } };

    public Element Button(string text, Action click, bool isMain = false) => Theme.Button(this[text], click, isMain);

    public Label Note(string text, float scale = 1) =>
        new(text, Theme.Caption with { Color = Theme.Muted, Size = Theme.Caption.Size * scale });

    public Label Heading(string text, float size) => new(text, Theme.Heading with { Size = size }) { Role = Role.Heading };

    public Box IconButton(Outline icon, string description, Action click, bool isOn = false, float size = 56) => new()
    {
        Description = this[description],
        OnClick = click,
        Width = size,
        Height = size,
        Style = new()
        {
            Foreground = isOn ? Theme.Accent : Theme.Text.Fade(0.85f),
            Radius = size / 2,
            Border = Theme.Accent.Fade(0),
            BorderWidth = 2.5f,
        },
        Hover = new() { Background = Theme.Text.Fade(0.14f), Foreground = Theme.Accent },
        Focused = new() { Background = Theme.Text.Fade(0.14f), Border = Theme.Accent },
        Children = [new Icon(icon, size * 0.5f)],
    };

    /// <summary>Dims all that is behind a panel, and keeps the focus in it.</summary>
    public Box Dialog(string key, Element panel, Action? cancel, float dimming = 0.6f) => new()
    {
        Key = key,
        Modal = true,
        OnCancel = cancel,
        ContentX = Align.Center,
        ContentY = Align.Center,
        Style = new() { Background = Color.Black.Fade(Theme.IsHighContrast ? 0.9f : dimming) },
        Enter = new() { Opacity = 0 },
        Exit = new() { Opacity = 0 },
        Transition = TimeSpan.FromMilliseconds(160),
        Children =
        [
            cancel is null
                ? null
                : new Box { Width = Length.Fill, Height = Length.Fill, OnDrag = _ => cancel(), FocusMode = FocusMode.None },
            panel with { BlocksPointer = true },
        ],
    };

    /// <summary>A small panel in the middle of the screen.</summary>
    public Column Card(params IReadOnlyList<Element?> children) =>
        new() { Width = Math.Min(820, View.Size.X - 48), Padding = 48, Gap = 30, Style = Solid, Children = children };

    public void Confirm(string question, string verb, Action yes) => Flow.Notices.Confirmation = new(question, verb, yes);
}
