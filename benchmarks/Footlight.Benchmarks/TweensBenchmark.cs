using Footlight.Motion;

namespace Footlight.Benchmarks;

/// <summary>One frame of 100,000 running one-float tweens that each write to an object, with GSAP's default ease.</summary>
internal static class TweensBenchmark
{
    private const int Count = 100_000, Frames = 300, Seconds = 1000;

    public static Result Run()
    {
        var x = new Property<Dot, float>("x", dot => dot.X, (dot, value) => dot.X = value);
        var dots = Enumerable.Range(0, Count).Select(_ => new Dot()).ToArray();
        using var animator = new Animator();
        for (var i = 0; i < Count; i++) animator.Play(Tween.To(dots[i], x, 100 + i, Seconds, Ease.OutQuad));

        var (milliseconds, bytes) = Measure.Warm(Frames, () => animator.Update(1 / 60.0), warmUpSeconds: 2);
        if (animator.Count != Count || dots.Any(dot => dot.X <= 0.5f))
            throw new InvalidOperationException("Tweens have stopped.");

        var gsap = Measure.Peer("tweens.js", Count, Frames, Seconds);
        return new(
            "GSAP", new("A frame of 100,000 tweens", "ms", milliseconds, gsap?[0]), new("Allocated a frame", "bytes", bytes));
    }

    private sealed class Dot
    {
        public float X { get; set; } = 0.5f;
    }
}
