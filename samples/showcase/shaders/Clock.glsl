// A transition: a hand sweeps once round the picture.
vec4 effect(vec2 uv) {
    float turn = atan(0.5 - uv.x, uv.y - 0.5) / 6.2831853 + 0.5;
    return mix(before(uv), after(uv), smoothstep(turn, turn + 0.03, progress * 1.03));
}
