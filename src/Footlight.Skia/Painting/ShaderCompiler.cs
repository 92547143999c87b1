using Footlight.Scene;
using SkiaSharp;

namespace Footlight.Skia;

/// <summary>Turns the shared subset into SkSL.</summary>
internal static class ShaderCompiler
{
    // One line, run on into the source's first, so that the compiler's line numbers are the writer's.
    private const string Prelude =
        "uniform shader fl_input0; uniform shader fl_input1; uniform shader fl_input2; uniform vec2 resolution; "
        + "vec4 input0(vec2 uv) { return fl_input0.eval(uv); } "
        + "vec4 input1(vec2 uv) { return fl_input1.eval(uv); } "
        + "vec4 input2(vec2 uv) { return fl_input2.eval(uv); } ";

    private const string Main = "\nhalf4 main(vec2 uv) { return clamp(effect(uv), 0.0, 1.0); }";

    public static SKRuntimeEffect? Compile(Shader shader)
    {
        if (shader.Backing is not null || shader.Failure is not null)
            return shader.Backing as SKRuntimeEffect;

        var effect = SKRuntimeEffect.CreateShader(Prelude + shader.Source + Main, out var errors);
        if (effect is null)
            shader.Failure = string.Join('\n',
                errors.Split('\n').Where(line => line.StartsWith("error: ", StringComparison.Ordinal)).Select(Reword));
        else if (effect.Uniforms.Skip(1).FirstOrDefault(name => shader.Uniforms.All(known => known.Name != name)) is { } other)
            shader.Failure = $"The uniform '{other}' must be a float, vec2, vec3 or vec4.";
        else
            shader.Backing = effect;

        return shader.Backing as SKRuntimeEffect;
    }

    private static string Reword(string error) =>
        error["error: ".Length..] is [>= '0' and <= '9', ..] placed ? "line " + placed : error;
}
