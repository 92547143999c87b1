using System.Numerics;
using Footlight.Scene;
using SkiaSharp;

namespace Footlight.Skia;

/// <summary>A picture file, once decoded.</summary>
internal sealed class DecodedTexture : Texture
{
    private Flipbook? flipbook;
    private int frame;

    public SKImage? Image { get; private set; }

    public void Complete(SKImage image, Flipbook? frames)
    {
        Image = image;
        flipbook = frames;
        if (State == LoadState.Released)
            Dispose();
        else
            SetReady(new(image.Width, image.Height));
    }

    public override void ShowFrameAt(double seconds)
    {
        if (flipbook?.FrameAt(seconds) is not { } due || due == frame)
            return;

        frame = due;
        Image?.Dispose();
        Complete(flipbook.Decode(due), flipbook);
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
        flipbook?.Dispose();
        flipbook = null;
    }
}
