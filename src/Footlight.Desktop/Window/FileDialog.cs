using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SDL;
using static SDL.SDL3;

namespace Footlight.Desktop;

/// <summary>The system's dialogs for opening and saving a file.</summary>
internal static unsafe class FileDialog
{
    /// <summary>Returns at once. Unless the user cancels, it later calls back on any thread, with a path or a problem.</summary>
    public static void Show(SDL_Window* window, string? saveAs, Action<string?, string?> done)
    {
        var handle = GCHandle.ToIntPtr(GCHandle.Alloc(done));
        var folder = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile) + Path.DirectorySeparatorChar;
        if (saveAs is null)
            SDL_ShowOpenFileDialog(&OnClosed, handle, window, null, 0, folder, false);
        else
            SDL_ShowSaveFileDialog(&OnClosed, handle, window, null, 0, folder + Path.GetFileName(saveAs));
    }

    [UnmanagedCallersOnly(CallConvs = [typeof(CallConvCdecl)])]
    private static void OnClosed(nint data, byte** paths, int filter)
    {
        var handle = GCHandle.FromIntPtr(data);
        var done = (Action<string?, string?>)handle.Target!;
        handle.Free();
        if (paths is null)
            done(null, $"The file dialog cannot be opened: {SDL_GetError()}.");
        else if (Marshal.PtrToStringUTF8((nint)paths[0]) is { Length: > 0 } path)
            done(path, null);
    }
}
