using System.Numerics;
using System.Runtime.InteropServices;

namespace Footlight.Scene;

/// <summary>How something is combined with what lies under it.</summary>
public enum Blend
{
    /// <summary>Painted over.</summary>
    Normal,
    /// <summary>Added, like light.</summary>
    Add,
    /// <summary>Multiplied, which darkens.</summary>
    Multiply,
    /// <summary>The inverse of multiplying, which lightens.</summary>
    Screen,
    /// <summary>Cuts its shape out of the layer it is in.</summary>
    Erase,
    /// <summary>Within its rectangle, keeps the layer it is in only where it is itself opaque.</summary>
    Keep,
}

/// <summary>The operations that a painter carries out. Each lists the numbers it keeps in <see cref="DrawList.Data"/>.</summary>
public enum DrawKind
{
    /// <summary>The part <see cref="DrawOp.Detail"/> (x, y, width, height, as fractions) of a texture.</summary>
    Picture,
    /// <summary>A whole texture as the shape of the colour, ignoring its own colours.</summary>
    Silhouette,
    /// <summary>A rectangle whose corner radii are <see cref="DrawOp.Detail"/>. A stroke lies inside it.</summary>
    Box,
    /// <summary>An <see cref="Outline"/>, filled, or stroked with round ends and joins.</summary>
    Shape,
    /// <summary>A <see cref="TextRun"/> whose baseline starts at the corner of <see cref="DrawOp.Area"/>.</summary>
    Text,
    /// <summary>A <see cref="Scene.Shader"/> over the area. Data: three texture indexes (or -1), then the uniforms.</summary>
    Shader,
    /// <summary>Confines what follows, in the current target, to the area in whole pixels.</summary>
    Clip,
    /// <summary>Clears a <see cref="RenderTexture"/> and paints into it, unclipped.</summary>
    BeginLayer,
    /// <summary>Goes back to the target before, which is then unclipped.</summary>
    EndLayer,
    /// <summary>
    /// Triangles of a texture. Data: how many corners there are, and for each its x and y, its u and v from 0 to 1, and RGBA.
    /// </summary>
    Triangles,
}

/// <summary>One operation: 24 four-byte words, laid out so that a painter in another language can read them in place.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 4)]
public struct DrawOp
{
    /// <summary>What to do.</summary>
    public DrawKind Kind { get; internal set; }

    /// <summary>How to combine it with the target.</summary>
    public Blend Blend { get; internal set; }

    /// <summary>The index in <see cref="DrawList.Resources"/> of what is drawn, or -1.</summary>
    public int Resource { get; internal set; }

    /// <summary>
    /// Where its numbers start in <see cref="DrawList.Data"/>, or -1. For a box, shape or text they are a gradient:
    /// 1 if radial, two points in local units (the ends, or the centre and radii), a count, and for each stop its place and RGBA.
    /// </summary>
    public int Data { get; internal set; }

    /// <summary>From local units to the target's pixels.</summary>
    public Matrix3x2 Transform { get; internal set; }

    /// <summary>What it covers, in local units.</summary>
    public Rect Area { get; internal set; }

    /// <summary>Four numbers whose meaning depends on <see cref="Kind"/>.</summary>
    public Rect Detail { get; internal set; }

    /// <summary>Multiplies whatever is drawn.</summary>
    public Color Color { get; internal set; }

    /// <summary>The width of the stroke in local units, or 0 to fill.</summary>
    public float Stroke { get; internal set; }

    /// <summary>The standard deviation of a Gaussian blur, in local units.</summary>
    public float Blur { get; internal set; }
}

/// <summary>Something that a draw list refers to and a painter keeps its own form of.</summary>
public abstract class Paintable
{
    private protected Paintable() { }

    /// <summary>The painter's own form of it. Only painters use this, and only one painter may.</summary>
    public IDisposable? Backing { get; set; }

    private protected void DropBacking()
    {
        Backing?.Dispose();
        Backing = null;
    }
}
