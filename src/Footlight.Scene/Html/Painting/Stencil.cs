using System.Numerics;

namespace Footlight.Scene;

/// <summary>A layer that something is drawn into, to be cut to a shape before it joins the frame.</summary>
internal sealed class Stencil(DrawList list, RenderTexture layer, Rect pixels)
{
    /// <summary>
    /// Starts a layer over an area. Null, with drawing going on as before, where none is needed or it is out of
    /// sight.
    /// </summary>
    public static Stencil? Begin(DrawList list, Rect area, bool isNeeded = true)
    {
        var pixels = isNeeded ? area.Transform(list.Transform).RoundOut().Intersect(list.Clip) : default;
        if (pixels.IsEmpty)
            return null;

        return new(list, list.BeginLayer(pixels.Size, list.Transform * Matrix3x2.CreateTranslation(-pixels.Position)),
            pixels);
    }

    public void Erase(Rect area, Corners radius, float blur = 0)
    {
        list.Blend = Blend.Erase;
        list.Box(area, Color.White, radius, blur: blur);
        list.Blend = Blend.Normal;
    }

    /// <summary>Erases all that is outside a rounded rectangle.</summary>
    public void Keep(Rect area, Corners radius)
    {
        var transform = list.Transform;
        var shape = list.BeginLayer(pixels.Size, transform);
        list.Box(area, Color.White, radius);
        list.EndLayer();
        list.Transform = Matrix3x2.Identity;
        list.Blend = Blend.Keep;
        list.Picture(shape, new(default, pixels.Size));
        list.Blend = Blend.Normal;
        list.Transform = transform;
    }

    public void End()
    {
        list.EndLayer();
        var transform = list.Transform;
        list.Transform = Matrix3x2.Identity;
        list.Picture(layer, pixels);
        list.Transform = transform;
    }
}
