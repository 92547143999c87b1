using System.Numerics;
using Footlight.Motion;
using Footlight.Scene;
using static Footlight.Playground.Palette;

namespace Footlight.Playground;

internal static class TickersPage
{
    public static void Fill(Board board)
    {
        var area = Board.CardSize;
        void Loop(string title, Node node, params Func<Node, Ticker>[] steps)
        {
            board.Card(title).Add(node);
            board.Animator.Run(Ticker.Sequence(Animation.Forever, [.. steps.Select(step => step(node))]));
        }
        Shape Dart(float x, float y) => new(Arrow) { Position = new(x, y), Fill = Gold, Scale = new(1.5f) };

        Loop("To a point, gaining speed", Dot(Sky, 30, 80), n => Move.To(n, new(268, 80), Speed.Linear(0, 300, 600)),
            n => Move.To(n, new(30, 80), 400));
        Loop("To percentages", Dot(Sea, 30, 30), n => Move.ToPercent(n, new(85, 80), area, 150),
            n => Move.ToPercent(n, new(15, 20), area, 150));
        Loop("To alignments", Tile(Coral, 28, 28), n => Move.ToAlignment(n, Vector2.One, area, 150),
            n => Move.ToAlignment(n, Vector2.Zero, area, 150));

        var card = board.Card("Chase");
        var quarry = card.Add(Dot(Sea, 0, 0, 16));
        quarry.Animate().Follow(Route.From(new(215, 80)).ArcAround(new(149, 80), MathF.Tau), 3).Loop();
        var hunter = card.Add(Dot(Coral, 20, 20));
        board.Animator.Run(Ticker.Sequence(Animation.Forever, Move.Chase(hunter, quarry, 150),
            Move.To(hunter, new(20, 20), 400)));

        Loop("At an angle, for a while", Dot(Gold, 40, 130), n => Move.AtAngle(n, -0.4f, 160).ForAtMost(1.4),
            n => Move.To(n, new(40, 130), 400));
        Loop("Face", Dart(149, 80), n => Move.Face(n, default, 2), n => Move.Face(n, area, 2),
            n => Move.Face(n, new(area.X, 0), 2));
        Loop("Rotate, ever faster", Tile(Sky, 149, 80), n => Move.Rotate(n, Speed.Exponential(0.5f, 2, 12)).ForAtMost(5));
        Loop("Fade and zoom", Tile(Sea, 149, 80), n => Move.Fade(n, 0.2f, 1), n => Move.Fade(n, 1, 1),
            n => Move.Zoom(n, new(2), 2), n => Move.Zoom(n, new(1), 2));
        Loop("Mirror, once loaded",
            new Sprite(board.Wren) { Position = new(149, 170), Anchor = new(0.5f, 1), Scale = new(0.16f) }, n =>
                Move.Mirror(n, 0.2f).OnceLoaded());
        Loop("Tint and shake", Tile(Color.White, 149, 80), n => Move.Tint(n, Coral, 1),
            n => Move.Shake(n, new(12, 0), 8, 400), n => Move.Tint(n, Color.White, 1));
        Loop("A ticker of your own", Dot(Gold, 149, 20), n => new Bounce(n));

        var sparks = board.Card("Removed when done");
        var count = 0;
        board.Animator.Play(Timeline.Call(() =>
        {
            var spark = sparks.Add(Dot(Color.Lerp(Gold, Coral, count % 5 / 4f), 149, 80, 12));
            board.Animator.Run(Move.AtAngle(spark, 2.4f * count++, 70));
            board.Animator.Run(Move.Fade(spark, 0, 0.9f).ThenDestroy(spark));
        }).Then(Timeline.Wait(0.06)).Repeat());
    }

    private sealed class Bounce(Node ball) : Ticker(ball)
    {
        private double seconds;

        protected override double? Tick(double seconds)
        {
            this.seconds += seconds;
            ball.Y = 150 - 130 * (float)Math.Abs(Math.Cos(2.5 * this.seconds));
            return null;
        }
    }
}
