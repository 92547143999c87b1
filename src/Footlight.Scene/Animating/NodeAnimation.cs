using System.Numerics;
using Footlight.Motion;

namespace Footlight.Scene;

/// <summary>
/// An animation of one node, written in the order it plays. Verbs run together until <see cref="Then"/>. Times are seconds.
/// </summary>
public sealed class NodeAnimation
{
    private readonly Node node;
    private readonly Animator animator;
    private readonly List<(double Seconds, Animation Animation)> parts = [];
    private double start, end;

    internal NodeAnimation(Node node, Animator animator)
    {
        this.node = node;
        this.animator = animator;
    }

    /// <summary>Moves it to a place in its parent.</summary>
    public NodeAnimation MoveTo(Vector2 position, double seconds, Ease? ease = null) =>
        With(Tween.To(node, Movable.Position, position, seconds, ease));

    /// <summary>Moves it from wherever it then is.</summary>
    public NodeAnimation MoveBy(Vector2 offset, double seconds, Ease? ease = null) =>
        With(Tween.By(node, Movable.Position, Relative.Add, offset, seconds, ease));

    /// <summary>Takes it along a route, turning it to face the way it goes if asked.</summary>
    public NodeAnimation Follow(Route route, double seconds, Ease? ease = null, bool facing = false) =>
        With(Tween.Along(node, route, seconds, ease: ease, facing: facing));

    /// <summary>Changes its opacity.</summary>
    public NodeAnimation FadeTo(float alpha, double seconds, Ease? ease = null) =>
        With(Tween.To(node, Movable.Alpha, alpha, seconds, ease));

    /// <summary>Changes its scale.</summary>
    public NodeAnimation ScaleTo(Vector2 scale, double seconds, Ease? ease = null) =>
        With(Tween.To(node, Movable.Scale, scale, seconds, ease));

    /// <summary>Turns it to an angle, which may be several whole turns.</summary>
    public NodeAnimation RotateTo(float radians, double seconds, Ease? ease = null) =>
        With(Tween.To(node, Movable.Rotation, radians, seconds, ease));

    /// <summary>Changes its tint.</summary>
    public NodeAnimation TintTo(Color tint, double seconds, Ease? ease = null) =>
        With(Tween.To(node, Movable.Tint, (Vector4)tint, seconds, ease));

    /// <summary>Runs an action.</summary>
    public NodeAnimation Call(Action action) => With(Timeline.Call(action));

    /// <summary>Adds any other animation.</summary>
    public NodeAnimation With(Animation animation)
    {
        parts.Add((start, animation));
        end = Math.Max(end, start + animation.Duration);
        return this;
    }

    /// <summary>Has what follows start when all before it has ended, and any pause has passed.</summary>
    public NodeAnimation Then(double pause = 0)
    {
        start = end;
        if (pause != 0)
            With(Timeline.Wait(pause));

        start = end;
        return this;
    }

    /// <summary>The animation, to repeat or to put in a timeline.</summary>
    public Animation Build() => parts is [(0, var only)] ? only : Timeline.At([.. parts]);

    /// <summary>Starts it, by default in place of whatever else animates the same properties.</summary>
    public Playhead Play(Overwrite overwrite = Overwrite.Property) => animator.Play(Build(), overwrite);

    /// <summary>Starts it, to repeat for ever: from its start each time, or back and forth.</summary>
    public Playhead Loop(bool pingPong = false) =>
        animator.Play(pingPong ? Build().PingPong() : Build().Repeat(), Overwrite.Property);
}
