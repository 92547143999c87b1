using System.Runtime.InteropServices;
using SDL;
using static SDL.SDL3;

namespace Footlight.Desktop;

/// <summary>
/// Hears Windows tell a window that the session ends, which SDL does not pass on. The process may be ended as soon as that
/// message has been answered.
/// </summary>
internal sealed unsafe partial class WindowsLogOut : IDisposable
{
    private const int ProcedureIndex = -4;
    private const uint EndSession = 0x16;

    private readonly nint handle;
    private readonly nint earlierProcedure;

    /// <summary>Kept here, so that it is not collected while Windows may call it.</summary>
    private readonly Procedure procedure;

    /// <param name="window">The window.</param>
    /// <param name="ending">Called on the window's thread.</param>
    public WindowsLogOut(SDL_Window* window, Action ending)
    {
        handle = SDL_GetPointerProperty(SDL_GetWindowProperties(window), SDL_PROP_WINDOW_WIN32_HWND_POINTER, 0);
        procedure = (target, message, first, second) =>
        {
            // The first argument is 0 if another program has stopped the log-out.
            if (message == EndSession && first != 0)
                ending();

            return CallWindowProcW(earlierProcedure, target, message, first, second);
        };
        earlierProcedure = SetWindowLongPtrW(handle, ProcedureIndex, Marshal.GetFunctionPointerForDelegate(procedure));
    }

    private delegate nint Procedure(nint window, uint message, nint first, nint second);

    public void Dispose()
    {
        SetWindowLongPtrW(handle, ProcedureIndex, earlierProcedure);
        GC.KeepAlive(procedure);
    }

    [LibraryImport("user32.dll")]
    private static partial nint SetWindowLongPtrW(nint window, int index, nint value);

    [LibraryImport("user32.dll")]
    private static partial nint CallWindowProcW(nint procedure, nint window, uint message, nint first, nint second);
}
