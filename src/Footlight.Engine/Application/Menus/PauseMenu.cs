namespace Footlight.Engine;

/// <summary>The list that opens over a game in play.</summary>
internal static class PauseMenu
{
    public static Element Render(MenuContext menu)
    {
        var flow = menu.Flow;
        void QuickSave()
        {
            flow.Saves.Save(SaveSlots.Quick);
            flow.Page = null;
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
                menu.Button("Resume", () => flow.Page = null, isMain: true) with { AutoFocus = true },
                flow.CanSave && menu.Game.Controls.Allows(PlayerAction.QuickSave)
                    ? menu.Button("Quick save", QuickSave)
                    : null,
                .. MenuSheet.PagesOf(menu).Select(page => menu.Button(MenuSheet.NameOf(page), () => flow.Page = page)),
                new Box { Height = 2, Margin = new(0, 8), Style = new() { Background = menu.Theme.Edge } },
                menu.Button("Title",
                    () => menu.Confirm("Go back to the title? Continue will bring you here again.", "Title", flow.ShowTitle)),
                menu.View.Host.CanQuit
                    ? menu.Button("Quit",
                        () => menu.Confirm("Quit the game? Continue will bring you here again.", "Quit", flow.Quit))
                    : null,
            ],
        }, () => flow.Page = null);
    }
}
