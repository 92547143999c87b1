using System.Numerics;

namespace Footlight.Scene;

/// <summary>A picture that the scene draws in place of the mouse pointer.</summary>
/// <param name="Texture">The picture.</param>
/// <param name="HotSpot">The pixel of it that points.</param>
/// <param name="Space">The node in whose units it is drawn.</param>
internal sealed record CursorPicture(Texture Texture, Vector2 HotSpot, Node Space)
{
    public void Draw(DrawList list, Vector2 mouse)
    {
        var scale = Space.WorldTransform.Magnification();
        list.Picture(Texture, new(mouse - (HotSpot * scale), Texture.Size * scale));
    }
}
