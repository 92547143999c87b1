using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SDL;
using static SDL.SDL3;

namespace Footlight.Desktop;

/// <summary>
/// Sees that a game is saved when it is ended from outside: by a signal, a log-out or a shutdown.
/// Dispose of it once the game has been saved.
/// </summary>
internal sealed unsafe class SessionEnd : IDisposable
{
    private const string Xlib = "libX11.so.6";

    private static readonly PosixSignal[] Signals =
        [PosixSignal.SIGTERM, PosixSignal.SIGINT, PosixSignal.SIGHUP, PosixSignal.SIGQUIT];

    // The window system calls back through plain functions, and a process has one window.
    private static Action? saveNow;

    private readonly PosixSignalRegistration[] registrations;
    private readonly TaskCompletionSource saved = new();
    private readonly delegate* unmanaged[Cdecl]<nint, nint> setLostDisplayHandler;
    private readonly nint earlierHandler;
    private readonly WindowsLogOut? logOut;
    private volatile bool isRequested;

    /// <param name="window">The game's window.</param>
    /// <param name="save">Saves at once. It is called on the window's thread, where the process is about to end.</param>
    public SessionEnd(SDL_Window* window, Action save)
    {
        saveNow = save;
        logOut = OperatingSystem.IsWindows() ? new(window, save) : null;
        registrations = Array.ConvertAll(Signals, signal => PosixSignalRegistration.Create(signal, OnSignal));
        SDL_AddEventWatch(&OnEvent, 0);

        // When the X server goes, as at a log-out, Xlib calls this handler and then ends the process.
        if (SDL_GetCurrentVideoDriver() == "x11"
            && NativeLibrary.TryLoad(Xlib, out var library)
            && NativeLibrary.TryGetExport(library, "XSetIOErrorHandler", out var function))
        {
            setLostDisplayHandler = (delegate* unmanaged[Cdecl]<nint, nint>)function;
            earlierHandler = setLostDisplayHandler((nint)(delegate* unmanaged[Cdecl]<nint, int>)&OnLostDisplay);
        }
    }

    /// <summary>Whether a signal has asked the game to end.</summary>
    public bool IsRequested => isRequested;

    /// <summary>Whether the display has gone, so that a thumbnail must be drawn without the GPU.</summary>
    public static bool HasLostDisplay { get; private set; }

    public void Dispose()
    {
        saveNow = null;
        logOut?.Dispose();
        SDL_RemoveEventWatch(&OnEvent, 0);
        if (setLostDisplayHandler is not null)
            setLostDisplayHandler(earlierHandler);
        saved.TrySetResult();
        Array.ForEach(registrations, registration => registration.Dispose());
    }

    // The system may end the process as soon as it has said that it will.
    [UnmanagedCallersOnly(CallConvs = [typeof(CallConvCdecl)])]
    private static SDLBool OnEvent(nint _, SDL_Event* next)
    {
        if (next->Type == SDL_EventType.SDL_EVENT_TERMINATING)
            saveNow?.Invoke();
        return true;
    }

    [UnmanagedCallersOnly(CallConvs = [typeof(CallConvCdecl)])]
    private static int OnLostDisplay(nint _)
    {
        var save = saveNow;
        saveNow = null;
        HasLostDisplay = true;
        save?.Invoke();
        return 0;
    }

    private void OnSignal(PosixSignalContext context)
    {
        // A second Ctrl+C still ends a game that hangs.
        context.Cancel = !(isRequested && context.Signal == PosixSignal.SIGINT);
        isRequested = true;

        // Windows ends the process when the handler returns.
        if (OperatingSystem.IsWindows() && context.Cancel)
            saved.Task.Wait(TimeSpan.FromSeconds(4));
    }
}
