namespace Footlight.Engine;

/// <summary>What the engine's own menus are rendered from, with the widgets that they share.</summary>
internal sealed class MenuContext(StageKit kit, View view, GameView game) : ScreenContext(kit, view)
{
    public GameView Game => game;

    public Director Director => game.Director;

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

    public void Confirm(string question, string verb, Action yes) => Director.Notices.Confirmation = new(question, verb, yes);
}

/// <summary>The engine's icons, as strokes on a grid of 24.</summary>
internal static class Icons
{
    public static readonly Outline Back = Outline.Parse("M9 5L4 10l5 5M4 10h10a5 5 0 0 1 0 10h-3");
    public static readonly Outline Backlog = Outline.Parse("M4 6h16M4 12h16M4 18h10");
    public static readonly Outline Auto = Outline.Parse("M7 5l12 7l-12 7z");
    public static readonly Outline Skip = Outline.Parse("M3 6l8 6l-8 6zM13 6l8 6l-8 6z");
    public static readonly Outline Save = Outline.Parse("M6 4h12v17l-6-5l-6 5z");
    public static readonly Outline Menu = Outline.Parse("M4 7h9M17 7h3M4 17h3M11 17h9M15 4v6M9 14v6");
    public static readonly Outline Close = Outline.Parse("M5 5l14 14M19 5L5 19");
    public static readonly Outline Previous = Outline.Parse("M15 5l-7 7l7 7");
    public static readonly Outline Next = Outline.Parse("M9 5l7 7l-7 7");
    public static readonly Outline Delete = Outline.Parse("M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13");
    public static readonly Outline Export = Outline.Parse("M12 4v11M7 10l5 5l5-5M5 20h14");
    public static readonly Outline Voice = Outline.Parse("M4 9v6h4l5 4V5L8 9zM17 8a6 6 0 0 1 0 8");
    public static readonly Outline Padlock = Outline.Parse("M6 11h12v9H6zM8.5 11V8a3.5 3.5 0 0 1 7 0v3");
}
