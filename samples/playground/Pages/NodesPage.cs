using System.Numerics;
using Footlight.Scene;
using static Footlight.Playground.Palette;

namespace Footlight.Playground;

internal static class NodesPage
{
    public static void Fill(Board board)
    {
        var card = board.Card("Sprite, frame and tint");
        card.Add(new Sprite(board.Quay) { Position = new(14, 4), Size = new(176, 99) });
        card.Add(new Sprite(board.Quay)
        {
            Position = new(196, 4),
            Size = new(88, 150),
            Frame = new(new Rect(800, 200, 352, 600)),
            Tint = Gold,
        });

        card = board.Card("Scale, rotation, skew and pivot");
        card.Add(Tile(Sky, 60, 80)).Animate().RotateTo(MathF.Tau, 6).Loop();
        card.Add(Tile(Sea, 150, 80)).Skew = new(-0.4f, 0);
        var swinging = card.Add(Tile(Coral, 240, 30, 36));
        (swinging.Pivot, swinging.Rotation, swinging.Scale) = (new(0, -40), -0.4f, new(1, 1.4f));
        swinging.Animate().RotateTo(0.4f, 1, Motion.Ease.InOutSine).Loop(pingPong: true);

        card = board.Card("Panels");
        card.Add(new Panel
        {
            Position = new(24, 24),
            Size = new(110),
            Radius = 18,
            Fill = Brush.Vertical(Gold, Coral),
            Shadow = new(Coral.Fade(0.6f), 10, new(0, 8)),
        });
        card.Add(new Panel
        {
            Position = new(164, 24),
            Size = new(110),
            Radius = new(40, 4, 40, 4),
            Border = Brush.Horizontal(Sea, Sky),
            BorderWidth = 4,
        });

        card = board.Card("Shapes and gradients");
        card.Add(new Shape(Star)
        {
            Position = new(60, 84),
            Fill = Brush.Radial(new(0.5f), new(0.5f), new(0, Color.White), new(1, Gold)),
        });
        card.Add(new Shape(Outline.Ellipse(new(115, 54, 70, 60))) { Fill = Sky.Fade(0.4f), Stroke = Sky, StrokeWidth = 3 });
        card.Add(new Shape(Outline.Parse("M205 120c10-120 30 60 45-30s25-20 30-40"))
        {
            Stroke = Brush.Horizontal(Sea, Coral),
            StrokeWidth = 6,
        });

        var frame = Paint(24, 24,
            (x, y) => Math.Min(Math.Min(x, y), Math.Min(23 - x, 23 - y)) switch { < 2 => Gold, 4 => Coral, _ => Night });
        board.Card("Nine-slice")
            .Add(new NineSlice(new(frame, Border: 8, BorderScale: 2)) { Position = new(24, 20), Size = new(250, 120) });

        var strip = Paint(64, 8,
            (x, y) => Math.Abs(x % 8 - 3.5) < 2 && y >= 7 - x / 8 ? Color.Lerp(Sea, Gold, x / 63f) : default);
        strip.IsPixelated = true;
        var sheet = SpriteSheet.Grid(strip, new(8), 8, 1).Define("rise", new([0, 1, 2, 3, 4, 5, 6, 7]) { Next = "fall" })
            .Define("fall", new([6, 4, 2]) { Next = "rise", Speed = 0.5f });
        card = board.Card("Sprite sheet");
        for (var i = 0; i < 4; i++)
            card.Add(new AnimatedSprite(sheet) { Position = new(20 + 64 * i, 50), Scale = new(8) }).GoToAndPlay("rise", 2 * i);

        card = board.Card("Depth and alpha");
        for (var i = 0; i < 5; i++)
        {
            var tile = card.Add(Tile(Color.Lerp(Sky, Coral, i / 4f), 69 + 40 * i, 80, 70));
            (tile.Z, tile.Alpha) = (-Math.Abs(i - 2), 1 - 0.2f * Math.Abs(i - 2));
        }

        card = board.Card("Add, multiply and screen");
        card.Add(new Sprite(board.Dawn) { Position = new(14, 4), Size = new(270, 152) });
        for (var i = 0; i < 3; i++) card.Add(Dot(Coral, 62 + 87 * i, 80, 76)).Blend = Blend.Add + i;

        card = board.Card("Bounds");
        var star = card.Add(new Shape(Star) { Position = Board.Middle, Fill = Gold, Scale = new(1.4f, 1) });
        var bounds = card.Add(new Panel { Border = Mist });
        star.Animate().RotateTo(MathF.Tau, 8).Loop().Updated += () =>
        {
            var area = star.LocalBounds.Transform(star.LocalTransform);
            (bounds.Position, bounds.Size) = (area.Position, area.Size);
        };

        var parade = board.Card("Culling: 500 tiles, five drawn").Add(new Node());
        for (var i = 0; i < 500; i++) parade.Add(Tile(i % 2 == 0 ? Sea : Sky, 70 * i, 80)).Cull = true;
        parade.Animate().MoveBy(new(-70 * 490, 0), 600).Loop();

        card = board.Card("Frame systems");
        var dots = new Dictionary<int, Vector2>();
        var pixel = Paint(12, 12, (x, y) => Gold.Fade(Math.Clamp(6 - float.Hypot(x - 5.5f, y - 5.5f), 0, 1)));
        board.Root!.Systems.Add(new Orbit(dots));
        board.Root.Systems.Add(new SpriteSync<int, Vector2>("sprites", card, dots,
            (place, sprite) => (sprite.Texture, sprite.Position) = (pixel, place)));

        card = board.Card("Tilted clip");
        card.Add(new Node { Position = Board.Middle, Rotation = 0.2f, Clip = new(-90, -50, 180, 100) })
            .Add(new Sprite(board.Quay) { Anchor = new(0.5f), Size = new(320, 180), Rotation = -0.2f });
    }

    private sealed class Orbit(Dictionary<int, Vector2> dots) : FrameSystem("orbit")
    {
        private float seconds;

        protected override void Update(TimeSpan elapsed)
        {
            seconds += (float)elapsed.TotalSeconds;
            for (var i = 0; i < 24; i++)
                dots[i] = new Vector2(143, 74)
                    + new Vector2(110 * MathF.Cos(seconds + i / 4f), 56 * MathF.Sin(2 * seconds + i / 2f));
        }
    }
}
