using System.Runtime.InteropServices;

namespace Footlight.Skia;

/// <summary>
/// Finds words with the dictionaries of the system's ICU library, which Windows 10, macOS and nearly every Linux desktop have.
/// </summary>
internal sealed class SystemWords
{
    private const int LineBreaks = 2, Done = -1;

    private readonly Open open;
    private readonly Next next;
    private readonly Close close;

    private SystemWords(nint library, string suffix)
    {
        T Find<T>(string name) => Marshal.GetDelegateForFunctionPointer<T>(NativeLibrary.GetExport(library, name + suffix));
        open = Find<Open>("ubrk_open");
        next = Find<Next>("ubrk_next");
        close = Find<Close>("ubrk_close");
    }

    [UnmanagedFunctionPointer(CallingConvention.Cdecl)]
    private delegate nint Open(int type, nint locale, nint text, int length, ref int status);

    [UnmanagedFunctionPointer(CallingConvention.Cdecl)]
    private delegate int Next(nint iterator);

    [UnmanagedFunctionPointer(CallingConvention.Cdecl)]
    private delegate void Close(nint iterator);

    /// <summary>Null where the system has no such library.</summary>
    public static SystemWords? Shared { get; } = Load();

    public List<int> StartsIn(string text)
    {
        List<int> starts = [];
        var letters = Marshal.StringToHGlobalUni(text);
        var status = 0;
        var iterator = open(LineBreaks, 0, letters, text.Length, ref status);
        if (status <= 0)
        {
            for (int at; (at = next(iterator)) != Done;)
                starts.Add(at);

            close(iterator);
        }

        Marshal.FreeHGlobal(letters);
        return starts;
    }

    private static SystemWords? Load()
    {
        // On Linux the library and each of its functions have the version in their names.
        IEnumerable<(string File, string Suffix)> candidates = OperatingSystem.IsWindows() ? [("icu.dll", ""), ("icuuc.dll", "")]
            : OperatingSystem.IsMacOS() ? [("/usr/lib/libicucore.dylib", "")]
            : Enumerable.Range(55, 65).Reverse().Select(version => ($"libicuuc.so.{version}", $"_{version}"));
        foreach (var (file, suffix) in candidates)
        {
            if (NativeLibrary.TryLoad(file, out var library) && NativeLibrary.TryGetExport(library, "ubrk_open" + suffix, out _))
                return new(library, suffix);
        }

        return null;
    }
}
