namespace Footlight.Engine;

/// <summary>Particles that are a pure function of their number and the time.</summary>
internal static class Particle
{
    /// <summary>A number from 0 to 1 that is always the same for one trait of one particle.</summary>
    public static float Trait(int particle, int trait)
    {
        var hash = (uint)((particle * 8) + trait + 1) * 0x9E3779B1;
        hash = (hash ^ (hash >> 15)) * 0x85EBCA6B;
        return ((hash ^ (hash >> 13)) & 0xFFFF) / 65536f;
    }

    public static float Wrap(double value) => (float)(value - Math.Floor(value));
}

internal sealed class Rain : DrawnEffect
{
    public Rain() : base("Rain")
    {
        Fade = 5;
        Values = [1, 1];
        Tint = Tint.Hex(0xCFE0F5FF);
    }

    public override void Draw(DrawList list, in EffectFrame frame)
    {
        var area = frame.Area;
        var outer = list.Transform;
        var unit = frame.Area.Height / 1080;
        var slant = 0.14f * frame.State[0] / Math.Max(frame.State[1], 0.1f);
        list.Transform = new Matrix3x2(1, 0, -slant, 1, 0, 0) * outer;
        var count = Math.Min(frame.Power, 2) * 520;
        var margin = Math.Abs(slant) * area.Height / 2;
        for (var i = 0; i < count; i++)
        {
            var near = Particle.Trait(i, 0) * Particle.Trait(i, 0);
            var fall = Particle.Trait(i, 1) + (frame.Time * (1.1 + (near * 1.3)) * frame.State[1]);
            var x = Particle.Wrap(Particle.Trait(i, 2) + (Math.Floor(fall) * 0.381));
            var length = (30 + (near * 80)) * unit;
            var streak = new Rect(area.X - margin + (x * (area.Width + (2 * margin))),
                area.Y - length + (Particle.Wrap(fall) * (area.Height + length)),
                (1.3f + (near * 1.5f)) * unit, length);
            list.Box(streak, frame.State.Color.Color.Fade((0.16f + (near * 0.3f)) * Math.Min(1, count - i)));
        }

        list.Transform = outer;
    }
}

internal sealed class Snow : DrawnEffect
{
    public Snow() : base("Snow") => Fade = 5;

    public override void Draw(DrawList list, in EffectFrame frame)
    {
        var area = frame.Area.Inflate(20);
        var count = Math.Min(frame.Power, 2) * 420;
        for (var i = 0; i < count; i++)
        {
            var near = MathF.Pow(Particle.Trait(i, 0), 3);
            var sway = Math.Sin((frame.Time * (0.5 + Particle.Trait(i, 3))) + (i * 1.7)) * 0.012 * (0.5 + near);
            var place = new Vector2(
                Particle.Wrap(Particle.Trait(i, 2) + sway + (frame.Time * 0.012 * (1 + near))),
                Particle.Wrap(Particle.Trait(i, 1) + (frame.Time * (0.05 + (near * 0.13)))));
            var radius = (2 + (near * 6)) * area.Height / 1080;
            list.Box(new(area.Position + (place * area.Size) - new Vector2(radius), new(radius * 2)),
                frame.State.Color.Color.Fade((0.45f + (near * 0.45f)) * Math.Min(1, count - i)), radius);
        }
    }
}

internal sealed class SunShafts : DrawnEffect
{
    private static readonly Brush Shaft = Brush.Radial(new(0.5f, 0), new(0.5f, 1), new(0, Color.White),
        new(1, Color.White.Fade(0)));

    public SunShafts() : base("SunShafts")
    {
        Power = 0.85f;
        Fade = 3;
        Tint = Tint.Hex(0xFFE2A8FF);
    }

    public override void Draw(DrawList list, in EffectFrame frame)
    {
        var area = frame.Area;
        var outer = list.Transform;
        var tint = list.Tint;
        var blend = list.Blend;
        list.Blend = Blend.Add;
        for (var i = 0; i < 9; i++)
        {
            var breath = 0.6f + (0.4f * (float)Math.Sin((frame.Time * (0.3 + (Particle.Trait(i, 0) * 0.4))) + (i * 2.3)));
            var angle = -0.15f - (i * 0.115f) + (0.015f * (float)Math.Sin((frame.Time * 0.2) + i));
            var width = area.Height * (0.09f + (Particle.Trait(i, 1) * 0.2f));
            list.Transform = Matrix3x2.CreateRotation(angle)
                * Matrix3x2.CreateTranslation(area.X + (area.Width * 0.08f), area.Y - (area.Height * 0.35f)) * outer;
            list.Tint = tint * frame.State.Color.Color.Fade(Math.Min(frame.Power, 1) * breath * 0.36f);
            list.Box(new(-width / 2, 0, width, area.Height * (1.6f + (Particle.Trait(i, 2) * 0.5f))), Shaft);
        }

        list.Transform = outer;
        list.Tint = tint;
        list.Blend = blend;
    }
}

/// <summary>Covers the scene with a colour.</summary>
internal sealed class ColorFade : DrawnEffect
{
    public ColorFade() : base("Fade")
    {
        Power = 1;
        Tint = Tint.Hex(0x000000FF);
        Moves = false;
    }

    public override void Draw(DrawList list, in EffectFrame frame) =>
        list.Box(frame.Area, frame.State.Color.Color.Fade(Math.Min(frame.Power, 1)));
}

/// <summary>
/// Bars at the edges. The values are the top, right, bottom and left ones, in pixels of a scene that is 1080 high.
/// </summary>
internal sealed class Letterbox : DrawnEffect
{
    public Letterbox() : base("Letterbox")
    {
        Power = 1;
        Tint = Tint.Hex(0x000000FF);
        Moves = false;
        Values = [130, 0, 130, 0];
    }

    public override void Draw(DrawList list, in EffectFrame frame)
    {
        var area = frame.Area;
        var state = frame.State;
        var unit = frame.Power * frame.Area.Height / 1080;
        var top = area.Y + (state[0] * unit);
        var right = area.Right - (state[1] * unit);
        var bottom = area.Bottom - (state[2] * unit);
        var left = area.X + (state[3] * unit);
        list.Box(Rect.FromEdges(area.X, area.Y, area.Right, top), state.Color.Color);
        list.Box(Rect.FromEdges(area.X, bottom, area.Right, area.Bottom), state.Color.Color);
        list.Box(Rect.FromEdges(area.X, top, left, bottom), state.Color.Color);
        list.Box(Rect.FromEdges(right, top, area.Right, bottom), state.Color.Color);
    }
}
