/// <summary>A list of options that says how long ago it was last used.</summary>
public sealed class Remembering() : ChoiceHandlerKind("Remembering")
{
    public override Element Render(ChoicesContext choices)
    {
        var (last, now) = (choices.Actor.Values["lastUsed"], choices.State.LastLine?.Number ?? 0);
        void Pick(ShownOption option)
        {
            choices.Do(story =>
                ActorSort.ChoiceHandlers.Put(choices.Actor with { Values = choices.Actor.Values.With("lastUsed", now) }, story));
            option.Pick();
        }

        return new Column
        {
            Width = Math.Min(720, choices.View.Size.X - 48),
            AlignX = Align.Center,
            AlignY = Align.Center,
            Margin = new(0, 0, 0, 280),
            Gap = 14,
            Children =
            [
                .. choices.Options.Select(option => choices.Button(option with { Pick = () => Pick(option) })),
                last.Kind == ValueKind.Unset
                    ? null
                    : new Label($"You last chose {now - last.ToNumber()} lines ago.", choices.Theme.Caption)
                {
                    AlignX = Align.Center, Padding = new(24, 8), Style = choices.Theme.Box,
                },
            ],
        };
    }
}

/// <summary>An option in the theme's accent, for <c>button:Glowing</c>.</summary>
public sealed class Glowing() : ButtonKind("Glowing")
{
    public override Element Render(ShownOption option, ScreenContext screen) =>
        new Label(screen.Spans(option.Text, screen.Theme.Body))
        {
            Padding = 16,
            TextAlign = TextAlign.Center,
            Style = screen.Theme.Box with
            {
                Foreground = screen.Theme.Accent.Fade(option.Option.IsLocked ? 0.45f : 1),
                Shadow = new(screen.Theme.Accent.Fade(option.Option.IsLocked ? 0 : 0.8f), 24),
            },
            Hover = new() { Background = screen.Theme.Accent, Foreground = screen.Theme.OnAccent },
        };
}
