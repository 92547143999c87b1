using Footlight.Motion;

namespace Footlight.Engine;

/// <summary>Works out what one animation does to its actor at any time.</summary>
internal sealed class LayerPlayer(KeyAnimation layer, Game game, Locator locate)
{
    private readonly double length = layer.Length;
    private readonly Ease[] eases =
        [.. layer.Keys.Select(key => Ease.TryParse(key.Easing, out var ease) ? ease : Ease.SmoothStep)];
    private (string? Own, string? Keyed, string? Shown) lastDressed;
    private MotionRun? run;

    /// <summary>The animation. It may be replaced by one with the same keys, as when it is paused.</summary>
    public KeyAnimation Layer { get; set; } = layer;

    public bool IsOverAt(double time) => Layer.Loops ? length <= 0 && !Layer.IsMotion : Layer.ElapsedAt(time) >= length;

    public ActorPose Apply(ActorPose pose, double time)
    {
        if (IsOverAt(time))
            return pose;

        var elapsed = Layer.ElapsedAt(time);
        return pose.Under(Layer.IsMotion ? MovedAt(elapsed) : KeyedAt(elapsed), ActorPose.Of(Layer.Rest));
    }

    /// <summary>The key that it is on its way to, if it has keys and is not over.</summary>
    public KeyFrame? KeyAt(double time) =>
        Layer.IsMotion || IsOverAt(time) ? null : Layer.Keys[Locate(Layer.ElapsedAt(time)).Key];

    /// <summary>An actor's appearance at a key. Of a layered one, only the groups that the key changes are changed.</summary>
    public string? Dress(string? own, KeyFrame key, ActorSort sort)
    {
        var keyed = key.Actor.Appearance;
        var rest = Layer.Rest.Appearance;
        if (keyed == rest)
            return own;
        if (!Layers.AreOn(own) || !Layers.AreOn(keyed))
            return keyed;

        if ((own, keyed) != (lastDressed.Own, lastDressed.Keyed))
            lastDressed = (own, keyed, new Layers(new(game, sort, key.Actor.Id), _ => { }).Merge(own, keyed, rest));

        return lastDressed.Shown;
    }

    private ActorPose KeyedAt(double elapsed)
    {
        var (key, progress) = Locate(elapsed);

        // A later round starts from where the one before it ended.
        var from = Layer.Keys[key == 1 && elapsed >= length ? ^1 : Math.Max(0, key - 1)];
        return ActorPose.Lerp(ActorPose.Of(from.Actor), ActorPose.Of(Layer.Keys[key].Actor), eases[key].Apply(progress));
    }

    private ActorPose MovedAt(double elapsed)
    {
        if (run is null || elapsed < run.Elapsed - 1e-6)
            run = new(Layer, game, (id, seconds) => locate(id, Layer.StartedAt + seconds));

        run.RunTo(elapsed);
        return run.Pose;
    }

    private (int Key, float Progress) Locate(double elapsed)
    {
        var keys = Layer.Keys;
        var left = elapsed % length;
        for (var i = 1; i < keys.Length; left -= keys[i++].Seconds)
            if (left < keys[i].Seconds)
                return (i, (float)(left / keys[i].Seconds));

        return (keys.Length - 1, 1);
    }
}
