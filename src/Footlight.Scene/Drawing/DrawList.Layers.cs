using System.Numerics;

namespace Footlight.Scene;

// Clips, and the textures that parts of a frame are painted into before they join it.
public sealed partial class DrawList
{
    private readonly Stack<(RenderTexture Layer, Matrix3x2 Transform, Color Tint, Blend Blend, Rect Clip)> open = [];
    private readonly List<RenderTexture> scratch = [];
    private int scratchInUse;
    private Rect clip;

    /// <summary>The pixels of the current target that may be painted.</summary>
    internal Rect Clip
    {
        get => clip;
        set
        {
            clip = value;
            Add(DrawKind.Clip, null, value, default);
        }
    }

    /// <summary>How many layers have been begun and not ended.</summary>
    internal int OpenLayers => open.Count;

    /// <summary>Frees the scratch layers.</summary>
    public void Dispose()
    {
        scratchInUse = 0;
        RecycleLayers();
    }

    /// <summary>Starts a layer that lasts for this frame only.</summary>
    internal RenderTexture BeginLayer(Vector2 size, in Matrix3x2 transform)
    {
        if (scratchInUse == scratch.Count)
            scratch.Add(new());

        return BeginLayer(scratch[scratchInUse++], size, transform);
    }

    internal RenderTexture BeginLayer(RenderTexture layer, Vector2 size, in Matrix3x2 transform)
    {
        layer.Begin(size);
        open.Push((layer, this.transform, Tint, Blend, clip));
        this.transform = transform;
        Tint = Color.White;
        Blend = Blend.Normal;
        clip = new(default, layer.Size);
        Add(DrawKind.BeginLayer, layer, clip, default);
        return layer;
    }

    internal void EndLayer()
    {
        (var layer, transform, Tint, Blend, var clip) = open.Pop();
        Add(DrawKind.EndLayer, layer, default, default);
        Clip = clip;
    }

    /// <summary>Ends what drawing that was cut short has left open.</summary>
    internal void Unwind(int openLayers, Rect outerClip)
    {
        while (open.Count > openLayers)
            EndLayer();

        Clip = outerClip;
    }

    /// <summary>Keeps as many scratch layers as the last frame used.</summary>
    private void RecycleLayers()
    {
        for (var i = scratchInUse; i < scratch.Count; i++)
            scratch[i].Dispose();

        scratch.RemoveRange(scratchInUse, scratch.Count - scratchInUse);
        scratchInUse = 0;
        open.Clear();
    }
}
