namespace Footlight.Scene;

/// <summary>A fragment shader, written once in the subset that SkSL and GLSL ES share.</summary>
/// <remarks>
/// The source defines <c>vec4 effect(vec2 uv)</c>, where <c>uv</c> runs from 0 at the top left to 1 at the bottom right, and
/// returns a premultiplied colour. It may call <c>input0(uv)</c>, <c>input1(uv)</c> and <c>input2(uv)</c>, read
/// <c>resolution</c> (the area's size in pixels), and declare uniforms of type <c>float</c>, <c>vec2</c>, <c>vec3</c> and
/// <c>vec4</c>.
/// </remarks>
public sealed class Shader : Paintable
{
    /// <summary>Keeps the source. It is compiled by <see cref="IHost.Compile"/>, or when first painted.</summary>
    public Shader(string source)
    {
        Source = source;
        Uniforms = FindUniforms(source);
    }

    /// <summary>The source, without any painter's prelude.</summary>
    public string Source { get; }

    /// <summary>The uniforms that the source declares, in order.</summary>
    public IReadOnlyList<Uniform> Uniforms { get; }

    /// <summary>Why it does not compile, once a painter has tried.</summary>
    public string? Failure { get; set; }

    private static List<Uniform> FindUniforms(string source)
    {
        List<Uniform> found = [];
        foreach (var statement in WithoutComments(source).Split(';', '}'))
        {
            var words = statement.Split([' ', '\t', '\r', '\n', ','], StringSplitOptions.RemoveEmptyEntries);
            if (words is not ["uniform", var type, ..])
                continue;

            var size = type switch { "float" => 1, "vec2" => 2, "vec3" => 3, "vec4" => 4, _ => 0 };
            for (var i = 2; i < words.Length && size > 0; i++)
                found.Add(new(words[i], found.Count == 0 ? 0 : found[^1].Offset + found[^1].Size, size));
        }

        return found;
    }

    private static string WithoutComments(string source)
    {
        for (var at = 0; at < source.Length - 1; at++)
        {
            if (source[at] != '/' || source[at + 1] is not ('/' or '*'))
                continue;

            var closer = source[at + 1] == '/' ? "\n" : "*/";
            var end = source.IndexOf(closer, at + 2, StringComparison.Ordinal);
            source = source[..at] + " " + (end < 0 ? "" : source[(end + closer.Length)..]);
        }

        return source;
    }
}

/// <summary>A value that a shader takes.</summary>
/// <param name="Name">Its name in the source.</param>
/// <param name="Offset">How many numbers come before it.</param>
/// <param name="Size">How many numbers it is, from 1 to 4.</param>
public sealed record Uniform(string Name, int Offset, int Size);
