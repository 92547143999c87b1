using Footlight.Scene;
using static Footlight.Playground.Palette;

namespace Footlight.Playground;

internal static class InputPage
{
    public static void Fill(Board board)
    {
        void Report(string title, Node node, params Pointer[] kinds)
        {
            var card = board.Card(title);
            var caption = board.Caption(card, "");
            card.Add(node).Cursor = Cursor.Hand;
            foreach (var kind in kinds) node.On(kind, e => board.Say(caption.Text = $"{e.Kind} on {e.Target.Name ?? "it"}"));
        }

        Report("Down, up, up outside, tap", Tile(Sky, 149, 70, 90), Pointer.Down, Pointer.Up,
            Pointer.UpOutside, Pointer.Tap, Pointer.DoubleClick);
        Report("Bubbling", Pair(), Pointer.Tap);
        Report("Over and out", Pair(), Pointer.Over, Pointer.Out);
        Report("Enter and leave", Pair(), Pointer.Enter, Pointer.Leave);
        Report("Hit where painted", new Shape(Star) { Position = new(149, 74), Scale = new(1.6f), Fill = Gold },
            Pointer.Enter, Pointer.Leave);
        Report("Hit by pixel",
            new Sprite(board.Wren) { Position = new(180, 170), Anchor = new(0.5f, 1), Scale = new(0.16f), HitAlpha = 0.5f },
            Pointer.Enter, Pointer.Leave);
        var small = Dot(Coral, 149, 70, 12);
        small.HitArea = Outline.Ellipse(new(-55, -55, 110, 110));
        small.Add(new Shape(small.HitArea) { Stroke = Mist.Fade(0.4f) });
        Report("A larger hit area", small, Pointer.Enter, Pointer.Leave);

        var card = board.Card("Drag, with mouse or fingers");
        foreach (var tile in (Node[])[card.Add(Tile(Sea, 100, 80)), card.Add(Tile(Coral, 200, 80))])
        {
            tile.Cursor = Cursor.Move;
            tile.On(Pointer.Drag, e => tile.Position += e.Delta);
            tile.On(Pointer.DragEnd, _ => board.Say("Dropped"));
        }

        var star = board.Card("Wheel").Add(new Shape(Star) { Position = Board.Middle, Scale = new(1.6f), Fill = Sky });
        star.On(Pointer.Wheel, e =>
        {
            star.Rotation += e.Delta.Y / 5;
            board.Say(e.Delta.Y > 0 ? "Wheel down" : "Wheel up");
        });

        card = board.Card("Focus: Tab, arrows, gamepad");
        for (var i = 0; i < 3; i++) card.Add(new Bell(board, $"Bell {i + 1}") { Position = new(34 + 84 * i, 48) });
    }

    private static Node Pair()
    {
        var pair = new Node { Name = "the pair" };
        pair.Add(Tile(Sea, 114, 70, 70)).Name = "the left";
        pair.Add(Tile(Coral, 184, 70, 70)).Name = "the right";
        return pair;
    }

    private sealed class Bell : Panel
    {
        public Bell(Board board, string name)
        {
            (Size, Radius, Fill, BorderWidth, FocusMode, Accessible) =
                (new(64), 32, Gold, 4, FocusMode.Full, new(Role.Button, name));
            Activated = () =>
            {
                board.Chime();
                board.Say($"{name} rang");
            };
            On(Pointer.Tap, _ => Activated());
        }

        protected override void OnFocusChanged() => Border = HasFocus ? Color.White : default;
    }
}
