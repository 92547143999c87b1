using System.Numerics;
using Footlight.Motion;
using Footlight.Scene;
using static Footlight.Playground.Palette;

namespace Footlight.Playground;

internal static class TweensPage
{
    private static readonly Property<TextNode, string> Words = new("text", node => node.Text, (node, text) => node.Text = text);

    public static void Fill(Board board)
    {
        var animator = board.Animator;
        Eases(board, "Named eases", "EaseOutCubic", "EaseInOutBack", "EaseOutBounce", "EaseOutElastic");
        Eases(board, "CSS, steps and springs", "ease-in-out", "cubic-bezier(0.9, 0, 0.1, 1)", "steps(5)", "spring(180, 8, 1)");

        board.Card("A chain of verbs").Add(Tile(Color.White, 60, 80)).Animate()
            .MoveBy(new(180, 0), 0.8, Ease.OutCubic).TintTo(Coral, 0.8)
            .Then(0.2).ScaleTo(new(1.5f), 0.4, Ease.OutBack).RotateTo(MathF.PI / 2, 0.4)
            .Then().FadeTo(0.2f, 0.4).Loop(pingPong: true);

        var card = board.Card("Stagger");
        var dots = Enumerable.Range(0, 9).Select(i => card.Add(Dot(Color.Lerp(Sea, Sky, i / 8f), 29 + 30 * i, 130))).ToList();
        animator.Play(
            Timeline.Stagger(dots, 0.08,
                (dot, i) => Tween.By(dot, Movable.Y, Relative.Subtract, 50 + 6 * i, 0.5, Ease.OutQuad).PingPong(2)).Repeat());

        var hopper = board.Card("Key frames").Add(Dot(Gold, 40, 130));
        animator.Play(Tween.Keys(hopper, Movable.Position, new(0, new(40, 130)), new(0.6, new(110, 30), Ease.OutQuad),
            new(1.2, new(180, 130), Ease.OutBounce), new(2, new(260, 60), Ease.InOutSine)).PingPong());

        card = board.Card("A path, drawn as it is followed");
        var route = Route.From(new(40, 130)).CurveTo(new(60, -40), new(150, 200), new(200, 30))
            .ArcAround(new(215, 80), MathF.PI).Close();
        var trail = card.Add(new Shape(Outline.Polygon([])) { Stroke = Sea, StrokeWidth = 2 });
        var flight = card.Add(new Shape(Arrow) { Fill = Gold }).Animate().Follow(route, 4, facing: true).Loop();
        flight.Updated += () =>
            trail.Outline = Outline.Polygon(route.Part(0, (float)(flight.Time % 4 / 4)).Points, closed: false);

        var score = board.Card("Numbers in text, rounded")
            .Add(new TextNode(board.Host.Text, "", new() { Size = 32 }) { Position = new(24, 56) });
        animator.Play(Tween.Between(score, Words, "0 m, 0 knots", "950 m, 12 knots", 3, roundTo: 1).PingPong());

        Controls(board);
        SaveAndLoad(board);

        card = board.Card("Overwrite: click anywhere");
        var follower = card.Add(Dot(Coral, 149, 80));
        card.HitArea = Outline.Parse("M0 0h298v170h-298z");
        card.On(Pointer.Down, e => follower.Animate().MoveTo(e.Local, 1, Ease.OutElastic).Play());

        card = board.Card("Events");
        var (caption, turns) = (board.Caption(card, "Started"), 0);
        card.Add(Dot(Sky, 40, 70)).Animate().MoveBy(new(218, 0), 0.7, Ease.InOutSine).Loop(pingPong: true).Turned += () =>
            caption.Text = $"Turn {++turns}";

        card = board.Card("Awaiting");
        _ = Patrol(card.Add(Tile(Sea, 60, 50, 36)));
    }

    private static async Task Patrol(Node guard)
    {
        Vector2[] posts = [new(240, 50), new(240, 120), new(60, 120), new(60, 50)];
        for (var post = 0; await guard.Animate().MoveTo(posts[post % 4], 0.6, Ease.InOutQuad).Play();) post++;
    }

    private static void Eases(Board board, string title, params string[] names)
    {
        var card = board.Card(title);
        for (var i = 0; i < names.Length; i++)
        {
            card.Add(new TextNode(board.Host.Text, names[i], new() { Size = 11 }) { Position = new(14, 40 * i), Color = Mist });
            if (Ease.TryParse(names[i], out var ease))
                card.Add(Dot(Gold, 40, 26 + 40 * i, 14)).Animate().MoveBy(new(190, 0), 1.6, ease).Then(0.4).Loop();
        }
    }

    private static void Controls(Board board)
    {
        var dot = Dot(Gold, 30, 30);
        var play = dot.Animate(board.Animator).MoveBy(new(238, 0), 3).Loop(pingPong: true);
        Buttons(board, "Control", dot, ("Pause", play.Pause), ("Resume", play.Resume),
            ("Reverse", play.Reverse), ("Seek", () => play.Seek(1.5)),
            ("Faster", () => play.TimeScale *= 1.5), ("Cancel", play.Cancel));
    }

    private static void SaveAndLoad(Board board)
    {
        var dot = Dot(Sea, 30, 30);
        var names = new MotionNames().Add("dot", dot);
        Playback play = dot.Animate(board.Animator).MoveBy(new(238, 0), 3).Loop(pingPong: true);
        var saved = play.Save(names);
        void Load()
        {
            play.Cancel();
            play = board.Animator.Load(saved, names);
        }
        Buttons(board, "Saved as data", dot, ("Save", () => saved = play.Save(names)), ("Load", Load));
    }

    private static void Buttons(Board board, string title, Node shown, params (string Name, Action Click)[] buttons) =>
        board.Card(title, _ => new Row
        {
            Wrap = true,
            Gap = 6,
            AlignY = Align.End,
            Children = [.. buttons.Select(button => Button(button.Name, button.Click))],
        }).Add(shown);
}
