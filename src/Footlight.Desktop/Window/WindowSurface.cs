using Footlight.Scene;
using Footlight.Skia;
using SDL;
using SkiaSharp;
using static SDL.SDL3;

namespace Footlight.Desktop;

/// <summary>An SDL window and the way that frames reach it.</summary>
internal abstract unsafe class WindowSurface(SDL_Window* window, SkiaPainter painter) : IDisposable
{
    public SDL_Window* Window => window;

    public SkiaPainter Painter => painter;

    /// <summary>Prefers OpenGL, unless <c>FOOTLIGHT_PAINTER</c> is <c>cpu</c>.</summary>
    public static WindowSurface Open(string title, int width, int height)
    {
        SDL_Rect screen;
        var display = SDL_GetPrimaryDisplay();
        var scale = Math.Max(1, SDL_GetDisplayContentScale(display));
        if (SDL_GetDisplayUsableBounds(display, &screen) && (width * scale > screen.w || height * scale > screen.h))
            scale = 0.9f * Math.Min((float)screen.w / width, (float)screen.h / height);

        width = (int)(width * scale);
        height = (int)(height * scale);

        const SDL_WindowFlags flags = SDL_WindowFlags.SDL_WINDOW_RESIZABLE | SDL_WindowFlags.SDL_WINDOW_HIGH_PIXEL_DENSITY;
        if (Environment.GetEnvironmentVariable("FOOTLIGHT_PAINTER") != "cpu"
            && GlSurface.TryOpen(title, width, height, flags) is { } gl)
            return gl;

        var plain = SDL_CreateWindow(title, width, height, flags);
        return plain is null ? throw new NoDisplayException($"The window cannot be opened: {SDL_GetError()}.")
            : new CpuSurface(plain);
    }

    public (int Width, int Height, float Scale) Measure()
    {
        int width, height;
        SDL_GetWindowSizeInPixels(window, &width, &height);
        return (Math.Max(width, 1), Math.Max(height, 1), SDL_GetWindowDisplayScale(window) is > 0 and var scale ? scale : 1);
    }

    public abstract void Present(DrawList list);

    public virtual void Dispose()
    {
        painter.Dispose();
        SDL_DestroyWindow(window);
    }

    private sealed class CpuSurface(SDL_Window* window) : WindowSurface(window, new())
    {
        private SKBitmap frame = new();

        public override void Present(DrawList list)
        {
            var info = new SKImageInfo(list.Width, list.Height, SKColorType.Bgra8888, SKAlphaType.Premul);
            if (frame.Info != info)
            {
                frame.Dispose();
                frame = new(info);
            }

            using (var canvas = new SKCanvas(frame))
                Painter.Paint(list, canvas);
            var pixels = SDL_CreateSurfaceFrom(info.Width, info.Height, SDL_PixelFormat.SDL_PIXELFORMAT_XRGB8888,
                frame.GetPixels(), info.RowBytes);
            SDL_BlitSurface(pixels, null, SDL_GetWindowSurface(Window), null);
            SDL_DestroySurface(pixels);
            SDL_UpdateWindowSurface(Window);
        }

        public override void Dispose()
        {
            frame.Dispose();
            base.Dispose();
        }
    }
}
