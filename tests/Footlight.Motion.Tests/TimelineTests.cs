namespace Footlight.Motion.Tests;

public class TimelineTests : Rig
{
    [Theory, InlineData(1), InlineData(7), InlineData(1000)]
    public void The_frame_rate_changes_nothing(int frames)
    {
        var look = Timeline.Call(() => Log.Add($"{Thing.Value:0}"));
        var nested = Timeline.Parallel(Timeline.Sequence(Thing.To(10), Note("a"), Thing.To(30)), look.Delay(1.5));
        Animator.Play(nested.Then(Note("b")).Repeat(2));
        Run(3.75, frames);
        ExpectValue(25);
        Assert.Equal(["a", "20", "b", "a", "20"], Log);
    }

    [Fact]
    public void Seeking_goes_both_ways_and_runs_no_calls()
    {
        var playhead = Animator.Play(
            Timeline.Sequence(Thing.To(10), Note("a"), Timeline.Wait(1), Tween.Set(Thing, Thing.Amount, 50), Thing.To(70)));
        foreach (var (seconds, value) in ((double, float)[])[(2.5, 60), (1.5, 10), (9, 70), (0.5, 5), (2, 50), (0, 0)])
        {
            playhead.Seek(seconds);
            ExpectValue(value);
        }
        Assert.Empty(Log);
        playhead.Complete();
        Assert.Equal(["a"], Log);
    }

    [Fact]
    public void Calls_run_only_forwards()
    {
        Animator.Play(Timeline.Sequence(Note("a"), Thing.To(10), Note("b")).PingPong(3));
        Run(3);
        Assert.Equal(["a", "b", "a", "b"], Log);
    }

    [Fact]
    public void A_call_that_pauses_holds_at_its_own_moment()
    {
        Playhead playhead = null;
        playhead = Animator.Play(Timeline.Sequence(Thing.To(10), Timeline.Call(() => playhead.Pause()), Note("a"), Thing.To(20)));
        Animator.Update(5);
        Assert.Equal((10, 1, 0), (Thing.Value, playhead.Time, Log.Count));
        playhead.Resume();
        Run(0.5);
        ExpectValue(15);
        Assert.Equal(["a"], Log);
    }

    [Fact]
    public void Keys_and_staggers_keep_their_times()
    {
        Thing[] row = [new(), new(), new()];
        Animator.Play(Tween.Keys(Thing, Thing.Amount, new(1, 10), new(2, 50, Ease.InQuad)));
        Animator.Play(Timeline.Stagger(row, 0.5, (thing, index) => thing.To(10 * (index + 1))));
        Run(1.5);
        ExpectValue(20);
        Assert.Equal([10, 20, 15], row.Select(thing => MathF.Round(thing.Value, 2)));
    }
}
