using System.Collections.Concurrent;
using Footlight.Scene;
using SkiaSharp;

namespace Footlight.Skia;

/// <summary>
/// What the hosts that paint with Skia share: pictures decoded off the frame thread, films, fonts and shaders.
/// </summary>
public abstract class SkiaHost : IHost, IDisposable
{
    private readonly Func<string, Stream> open;
    private readonly HarfBuzzShaper shaper = new();
    private readonly ConcurrentQueue<Action> posted = [];
    private readonly List<Task> loading = [];
    private readonly List<Film> videos = [];

    /// <summary>
    /// Makes a host that reads the application's files with a function, which is called on other threads too.
    /// </summary>
    protected SkiaHost(Func<string, Stream>? open) => this.open = open ?? File.OpenRead;

    /// <inheritdoc/>
    public TextShaper Text => shaper;

    /// <inheritdoc/>
    public abstract bool HasFastShaders { get; }

    /// <inheritdoc/>
    public bool HasTouchScreen { get; init; }

    /// <inheritdoc/>
    public IReadOnlyList<string> Languages { get; init; } = [];

    /// <inheritdoc/>
    public virtual string? WindowPlace { get; set; }

    /// <inheritdoc/>
    public virtual Cursor Cursor { get; set; }

    /// <inheritdoc/>
    public virtual bool IsFullScreen { get; set; }

    /// <inheritdoc/>
    public bool CanQuit => true;

    /// <summary>Whether <see cref="Quit"/> has been called.</summary>
    public bool HasQuit { get; private set; }

    /// <summary>The painter, which a derived host chooses for its surface.</summary>
    protected abstract SkiaPainter Painter { get; }

    /// <inheritdoc/>
    public Texture LoadTexture(string path) => Decode(() => Read(path));

    /// <inheritdoc/>
    public Texture DecodeTexture(byte[] file) => Decode(() => file);

    /// <inheritdoc/>
    public virtual Video PlayVideo(string path, bool repeat = false)
    {
        videos.Add(new(() => open(path), repeat));
        return videos[^1];
    }

    /// <inheritdoc/>
    public void LoadFont(FontFile font, Action<string?>? done = null)
    {
        var failure = Attempt(() => shaper.Add(font, Read(font.Path)));
        Post(() => done?.Invoke(failure));
    }

    /// <inheritdoc/>
    public string? Compile(Shader shader) => ShaderCompiler.Compile(shader) is null ? shader.Failure : null;

    /// <inheritdoc/>
    public byte[] EncodeJpeg(DrawList list) => Encode(list, SKEncodedImageFormat.Jpeg);

    Task<byte[]?> IHost.BeginJpeg(DrawList list)
    {
        var finish = Painter.BeginSnapshot(list);
        return Task.Run<byte[]?>(() => Encode(finish(), SKEncodedImageFormat.Jpeg));
    }

    /// <inheritdoc/>
    public bool OpenUrl(string url) => Links.IsWebOrMail(url) && OpenCheckedUrl(url);

    /// <inheritdoc/>
    public void Quit() => HasQuit = true;

    /// <inheritdoc/>
    public abstract void SetTextInput(Rect? area);

    /// <inheritdoc/>
    public abstract void Announce(string text);

    /// <inheritdoc/>
    public abstract void ExportFile(string name, byte[] content, Action<string?>? done = null);

    /// <inheritdoc/>
    public abstract void ImportFile(Action<byte[]> picked, Action<string>? failed = null);

    /// <inheritdoc/>
    public virtual void Dispose()
    {
        foreach (var video in videos)
            video.Dispose();

        shaper.Dispose();
        GC.SuppressFinalize(this);
    }

    /// <summary>Opens an address that is known to be for the web or mail.</summary>
    protected abstract bool OpenCheckedUrl(string url);

    /// <summary>Has work done on the application's thread, in the next <see cref="Pump"/>. Safe on any thread.</summary>
    protected virtual void Post(Action work) => posted.Enqueue(work);

    /// <summary>Hands over what has loaded and moves films on, first waiting for all of it if asked.</summary>
    /// <returns>Whether anything was handed over.</returns>
    protected bool Pump(TimeSpan elapsed, bool waits)
    {
        if (waits)
            Task.WaitAll(loading);

        loading.RemoveAll(static task => task.IsCompleted);
        videos.RemoveAll(static video => video.State == LoadState.Released);
        foreach (var video in videos)
            video.Advance(elapsed, waits);

        var any = !posted.IsEmpty;
        while (posted.TryDequeue(out var work))
            work();

        return any;
    }

    /// <summary>Whether any picture is still being decoded, or any film plays.</summary>
    protected bool IsBusy => loading.Count > 0 || videos.Exists(static video => !video.HasEnded);

    /// <summary>Runs work that reads or writes a file, and returns null or what went wrong.</summary>
    protected static string? Attempt(Action work)
    {
        try
        {
            work();
            return null;
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or InvalidDataException)
        {
            return e.Message;
        }
    }

    private protected bool HasPendingWork =>
        loading.Count > 0 || !posted.IsEmpty || videos.Exists(static video => video.State == LoadState.Pending);

    private protected byte[] Encode(DrawList list, SKEncodedImageFormat format) => Encode(Painter.Snapshot(list), format);

    private static byte[] Encode(SKImage snapshot, SKEncodedImageFormat format)
    {
        using var image = snapshot;
        using var pixels = image.PeekPixels();
        using var file = format == SKEncodedImageFormat.Png
            ? pixels.Encode(new SKPngEncoderOptions(SKPngEncoderFilterFlags.Sub, zLibLevel: 3))
            : pixels.Encode(format, 80);
        return file!.ToArray();
    }

    private byte[] Read(string path)
    {
        using var stream = open(path);
        using var copy = new MemoryStream();
        stream.CopyTo(copy);
        return copy.ToArray();
    }

    private DecodedTexture Decode(Func<byte[]> read)
    {
        var texture = new DecodedTexture();
        loading.Add(Task.Run(() =>
        {
            if (texture.State == LoadState.Released)
                return;

            SKImage? image = null;
            Flipbook? frames = null;
            var failure = Attempt(() =>
            {
                var file = read();
                image = DicedPicture.Decode(file, Read);
                frames = Flipbook.Open(file);
            });
            Post(failure is null ? () => texture.Complete(image!, frames) : () => texture.Fail(failure));
        }));
        return texture;
    }
}
