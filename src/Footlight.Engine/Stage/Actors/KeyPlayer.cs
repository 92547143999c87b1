using Footlight.Motion;

namespace Footlight.Engine;

/// <summary>How an actor stands at one moment.</summary>
internal readonly record struct ActorPose(Vector3 Position, Vector3 Rotation, Vector3 Scale, Vector4 Tint, float Alpha)
{
    public static ActorPose Between(ActorState from, ActorState to, float progress) => new(
        Vector3.Lerp(from.Position, to.Position, progress),
        Vector3.Lerp(from.Rotation, to.Rotation, progress),
        Vector3.Lerp(from.Scale, to.Scale, progress),
        Vector4.Lerp(from.Tint.Color, to.Tint.Color, progress),
        float.Lerp(from.IsVisible ? 1 : 0, to.IsVisible ? 1 : 0, progress));
}

/// <summary>Finds where in its key frames an actor is.</summary>
internal sealed class KeyPlayer
{
    private KeyAnimation? animation;
    private Ease[] eases = [];
    private double length;

    public static Change ChangeOf(KeyFrame key) =>
        new(key.Seconds) { Transition = key.Transition is null ? null : new(key.Transition) };

    public void Start(KeyAnimation? next)
    {
        animation = next;
        length = next?.Length ?? 0;
        eases = [.. (next?.Keys ?? []).Select(key => Ease.TryParse(key.Easing, out var ease) ? ease : Ease.SmoothStep)];
    }

    public (ActorState From, KeyFrame To, float Progress)? At(double time)
    {
        if (animation is null || length <= 0)
            return null;

        var elapsed = Math.Max(0, time - animation.StartedAt);
        var frames = animation.Keys;
        if (!animation.Loops && elapsed >= length)
            return null;

        var left = elapsed % length;
        for (var i = 1; i < frames.Length; left -= frames[i++].Seconds)
        {
            // A later round starts from where the one before it ended.
            if (left < frames[i].Seconds)
                return (frames[i == 1 && elapsed >= length ? ^1 : i - 1].Actor, frames[i],
                    eases[i].Apply((float)(left / frames[i].Seconds)));
        }

        return null;
    }
}
