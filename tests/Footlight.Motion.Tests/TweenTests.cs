namespace Footlight.Motion.Tests;

public class TweenTests : Rig
{
    [Fact]
    public void The_start_value_is_read_when_the_delay_ends()
    {
        Animator.Play(Thing.To(100).Delay(1));
        Run(0.5);
        Thing.Value = 50;
        Run(1);
        ExpectValue(75);
    }

    [Theory]
    [InlineData(Relative.Add, 12), InlineData(Relative.Subtract, 4)]
    [InlineData(Relative.Multiply, 32), InlineData(Relative.Divide, 2)]
    public void A_relative_tween_works_from_what_it_finds(Relative change, float expected)
    {
        Animator.Play(Tween.By(Thing, Thing.Amount, change, 4, 1));
        Thing.Value = 8;
        Run(1);
        Assert.Equal((expected, 0), (Thing.Value, Animator.Count));
    }

    [Fact]
    public void A_rounded_tween_from_a_value_returns_to_the_present_one()
    {
        Animator.Play(Tween.From(Thing, Thing.Amount, 100, 1, roundTo: 5));
        Run(0.26);
        Assert.Equal(75, Thing.Value);
        Run(1);
        Assert.Equal(0, Thing.Value);
    }

    [Fact]
    public void Every_kind_of_value_interpolates()
    {
        Assert.Equal("0px 7.5% -0.25em", Interpolators.Text.Interpolate("-4px 5% -.5em", "4px 10% 0em", 0.5f));
        Assert.Equal(360, Interpolators.Degrees.Interpolate(350, 10, 0.5f));
        Assert.Equal(3, Interpolators.Int.Interpolate(0, 10, 0.29f));
        Assert.Equal(new(1, 2, 3), Interpolators.Vector3.Interpolate(default, new(2, 4, 6), 0.5f));
        var nested = Interpolators.ArrayOf(Interpolators.ArrayOf(Interpolators.Text));
        Assert.Equal([["1;%"], []], nested.Parse(nested.Format(nested.Interpolate([["0;%"], []], [["2;%"], []], 0.5f))));
    }

    [Fact]
    public void Completing_lands_exactly_and_cancelling_stays()
    {
        var other = new Thing();
        var (completed, cancelled) = (Animator.Play(Thing.To(0.1f, 1, Ease.OutElastic)), Animator.Play(other.To(10)));
        Run(0.3);
        var reached = other.Value;
        completed.Complete();
        cancelled.Cancel();
        Run(1);
        Assert.Equal((0.1f, reached), (Thing.Value, other.Value));
        Assert.Equal(3, reached, 0.01f);
    }

    [Fact]
    public void Events_tell_the_story_of_a_ping_pong()
    {
        var playhead = Animator.Play(Thing.To(10).PingPong(3).Delay(1));
        playhead.Started += () => Log.Add($"start {Thing.Value}");
        playhead.Repeated += () => Log.Add($"repeat {Thing.Value}");
        playhead.Turned += () => Log.Add("turn");
        playhead.Updated += () => Log.Add("update");
        playhead.Completed += () => Log.Add($"done {Thing.Value}");
        Animator.Update(0.5);
        Animator.Update(9);
        Assert.Equal(["start 0", "repeat 10", "turn", "repeat 0", "turn", "update", "done 10"], Log);
    }

    [Fact]
    public void Pause_time_scale_and_reverse_take_effect_mid_flight()
    {
        var playhead = Animator.Play(Thing.To(100, 10));
        Run(2);
        playhead.Pause();
        Run(2);
        ExpectValue(20);
        playhead.Resume();
        Run(1);
        playhead.TimeScale = 2;
        Run(1);
        Assert.Equal(5, playhead.Time, 1e-9);
        playhead.Reverse();
        Animator.TimeScale = 0.5;
        Run(1);
        ExpectValue(40);
        Run(4);
        Assert.Equal((0, PlaybackState.Completed), (Thing.Value, playhead.State));
    }

    [Fact]
    public void An_endless_tween_completes_at_the_end_of_its_round_and_survives_a_huge_step()
    {
        var playhead = Animator.Play(Thing.To(10).PingPong());
        Animator.Update(1e9 + 1.25);
        ExpectValue(7.5f);
        playhead.Complete();
        Assert.Equal(0, Thing.Value);
    }

    [Theory, InlineData(double.NaN), InlineData(-1), InlineData(double.PositiveInfinity)]
    public void A_bad_time_is_refused_by_name(double seconds)
    {
        Action[] uses = [() => Thing.To(1, seconds), () => Thing.To(1).Delay(seconds), () => Animator.Update(seconds)];
        Assert.All(uses, use => Assert.Contains("'seconds'", Assert.Throws<ArgumentOutOfRangeException>(use).Message));
    }

    [Fact]
    public void Impossible_animations_are_refused()
    {
        var used = Thing.To(1);
        Animator.Play(used);
        Assert.Throws<InvalidOperationException>(() => Animator.Play(used));
        Assert.Throws<ArgumentException>(() => Note("spin").Repeat());
        Assert.Throws<ArgumentException>(() => Thing.To(1).Repeat().Then(Thing.To(2)));
        Assert.Throws<ArgumentException>(() => Interpolators.Text.Interpolate("#fff", "12", 0.5f));
        Assert.Throws<ArgumentException>(() => Interpolators.Text.Interpolate("1px", "1px 2px", 0.5f));
    }
}
