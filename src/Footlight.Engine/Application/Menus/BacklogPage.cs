namespace Footlight.Engine;

/// <summary>The lines read so far. Clicking one goes back to it.</summary>
internal sealed class BacklogPage
{
    // Laying out a thousand lines at once would stall a browser, so earlier ones come a batch at a time.
    private const int Batch = 60;

    private int batches = 1;

    public void Close() => batches = 1;

    public Element Render(MenuContext menu)
    {
        var entries = menu.Session.Player.History.Backlog(menu.State);
        return new Scroll
        {
            FollowEnd = true,
            Padding = new(0, 0, 14, 0),
            Children =
            [
                entries.Count > Batch * batches
                    ? menu.Button("Earlier", () => batches++) with { AlignX = Align.Center, Margin = 8 }
                    : null,
                entries.Count == 0 ? menu.Note(menu["Nothing has been said yet."]) : null,
                .. entries.TakeLast(Batch * batches)
                    .Select(entry => Entry(menu, entry, entry.Line.Number == entries[^1].Line.Number)),
            ],
        };
    }

    private static Row Entry(MenuContext menu, BacklogEntry entry, bool isLast)
    {
        var theme = menu.Theme;
        var session = menu.Session;
        var line = entry.Line;
        var style = theme.Body with { Size = theme.Body.Size * 0.82f };
        var color = theme.Chosen(line.Speaker is null ? null : session.Game.Config.Characters[line.Speaker]?.Color)
            ?? theme.Accent;
        var name =
            new Label(menu.Spans(session.NameOf(line.Speaker, line.Label) ?? "", style with { Bold = true, Color = color }));
        var text = new Label(menu.Spans(session.Show(line.Parts, line.Number),
            line.IsPick ? style with { Color = theme.Accent, Italic = true } : style));
        var canReturn = entry.Moment is not null && !line.IsPick && menu.Game.Controls.Allows(PlayerAction.Rollback);
        return new()
        {
            Key = line.Number,
            Children =
            [
                new Row
                {
                    Grow = 1,
                    Gap = 32,
                    Padding = new(18, 12),
                    ContentY = Align.Start,
                    OnClick = canReturn
                        ? () => menu.Confirm("Go back to this line?", "Go back", () => menu.Flow.RollBack(entry.Moment))
                        : null,
                    FocusMode = FocusMode.Full,
                    AutoFocus = isLast,
                    Style = new() { Radius = theme.Radius * 0.6f },
                    Hover = new() { Background = theme.Text.Fade(0.08f) },
                    Children = menu.IsNarrow
                        ? [new Column { Grow = 1, Children = [line.Speaker is null ? null : name, text] }]
                        : [name with { Width = 250, TextAlign = TextAlign.End }, text with { Grow = 1 }],
                },
                line.Voice is { } clip
                    ? menu.IconButton(Icons.Voice, "Play the voice",
                        () => menu.Game.Presenter.Sounds.Play(new(new(Channel.Voice, clip)) { IfPlaying = IfPlaying.Restart }))
                    : null,
            ],
        };
    }
}
