namespace Footlight.Engine;

/// <summary>The small panels that come over everything else.</summary>
internal static class Dialogs
{
    public static Element Confirm(MenuContext menu, Confirmation confirmation)
    {
        void Close() => menu.Director.Notices.Confirmation = null;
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
            menu.Director.IsPlaying
                ? menu.Button("Title", menu.Director.ShowTitle)
                : menu.Button("Load", () => menu.Director.Page = Page.Load),
            menu.Session.Player.CanRollBack
                ? menu.Button("Go back", () => menu.Director.RollBack(), isMain: true) with { AutoFocus = true }
                : null,
            !menu.Director.IsPlaying && menu.Session.Game.Starts is [var start, ..]
                ? menu.Button("New game", () => menu.Director.NewGame(start), isMain: true)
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
            menu.Button("Title", menu.Director.ShowTitle, isMain: true),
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
            .. menu.Director.Notices.Toasts.Select(toast =>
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

/// <summary>The field in which the player answers <c>@input</c>.</summary>
internal sealed class QuestionDialog
{
    private Question? shown;
    private string typed = "";

    public Element Render(MenuContext menu, Question question)
    {
        if (!ReferenceEquals(question, shown))
        {
            shown = question;
            typed = question.Initial;
        }

        var theme = menu.Theme;
        var prompt = menu.Session.Show(question.Prompt);
        var isValid = question.Read(typed) is not null;
        void Submit()
        {
            if (ReferenceEquals(menu.State.Question, question))
                menu.Session.Player.Answer(typed);
        }

        var card = menu.Card(
            prompt.Length > 0 ? new Label(menu.Spans(prompt, theme.Body)) : null,
            new TextField(typed, text => typed = text)
            {
                Key = "field",
                Description = prompt.Length > 0 ? Markup.Plain(prompt) : menu["Your answer"],
                TextStyle = theme.Body,
                AutoFocus = true,
                OnSubmit = Submit,
                Padding = new(24, 16),
                Style = new()
                {
                    Background = theme.Text.Fade(0.08f),
                    Radius = theme.Radius * 0.6f,
                    Border = theme.Edge,
                    BorderWidth = 2.5f,
                },
                Focused = new() { Border = theme.Accent },
            },
            Dialogs.Buttons(
                isValid ? null : menu.Note(menu[question.Kind == ValueKind.Number ? "Type a number." : "Type true or false."]),
                menu.Button("OK", Submit, isMain: true) with { Key = "ok", Disabled = !isValid, MinWidth = 160 }));

        // It sits high, clear of the dialogue box and of a phone's keyboard. While the story runs on, it must not hold up
        // reading.
        card = card with
        {
            AlignY = Align.Start,
            Margin = new(0, menu.View.Size.Y * (menu.View.Size.Y < 900 ? 0.05f : 0.22f), 0, 0),
        };
        return menu.State.Main.Pause.Kind == PauseKind.Continue
            ? card with { Key = "question", AlignX = Align.Center, BlocksPointer = true }
            : menu.Dialog("asking", card, cancel: null, dimming: 0.25f) with
            {
                OnCancel = () => menu.Game.Controls.Do(PlayerAction.Pause),
            };
    }
}
