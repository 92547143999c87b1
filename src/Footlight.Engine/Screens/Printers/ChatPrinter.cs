namespace Footlight.Engine;

/// <summary>A messenger's column of bubbles. Each message is "typed" for as long as its reveal would take.</summary>
internal sealed class ChatPrinter() : PrinterKind("Chat")
{
    public override bool ClearsEachLine => false;

    public override bool SeparatesMessages => true;

    public static float WidthIn(View view) => Math.Min(820, view.Size.X - 48);

    public override Element Render(PrinterContext printer)
    {
        var replies = printer.State.Options.Count(option =>
            ChoiceHandlerKind.Of(option.Handler, printer.Session.Game) is ChatReply);
        var messages = printer.Messages;
        return new Box
        {
            Width = WidthIn(printer.View),
            AlignX = Align.Center,
            Margin = new(0, 40, 0, Theme.ToolbarHeight),
            Padding = new(28, 28, 28, 28 + (replies * ChatReply.RowHeight(printer.Theme))),
            Style = printer.Theme.Box,
            Children =
            [
                new Scroll
                {
                    FollowEnd = true,
                    Gap = 14,
                    ContentY = Align.End,
                    Padding = new(0, 0, 14, 0),
                    Children = [.. messages.Select((message, i) => Bubble(printer, message,
                        i > 0 ? messages[i - 1] : null, i == messages.Count - 1 && printer.IsRevealing))],
                },
            ],
        };
    }

    private static Row Bubble(PrinterContext printer, ShownMessage message, ShownMessage? before, bool isTyping)
    {
        var theme = printer.Theme;
        var isOwn = message.Speaker is null;
        var opens = before?.Speaker != message.Speaker || before is null;
        var style = theme.Body with { Size = theme.Body.Size * 0.84f };
        var avatar = printer.Avatar(message);
        return new Row
        {
            Key = message.Number,
            Gap = 16,
            ContentX = isOwn ? Align.End : Align.Start,
            ContentY = Align.End,
            Enter = new() { Opacity = 0, Offset = new(0, 16) },
            Children =
            [
                Avatar.Of(avatar, size: 64, radius: 32),
                new Column
                {
                    MaxWidth = WidthIn(printer.View) * 0.72f,
                    Padding = new(24, 14),
                    Style = new()
                    {
                        Background = isOwn ? theme.Accent : theme.Text.Fade(0.1f),
                        Foreground = isOwn ? theme.OnAccent : theme.Text,
                        Radius = 26,
                    },
                    Children =
                    [
                        opens ? printer.Name(message, style.Size * 0.78f) : null,
                        isTyping
                            ? new Label("• • •", style with { Wave = 0.12f, Alpha = 0.7f })
                            : new Label(printer.Spans(message.Text, style)),
                    ],
                },
            ],
        };
    }
}
