using System.Numerics;
using Footlight.Scene;
using static Footlight.Playground.Palette;

namespace Footlight.Playground;

internal static class ViewsPage
{
    private static readonly Outline Tick = Outline.Parse("M5 12l5 5 9-10");
    private static readonly Style Well = new() { Background = Night, Radius = 8, Border = Mist.Fade(0.3f) };

    public static void Fill(Board board)
    {
        var (name, volume, isOn, isAsking) = ("", 0.6f, true, false);
        List<string> crew = ["Maud", "Wren", "Heron"];

        board.Card("Text field", _ => new Column
        {
            Gap = 12,
            Children =
            [
                new TextField(name, text => name = text)
                {
                    Placeholder = "Your name",
                    Padding = 10, Style = Well, Focused = new() { Border = Gold }, OnSubmit = () => board.Say($"Hello, {name}"),
                },
                new Label(name.Length > 0 ? $"Welcome aboard, {name}." : "Nobody is aboard."),
            ],
        });
        board.Card("Slider and toggle", _ => new Column
        {
            Gap = 16,
            Children = [Slider(volume, value => volume = Math.Clamp(value, 0, 1)), Toggle("Lamps lit", isOn, () => isOn = !isOn)],
        });
        board.Card("Scroll", _ => new Scroll
        {
            Gap = 6,
            Padding = new(0, 0, 14, 0),
            Children = [.. Enumerable.Range(1, 20).Select(berth => Button($"Berth {berth}", () => board.Say($"Berth {berth}")))],
        });
        board.Card("Keys: click one to send it last", _ => new Column
        {
            Gap = 6,
            Children = [.. crew.Select(member =>
                Button(member, () => crew = [.. crew.Where(other => other != member), member]) with { Key = member })],
        });
        board.Card("Rows, columns and growth", _ => new Column
        {
            Gap = 6,
            Children = [Bars(1, 1, 1), Bars(1, 2, 4), Bars(3, 1)],
        });
        board.Card("An asset hook, clipped", view => new Picture(view.UseTexture("Dawn.webp"))
        {
            Fit = Fit.Cover,
            Clip = true,
            Description = "The harbour at dawn",
            Style = new() { Radius = 24, Border = Gold, BorderWidth = 2 },
        });
        board.Card("Draw and tick hooks", _ => new Box
        {
            OnDraw = (list, size) =>
            {
                for (var i = 0; i < 12; i++)
                    list.Box(new(i * size.X / 12, size.Y * (11 - i) / 12, 16, size.Y * (i + 1) / 12), Sea, 4);
            },
            OnTick = (node, _) =>
                node.Tint = Color.Lerp(Color.White, Sky, MathF.Abs(MathF.Sin((float)board.Root!.Time.TotalSeconds))),
        });
        board.Card("A custom element",
            _ => new Row { ContentX = Align.Stretch, Children = [new Medal(1), new Medal(0.7f), new Medal(1.2f)] });

        View? dialog = null;
        void Ask(bool asks)
        {
            isAsking = asks;
            dialog!.Refresh();
        }
        board.Card("A modal", _ => Button("Abandon ship", () => Ask(true)) with { AlignX = Align.Center, AlignY = Align.Center });
        dialog = board.Add(new View(board.Host, _ => isAsking ? Dialog(() => Ask(false)) : null) { Size = new(1280, 720) });
    }

    private static Row Bars(params float[] shares) => new()
    {
        Grow = 1,
        Gap = 6,
        ContentY = Align.Stretch,
        Children = [.. shares.Select(share =>
            new Box { Grow = share, Style = new() { Radius = 6, Background = Color.Lerp(Sky, Coral, share / 4) } })],
    };

    private static Box Slider(float value, Action<float> set) => new()
    {
        Description = "Volume",
        Level = value,
        SpokenValue = $"{(int)MathF.Round(value * 100)}%",
        Padding = 12,
        OnDrag = at => set(at.X),
        OnAdjust = step => set(value + step / 10f),
        Focused = Well,
        Children =
        [
            new Box { Height = 6, Style = new() { Background = Color.White.Fade(0.15f), Radius = 3 } },
            new Box { Height = 6, Width = Length.Percent(100 * value), Style = new() { Background = Gold, Radius = 3 } },
            new Box
            {
                At = (Length.Percent(100 * value), 3),
                Anchor = new(0.5f),
                Width = 20,
                Height = 20,
                Style = new() { Background = Color.White, Radius = 10 },
            },
        ],
    };

    private static Row Toggle(string text, bool isOn, Action flip) => new()
    {
        Role = Role.Toggle,
        Level = isOn ? 1 : 0,
        OnClick = flip,
        Gap = 10,
        Padding = 8,
        Hover = Well,
        Children =
        [
            new Icon(Tick) { Style = new() { Radius = 6, Background = isOn ? Gold : Night, Foreground = Night } },
            new Label(text),
        ],
    };

    private static Box Dialog(Action close) => new()
    {
        Modal = true,
        OnCancel = close,
        Style = new() { Background = Color.Black.Fade(0.6f) },
        Enter = new() { Opacity = 0 },
        Exit = new() { Opacity = 0 },
        Children =
        [
            new Column
            {
                AlignX = Align.Center, AlignY = Align.Center, Padding = 28, Gap = 20,
                Style = new() { Background = Slate, Radius = 16, Shadow = new(Color.Black, 20, new(0, 10)) },
                Enter = new() { Scale = 0.9f },
                Children =
                [
                    new Label("Abandon ship?", new() { Size = 24, Bold = true }) { Role = Role.Heading },
                    new Row
                    {
                        Gap = 8,
                        Children = [Button("Stay", close) with { Grow = 1 }, Button("Jump", close) with { Grow = 1 }],
                    },
                ],
            },
        ],
    };

    private sealed record Medal(float Weight) : CustomElement<Shape>
    {
        protected override Shape Create(View view) => new(Star) { Fill = Gold, Pivot = Star.Bounds.Position };

        protected override void Apply(Shape node, View view) => node.Scale = new(Weight);

        protected override Vector2 Measure(Shape node, Vector2 room) => Star.Bounds.Size * Weight;
    }
}
