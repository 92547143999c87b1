namespace Footlight.Engine;

/// <summary>The game's name, and the ways into it.</summary>
internal static class TitleMenu
{
    public static Element Render(MenuContext menu)
    {
        var flow = menu.Flow;
        var game = menu.Session.Game;
        var theme = menu.Theme;
        var latest = flow.Saves.Slots.Latest;
        var shade = theme.Panel with { A = 1 };
        Element Item(string text, Action click, bool isFirst = false) =>
            new Label(text, theme.Caption with { Size = theme.Caption.Size * 1.35f, Bold = isFirst })
            {
                Key = text,
                OnClick = click,
                AutoFocus = isFirst,
                AlignX = Align.Start,
                Padding = new(24, menu.View.Size.Y < 900 ? 8 : 12),
                Style = new() { Foreground = isFirst ? theme.Accent : theme.Text, Radius = theme.Radius * 0.6f },
                Hover = new() { Background = theme.Accent, Foreground = theme.OnAccent },
            };

        return new Column
        {
            Key = "title",
            ContentY = menu.IsNarrow ? Align.End : Align.Center,
            Padding = new(menu.IsNarrow ? 56 : 120, 60, 56, menu.IsNarrow ? 140 : 40),
            Style = new()
            {
                Background = theme.IsHighContrast ? shade.Fade(0.85f)
                    : menu.IsNarrow ? Brush.Vertical(shade.Fade(0), shade.Fade(0.3f), shade.Fade(0.95f))
                    : Brush.Horizontal(shade.Fade(0.86f), shade.Fade(0.55f), shade.Fade(0.08f), shade.Fade(0), shade.Fade(0)),
            },
            Enter = new() { Opacity = 0 },
            Transition = TimeSpan.FromMilliseconds(500),
            Children =
            [
                menu.Heading(menu[game.Title], menu.IsNarrow || game.Title.Length > 28 ? 80 : 108) with
                {
                    MaxWidth = 1100,
                    LineHeight = 1.08f,
                    Margin = new(22, 0, 0, 0),
                    TextShadow = new(Color.Black.Fade(0.4f), 14, new(0, 4)),
                },
                new Box
                {
                    Width = 84,
                    Height = 6,
                    Margin = new(24, 26, 0, 36),
                    Style = new() { Background = theme.Accent, Radius = 3 },
                },
                new Scroll
                {
                    Gap = 2,
                    MaxHeight = Math.Max(200, menu.View.Size.Y - 330),
                    Children =
                    [
                        latest is null ? null : Item(menu["Continue"], () => flow.Load(latest.Name), isFirst: true),
                        .. game.Starts.Select((start, i) => Item(game.Starts.Count == 1 ? menu["New game"] : start.Script.Name,
                            () => flow.NewGame(start), latest is null && i == 0)),
                        .. MenuSheet.PagesOf(menu).Select(page => Item(menu[MenuSheet.NameOf(page)], () => flow.Page = page)),
                        menu.View.Host.CanQuit ? Item(menu["Quit"], flow.Quit) : null,
                    ],
                },
            ],
        };
    }
}
