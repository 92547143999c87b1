using System.Numerics;
using Footlight.Scene;
using Footlight.Skia;

namespace Footlight.Benchmarks;

/// <summary>One frame of 10,000 sprites: moving each, updating the scene and recording its draw list.</summary>
internal static class SpritesBenchmark
{
    private const int Count = 10_000, Frames = 600;

    public static Result Run()
    {
        using var host = new OffscreenHost(1920, 1080);
        using var texture = new PixelTexture(32, 32);
        using var list = new DrawList();
        var scene = host.Start(new Application(host)).Scene;
        var random = new Random(1);
        var sprites = Enumerable.Range(0, Count).Select(_ => scene.Add(new Sprite(texture) { Anchor = new(0.5f) })).ToArray();
        var speeds = Array.ConvertAll(sprites, _ => new Vector2(random.NextSingle(), random.NextSingle()) / 4);

        void Frame(float turn)
        {
            for (var i = 0; i < Count; i++)
            {
                sprites[i].Position += speeds[i];
                if (turn != 0) sprites[i].Rotation += turn * speeds[i].X;
            }
            if (scene.Update(TimeSpan.FromSeconds(1 / 60.0))) scene.Record(list);
            if (list.Ops.Length != Count || list.Ops[^1].Transform.Translation != sprites[^1].Position)
                throw new InvalidOperationException("The sprites were not all drawn where they are.");
        }

        var moving = Measure.Warm(Frames, () => Frame(0), warmUpSeconds: 2);
        var turning = Measure.Warm(Frames, () => Frame(0.01f), warmUpSeconds: 2);
        return new(
            null,
            new("10,000 moving sprites to a draw list", "ms", moving.Milliseconds),
            new("The same, also turning", "ms", turning.Milliseconds),
            new("Allocated a frame", "bytes", Math.Max(moving.Bytes, turning.Bytes)));
    }
}
