using System.Globalization;
using SDL;
using static SDL.SDL3;

namespace Footlight.Desktop;

/// <summary>A window's place as text: its left, top, width and height, and then <c>maximized</c> if it is.</summary>
internal static unsafe class WindowPlaces
{
    private const string Maximized = " maximized";
    private const int LeastSide = 120;

    /// <param name="window">The window.</param>
    /// <param name="earlier">Its place when it was last an ordinary window, which is kept while it is not.</param>
    public static string? Read(SDL_Window* window, string? earlier)
    {
        var flags = SDL_GetWindowFlags(window);
        if ((flags & (SDL_WindowFlags.SDL_WINDOW_FULLSCREEN | SDL_WindowFlags.SDL_WINDOW_MINIMIZED)) != 0)
            return earlier;
        if ((flags & SDL_WindowFlags.SDL_WINDOW_MAXIMIZED) != 0)
            return earlier?.Replace(Maximized, "") + Maximized;

        int x, y, width, height;
        SDL_GetWindowPosition(window, &x, &y);
        SDL_GetWindowSize(window, &width, &height);
        return FormattableString.Invariant($"{x} {y} {width} {height}");
    }

    /// <summary>The screen that it was on may be gone or smaller, so the window is kept within the nearest one.</summary>
    public static void Restore(SDL_Window* window, string? place)
    {
        static int? Number(string text) => int.TryParse(text, CultureInfo.InvariantCulture, out var number) ? number : null;

        if (Array.ConvertAll((place ?? "").Split(' '), Number) is [{ } x, { } y,
            >= LeastSide and int width, >= LeastSide and int height, ..])
        {
            var wanted = new SDL_Rect { x = x, y = y, w = width, h = height };
            SDL_Rect screen;
            if (SDL_GetDisplayUsableBounds(SDL_GetDisplayForRect(&wanted), &screen))
            {
                width = Math.Min(width, screen.w);
                height = Math.Min(height, screen.h);
                SDL_SetWindowSize(window, width, height);
                SDL_SetWindowPosition(
                    window,
                    Math.Clamp(x, screen.x, screen.x + screen.w - width),
                    Math.Clamp(y, screen.y, screen.y + screen.h - height));
            }
        }

        if (place?.EndsWith(Maximized, StringComparison.Ordinal) == true)
            SDL_MaximizeWindow(window);
    }
}
