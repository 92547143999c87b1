using System.Numerics;

namespace Footlight.Scene;

/// <summary>A texture that a draw list paints into.</summary>
public sealed class RenderTexture : Texture
{
    /// <summary>Every GPU of interest can make a target this large.</summary>
    internal const int MaxLayerSide = 4096;

    internal RenderTexture() { }

    /// <summary>
    /// Whether it holds what was last recorded for it. A painter sets this, and clears it if the pixels are lost.
    /// </summary>
    public bool IsPainted { get; set; }

    /// <summary>The pixels for an area at some magnification, less where that would be too large.</summary>
    internal static Vector2 SizeFor(Vector2 area, float magnification)
    {
        var size = area * Math.Min(magnification, MaxLayerSide / Math.Max(area.X, area.Y));
        return Vector2.Max(Vector2.One, Vector2.Round(size));
    }

    internal void Begin(Vector2 size)
    {
        IsPainted = false;
        SetReady(size);
    }

    /// <summary>Frees the pixels but stays usable.</summary>
    internal void Discard()
    {
        IsPainted = false;
        DropBacking();
    }
}
