using System.Globalization;

namespace Footlight.Engine;

/// <summary>The player's settings.</summary>
internal static class SettingsPage
{
    public static Element Render(MenuContext menu)
    {
        var game = menu.Game;
        var now = menu.Game.Settings;
        void Change(Func<Settings, Settings> change) => game.Settings = change(game.Settings);

        Element?[] text =
        [
            Section(menu, "Text"),
            Languages(menu),
            Slider(menu, "Text speed", now.TextSpeed, level => Change(each => each with { TextSpeed = level })),
            Slider(menu, "Auto-play speed", now.AutoSpeed, level => Change(each => each with { AutoSpeed = level })),
            Slider(menu, "Text size", (now.TextScale - 0.75f) / 0.75f,
                level =>
                    Change(each => each with { TextScale = MathF.Round((0.75f + (level * 0.75f)) * 20) / 20 }), now.TextScale),
            Toggle(menu, "Skip unread text", now.SkipsUnread, on => Change(each => each with { SkipsUnread = on })),
        ];
        Element?[] sound =
        [
            Section(menu, "Sound"),
            Slider(menu, "Everything", now.MasterVolume, level => Change(each => each with { MasterVolume = level })),
            Slider(menu, "Music", now.MusicVolume, level => Change(each => each with { MusicVolume = level })),
            Slider(menu, "Effects", now.SoundVolume, level => Change(each => each with { SoundVolume = level })),
            Slider(menu, "Voices", now.VoiceVolume, level => Change(each => each with { VoiceVolume = level })),
        ];
        Element?[] display =
        [
            Section(menu, "Display"),
            Toggle(menu, "Full screen", menu.View.Host.IsFullScreen,
                on => menu.View.Host.IsFullScreen = (game.Settings = game.Settings with { IsFullScreen = on }).IsFullScreen),
            Toggle(menu, "High contrast", now.HighContrast, on => Change(each => each with { HighContrast = on })),
            Toggle(menu, "Reduced motion", now.ReducedMotion, on => Change(each => each with { ReducedMotion = on })),
        ];
        return new Scroll
        {
            Padding = new(0, 0, 14, 0),
            Children = menu.IsNarrow
                ? [.. text, .. sound, .. display]
                : [new Row
                {
                    Gap = 64,
                    ContentY = Align.Start,
                    Children =
                    [
                        new Column { Grow = 1, Children = [.. text, .. display] },
                        new Column { Grow = 1, Children = sound },
                    ],
                }],
        };
    }

    private static Label Section(MenuContext menu, string name) => menu.Heading(menu[name], menu.Theme.Caption.Size * 0.9f) with
    {
        Margin = new(18, 22, 0, 8),
        Style = new() { Foreground = menu.Theme.Accent },
    };

    private static Row Setting(MenuContext menu, string name, params IReadOnlyList<Element?> controls) => new()
    {
        Key = name,
        Description = menu[name],
        MinHeight = 70,
        Padding = new(18, 0),
        Gap = 16,
        Style = new() { Radius = menu.Theme.Radius * 0.6f, Border = menu.Theme.Accent.Fade(0), BorderWidth = 2.5f },
        Hover = new() { Background = menu.Theme.Text.Fade(0.06f) },
        Focused = new() { Background = menu.Theme.Text.Fade(0.06f), Border = menu.Theme.Accent },
        Children = [new Label(menu[name], menu.Theme.Caption) { Grow = 1 }, .. controls],
    };

    private static Row Slider(MenuContext menu, string name, float level, Action<float> set, float? shown = null)
    {
        var theme = menu.Theme;
        var percent = MathF.Round((shown ?? level) * 100).ToString(CultureInfo.InvariantCulture) + "%";
        var track = new Box
        {
            Width = 280,
            Height = 64,
            Padding = new(14, 0),
            OnDrag = at => set(Math.Clamp(MathF.Round(at.X * 50) / 50, 0, 1)),
            OnDraw = (list, size) =>
            {
                var bar = new Rect(14, (size.Y / 2) - 4, size.X - 28, 8);
                list.Box(bar, theme.Text.Fade(0.2f), 4);
                list.Box(bar with { Width = bar.Width * level }, theme.Accent, 4);
                list.Box(new(bar.X + (bar.Width * level) - 14, (size.Y / 2) - 14, 28, 28), theme.Text, 14);
            },
        };
        return Setting(menu, name, track, menu.Note(percent, 0.85f) with { Width = 76, TextAlign = TextAlign.End }) with
        {
            Level = level,
            SpokenValue = percent,
            OnAdjust = step => set(Math.Clamp(MathF.Round((level * 10) + step) / 10, 0, 1)),
        };
    }

    private static Row Toggle(MenuContext menu, string name, bool isOn, Action<bool> set) => Setting(menu, name, new Box
    {
        Width = 72,
        Height = 40,
        Padding = 5,
        Style = new() { Background = isOn ? menu.Theme.Accent : menu.Theme.Text.Fade(0.2f), Radius = 20 },
        Children = [new Box
        {
            Width = 30,
            Style = new()
            {
                Background = isOn ? menu.Theme.OnAccent : menu.Theme.Text,
                Radius = 15,
                Offset = new(isOn ? 32 : 0, 0),
            },
        }],
    }) with
    { Role = Role.Toggle, Level = isOn ? 1 : 0, OnClick = () => set(!isOn) };

    private static Row? Languages(MenuContext menu)
    {
        var localizer = menu.Session.Localizer;
        if (localizer.Locales.Count == 0)
            return null;

        List<string?> all = [null, .. localizer.Locales];
        void Step(int step)
        {
            menu.Game.Settings =
                menu.Game.Settings with { Language = all[(all.IndexOf(localizer.Locale) + step + all.Count) % all.Count] };
        }

        var name = localizer.NameOf(localizer.Locale);
        return Setting(menu, "Language", new Icon(Icons.Previous, 26),
            new Label(name, menu.Theme.Caption with { Bold = true }), new Icon(Icons.Next, 26)) with
        {
            Role = Role.Button,
            SpokenValue = name,
            OnClick = () => Step(1),
            OnAdjust = Step,
        };
    }
}
