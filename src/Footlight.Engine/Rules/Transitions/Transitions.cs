namespace Footlight.Engine;

/// <summary>The built-in transitions. Each starts exactly on the old picture and ends exactly on the new one.</summary>
internal static class Transitions
{
    /// <summary>What the source of every transition can use.</summary>
    public const string Prelude = Noise.Source + """
        uniform float progress;
        uniform vec4 params;
        vec4 before(vec2 uv) { return input0(uv); }
        vec4 after(vec2 uv) { return input1(uv); }
        float mask(vec2 uv) { return dot(input2(uv).rgb, vec3(0.299, 0.587, 0.114)); }
        float inside(vec2 uv) { return step(0.0, uv.x) * step(uv.x, 1.0) * step(0.0, uv.y) * step(uv.y, 1.0); }
        float swell() { return sin(progress * 3.14159265); }
        vec2 aspect() { return vec2(resolution.x / resolution.y, 1.0); }
        vec2 centred(vec2 uv) { return (uv - 0.5) * aspect(); }
        vec2 turned(vec2 point, float angle) { return vec2(point.x * cos(angle) - point.y * sin(angle), point.x * sin(angle) + point.y * cos(angle)); }
        vec4 blend(vec2 uv) { return mix(before(uv), after(uv), smoothstep(0.0, 1.0, progress)); }
        float passed(float order, float soft) { soft = max(soft, 0.002); return smoothstep(order, order + soft, progress * (1.0 + soft)); }
        vec4 wipe(vec2 uv, float order, float soft) { return mix(before(uv), after(uv), passed(clamp(order, 0.0, 1.0), soft)); }

        """;

    public static Transition Crossfade { get; } = Of("Crossfade", "return mix(before(uv), after(uv), progress);");

    public static Transition BandedSwirl { get; } = Of("BandedSwirl", """
        vec2 p = centred(uv);
        return blend(turned(p, sin(length(p) * params.y * 2.0) * params.x * 0.08 * swell()) / aspect() + 0.5);
        """, 5, 10);

    public static Transition Blinds { get; } = Of("Blinds", "return wipe(uv, fract(uv.y * params.x), 0.03);", 6);

    public static Transition CircleReveal { get; } = Of("CircleReveal",
        "return wipe(uv, length(centred(uv)) / length(aspect() * 0.5), params.x);", 0.25f);

    public static Transition CircleStretch { get; } = Of("CircleStretch", """
        float far = length(centred(uv)) / length(aspect() * 0.5);
        float rim = progress * 1.05;
        vec2 pushed = 0.5 + (uv - 0.5) * clamp((far - rim) / max(far * (1.05 - rim), 0.001) * 1.05, 0.0, 1.0);
        return mix(before(pushed), after(uv), passed(far, 0.05));
        """);

    public static Transition CloudReveal { get; } = Of("CloudReveal",
        "return wipe(uv, (clouds(uv * aspect() * 3.0) - 0.2) / 0.6, 0.25);");

    public static Transition Crumble { get; } = Of("Crumble", """
        vec2 cell = floor(uv * aspect() * 36.0);
        float gone = passed(hash(cell) * 0.5 + noise(cell * 0.1) * 0.5, 0.5);
        vec2 shift = vec2(hash(cell + 17.0) - 0.5, -hash(cell + 41.0)) * gone * 0.12;
        return mix(before(uv + shift), after(uv), gone * gone);
        """);

    public static Transition Dissolve { get; } =
        Of("Dissolve", "return wipe(uv, hash(floor(uv * aspect() * clamp(params.x, 1.0, 270.0))), 0.04);", 99999);

    public static Transition DropFade { get; } = Of("DropFade", """
        vec2 from = uv - vec2(0.0, progress * progress * (0.6 + noise(vec2(uv.x * 28.0, 3.0)) * 0.9));
        return mix(after(uv), before(from), inside(from) * (1.0 - progress * progress));
        """);

    public static Transition LineReveal { get; } = Of("LineReveal", """
        float along = dot(uv - 0.5, vec2(params.y, -params.z)) / max(abs(params.y) + abs(params.z), 0.001) + 0.5;
        return wipe(uv, mix(along, 1.0 - along, step(0.5, params.w)), params.x);
        """, 0.25f, 0.5f, 0.5f);

    public static Transition Pixelate { get; } = Of("Pixelate", """
        vec2 cells = aspect() * floor(14.0 / max(swell() * swell(), 0.004));
        vec2 at = mix(uv, (floor((uv - 0.5) * cells) + 0.5) / cells + 0.5, step(0.004, swell() * swell()));
        return mix(before(at), after(at), smoothstep(0.35, 0.65, progress));
        """);

    public static Transition RadialBlur { get; } = Of("RadialBlur", """
        vec4 sum = vec4(0.0);
        for (int i = 0; i < 12; i++) sum += blend(0.5 + (uv - 0.5) * (1.0 - swell() * float(i) * 0.025));
        return sum / 12.0;
        """);

    public static Transition RadialWiggle { get; } = Of("RadialWiggle", """
        vec2 p = centred(uv);
        return blend(0.5 + (uv - 0.5) * (1.0 + sin(atan(p.y, p.x + 0.00001) * 14.0 + progress * 12.0) * 0.1 * swell()));
        """);

    public static Transition RandomCircleReveal { get; } = Of("RandomCircleReveal", """
        vec2 p = centred(uv);
        return wipe(uv, length(p) / length(aspect() * 0.5) * (0.55 + noise(normalize(p + 0.00001) * 2.5 + 7.0) * 0.7), 0.04);
        """);

    public static Transition Ripple { get; } = Of("Ripple", """
        vec2 p = centred(uv);
        float wave = sin(length(p) * params.x * 2.0 - progress * params.y * 2.0) * params.z * 0.06 * swell();
        return blend(uv + normalize(p + 0.00001) / aspect() * wave);
        """, 20, 10, 0.5f);

    public static Transition RotateCrumble { get; } = Of("RotateCrumble", """
        vec2 grid = uv * aspect() * 10.0;
        vec2 cell = floor(grid);
        float gone = passed(hash(cell), 1.0);
        vec2 local = turned(fract(grid) - 0.5, gone * (hash(cell + 9.0) - 0.5) * 6.0) / max(1.0 - gone, 0.0001) + 0.5;
        return mix(after(uv), before((cell + local) / aspect() / 10.0), inside(local));
        """);

    public static Transition Saturate { get; } = Of("Saturate", """
        vec4 color = mix(before(uv), after(uv), smoothstep(0.35, 0.65, progress));
        float grey = dot(color.rgb, vec3(0.299, 0.587, 0.114));
        return vec4(clamp(mix(vec3(grey), color.rgb, 1.0 + swell() * 2.0) * (1.0 + swell() * 0.7), 0.0, color.a), color.a);
        """);

    public static Transition Shrink { get; } = Of("Shrink", """
        vec2 from = 0.5 + (uv - 0.5) / max(pow(1.0 - progress, max(params.x, 1.0) / 130.0), 0.00001);
        return mix(after(uv), before(from), inside(from));
        """, 200);

    public static Transition SlideIn { get; } = Of("SlideIn", """
        vec2 shifted = uv + vec2(progress * params.x, 0.0);
        return mix(before(shifted), after(shifted - vec2(params.x, 0.0)), step(1.0 - progress, uv.x));
        """, 1);

    public static Transition Swirl { get; } = Of("Swirl", """
        vec2 p = centred(uv);
        float near = max(1.0 - length(p) * 1.1, 0.0);
        return blend(turned(p, near * near * params.x * 0.5 * swell()) / aspect() + 0.5);
        """, 15);

    public static Transition SwirlGrid { get; } = Of("SwirlGrid", """
        vec2 cells = aspect() * max(params.y, 1.0) * 0.5;
        vec2 p = fract(uv * cells) - 0.5;
        float near = max(1.0 - length(p) * 2.0, 0.0);
        return blend((floor(uv * cells) + 0.5 + turned(p, near * params.x * 0.4 * swell())) / cells);
        """, 15, 10);

    public static Transition Water { get; } = Of("Water", """
        vec2 p = uv * aspect() * 7.0 + progress * 2.0;
        return blend(uv + (vec2(noise(p), noise(p + 31.0)) - 0.5) * 0.09 * swell());
        """);

    public static Transition Waterfall { get; } = Of("Waterfall", """
        float order = uv.y * 0.7 + noise(vec2(uv.x * 45.0, 1.0)) * 0.18 + noise(vec2(uv.x * 6.0, 5.0)) * 0.12;
        float wet = passed(order, 0.3);
        vec2 streaked = uv - vec2(0.0, wet * (1.0 - wet) * 0.5);
        return mix(before(streaked), after(streaked), wet);
        """);

    public static Transition Wave { get; } =
        Of("Wave", "return blend(uv + vec2(sin(uv.y * params.z + progress * params.y) * params.x * 0.5 * swell(), 0.0));",
            0.1f, 14, 20);

    public static Transition Custom { get; } = Of("Custom",
        "return wipe(uv, mix(mask(uv), 1.0 - mask(uv), step(0.5, params.y)), params.x / 100.0);", 10);

    public static Transition Push { get; } = Of("Push", """
        vec2 shifted = uv + params.xy * vec2(1.0, -1.0) * progress;
        return mix(after(shifted - params.xy * vec2(1.0, -1.0)), before(shifted), inside(shifted));
        """, 0, -1);

    public static Transition MoveIn { get; } = Of("MoveIn", """
        vec2 from = uv - params.xy * vec2(1.0, -1.0) * (1.0 - progress);
        return mix(before(uv) * (1.0 - progress * progress * progress), after(from), inside(from));
        """, 1, 0);

    public static Transition Zoom { get; } = Of("Zoom", """
        vec2 from = 0.5 + (uv - 0.5) / max(progress, 0.00001);
        return mix(before(0.5 + (uv - 0.5) / (1.0 + progress * 0.6)), after(from), inside(from) * smoothstep(0.0, 0.6, progress));
        """);

    private static Transition Of(string name, string body, float first = 0, float second = 0, float third = 0) =>
        new(name, $"vec4 effect(vec2 uv) {{\n{body}\n}}", new(first, second, third, 0));
}

/// <summary>
/// Noise for shaders. It uses only whole numbers that floats hold exactly, so that every painter draws the same.
/// </summary>
internal static class Noise
{
    public const string Source = """
        float scramble(float x) { return mod((x * 34.0 + 7.0) * x + 0.5, 289.0) - 0.5; }
        float hash(vec2 cell) {
            vec2 c = mod(cell + 0.5, 289.0) - 0.5;
            return scramble(scramble(scramble(c.x) + c.y) + c.x) / 289.0;
        }
        float noise(vec2 point) {
            vec2 cell = floor(point);
            vec2 f = smoothstep(0.0, 1.0, point - cell);
            return mix(mix(hash(cell), hash(cell + vec2(1.0, 0.0)), f.x), mix(hash(cell + vec2(0.0, 1.0)), hash(cell + 1.0), f.x), f.y);
        }
        float clouds(vec2 point) { return noise(point) * 0.55 + noise(point * 2.1 + 5.0) * 0.3 + noise(point * 4.7 + 11.0) * 0.15; }

        """;
}
