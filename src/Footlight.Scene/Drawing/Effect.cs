using System.Numerics;

namespace Footlight.Scene;

/// <summary>A shader with values for its uniforms, which start at zero. Nodes that use it are redrawn when one changes.</summary>
/// <param name="shader">The shader, which many effects may share.</param>
public sealed class Effect(Shader shader)
{
    private readonly float[] values = new float[shader.Uniforms is [.., var last] ? last.Offset + last.Size : 0];

    /// <summary>The shader.</summary>
    public Shader Shader => shader;

    /// <summary>As a filter, how far beyond the node's bounds it paints, in the node's units.</summary>
    public float Padding { get; init; }

    internal ReadOnlySpan<float> Values => values;

    internal int Version { get; private set; }

    /// <summary>Sets a <c>float</c>.</summary>
    /// <returns>Whether the shader declares that name.</returns>
    public bool Set(string name, float value) => Set(name, new Vector4(value));

    /// <summary>Sets a <c>vec2</c>.</summary>
    /// <returns>Whether the shader declares that name.</returns>
    public bool Set(string name, Vector2 value) => Set(name, new Vector4(value, 0, 0));

    /// <summary>Sets any uniform from the first numbers of a vector or colour.</summary>
    /// <returns>Whether the shader declares that name.</returns>
    public bool Set(string name, Vector4 value)
    {
        for (var index = 0; index < shader.Uniforms.Count; index++)
        {
            var uniform = shader.Uniforms[index];
            if (uniform.Name != name)
                continue;

            for (var i = 0; i < uniform.Size; i++)
            {
                if (values[uniform.Offset + i] != value[i])
                    Version++;

                values[uniform.Offset + i] = value[i];
            }

            return true;
        }

        return false;
    }
}
