namespace Footlight.Engine;

/// <summary>The small panels that come over everything else.</summary>
internal static class Dialogs
{
    public static Element Confirm(MenuContext menu, Confirmation confirmation)
    {
        void Close() => menu.Flow.Notices.Confirmation = null;
        return menu.Dialog("confirm", menu.Card(
            new Label(menu[confirmation.Question], menu.Theme.Body),
            Buttons(
                menu.Button("Cancel", Close),
                menu.Button(confirmation.Verb, () =>
                {
                    Close();
                    confirmation.Yes();
                }, isMain: true) with
                { AutoFocus = true })), Close);
    }

    public static Element Fault(MenuContext menu, string message) => menu.Dialog("fault", menu.Card(
        menu.Heading(menu["The story cannot go on"], 40),
        menu.Note(message),
        Buttons(
            menu.Flow.IsPlaying
                ? menu.Button("Title", menu.Flow.ShowTitle)
                : menu.Button("Load", () => menu.Flow.Page = MenuPage.Load),
            menu.Session.Player.CanRollBack
                ? menu.Button("Go back", () => menu.Flow.RollBack(), isMain: true) with { AutoFocus = true }
                : null,
            !menu.Flow.IsPlaying && menu.Session.Game.Starts is [var start, ..]
                ? menu.Button("New game", () => menu.Flow.NewGame(start), isMain: true)
                : null)), cancel: null);

    public static Element TheEnd(MenuContext menu) => new Column
    {
        Key = "end",
        AlignX = Align.Center,
        AlignY = Align.Center,
        Margin = new(0, 0, 0, 200),
        Padding = new(72, 44),
        Gap = 24,
        Style = menu.Theme.Box,
        Enter = new() { Opacity = 0 },
        Transition = TimeSpan.FromMilliseconds(700),
        Children =
        [
            menu.Heading(menu["The End"], 56) with { TextAlign = TextAlign.Center },
            menu.Button("Title", menu.Flow.ShowTitle, isMain: true),
        ],
    };

    public static Element Toasts(MenuContext menu) => new Column
    {
        Key = "toasts",
        AlignX = Align.Center,
        AlignY = Align.Start,
        ContentX = Align.Center,
        Margin = 28,
        Gap = 10,
        Children =
        [
            .. menu.Flow.Notices.Toasts.Select(toast =>
                new Label(menu.Spans(menu.Session.Show(toast.Text), menu.Theme.Caption))
                {
                    Key = toast,
                    MaxWidth = Math.Min(1000, menu.View.Size.X - 56),
                    Padding = new(32, 16),
                    Style = menu.Solid with
                    {
                        Border = toast.IsWarning ? Color.Hex(0xFF8A70) : menu.Theme.Accent.Fade(0.6f),
                        BorderWidth = 2,
                    },
                    Enter = new() { Opacity = 0, Offset = new(0, -16) },
                    Exit = new() { Opacity = 0 },
                    Transition = TimeSpan.FromMilliseconds(220),
                }),
        ],
    };

    public static Row Buttons(params IReadOnlyList<Element?> buttons) =>
        new() { Gap = 16, ContentX = Align.End, Children = buttons };
}
