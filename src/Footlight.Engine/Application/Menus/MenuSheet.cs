namespace Footlight.Engine;

/// <summary>The large panel that holds a page, with a tab for each of the others.</summary>
internal static class MenuSheet
{
    private const float Padding = 40;

    /// <summary>The pages that make sense right now.</summary>
    public static List<MenuPage> PagesOf(MenuContext menu)
    {
        var flow = menu.Flow;
        var game = menu.Session.Game;
        List<MenuPage> pages = [MenuPage.Backlog, MenuPage.Save, MenuPage.Load, MenuPage.Settings, MenuPage.Gallery, MenuPage.Tips];
        return pages.FindAll(page => page switch
        {
            MenuPage.Backlog => flow.IsPlaying && !flow.ShowsTitleMenu,
            MenuPage.Save => flow.CanSave && !flow.ShowsTitleMenu,
            MenuPage.Gallery => Gallery.Items(game).Any(),
            MenuPage.Tips => game.Config.Tips.Count > 0,
            _ => true,
        });
    }

    public static string NameOf(MenuPage page) =>
        page switch
        {
            MenuPage.Backlog => "History",
            MenuPage.Save => "Save",
            MenuPage.Load => "Load",
            MenuPage.Gallery => "Gallery",
            MenuPage.Tips => "Tips",
            _ => "Settings",
        };

    /// <summary>The width that a page has.</summary>
    public static float InnerWidth(MenuContext menu) => Math.Min(1560, menu.View.Size.X - 40) - (2 * Padding);

    public static Element Render(MenuContext menu, MenuPage page, Element content)
    {
        var flow = menu.Flow;
        var theme = menu.Theme;
        var pages = PagesOf(menu);
        Element Tab(MenuPage each) =>
            new Label(menu[NameOf(each)], theme.Caption with { Bold = true, Size = theme.Caption.Size * 1.08f })
            {
                Key = each,
                OnClick = () => flow.Page = each,
                AutoFocus = each == page,
                Level = each == page ? 1 : 0,
                Padding = new(24, 12),
                Style = new()
                {
                    Foreground = each == page ? theme.OnAccent : theme.Muted,
                    Background = theme.Accent.Fade(each == page ? 1 : 0),
                    Radius = 40,
                    Border = theme.Text.Fade(0),
                    BorderWidth = 2.5f,
                },
                Hover = each == page ? null : new() { Foreground = theme.Text, Background = theme.Text.Fade(0.1f) },
                Focused = new() { Border = theme.Text },
            };

        bool Turn(InputEvent input)
        {
            if (input is not GamepadInput { IsDown: true, Button: GamepadButton.LeftShoulder or GamepadButton.RightShoulder } pad)
                return false;

            flow.Page =
                pages[(pages.IndexOf(page) + (pad.Button == GamepadButton.LeftShoulder ? pages.Count - 1 : 1)) % pages.Count];
            return true;
        }

        var sheet = new Column
        {
            Width = InnerWidth(menu) + (2 * Padding),
            Height = Math.Min(menu.IsNarrow ? 1700 : 980, menu.View.Size.Y - 40),
            Padding = new(Padding, 28, Padding, 28),
            Gap = 22,
            Style = menu.Solid,
            Children =
            [
                new Row
                {
                    ContentY = Align.Start,
                    Children =
                    [
                        new Row { Grow = 1, Wrap = true, Gap = 4, Children = [.. pages.Select(Tab)] },
                        menu.IconButton(Icons.Close, "Close", () => flow.Page = null, size: 62),
                    ],
                },
                new Box { Height = 2, Style = new() { Background = theme.Edge } },
                content with { Key = page, Grow = 1 },
            ],
        };
        return menu.Dialog("sheet", sheet, () => flow.Page = null) with { OnInput = Turn };
    }
}
