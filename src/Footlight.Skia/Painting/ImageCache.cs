using Footlight.Scene;
using SkiaSharp;

namespace Footlight.Skia;

/// <summary>Keeps each texture as a Skia image, on the GPU if there is one, and each layer as a surface.</summary>
internal sealed class ImageCache(GRContext? gpu)
{
    /// <summary>Clears a layer for painting, making its surface if it has none of the right size.</summary>
    public SKCanvas Begin(RenderTexture texture)
    {
        var info = InfoOf(texture);
        if (texture.Backing is not Layer layer || layer.Size != info.Size)
        {
            texture.Backing?.Dispose();
            texture.Backing = layer = new(CreateSurface(info), info.Size);
        }

        layer.DropImage();
        layer.Surface.Canvas.Clear();
        return layer.Surface.Canvas;
    }

    public SKSurface CreateSurface(SKImageInfo info) =>
        (gpu is null ? null : SKSurface.Create(gpu, true, info)) ?? SKSurface.Create(info);

    public SKImage? ImageOf(Texture texture)
    {
        if (texture.Backing is Layer layer)
            return layer.Image;
        if (texture.Backing is Upload upload && upload.Version == texture.Version)
            return upload.Image;

        if (texture is DecodedTexture { Image: { } decoded })
        {
            if (gpu is null || decoded.ToTextureImage(gpu, mipmapped: true) is not { } onGpu)
                return decoded;

            return Keep(texture, onGpu);
        }

        var pixels = texture switch { PixelTexture written => written.Pixels, Film video => video.Pixels, _ => default };
        return pixels.IsEmpty || !texture.IsReady ? null : Keep(texture, SKImage.FromPixelCopy(InfoOf(texture), pixels));
    }

    private static SKImage Keep(Texture texture, SKImage image)
    {
        texture.Backing?.Dispose();
        texture.Backing = new Upload(image, texture.Version);
        return image;
    }

    private static SKImageInfo InfoOf(Texture texture) =>
        new((int)texture.Size.X, (int)texture.Size.Y, SKColorType.Rgba8888, SKAlphaType.Premul);

    private sealed record Upload(SKImage Image, int Version) : IDisposable
    {
        public void Dispose() => Image.Dispose();
    }

    private sealed class Layer(SKSurface surface, SKSizeI size) : IDisposable
    {
        private SKImage? image;

        public SKSurface Surface => surface;

        public SKSizeI Size => size;

        public SKImage Image => image ??= surface.Snapshot();

        /// <summary>While a snapshot lives, painting on the surface would first copy it.</summary>
        public void DropImage()
        {
            image?.Dispose();
            image = null;
        }

        public void Dispose()
        {
            DropImage();
            surface.Dispose();
        }
    }
}
