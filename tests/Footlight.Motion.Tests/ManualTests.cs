namespace Footlight.Motion.Tests;

/// <summary>The examples of docs/motion.md, word for word.</summary>
public class ManualTests
{
    [Fact]
    public void Every_example_in_the_manual_is_compiled_here() =>
        Manual.AssertCompiled("docs/motion.md", "tests/Footlight.Motion.Tests/ManualTests.cs");

    [Fact]
    public void The_first_tween()
    {
        using var animator = new Animator();
        var lamp = new Lamp();
        var glow = new Property<Lamp, float>("glow", l => l.Glow, (l, value) => l.Glow = value);

        animator.Play(Tween.To(lamp, glow, 1, seconds: 2, Ease.OutQuad));
        animator.Update(1); // lamp.Glow is now 0.75
        Assert.Equal(0.75f, lamp.Glow);
    }

    [Fact]
    public void A_timeline()
    {
        using var animator = new Animator();
        var (hero, isSkipping, rings) = (new Thing(), true, 0);
        Action ring = () => rings++;
        var entrance = animator.Play(Timeline.Sequence(
            Timeline.Parallel(
                Tween.Between(hero, Movable.Alpha, 0, 1, 0.2),
                Tween.By(hero, Movable.X, Relative.Add, 300, 0.5, Ease.OutCubic)),
            Timeline.Call(ring),
            Tween.To(hero, Movable.Y, -20, 0.1).PingPong(4).Delay(0.3)));

        if (isSkipping) entrance.Complete();
        Assert.Equal((new(300, 0), 1), (hero.Position, rings));
    }

    [Fact]
    public void A_path_and_a_ticker()
    {
        using var animator = new Animator();
        var (boat, ghost) = (new Thing(), new Thing());
        var route = Route.From(new(0, 0)).LineTo(new(200, 0)).ArcAround(new(200, 100), MathF.PI).Close();
        animator.Play(Tween.Along(boat, route, seconds: 8, facing: true).Repeat());
        animator.Run(Ticker.Sequence(
            rounds: 1,
            Move.To(ghost, new(400, 0), Speed.Linear(start: 0, gainPerSecond: 200, limit: 300)),
            Move.Fade(ghost, 0, speed: 2)).ThenDestroy(ghost));
        animator.Update(9);
        Assert.Equal(route.Length / 8, boat.Position.X, 0.01f);
        Assert.True(ghost.IsDestroyed);
    }

    [Fact]
    public void Saving()
    {
        using var animator = new Animator();
        var hero = new Thing();
        var names = new MotionNames().Add("hero", hero);
        var json = animator.Play(Tween.To(hero, Movable.X, 100, 4)).Save(names);

        using var later = new Animator();
        later.Load(json, names);
        later.Update(1);
        Assert.Equal(25, hero.Position.X);
    }

    private sealed class Lamp
    {
        public float Glow { get; set; }
    }
}
