using System.Diagnostics.CodeAnalysis;

namespace Footlight.Motion;

/// <summary>A curve from progress in time to progress in value. It starts at exactly 0 and ends at exactly 1.</summary>
public abstract partial class Ease
{
    private protected Ease(string name) => Name = name;

    /// <summary>The text that <see cref="TryParse"/>, or <see cref="MotionNames"/> for your own, turns back into this.</summary>
    public string Name { get; }

    /// <summary>The eased progress. Input outside 0 to 1 is clamped; output may overshoot.</summary>
    public float Apply(float progress) => progress >= 1 ? 1 : progress > 0 ? Shape(progress) : 0;

    /// <summary>An ease of your own. The curve is only asked for progress strictly between 0 and 1.</summary>
    public static Ease Create(string name, Func<float, float> curve)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        ArgumentNullException.ThrowIfNull(curve);
        return new CurveEase(name, curve);
    }

    /// <summary>The curve of CSS <c>cubic-bezier()</c>. Both x values lie from 0 to 1.</summary>
    public static Ease CubicBezier(float x1, float y1, float x2, float y2) =>
        new CurveEase(EaseText.Call("cubic-bezier", x1, y1, x2, y2), Curves.Bezier(x1, y1, x2, y2));

    /// <summary>Equal jumps, each at the end of its interval, or at the start when <paramref name="early"/>.</summary>
    public static Ease Steps(int count, bool early = false)
    {
        Require.Positive(count);
        return early
            ? new CurveEase(EaseText.Call("steps-start", count), t => MathF.Min(count, MathF.Floor(t * count) + 1) / count)
            : new CurveEase(EaseText.Call("steps", count), t => MathF.Floor(t * count) / count);
    }

    /// <summary>A mass on a damped spring, from its release until it has come to rest.</summary>
    public static Ease PhysicalSpring(float stiffness = 100, float damping = 10, float mass = 1) =>
        new CurveEase(EaseText.Call("spring", stiffness, damping, mass), Curves.Spring(stiffness, damping, mass));

    /// <summary>
    /// Finds an ease, whatever the letter case: <c>EaseOutCubic</c> or <c>OutCubic</c>, a CSS name such as <c>ease-in</c>,
    /// <c>cubic-bezier(x1, y1, x2, y2)</c>, <c>steps(n)</c>, <c>steps-start(n)</c> or <c>spring(stiffness, damping, mass)</c>.
    /// </summary>
    public static bool TryParse(string? text, [NotNullWhen(true)] out Ease? ease) => (ease = EaseText.Parse(text)) is not null;

    /// <summary>The ease's <see cref="Name"/>.</summary>
    public override string ToString() => Name;

    /// <summary>Eases in place. The length is a whole number of vectors; results outside 0 to 1 input are not used.</summary>
    internal virtual void ApplyAll(Span<float> progress)
    {
        foreach (ref var value in progress)
            value = Apply(value);
    }

    private protected abstract float Shape(float t);

    private sealed class CurveEase(string name, Func<float, float> curve) : Ease(name)
    {
        private protected override float Shape(float t) => curve(t);
    }
}
