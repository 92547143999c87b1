namespace Footlight.Motion.Tests;

public class TickerTests : Rig
{
    [Theory, InlineData(1), InlineData(13), InlineData(500)]
    public void A_sequence_of_growing_speeds_ignores_the_frame_rate(int frames)
    {
        // Out takes 2 s to reach the limit over 100 px, then 1 s more. Back starts at 100 px/s and doubles each second.
        Animator.Run(Ticker.Sequence(
            Animation.Forever,
            Move.To(Thing, new(200, 0), Speed.Linear(0, 50, 100)), Move.To(Thing, default, Speed.Exponential(100, 2, 900))));
        Run(4, frames);
        ExpectNear(new(200 - 100 / MathF.Log(2), 0), Thing.Position);
    }

    [Fact]
    public void Each_goal_is_reached_exactly()
    {
        (Thing.Size, Thing.Anchor) = (new(20, 10), new(0.25f, 1));
        Animator.Run(Ticker.Sequence(
            1, Move.Fade(Thing, 0.3f, 1), Move.Tint(Thing, new(1, 0, 0, 1), 1), Move.Zoom(Thing, new(2), 1),
            Move.Mirror(Thing, 4), Move.ToAlignment(Thing, new(1, 0), new(100), 100), Move.Face(Thing, new(90, -50), 3)));
        Run(9, frames: 100);
        Assert.Equal((0.3f, new(1, 0, 0, 1), new(-2, 2), new(90, 20)), (Thing.Alpha, Thing.Tint, Thing.Scale, Thing.Position));
        Assert.Equal(-MathF.PI / 2, Thing.Rotation, 1e-5f);
        Assert.Equal(0, Animator.Count);
    }

    [Fact]
    public void A_chase_ends_by_destroying_and_resuming()
    {
        var quarry = new Thing { Position = new(50, 0) };
        var spin = Animator.Run(Move.Rotate(Thing, 1).ForAtMost(0.5));
        spin.Pause();
        Animator.Run(Move.AtAngle(quarry, 0, 10));
        Animator.Run(Move.Chase(Thing, quarry, 60).ThenDestroy(quarry).ThenResume(spin));
        Run(3, frames: 300);
        Assert.Equal(60, Thing.Position.X, 0.2f);
        Assert.Equal(0.5f, Thing.Rotation, 1e-4f);
        Assert.Equal((true, 0), (quarry.IsDestroyed, Animator.Count));
    }

    [Fact]
    public void A_ticker_waits_for_the_picture_and_pauses_by_target()
    {
        Thing.IsLoaded = false;
        Animator.Run(Move.ToPercent(Thing, new(50, 0), new(1000), 10).OnceLoaded());
        Run(1);
        Thing.IsLoaded = true;
        Run(1);
        Animator.Pause(Thing);
        Run(1);
        ExpectNear(new(10, 0), Thing.Position);
        Animator.CompleteAll();
        Assert.Equal(new(500, 0), Thing.Position);
    }

    [Fact]
    public void A_cancelled_shake_leaves_no_offset()
    {
        var shake = Animator.Run(Move.Shake(Thing, new(10, 0), swings: 4, speed: 1));
        Run(0.5);
        ExpectNear(new(8.75f, 0), Thing.Position);
        shake.Cancel();
        ExpectNear(default, Thing.Position);
    }

    [Fact]
    public void A_games_tickers_run_by_priority_for_their_time()
    {
        Animator.Run(new Logger("low", Log).ForAtMost(1.5));
        Animator.Run(new Logger("high", Log).WithPriority(1).ForAtMost(1));
        Run(3, frames: 3);
        Assert.Equal(["high 1000", "low 1000", "low 500"], Log);
    }

    [Fact]
    public void An_endless_sequence_of_instant_steps_does_not_hang()
    {
        var playback = Animator.Run(Ticker.Sequence(Animation.Forever, Move.To(Thing, default, 1)));
        Run(1);
        Assert.Equal(PlaybackState.Playing, playback.State);
    }

    private sealed class Logger(string name, List<string> log) : Ticker(null)
    {
        protected override double? Tick(double seconds)
        {
            log.Add($"{name} {seconds * 1000:0}");
            return null;
        }
    }
}
