// A filter: the lines of an old screen.
vec4 effect(vec2 uv) {
    vec4 base = scene(uv);
    return vec4(base.rgb * (1.0 - power * 0.45 * (0.5 + 0.5 * sin(uv.y * 600.0))), base.a);
}
