using System.Numerics;
using Footlight.Motion;
using Footlight.Scene;

namespace Footlight.Benchmarks;

/// <summary>
/// One frame of 100,000 running tweens that each write to an object, with GSAP's default ease, for each kind of value.
/// GSAP tweens as many plain numbers on each object as the value has, which for a colour is quicker than its own strings.
/// </summary>
internal static class TweensBenchmark
{
    private const int Count = 100_000, Frames = 100, Seconds = 1000;

    public static Result Run()
    {
        Dictionary<int, double?> peers = [];
        var allocated = 0.0;
        Row[] kinds =
        [
            Kind("float", numbers: 1, i => 100f + i),
            Kind("double", numbers: 1, i => 100.0 + i),
            Kind("int", numbers: 1, i => 100_000 + i),
            Kind("Vector2", numbers: 2, i => new Vector2(100 + i)),
            Kind("Vector3", numbers: 3, i => new Vector3(100 + i)),
            Kind("Vector4", numbers: 4, i => new Vector4(100 + i)),
            Kind("Color", numbers: 4, _ => Color.White),
        ];
        var least = kinds.OrderBy(row => row.Ratio).ThenByDescending(row => row.Ours).First();
        return new("GSAP",
            [least with { What = $"The least lead: {least.What}" }, .. kinds, new("Most allocated a frame", "bytes", allocated)]);

        Row Kind<T>(string name, int numbers, Func<int, T> end) where T : struct, IEquatable<T>
        {
            var property = new Property<Dot<T>, T>("value", dot => dot.Value, (dot, value) => dot.Value = value);
            var dots = Enumerable.Range(0, Count).Select(_ => new Dot<T>()).ToArray();
            using var animator = new Animator();
            for (var i = 0; i < Count; i++) animator.Play(Tween.To(dots[i], property, end(i), Seconds, Ease.OutQuad));

            var (milliseconds, bytes) = Measure.Warm(Frames, () => animator.Update(1 / 60.0), warmUpSeconds: 2);
            if (animator.Count != Count || dots.Any(dot => dot.Value.Equals(default)))
                throw new InvalidOperationException("Tweens have stopped.");

            allocated = Math.Max(allocated, bytes);
            if (!peers.ContainsKey(numbers)) peers[numbers] = Measure.Peer("tweens.js", Count, Frames, Seconds, numbers)?[0];
            return new($"100,000 of {name}", "ms", milliseconds, peers[numbers]);
        }
    }

    private sealed class Dot<T> where T : struct
    {
        public T Value { get; set; }
    }
}
