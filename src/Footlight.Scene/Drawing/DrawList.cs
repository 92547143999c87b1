using System.Numerics;
using System.Runtime.InteropServices;

namespace Footlight.Scene;

/// <summary>One frame as a flat list of operations. Reuse it: once it has grown, recording allocates nothing.</summary>
public sealed partial class DrawList : IDisposable
{
    private readonly List<float> data = [];
    private readonly List<Paintable> resources = [];
    private DrawOp[] ops = new DrawOp[64];
    private int count;
    private Matrix3x2 transform = Matrix3x2.Identity;

    /// <summary>The frame's width in pixels.</summary>
    public int Width { get; private set; }

    /// <summary>The frame's height in pixels.</summary>
    public int Height { get; private set; }

    /// <summary>What the frame is cleared to.</summary>
    public Color Background { get; set; }

    /// <summary>The operations, in painting order.</summary>
    public ReadOnlySpan<DrawOp> Ops => ops.AsSpan(0, count);

    /// <summary>The gradients and uniforms that operations point into.</summary>
    public ReadOnlySpan<float> Data => CollectionsMarshal.AsSpan(data);

    /// <summary>The textures, outlines, text runs and shaders that operations point to.</summary>
    public ReadOnlySpan<Paintable> Resources => CollectionsMarshal.AsSpan(resources);

    /// <summary>From the units of what is drawn next to pixels.</summary>
    public ref Matrix3x2 Transform => ref transform;

    /// <summary>Multiplies what is drawn next.</summary>
    public Color Tint { get; set; } = Color.White;

    /// <summary>How what is drawn next is combined with what is there.</summary>
    public Blend Blend { get; set; }

    /// <summary>Empties the list, to record a frame of a size in pixels.</summary>
    public void Reset(int width, int height)
    {
        Width = width;
        Height = height;
        Background = Color.Black;
        count = 0;
        transform = Matrix3x2.Identity;
        Tint = Color.White;
        Blend = Blend.Normal;
        clip = new(0, 0, width, height);
        data.Clear();
        resources.Clear();
        RecycleLayers();
    }

    /// <summary>Draws a texture, or the part of it given in its pixels. One that is not ready draws nothing.</summary>
    public void Picture(Texture texture, Rect area, Rect? part = null)
    {
        if (!texture.IsReady)
            return;

        var size = texture.Size;
        Add(DrawKind.Picture, texture, area, Tint).Detail =
            part is { } p ? new(p.X / size.X, p.Y / size.Y, p.Width / size.X, p.Height / size.Y) : new(0, 0, 1, 1);
    }

    /// <summary>Draws triangles of a texture, in their order. Their edges are hard, so that they meet with no seam.</summary>
    /// <param name="texture">The texture. One that is not ready draws nothing.</param>
    /// <param name="vertices">The corners.</param>
    /// <param name="indices">Three places in <paramref name="vertices"/> for each triangle.</param>
    /// <exception cref="ArgumentException">The indices are no multiple of three, or one is out of range.</exception>
    public void Triangles(Texture texture, ReadOnlySpan<Vertex> vertices, ReadOnlySpan<int> indices)
    {
        if (indices.Length % 3 != 0
            || (!indices.IsEmpty && (vertices.IsEmpty || indices.ContainsAnyExceptInRange(0, vertices.Length - 1))))
            throw new ArgumentException($"Each triangle needs three indices from 0 to {vertices.Length - 1}.", nameof(indices));
        if (!texture.IsReady || indices.IsEmpty)
            return;

        Add(DrawKind.Triangles, texture, Vertex.BoundsOf(vertices), Tint).Data = data.Count;
        data.Add(indices.Length);
        foreach (var index in indices)
        {
            var (point, uv, color) = vertices[index];
            AddData(point.X, point.Y, uv.X, uv.Y, color.R, color.G, color.B, color.A);
        }
    }

    /// <summary>
    /// Draws a rounded rectangle: filled, or as a border of some width inside its edge, or blurred as a shadow.
    /// </summary>
    public void Box(Rect area, Brush brush, Corners radius = default, float stroke = 0, float blur = 0)
    {
        if (area.IsEmpty || brush.Color.A <= 0)
            return;

        var most = Math.Min(area.Width, area.Height) / 2;
        var radii = Vector4.Clamp(radius.Vector, default, new(most));
        ref var op = ref Add(DrawKind.Box, null, area, brush.Color * Tint);
        op.Detail = new(radii.X, radii.Y, radii.Z, radii.W);
        op.Stroke = stroke < most ? stroke : 0;
        op.Blur = blur;
        op.Data = AddGradient(brush.Gradient, area);
    }

    /// <summary>Fills a shape, or strokes it with a line of some width.</summary>
    public void Shape(Outline outline, Brush brush, float stroke = 0)
    {
        if (brush.Color.A <= 0 || outline.Verbs.IsEmpty)
            return;

        var area = outline.Bounds.Inflate(stroke / 2);
        ref var op = ref Add(DrawKind.Shape, outline, area, brush.Color * Tint);
        op.Stroke = stroke;
        op.Data = AddGradient(brush.Gradient, area);
    }

    /// <summary>Draws shaped text from the left end of its baseline: filled, stroked, or blurred as a shadow.</summary>
    public void Text(TextRun run, Vector2 baseline, Color color, float stroke = 0, float blur = 0)
    {
        ref var op = ref Add(DrawKind.Text, run, new(baseline, new(run.Width, 0)), color * Tint);
        op.Stroke = stroke;
        op.Blur = blur;
    }

    /// <summary>Fills an area with an effect of up to three textures. A shader that does not compile shows the first.</summary>
    public void Shade(Effect effect, Rect area, Texture? input0 = null, Texture? input1 = null, Texture? input2 = null)
    {
        Add(DrawKind.Shader, effect.Shader, area, Tint).Data = data.Count;
        foreach (var input in (ReadOnlySpan<Texture?>)[input0, input1, input2])
            data.Add(input is { IsReady: true } ? IndexOf(input) : -1);

        data.AddRange(effect.Values);
    }

    /// <summary>Makes the operations from an index onward fade out between two X coordinates.</summary>
    internal void FadeSince(int first, float opaqueAt, float clearAt)
    {
        for (var i = first; i < count; i++)
            ops[i].Data = data.Count;

        AddData(0, opaqueAt, 0, clearAt, 0, 2, 0, 1, 1, 1, 1, 1, 1, 1, 1, 0);
    }

    /// <summary>Draws a whole texture blurred, in its own colours or as a silhouette.</summary>
    internal void Blurred(Texture texture, Rect area, float blur, Color? silhouette = null)
    {
        var kind = silhouette is null ? DrawKind.Picture : DrawKind.Silhouette;
        ref var op = ref Add(kind, texture, area, silhouette?.Fade(Tint.A) ?? Tint);
        op.Detail = new(0, 0, 1, 1);
        op.Blur = blur;
    }

    private ref DrawOp Add(DrawKind kind, Paintable? resource, in Rect area, in Color color)
    {
        if (count == ops.Length)
            Array.Resize(ref ops, count * 2);

        ref var op = ref ops[count++];
        op.Kind = kind;
        op.Blend = Blend;
        op.Resource = resource is null ? -1 : IndexOf(resource);
        op.Data = -1;
        op.Transform = transform;
        op.Area = area;
        op.Color = color;
        op.Stroke = 0;
        op.Blur = 0;
        return ref op;
    }

    private void AddData(params ReadOnlySpan<float> numbers) => data.AddRange(numbers);

    private int IndexOf(Paintable resource)
    {
        if (resources.Count == 0 || resources[^1] != resource)
            resources.Add(resource);

        return resources.Count - 1;
    }

    private int AddGradient(Gradient? gradient, Rect area)
    {
        if (gradient is null)
            return -1;

        var start = data.Count;
        var from = area.Position + gradient.From * area.Size;
        var to = gradient.To * area.Size + (gradient.IsRadial ? default : area.Position);
        AddData(gradient.IsRadial ? 1 : 0, from.X, from.Y, to.X, to.Y, gradient.Stops.Length);
        foreach (var (at, color) in gradient.Stops)
            AddData(at, color.R, color.G, color.B, color.A);

        return start;
    }
}
