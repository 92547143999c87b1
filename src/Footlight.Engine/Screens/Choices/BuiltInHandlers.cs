namespace Footlight.Engine;

/// <summary>A column of buttons above the dialogue box. It scrolls when there are more than fit.</summary>
internal sealed class ButtonList() : ChoiceHandlerKind("ButtonList")
{
    public override Element Render(ChoicesContext choices)
    {
        var size = choices.View.Size;
        var boxHeight = choices.State.Get(ActorSort.Printers.State).Actors.Any(printer => printer.IsVisible)
            ? choices.IsNarrow ? 400 : 290
            : 80;
        var list = new Scroll
        {
            Width = Math.Min(1040, size.X),
            MaxHeight = size.Y - boxHeight,
            Padding = new(40, 36),
            Gap = 16,
            Children = [.. choices.Options.Select(choices.Button), choices.Timer()],
        };
        if (!choices.Actor.IsPlaced)
            return list with { AlignX = Align.Center, AlignY = Align.End, Margin = new(0, 0, 0, boxHeight) };

        var place = choices.FromScene(choices.Actor.Position.AsVector2() * choices.Session.Game.Config.PixelsPerUnit);
        return list with { At = (place.X, place.Y), Anchor = new(0.5f) };
    }
}

/// <summary>Buttons where their options put them, as on a map.</summary>
internal sealed class ButtonArea() : ChoiceHandlerKind("ButtonArea")
{
    public override Element Render(ChoicesContext choices) => new Box
    {
        Children =
        [
            .. choices.Options.Select((option, i) =>
            {
                var place = choices.FromScene(option.Option.Position is [var x, var y]
                    ? new(x, y)
                    : new(0, (((choices.Options.Count - 1) / 2f) - i) * 120));
                return choices.Button(option) with { At = (place.X, place.Y), Anchor = new(0.5f) };
            }),
            choices.Timer() is { } timer ? timer with { AlignY = Align.Start, Margin = 24 } : null,
        ],
    };
}

/// <summary>Replies at the foot of the chat printer.</summary>
internal sealed class ChatReply() : ChoiceHandlerKind("ChatReply")
{
    public static float RowHeight(Theme theme) => (theme.Body.Size * 1.14f) + 40;

    public override Element Render(ChoicesContext choices) => new Column
    {
        Width = ChatPrinter.WidthIn(choices.View),
        AlignX = Align.Center,
        AlignY = Align.End,
        Margin = new(0, 0, 0, Theme.ToolbarHeight),
        Padding = new(42, 22),
        Gap = 12,
        Children =
        [
            .. choices.Options.Select(option =>
                new Label(choices.Spans(option.Text, choices.Theme.Body with { Size = choices.Theme.Body.Size * 0.84f }))
                {
                    OnClick = option.Pick,
                    Disabled = option.Option.IsLocked,
                    AlignX = Align.End,
                    Padding = new(26, 14),
                    Style = new()
                    {
                        Foreground = choices.Theme.Accent,
                        Border = choices.Theme.Accent,
                        BorderWidth = 2,
                        Radius = 26,
                        Opacity = option.Option.IsLocked ? 0.4f : 1,
                    },
                    Hover = new() { Background = choices.Theme.Accent, Foreground = choices.Theme.OnAccent },
                }),
            choices.Timer(),
        ],
    };
}
