namespace Footlight.Watch;

/// <summary>The overlay's own look, which owes nothing to the game's theme.</summary>
internal static class Look
{
    public static readonly Color Accent = Color.Hex(0x7CC4FF), Alarm = Color.Hex(0xFF8A70), Muted = Color.Hex(0xA3ABC0);

    public static TextStyle Text { get; } = new() { Size = 15 };

    public static Style Panel { get; } =
        new() { Background = Color.Hex(0x11141D).Fade(0.95f), Foreground = Color.White, Radius = 10 };

    public static Label Heading(string text, Color color) =>
        new(text, Text with { Bold = true, Color = color }) { Role = Role.Heading };

    public static Label Note(string text) => new(text, Text with { Color = Muted });

    public static Label Button(string text, Action click) => new(text, Text)
    {
        OnClick = click,
        MaxLines = 1,
        Padding = new(10, 4),
        Style = new() { Radius = 6 },
        Hover = new() { Background = Accent, Foreground = Color.Black },
    };

    public static TextField Field(string name, string hint, string text, Action<string> edit, Action submit) => new(text, edit)
    {
        Key = name,
        Description = name,
        Placeholder = hint,
        TextStyle = Text,
        OnSubmit = submit,
        Padding = new(10, 7),
        Style = new() { Background = Color.White.Fade(0.08f), Radius = 6, Border = Color.White.Fade(0.2f), BorderWidth = 1.5f },
        Focused = new() { Border = Accent },
    };
}
