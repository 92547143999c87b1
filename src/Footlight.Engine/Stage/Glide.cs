using Footlight.Motion;

namespace Footlight.Engine;

/// <summary>Up to four numbers that follow a target, over the time that each change asks for.</summary>
internal sealed class Glide(Animator animator, Vector4 initial = default)
{
    private static readonly Property<Glide, Vector4> Current = new("value", glide => glide.tweened,
        (glide, value) => glide.tweened = value);

    private Playhead? playhead;
    private Vector4 tweened = initial;

    // Where the tween ends. The target is elsewhere once an animation has moved it.
    private Vector4 end = initial;

    public Vector4 Value => tweened == end ? Target : tweened + (Target - end);

    public Vector4 Target { get; private set; } = initial;

    public float X => Value.X;

    public bool IsMoving => tweened != end;

    public void To(float target, Change change) => To(new Vector4(target, 0, 0, 0), change);

    public void To(Vector3 target, Change change) => To(new Vector4(target, 0), change);

    public void To(Vector4 target, Change change)
    {
        if (target == Target || change.IsLayered)
        {
            Target = target;
            return;
        }

        var from = change.IsLazy ? Value : Target;
        Snap(target);
        if (change.Seconds <= 0)
            return;

        tweened = from;
        playhead = animator.Play(Tween.Between(this, Current, from, target, change.Seconds, change.Ease ?? Ease.SmoothStep));
    }

    public void Snap(Vector4 value)
    {
        playhead?.Cancel();
        playhead = null;
        tweened = value;
        end = value;
        Target = value;
    }

    public void Finish() => Snap(Target);
}
