namespace Footlight.Motion.Tests;

public class AnimatorTests : Rig
{
    [Theory, InlineData(Overwrite.None, 3), InlineData(Overwrite.Property, 2), InlineData(Overwrite.Target, 1)]
    public void The_newest_tween_shows_and_overwrites_as_asked(Overwrite overwrite, int left)
    {
        Animator.Play(Thing.To(100));
        Animator.Play(Tween.To(Thing, Movable.Alpha, 0, 1));
        Run(0.2);
        Animator.Play(Tween.Between(Thing, Thing.Amount, 0, -10, 1, Ease.InQuad), overwrite);
        Run(0.5);
        ExpectValue(-2.5f);
        Assert.Equal(left, Animator.Of(Thing).Count);
        Animator.Cancel(Thing);
        Assert.Equal(0, Animator.Count);
    }

    [Fact]
    public void A_paused_group_holds_all_but_those_that_ignore_it()
    {
        var menu = new Thing();
        Animator.Play(Thing.To(10));
        Animator.Play(menu.To(10)).IgnoresGroupPause = true;
        Run(0.2);
        Animator.IsPaused = true;
        Run(0.5);
        Animator.IsPaused = false;
        Run(0.1);
        ExpectValue(3);
        Assert.Equal(8, menu.Value, 0.01f);
    }

    [Fact]
    public void Callbacks_may_add_and_kill_during_an_update()
    {
        var (victim, late) = (new Thing(), new Thing());
        Animator.Play(Thing.To(1, 0.5)).Completed += () =>
        {
            Animator.Cancel(victim);
            Animator.Play(late.To(10));
        };
        Animator.Play(victim.To(10));
        Run(0.8, frames: 8);
        Assert.InRange(victim.Value, 3.99f, 5.01f);
        Assert.Equal(3, late.Value, 0.01f);
    }

    [Fact]
    public void A_setter_may_complete_its_neighbours()
    {
        Thing[] things = [Thing, new(), new()];
        var meddling = new Property<Thing, float>("meddling", t => t.Value, (t, v) =>
        {
            t.Value = v;
            if (t == Thing && v > 5) Animator.Complete(things[1]);
        });
        foreach (var thing in things) Animator.Play(Tween.To(thing, meddling, 10, 1));
        Run(0.6, frames: 3);
        Assert.Equal([6, 10, 6], things.Select(thing => MathF.Round(thing.Value, 2)));
    }

    [Fact]
    public async Task Awaiting_tells_how_it_ended()
    {
        using var source = new CancellationTokenSource();
        var none = CancellationToken.None;
        var (done, disposed) = (Animator.Play(Thing.To(1)).WaitAsync(none), Animator.Play(new Thing().To(1, 9)).WaitAsync(none));
        var abandoned = Animator.Play(new Thing().To(1, 9)).WaitAsync(source.Token);
        Run(0.5);
        await source.CancelAsync();
        Run(0.5);
        Assert.Equal(1, Animator.Count);
        Animator.Dispose();
        Assert.True(await done);
        Assert.False(await disposed);
        await Assert.ThrowsAsync<TaskCanceledException>(() => abandoned);
    }

    [Fact]
    public void The_vectorised_path_agrees_with_the_general_one()
    {
        var random = new Random(1);
        var pairs = Enumerable.Range(0, 1500).Select(_ => Twins(random)).ToArray();
        for (var frame = 0; frame < 600; frame++)
        {
            Animator.IsPaused = frame % 50 == 7;
            Animator.Update(random.NextDouble() / 8);
            var (picked, action) = (pairs[random.Next(pairs.Length)], random.Next(4));
            foreach (var playhead in (Playhead[])[picked.Fast, picked.Plain])
                ((Action[])[playhead.Reverse, playhead.Pause, playhead.Cancel, () => playhead.TimeScale = 3])[action]();
            foreach (var (fast, plain, a, b) in pairs)
                if (fast.State != plain.State || Math.Abs(a.Value - b.Value) > 0.05f) Assert.Fail($"{a.Value} is not {b.Value}.");
        }
        Assert.Contains(pairs, pair => pair.Fast.Lane is not null);
    }

    [Fact]
    public void Running_tweens_allocate_nothing()
    {
        for (var i = 0; i < 100; i++) Animator.Play(new Thing().To(1, 0.5).PingPong());
        Animator.Play(Timeline.Sequence(Tween.To(Thing, Movable.Position, Vector2.One, 0.3), Thing.To(1)).Repeat());
        Run(5, frames: 300);
        var before = GC.GetAllocatedBytesForCurrentThread();
        Run(5, frames: 300);
        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
    }

    private (Playhead Fast, Playhead Plain, Thing A, Thing B) Twins(Random random)
    {
        var (a, b) = (new Thing(), new Thing());
        var ease = random.Next(2) == 0 ? Ease.OutQuad : Ease.All[random.Next(Ease.All.Count)];
        var (seconds, delay, form) = (0.5 + random.NextDouble() * 20, random.NextDouble(), random.Next(3));
        var (fast, plain) = (Play(a), Play(b));
        plain.Updated += () => { };
        return (fast, plain, a, b);

        Playhead Play(Thing thing)
        {
            var tween = thing.To(100, seconds, ease);
            return Animator.Play(form == 0 ? tween : form == 1 ? tween.Repeat(3).Delay(delay) : tween.PingPong());
        }
    }
}
