using System.Runtime.InteropServices;
using SDL;
using static SDL.SDL3;

namespace Footlight.Desktop;

/// <summary>Tells a player who has no terminal that the game cannot go on.</summary>
internal static unsafe partial class MessageBox
{
    private const uint ErrorIcon = 0x10, InFront = 0x10000;

    /// <summary>Waits until the box is closed. Where none can be shown, it does nothing.</summary>
    public static void ShowError(string title, string text)
    {
        // A program that is run from inside its zip has none of its libraries, so Windows is asked directly.
        if (OperatingSystem.IsWindows())
        {
            _ = MessageBoxW(0, text, title, ErrorIcon | InFront);
            return;
        }

        try
        {
            SDL_ShowSimpleMessageBox(SDL_MessageBoxFlags.SDL_MESSAGEBOX_ERROR, title, text, null);
        }
        catch (Exception fault) when (fault.GetBaseException() is DllNotFoundException)
        {
            // The log and the standard error have it.
        }
    }

    [LibraryImport("user32.dll", StringMarshalling = StringMarshalling.Utf16)]
    private static partial int MessageBoxW(nint owner, string text, string caption, uint kind);
}
