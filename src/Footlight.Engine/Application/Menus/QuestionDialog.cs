namespace Footlight.Engine;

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
        void Submit() => menu.Session.Driver.Answer(question, typed);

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
