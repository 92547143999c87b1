namespace Footlight.Engine;

/// <summary>The built-in screen filters. At a power of 0, each leaves the scene as it is.</summary>
internal static class Filters
{
    /// <summary>What the source of every filter can use.</summary>
    public const string Prelude = Noise.Source + """
        uniform float power;
        uniform float time;
        uniform vec4 params;
        uniform vec4 color;
        vec4 scene(vec2 uv) { return input0(uv); }
        float luma(vec3 rgb) { return dot(rgb, vec3(0.299, 0.587, 0.114)); }

        """;

    private static readonly Tint Black = Tint.Hex(0x000000FF);

    /// <summary>The values are how smooth its edge is, and its centre in percent.</summary>
    public static FilterEffect Vignette { get; } = new("Vignette", Of("""
        float inner = 0.75 - power * 0.55, outer = 1.3 - power * 0.3;
        float middle = (inner + outer) / 2.0, reach = max((outer - inner) / 2.0 * params.x, 0.002);
        float away = length(uv - vec2(params.y, 100.0 - params.z) / 100.0) * 1.6;
        float shade = smoothstep(middle - reach, middle + reach, away) * min(power * 2.0, 1.0);
        return mix(scene(uv), vec4(color.rgb, 1.0), shade * color.a);
        """))
    { Tint = Black, Values = [1, 50, 50] };

    /// <summary>The values are the size of a speck, and how much bright parts are spared.</summary>
    public static FilterEffect Grain { get; } = new("Grain", Of("""
        vec2 cell = floor(uv * vec2(resolution.x / resolution.y, 1.0) * 540.0 / max(params.x, 0.1)) + floor(mod(time * 24.0, 64.0)) * vec2(37.0, 101.0);
        vec4 base = scene(uv);
        float speck = hash(cell + floor(cell.yx / 289.0) * 53.0) - 0.5;
        return vec4(clamp(base.rgb + speck * power * 0.3 * (1.0 - luma(base.rgb) * params.y), 0.0, base.a), base.a);
        """))
    { Values = [1, 0.6f] };

    /// <summary>The values are the bend, the colour fringe, and its centre in percent.</summary>
    public static FilterEffect Lens { get; } = new("Lens", Of("""
        vec2 centre = vec2(params.z, 100.0 - params.w) / 100.0, p = uv - centre;
        float bend = power * params.x;
        vec2 bent = p * (1.0 + bend * dot(p, p)) / (1.0 + max(bend, 0.0) * 0.5);
        vec2 fringe = p * dot(p, p) * power * params.y * 0.04;
        vec4 middle = scene(centre + bent);
        return vec4(scene(centre + bent - fringe).r, middle.g, scene(centre + bent - fringe * 2.0).b, middle.a);
        """))
    { Values = [1, 1, 50, 50] };

    public static FilterEffect Bloom { get; } = new("Bloom", Of("""
        vec3 glow = vec3(0.0);
        for (int i = 0; i < 32; i++) {
            float angle = float(i) * 2.39996;
            vec2 reach = vec2(cos(angle) * resolution.y / resolution.x, sin(angle)) * sqrt((float(i) + 0.5) / 32.0) * 0.03 * params.y;
            vec3 near = scene(uv + reach).rgb;
            glow += near * smoothstep(params.x, params.x + 0.4, luma(near)) * (1.0 - float(i) / 32.0);
        }
        vec4 base = scene(uv);
        return vec4(base.rgb + (base.a - base.rgb) * min(glow / 16.0 * color.rgb * power * 1.1, 1.0), base.a);
        """))
    { Values = [0.5f, 1] };

    /// <summary>The values are saturation, contrast and brightness; the colour tints.</summary>
    public static FilterEffect Grade { get; } = new("Grade", Of("""
        vec4 base = scene(uv);
        vec3 graded = ((mix(vec3(luma(base.rgb)), base.rgb, params.x) - 0.5) * params.y + 0.5) * params.z * color.rgb;
        return vec4(clamp(mix(base.rgb, graded, power), 0.0, base.a), base.a);
        """))
    { Power = 1, Values = [1, 1, 1] };

    /// <summary>The nine values are how much red, green and blue go into red, then into green, then into blue.</summary>
    public static FilterEffect Mixer { get; } = new("Mixer", "uniform vec4 params2;\nuniform vec4 params3;\n" + Of("""
        vec4 base = scene(uv);
        vec3 toGreen = vec3(params.w, params2.xy), toBlue = vec3(params2.zw, params3.x);
        vec3 mixed = vec3(dot(base.rgb, params.xyz), dot(base.rgb, toGreen), dot(base.rgb, toBlue));
        return vec4(clamp(mix(base.rgb, mixed, power), 0.0, base.a), base.a);
        """))
    { Power = 1, Values = [0.39f, 0.77f, 0.19f, 0.35f, 0.69f, 0.17f, 0.27f, 0.53f, 0.13f] };

    public static FilterEffect Glitch { get; } = new("DigitalGlitch", Of("""
        float tick = floor(mod(time * 14.0, 128.0));
        float amount = min(power, 4.0);
        float band = hash(vec2(floor(uv.y * 18.0), tick));
        vec2 block = floor(uv * vec2(9.0, 34.0));
        vec2 at = uv + vec2((hash(vec2(floor(uv.y * 18.0), tick + 50.0)) - 0.5) * step(0.62, band) * 0.12 * amount, 0.0);
        at.x += step(0.93, hash(block + tick * 3.0)) * 0.08 * amount;
        vec2 split = vec2((0.003 + band * 0.008) * amount, 0.0);
        vec4 base = scene(fract(at));
        return vec4(scene(fract(at + split)).r, base.g, scene(fract(at - split)).b, base.a);
        """))
    {
        Power = 1,
        Values = [1],
        SpawnOrder = [SpawnItem.Value(0), SpawnItem.Power],
        Lifetime = glitch => Math.Max(0, glitch[0]),
    };

    private static string Of(string body) => $"vec4 effect(vec2 uv) {{\n{body}\n}}";
}
