using System.Numerics;
using Footlight.Scene;
using SkiaSharp;

namespace Footlight.Skia;

/// <summary>A picture file, once decoded.</summary>
internal sealed class DecodedTexture : Texture
{
    public SKImage? Image { get; private set; }

    public void Complete(SKImage image)
    {
        if (State == LoadState.Released)
            image.Dispose();
        else
            SetReady(new((Image = image).Width, image.Height));
    }

    public void Fail(string reason) => SetFailed(reason);

    public override float AlphaAt(Vector2 pixel)
    {
        if (Image is null || !new Rect(default, Size).Contains(pixel))
            return 0;

        using var pixels = Image.PeekPixels();
        return pixels.GetPixelAlpha((int)pixel.X, (int)pixel.Y);
    }

    public override void Dispose()
    {
        base.Dispose();
        Image?.Dispose();
        Image = null;
    }
}
