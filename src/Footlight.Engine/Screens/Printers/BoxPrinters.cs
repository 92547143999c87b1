namespace Footlight.Engine;

/// <summary>A box at the bottom of the screen, with the speaker's name above the text.</summary>
internal class DialoguePrinter(string name, float width, bool hasAvatar) : PrinterKind(name)
{
    public DialoguePrinter() : this("Dialogue", 1440, hasAvatar: false) { }

    public override Element Render(PrinterContext printer)
    {
        var theme = printer.Theme;
        var line = printer.Theme.Body.Size * PrinterView.LineHeight;
        var avatar = hasAvatar ? printer.Avatar(printer.Last) : null;
        var (fewest, most) = printer.IsNarrow ? (4, 8) : (2, printer.View.Size.Y < 900 ? 3 : 4);
        var box = new Row
        {
            Width = Math.Min(width, printer.View.Size.X - 48),
            Padding = new(printer.IsNarrow ? 36 : 60, 26, printer.IsNarrow ? 36 : 60, 34),
            Gap = 36,
            ContentY = Align.Start,
            Style = printer.Framed(theme.Box, theme.Config.BoxPicture),
            Children =
            [
                Avatar.Of(avatar, size: 150, radius: theme.Radius),
                new Column
                {
                    Grow = 1,
                    Gap = 6,
                    MinHeight = (line * fewest) + (theme.Body.Size * 1.15f) + 6,
                    Children =
                    [
                        printer.Name(printer.Last, theme.Body.Size * 0.84f) ?? new Box { Height = theme.Body.Size * 0.3f },
                        printer.Text((line * most) + 1) with { Key = "text" },
                    ],
                },
            ],
        };
        return printer.Place is { } place
            ? box with { At = (place.X, place.Y), Anchor = new(0.5f, Math.Clamp(place.Y / printer.View.Size.Y, 0, 1)) }
            : box with { AlignX = Align.Center, AlignY = Align.End, Margin = new(0, 0, 0, Theme.ToolbarHeight) };
    }
}

/// <summary>The dialogue box across the whole screen, with the speaker's avatar.</summary>
internal sealed class WidePrinter() : DialoguePrinter("Wide", 4000, hasAvatar: true);

/// <summary>A page over the whole scene, which fills with lines until it is cleared.</summary>
internal sealed class FullscreenPrinter() : PrinterKind("Fullscreen")
{
    public override bool ClearsEachLine => false;

    public override string SpeechTemplate => "%AUTHOR%: “%TEXT%”";

    public override Element Render(PrinterContext printer)
    {
        var margin = new Vector2(Math.Max(44, (printer.View.Size.X - 1300) / 2), Math.Min(110, printer.View.Size.Y / 11));
        return new Box
        {
            Padding = new(margin.X, margin.Y),
            ContentY = Align.Start,
            Style = new()
            {
                Background = printer.Theme.Panel.Fade(printer.Theme.IsHighContrast ? 1 : 0.9f),
                Foreground = printer.Theme.Text,
            },
            Children = [printer.Text(printer.View.Size.Y - (2 * margin.Y) - Theme.ToolbarHeight)],
        };
    }
}

/// <summary>A speech balloon that sits on its speaker, or where a script puts it. Its appearances are Left and Right.</summary>
internal sealed class BubblePrinter() : PrinterKind("Bubble")
{
    private static readonly Outline Tail = Outline.Parse("M-22-2h44C16 18 0 34-30 42C-18 28-16 14-22-2z");

    public override Element? Render(PrinterContext printer)
    {
        if (printer.Last is null)
            return null;

        var theme = printer.Theme;
        var size = printer.View.Size;
        var width = Math.Min(theme.Body.Size * 18, size.X - 48);
        var height = theme.Body.Size * PrinterView.LineHeight * 5;
        var point = printer.Place ?? printer.SpeakerAt ?? new(size.X / 2, size.Y * 0.4f);
        var leansRight = printer.Actor.Appearance is { } side
            ? side.Equals("Left", StringComparison.OrdinalIgnoreCase)
            : point.X <= size.X / 2;
        var share = point.X + (width * 0.8f) > size.X ? 0.8f : point.X - (width * 0.8f) < 0 || leansRight ? 0.2f : 0.8f;

        // With no room above the speaker's head, it sits beside it, clear of the face.
        var isBeside = point.Y < height && printer.Place is null;
        var x = Math.Clamp(point.X + (isBeside ? (share < 0.5f ? 1 : -1) * 300 : 0),
            (width * share) + 24, Math.Max((width * share) + 24, size.X - (width * (1 - share)) - 24));
        var (paper, ink) = theme.IsHighContrast ? (Color.Black, Color.White) : (Color.Hex(0xFBF8F2), Color.Hex(0x1A1B22));
        return new Column
        {
            At = (x, Math.Clamp(point.Y - 44, Math.Min(height + 60, size.Y / 2), Math.Max(size.Y / 2, size.Y - 120))),
            Anchor = new(share, 1),
            MinWidth = 200,
            MaxWidth = width,
            Padding = new(38, 24, 46, 26),
            Style = new()
            {
                Background = paper,
                Foreground = ink,
                Radius = 38,
                Shadow = new(Color.Black.Fade(0.3f), 16, new(0, 6)),
            },
            OnDraw = (list, box) =>
            {
                var outer = list.Transform;
                list.Transform = Matrix3x2.CreateScale(share < 0.5f ? 1 : -1, 1)
                    * Matrix3x2.CreateTranslation(Math.Clamp(box.X * share, 62, box.X - 62), box.Y) * outer;
                list.Shape(Tail, paper);
                list.Transform = outer;
            },
            Children = [printer.Text(height)],
        };
    }
}
