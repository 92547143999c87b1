public static class Looks
{
    public static Transition Shutter { get; } = new("Shutter", """
        vec4 effect(vec2 uv) {
            float open = abs(progress * 2.0 - 1.0);
            float lit = step(abs(uv.y - 0.5) * 2.0, open);
            return mix(vec4(0.0, 0.0, 0.0, 1.0), mix(before(uv), after(uv), step(0.5, progress)), lit);
        }
        """);
}

/// <summary>Specks of light that wander. Each is worked out from the time alone, so a loaded game looks as it did.</summary>
public sealed class Fireflies() : DrawnEffect("Fireflies")
{
    public override void Draw(DrawList list, in EffectFrame frame)
    {
        for (var i = 1; i <= 40; i++)
        {
            var turn = ((float)frame.Time * (0.2f + (i % 7 * 0.05f))) + (i * 2.4f);
            var place = new Vector2(MathF.Cos(turn), MathF.Sin(turn * 1.3f) * 0.6f) * (120 + (i * 14));
            list.Box(new(place, new(12)), Color.Hex(0xFFE9A8).Fade(frame.Power * (1.4f + (0.6f * MathF.Sin(turn * 5)))), 6);
        }
    }
}
