using Footlight.Scene;
using SDL;
using SkiaSharp;
using static SDL.SDL3;

namespace Footlight.Desktop;

/// <summary>Skia on the window's OpenGL framebuffer.</summary>
internal sealed unsafe class GlSurface(SDL_Window* window, SDL_GLContextState* context, GRContext gpu)
    : WindowSurface(window, new(gpu))
{
    private const int StencilBits = 8;
    private SKSurface? framebuffer;
    private (int Width, int Height) size;

    public static GlSurface? TryOpen(string title, int width, int height, SDL_WindowFlags flags)
    {
        SDL_GL_SetAttribute(SDL_GLAttr.SDL_GL_STENCIL_SIZE, StencilBits);
        SDL_GL_SetAttribute(SDL_GLAttr.SDL_GL_DEPTH_SIZE, 0);
        SDL_GL_SetAttribute(SDL_GLAttr.SDL_GL_CONTEXT_MAJOR_VERSION, 3);
        SDL_GL_SetAttribute(SDL_GLAttr.SDL_GL_CONTEXT_MINOR_VERSION, 2);
        SDL_GL_SetAttribute(SDL_GLAttr.SDL_GL_CONTEXT_PROFILE_MASK, (int)SDL_GLProfile.SDL_GL_CONTEXT_PROFILE_CORE);
        var window = SDL_CreateWindow(title, width, height, flags | SDL_WindowFlags.SDL_WINDOW_OPENGL);
        if (window is null)
            return null;

        var context = SDL_GL_CreateContext(window);
        // GLX hands out an address for any name at all, and Skia would call the EGL ones.
        using var functions = context is null ? null
            : GRGlInterface.Create(name => name.StartsWith("egl", StringComparison.Ordinal) ? 0 : SDL_GL_GetProcAddress(name));
        if (functions is not null && GRContext.CreateGl(functions) is { } gpu)
        {
            SDL_GL_SetSwapInterval(1);
            return new(window, context, gpu);
        }

        if (context is not null)
            SDL_GL_DestroyContext(context);

        SDL_DestroyWindow(window);
        return null;
    }

    public override void Present(DrawList list)
    {
        if (framebuffer is null || size != (list.Width, list.Height))
        {
            framebuffer?.Dispose();
            size = (list.Width, list.Height);
            using var target = new GRBackendRenderTarget(list.Width, list.Height, 0, StencilBits,
                new(0, SKColorType.Rgba8888.ToGlSizedFormat()));
            framebuffer = SKSurface.Create(gpu, target, GRSurfaceOrigin.BottomLeft, SKColorType.Rgba8888);
        }

        Painter.Paint(list, framebuffer.Canvas);
        gpu.Flush();
        SDL_GL_SwapWindow(Window);
    }

    public override void Dispose()
    {
        framebuffer?.Dispose();
        // Textures that outlive the window must not reach for OpenGL when they are finalized.
        gpu.AbandonContext(releaseResources: true);
        gpu.Dispose();
        SDL_GL_DestroyContext(context);
        base.Dispose();
    }
}
