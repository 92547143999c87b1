using System.Globalization;

namespace Footlight.Motion.Tests;

public sealed class ControlTests : Rig
{
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void An_ended_animation_plays_again_from_the_values_that_it_found(bool isCompleted)
    {
        Thing.Value = 2;
        var playhead = Animator.Play(Note("start").Then(Thing.To(10).PingPong(3)));
        Run(isCompleted ? 4 : 0.5);
        playhead.Cancel();
        playhead.Restart();
        ExpectValue(2);
        Run(0.5);
        ExpectValue(6);
        Run(3);
        Assert.Equal(["start", "start"], Log);
        Assert.Equal((PlaybackState.Completed, 0), (playhead.State, Animator.Count));
    }

    [Fact]
    public void A_group_has_a_default_ease_and_says_when_it_moves_and_is_done()
    {
        Animator.DefaultEase = Ease.InQuad;
        Animator.Updated += () => Log.Add("each");
        Animator.Emptied += () => Log.Add("done");
        var playhead = Animator.Play(Thing.To(100).Delay(0));
        playhead.Paused += () => Log.Add("paused");
        playhead.Resumed += () => Log.Add("resumed");
        Animator.Update(0.5);
        ExpectValue(25);
        Animator.Pause(Thing);
        Animator.Resume(Thing);
        Run(3, frames: 3);
        Assert.Equal(["each", "paused", "resumed", "each", "done"], Log);
    }

    [Fact]
    public void A_speed_falls_to_its_limit()
    {
        Assert.Equal(180, Speed.Linear(100, -10, 5).DistanceAfter(2), 6);
        Assert.Equal(498.75 + 5, Speed.Linear(100, -10, 5).DistanceAfter(10.5), 6);
        foreach (var speed in new[] { Speed.Linear(100, -10, 5), Speed.Exponential(100, 0.5, 5) })
            foreach (var seconds in new[] { 0.5, 4, 30 })
                Assert.Equal(seconds, speed.SecondsToCover(speed.DistanceAfter(seconds)), 6);
        Assert.Throws<ArgumentOutOfRangeException>(() => Speed.Linear(5, -1, 10));
    }

    [Fact]
    public void A_turn_stops_at_its_limit_and_a_watcher_keeps_facing()
    {
        Animator.Run(Ticker.Sequence(2, Move.RotateBy(Thing, -5, speed: 1), Move.RotateTo(Thing, -1, speed: 2)));
        Run(9);
        Assert.Equal(-3, Thing.Rotation, 0.001f);
        Animator.CancelAll();

        var quarry = new Thing { Position = new(10, 0) };
        Animator.Run(Ticker.Sequence(Animation.Forever, Move.Watch(Thing, quarry, speed: 9)));
        Run(1);
        quarry.Position = new(0, 10);
        Run(1);
        Assert.Equal(MathF.PI / 2, Thing.Rotation, 0.001f);
    }

    [Fact]
    public void Rounded_corners_and_smooth_curves_are_followed_at_a_speed()
    {
        var corner = Route.From(default).ArcTo(new(100, 0), new(100, 100), radius: 50);
        Assert.Equal(100 + 25 * MathF.PI, corner.Length, 0.1f);
        var curve = Route.From(default).CurveThrough(new(50, 40), new(100, 0));
        ExpectNear(new(50, 40), curve.PointAt(0.5f));
        ExpectNear(Vector2.UnitX, curve.DirectionAt(0.5f));

        var names = new MotionNames().Add("thing", Thing);
        var playback = Animator.Run(Move.Along(Thing, curve, speed: curve.Length));
        Run(0.2);
        Animator.Load(playback.Save(names), names);
        playback.Cancel();
        Run(0.3);
        ExpectNear(new(50, 40), Thing.Position);
    }

    [Fact]
    public void A_ticker_of_ones_own_is_saved_within_a_sequence()
    {
        var names = new MotionNames().Add("thing", Thing);
        var playback = Animator.Run(Ticker.Sequence(1, new Fall(Thing, 0).ForAtMost(3), Move.Fade(Thing, 0, 1)));
        Run(2, frames: 2);
        var json = playback.Save(names);
        playback.Cancel();
        Assert.Contains("fall", Assert.Throws<FormatException>(() => Animator.Load(json, names)).Message);

        names.AddTicker("fall", (target, state) => new Fall(target, float.Parse(state, CultureInfo.InvariantCulture)));
        Animator.Load(json, names);
        Run(2, frames: 2);
        Assert.Equal((1 + 2 + 3, 0), (Thing.Position.Y, Thing.Alpha));
    }

    private sealed class Fall(IMovable target, float speed) : Ticker(target), ISavedTicker
    {
        public string Kind => "fall";

        public string Save() => speed.ToString(CultureInfo.InvariantCulture);

        protected override double? Tick(double seconds)
        {
            speed += (float)seconds;
            Target.Position += new Vector2(0, speed * (float)seconds);
            return null;
        }
    }
}
