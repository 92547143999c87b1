namespace Footlight.Motion.Tests;

public class SavingTests : Rig
{
    [Theory, InlineData(0), InlineData(0.4), InlineData(1.7), InlineData(3.3), InlineData(6.1)]
    public void A_loaded_playback_carries_on_like_the_original(double savedAt)
    {
        var other = new Thing();
        Action ring = () => Log.Add("ring");
        var names = new MotionNames().Add("thing", Thing).Add("other", other).Add("ring", ring).Add(Thing.Amount);
        Playback[] playbacks =
        [
            Animator.Play(Tween.By(Thing, Thing.Amount, Relative.Add, 5, 2, Ease.PhysicalSpring()).PingPong()),
            Animator.Play(Timeline.Sequence(
                Tween.From(Thing, Movable.Scale, new(3, 4), 1, Ease.Css), Timeline.Call(ring), Timeline.Wait(0.5),
                Tween.Along(Thing, Route.From(default, new Vector2(9, 9)), 1, facing: true)).Repeat(4)),
            Animator.Run(Ticker.Sequence(
                9, Move.Shake(other, new(9), 3, 2), Move.Mirror(other, Speed.Linear(1, 1, 5)),
                Move.Rotate(other, 1).ForAtMost(1))),
        ];
        if (savedAt > 0) Run(savedAt);
        var (copy, otherCopy) = (Copy(Thing), Copy(other));
        using var second = new Animator();
        var rings = Log.Count;
        var newNames = new MotionNames().Add("thing", copy).Add("other", otherCopy).Add("ring", () => rings++).Add(Thing.Amount);
        foreach (var playback in playbacks) second.Load(playback.Save(names), newNames);

        for (var frame = 0; frame < 50; frame++)
        {
            Animator.Update(0.13);
            second.Update(0.13);
            ExpectValue(copy.Value);
            ExpectNear(Thing.Position + Thing.Scale, copy.Position + copy.Scale);
            ExpectNear(other.Position + other.Scale * other.Rotation, otherCopy.Position + otherCopy.Scale * otherCopy.Rotation);
            Assert.Equal(Log.Count, rings);
        }
    }

    [Theory]
    [InlineData("\"thing\"", "\"stranger\"", "stranger"), InlineData("\"seconds\":1", "\"seconds\":-1", "seconds")]
    [InlineData("\"paused\"", "\"other\"", "paused"), InlineData("}}", "}", "cannot be loaded")]
    public void Damaged_data_is_refused_and_plays_nothing(string good, string bad, string message)
    {
        var names = new MotionNames().Add("thing", Thing).Add(Thing.Amount);
        var json = Animator.Play(Thing.To(1)).Save(names).Replace(good, bad, StringComparison.Ordinal);
        Assert.Contains(message, Assert.Throws<FormatException>(() => Animator.Load(json, names)).Message);
        Assert.Equal(1, Animator.Count);
    }

    private static Thing Copy(Thing thing) =>
        new() { Value = thing.Value, Position = thing.Position, Scale = thing.Scale, Rotation = thing.Rotation };
}
