using Footlight.Engine;
using Footlight.Scene;
using Footlight.Skia;
using SDL;
using SkiaSharp;
using static SDL.SDL3;

namespace Footlight.Desktop;

/// <summary>There is no screen on which to open a window.</summary>
/// <param name="message">What the window system said.</param>
public sealed class NoDisplayException(string message) : Exception(message);

/// <summary>
/// A resizable window that runs one application. Make it, run it and dispose of it on the program's first thread.
/// </summary>
public sealed unsafe partial class DesktopWindow : SkiaHost
{
    private static readonly string[] WaylandVariables = ["WAYLAND_DISPLAY", "WAYLAND_SOCKET", "XDG_RUNTIME_DIR"];

    private readonly WindowSurface surface;
    private readonly InputReader input;
    private readonly Speakers speakers;
    private readonly FilmSounds filmSounds;
    private readonly Dictionary<Cursor, nint> cursors = [];
    private readonly Queue<string> unspoken = [];

    /// <summary>Opens a window, smaller than asked if the screen is.</summary>
    /// <param name="title">Its title.</param>
    /// <param name="width">Its width, before the display's scale.</param>
    /// <param name="height">Its height, before the display's scale.</param>
    /// <param name="open">Opens the application's files, on any thread. By default, paths are the file system's.</param>
    /// <exception cref="NoDisplayException">There is no screen.</exception>
    public DesktopWindow(string title, int width = 1280, int height = 720, Func<string, Stream>? open = null) : base(open)
    {
        static bool IsUnset(string variable) => Environment.GetEnvironmentVariable(variable) is null or "";

        // Left to look for a screen that is not there, the Wayland library writes errors of its own to the terminal.
        if (OperatingSystem.IsLinux() && WaylandVariables.All(IsUnset) && IsUnset("SDL_VIDEO_DRIVER"))
        {
            if (IsUnset("DISPLAY"))
                throw new NoDisplayException("There is no display to open a window on.");

            SDL_SetHint(SDL_HINT_VIDEO_DRIVER, "x11");
        }

        SDL_SetHint(SDL_HINT_TOUCH_MOUSE_EVENTS, "0");
        SDL_SetHint(SDL_HINT_IME_IMPLEMENTED_UI, "composition");
        SDL_SetHint(SDL_HINT_VIDEO_ALLOW_SCREENSAVER, "1");
        if (!SDL_InitSubSystem(SDL_InitFlags.SDL_INIT_VIDEO))
            throw new NoDisplayException($"There is no display: {SDL_GetError()}.");

        // With no screen SDL falls back to a driver whose windows nobody can see.
        if (SDL_GetCurrentVideoDriver() is "offscreen" or "dummy" or "evdev")
        {
            SDL_QuitSubSystem(SDL_InitFlags.SDL_INIT_VIDEO);
            throw new NoDisplayException("There is no display to open a window on.");
        }

        SDL_InitSubSystem(SDL_InitFlags.SDL_INIT_GAMEPAD);
        surface = WindowSurface.Open(title, width, height);
        Languages = SystemLanguages.Read();
        input = new(Window);
        speakers = new(open ?? File.OpenRead);
        filmSounds = new(speakers);
    }

    /// <summary>Gives what a screen reader would say, once the frame that it belongs to is on screen.</summary>
    public event Action<string>? Announced;

    /// <summary>The speakers, which play the same files.</summary>
    public IAudioOutput Audio => speakers;

    /// <inheritdoc/>
    public override bool HasFastShaders => surface is GlSurface;

    /// <inheritdoc/>
    public override string? WindowPlace
    {
        get => field = WindowPlaces.Read(Window, earlier: field);
        set => WindowPlaces.Restore(Window, field = value);
    }

    /// <inheritdoc/>
    public override bool IsFullScreen
    {
        get => SDL_GetWindowFlags(Window).HasFlag(SDL_WindowFlags.SDL_WINDOW_FULLSCREEN);
        set
        {
            SDL_SetWindowFullscreen(Window, value);
            SDL_SyncWindow(Window);
        }
    }

    /// <inheritdoc/>
    public override Cursor Cursor
    {
        get;
        set
        {
            field = value;
            _ = value == Cursor.Hidden ? SDL_HideCursor() : SDL_ShowCursor();
            if (!cursors.TryGetValue(value, out var cursor))
                cursors[value] = cursor = (nint)SDL_CreateSystemCursor(ShapeOf(value));

            SDL_SetCursor((SDL_Cursor*)cursor);
        }
    }

    /// <inheritdoc/>
    protected override SkiaPainter Painter => SessionEnd.HasLostDisplay ? new() : surface.Painter;

    private SDL_Window* Window => surface.Window;

    /// <inheritdoc/>
    public override Video PlayVideo(string path, bool repeat = false)
    {
        var film = base.PlayVideo(path, repeat);
        filmSounds.Add((Film)film, path, repeat);
        return film;
    }

    /// <inheritdoc/>
    public override void SetTextInput(Rect? area)
    {
        if (area is not { } pixels)
        {
            SDL_StopTextInput(Window);
            return;
        }

        var density = SDL_GetWindowPixelDensity(Window);
        int Of(float length) => (int)(length / density);
        var points = new SDL_Rect { x = Of(pixels.X), y = Of(pixels.Y), w = Of(pixels.Width), h = Of(pixels.Height) };
        SDL_SetTextInputArea(Window, &points, 0);
        if (!SDL_TextInputActive(Window))
            SDL_StartTextInput(Window);
    }

    /// <summary>Passes text to <see cref="Announced"/>. SDL has no way to reach a screen reader; the web host does.</summary>
    public override void Announce(string text) => unspoken.Enqueue(text);

    /// <inheritdoc/>
    public override void ExportFile(string name, byte[] content, Action<string?>? done = null) =>
        FileDialog.Show(Window, saveAs: name, (path, problem) =>
        {
            problem ??= Attempt(() => File.WriteAllBytes(path!, content));
            Post(() => done?.Invoke(problem));
        });

    /// <inheritdoc/>
    public override void ImportFile(Action<byte[]> picked, Action<string>? failed = null) =>
        FileDialog.Show(Window, saveAs: null, (path, problem) =>
        {
            byte[] content = [];
            problem ??= Attempt(() => content = File.ReadAllBytes(path!));
            Post(problem is null ? () => picked(content) : () => failed?.Invoke(problem));
        });

    /// <summary>Closes the window and stops all sound.</summary>
    public override void Dispose()
    {
        base.Dispose();
        speakers.Dispose();
        surface.Dispose();
        SDL_QuitSubSystem(SDL_InitFlags.SDL_INIT_VIDEO | SDL_InitFlags.SDL_INIT_GAMEPAD);
    }

    /// <summary>Gives the window an icon, which is painted on another thread so that the first frame does not wait.</summary>
    internal void ShowIcon(Func<SKBitmap> paint) => Task.Run(() =>
    {
        using var painted = paint();
        var info = painted.Info.WithAlphaType(SKAlphaType.Unpremul);
        var icon = new SKBitmap(info);
        using (var pixels = painted.PeekPixels())
            pixels.ReadPixels(info, icon.GetPixels(), info.RowBytes);

        Post(() => SetIcon(icon));
    });

    /// <inheritdoc/>
    protected override bool OpenCheckedUrl(string url) => SDL_OpenURL(url);

    private static SDL_SystemCursor ShapeOf(Cursor cursor) => cursor switch
    {
        Cursor.Hand => SDL_SystemCursor.SDL_SYSTEM_CURSOR_POINTER,
        Cursor.Text => SDL_SystemCursor.SDL_SYSTEM_CURSOR_TEXT,
        Cursor.Move => SDL_SystemCursor.SDL_SYSTEM_CURSOR_MOVE,
        _ => SDL_SystemCursor.SDL_SYSTEM_CURSOR_DEFAULT,
    };

    private void SetIcon(SKBitmap icon)
    {
        var pixels = SDL_CreateSurfaceFrom(
            icon.Width, icon.Height, SDL_PixelFormat.SDL_PIXELFORMAT_ABGR8888, icon.GetPixels(), icon.RowBytes);
        SDL_SetWindowIcon(Window, pixels);
        SDL_DestroySurface(pixels);
        icon.Dispose();
    }
}
