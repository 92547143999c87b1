namespace Footlight.Engine;

/// <summary>The list that opens over a game in play.</summary>
internal static class PauseMenu
{
    public static Element Render(MenuContext menu)
    {
        var director = menu.Director;
        void QuickSave()
        {
            director.Saves.Save(SaveSlots.Quick);
            director.Page = null;
        }

        return menu.Dialog("pause", new Scroll
        {
            Width = 520,
            MaxHeight = menu.View.Size.Y - 40,
            Padding = 32,
            Gap = 10,
            Style = menu.Solid,
            Children =
            [
                menu.Button("Resume", () => director.Page = null, isMain: true) with { AutoFocus = true },
                director.CanSave && menu.Game.Controls.Allows(PlayerAction.QuickSave)
                    ? menu.Button("Quick save", QuickSave)
                    : null,
                .. MenuSheet.PagesOf(menu).Select(page => menu.Button(MenuSheet.NameOf(page), () => director.Page = page)),
                new Box { Height = 2, Margin = new(0, 8), Style = new() { Background = menu.Theme.Edge } },
                menu.Button("Title",
                    () => menu.Confirm("Go back to the title? Continue will bring you here again.", "Title", director.ShowTitle)),
                menu.View.Host.CanQuit
                    ? menu.Button("Quit",
                        () => menu.Confirm("Quit the game? Continue will bring you here again.", "Quit", director.Quit))
                    : null,
            ],
        }, () => director.Page = null);
    }
}
