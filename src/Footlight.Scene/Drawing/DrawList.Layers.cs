using System.Numerics;

namespace Footlight.Scene;

// Clips, and the textures that parts of a frame are painted into before they join it.
public sealed partial class DrawList
{
    private readonly Stack<(RenderTexture Layer, Matrix3x2 Transform, Color Tint, Blend Blend, Rect Clip)> _open = [];
    private readonly List<RenderTexture> _scratch = [];
    private int _scratchInUse;
    private Rect _clip;

    /// <summary>The pixels of the current target that may be painted.</summary>
    internal Rect Clip
    {
        get => _clip;
        set
        {
            _clip = value;
            Add(DrawKind.Clip, null, value, default);
        }
    }

    /// <summary>Frees the scratch layers.</summary>
    public void Dispose()
    {
        _scratchInUse = 0;
        RecycleLayers();
    }

    /// <summary>Starts a layer that lasts for this frame only.</summary>
    internal RenderTexture BeginLayer(Vector2 size, in Matrix3x2 transform)
    {
        if (_scratchInUse == _scratch.Count) _scratch.Add(new());
        return BeginLayer(_scratch[_scratchInUse++], size, transform);
    }

    internal RenderTexture BeginLayer(RenderTexture layer, Vector2 size, in Matrix3x2 transform)
    {
        layer.Begin(size);
        _open.Push((layer, _transform, Tint, Blend, _clip));
        (_transform, Tint, Blend, _clip) = (transform, Color.White, Blend.Normal, new(default, layer.Size));
        Add(DrawKind.BeginLayer, layer, _clip, default);
        return layer;
    }

    internal void EndLayer()
    {
        (var layer, _transform, Tint, Blend, var clip) = _open.Pop();
        Add(DrawKind.EndLayer, layer, default, default);
        Clip = clip;
    }

    /// <summary>Keeps as many scratch layers as the last frame used.</summary>
    private void RecycleLayers()
    {
        for (var i = _scratchInUse; i < _scratch.Count; i++) _scratch[i].Dispose();
        _scratch.RemoveRange(_scratchInUse, _scratch.Count - _scratchInUse);
        _scratchInUse = 0;
        _open.Clear();
    }
}
