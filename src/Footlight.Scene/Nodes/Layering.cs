using System.Numerics;

namespace Footlight.Scene;

/// <summary>The effects that need a node painted apart first: mask, blur, filters, shadow, group opacity and cache.</summary>
internal sealed class Layering
{
    public Node? Mask;
    public float Blur;
    public Shadow Shadow;
    public IReadOnlyList<Effect> Filters = [];
    public Rect? Area;
    public RenderTexture? Cache;

    /// <summary>Layers of moving nodes grow in steps, so that painters seldom have to make a new one.</summary>
    private const int SizeStep = 32;

    private Rect cachedArea;
    private float cachedMagnification;
    private int effectVersions;

    public bool NeedsLayer => Mask is not null || Blur > 0 || Shadow.Color.A > 0 || Filters.Count > 0;

    private float Reach
    {
        get
        {
            var reach = 3 * Blur;
            for (var i = 0; i < Filters.Count; i++)
                reach += Filters[i].Padding;

            return reach;
        }
    }

    public Rect Spread(Rect bounds) => bounds.IsEmpty ? bounds : Shadow.Around(bounds.Inflate(Reach));

    public bool EffectsHaveChanged()
    {
        var before = effectVersions;
        effectVersions = 0;
        for (var i = 0; i < Filters.Count; i++)
            effectVersions += Filters[i].Version;

        return effectVersions != before;
    }

    /// <summary>
    /// Paints the node into a layer that lies on the target's own pixels, passes it through each effect, and draws it.
    /// </summary>
    public void Render(Node node, DrawList list)
    {
        var world = list.Transform;
        var zoom = world.Magnification();
        var pixels = PixelsFor(node, world, zoom, list.Clip);
        if (pixels.IsEmpty)
            return;

        var whole = new Rect(default, pixels.Size);
        var inLayer = world * Matrix3x2.CreateTranslation(-pixels.Position);
        var layer = list.BeginLayer(pixels.Size, inLayer);
        node.RenderContent(list);
        if (Mask is not null)
        {
            var stencil = list.BeginLayer(pixels.Size, inLayer);
            Mask.Render(list);
            KeepOnly(stencil, list);
        }

        list.EndLayer();

        // Every pass but the last goes to a layer of its own; the last goes straight to the target.
        var passes = Filters.Count + (Blur > 0 ? 1 : 0);
        var direct = passes > 0 && Shadow.Color.A <= 0 ? 1 : 0;
        for (var pass = 0; pass < passes - direct; pass++)
        {
            var next = list.BeginLayer(pixels.Size, Matrix3x2.Identity);
            DrawPass(pass, layer, whole, zoom, list);
            list.EndLayer();
            layer = next;
        }

        list.Transform = Matrix3x2.Identity;
        if (Shadow.Color.A > 0)
            list.Blurred(layer, pixels.Offset(Vector2.TransformNormal(Shadow.Offset, world)), Shadow.Blur * zoom, Shadow.Color);

        if (direct == 1)
            DrawPass(passes - 1, layer, pixels, zoom, list);
        else
            list.Picture(layer, pixels);
    }

    public void RenderCached(Node node, DrawList list, bool hasChanged)
    {
        var zoom = list.Transform.Magnification();
        if (zoom <= 0)
            return;

        if (hasChanged || !Cache!.IsPainted || zoom / cachedMagnification is > 1.25f or < 0.5f)
        {
            var bounds = node.LocalBounds;
            if (bounds.IsEmpty)
                return;

            var scale = Math.Min(zoom, (RenderTexture.MaxLayerSide - 4) / Math.Max(bounds.Width, bounds.Height));
            var pixels = bounds.Transform(Matrix3x2.CreateScale(scale)).RoundOut().Inflate(1);
            cachedArea = pixels.Transform(Matrix3x2.CreateScale(1 / scale));
            cachedMagnification = zoom;
            list.BeginLayer(Cache!, pixels.Size, Matrix3x2.CreateScale(scale) * Matrix3x2.CreateTranslation(-pixels.Position));
            node.RenderAfresh(list);
            list.EndLayer();
        }

        list.Picture(Cache!, cachedArea);
    }

    /// <summary>Painters clip only to upright rectangles, so any other clip is a mask.</summary>
    public static void RenderTiltedClip(Node node, DrawList list, Rect clip)
    {
        var world = list.Transform;
        var pixels = clip.Transform(world).RoundOut().Intersect(list.Clip);
        if (pixels.IsEmpty)
            return;

        var inLayer = world * Matrix3x2.CreateTranslation(-pixels.Position);
        var layer = list.BeginLayer(pixels.Size, inLayer);
        node.RenderChildren(list);
        var stencil = list.BeginLayer(pixels.Size, inLayer);
        list.Box(clip, Color.White);
        KeepOnly(stencil, list);
        list.EndLayer();
        list.Transform = Matrix3x2.Identity;
        list.Picture(layer, pixels);
        list.Transform = world;
    }

    /// <summary>Ends the stencil's layer and cuts the layer under it to its shape.</summary>
    private static void KeepOnly(RenderTexture stencil, DrawList list)
    {
        list.EndLayer();
        list.Transform = Matrix3x2.Identity;
        list.Blend = Blend.Keep;
        list.Picture(stencil, new(default, stencil.Size));
    }

    private void DrawPass(int pass, Texture source, Rect area, float zoom, DrawList list)
    {
        if (Blur > 0 && pass-- == 0)
            list.Blurred(source, area, Blur * zoom);
        else
            list.Shade(Filters[pass], area, source);
    }

    private Rect PixelsFor(Node node, in Matrix3x2 world, float zoom, Rect clip)
    {
        var reach = (Reach + (Shadow.Color.A > 0 ? 3 * Shadow.Blur + Shadow.Offset.Length() : 0)) * zoom;
        var bounds = Area ?? node.LocalBounds;
        if (bounds.IsEmpty)
            return default;

        var pixels = bounds.Transform(world).Inflate(Area is null ? reach : 0).Intersect(clip.Inflate(reach)).RoundOut();
        if (pixels.IsEmpty)
            return default;

        var size = Area is null && Filters.Count == 0
            ? new(MathF.Ceiling(pixels.Width / SizeStep) * SizeStep, MathF.Ceiling(pixels.Height / SizeStep) * SizeStep)
            : pixels.Size;
        return new(pixels.Position, Vector2.Min(size, new(Texture.MaxSide)));
    }
}
