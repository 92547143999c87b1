using System.Numerics;
using Footlight.Scene;
using SkiaSharp;

namespace Footlight.Skia;

/// <summary>
/// Runs an application with no window, on a clock that the caller moves. Loading is waited for, so runs repeat exactly.
/// </summary>
/// <param name="width">The screen's width in pixels.</param>
/// <param name="height">The screen's height in pixels.</param>
/// <param name="open">Opens the application's files. By default, paths are the file system's.</param>
/// <param name="scale">How many pixels make one unit of the scene.</param>
public sealed class OffscreenHost(int width, int height, Func<string, Stream>? open = null, float scale = 1) : SkiaHost(open)
{
    private const int MostLoadingRounds = 16;
    private readonly DrawList list = new();
    private Application? application;

    /// <inheritdoc/>
    public override bool HasFastShaders => true;

    /// <summary>Where typing is turned on, or null.</summary>
    public Rect? TextInputArea { get; private set; }

    /// <summary>All that was given to a screen reader.</summary>
    public List<string> Announcements { get; } = [];

    /// <summary>The addresses that would have been opened.</summary>
    public List<string> OpenedUrls { get; } = [];

    /// <summary>The files that were exported, by name.</summary>
    public Dictionary<string, byte[]> Exports { get; } = [];

    /// <summary>What the user picks when asked for a file. Null cancels.</summary>
    public byte[]? FileToImport { get; set; }

    /// <inheritdoc/>
    protected override SkiaPainter Painter { get; } = new();

    private Application Running => application ?? throw new InvalidOperationException("Call Start first.");

    /// <summary>Takes charge of an application, sizes it and gives it a first update.</summary>
    public T Start<T>(T application) where T : Application
    {
        this.application = application;
        application.Resize(width, height, scale);
        Advance(TimeSpan.Zero);
        return application;
    }

    /// <summary>Updates once, then again with no time for as long as that leaves anything to load.</summary>
    /// <returns>Whether the picture has changed since it was last taken.</returns>
    public bool Advance(TimeSpan elapsed)
    {
        Pump(elapsed, waits: true);
        var changed = Running.Update(elapsed);
        for (var round = 0; round < MostLoadingRounds && HasPendingWork; round++)
        {
            Pump(TimeSpan.Zero, waits: true);
            changed |= Running.Update(TimeSpan.Zero);
        }

        return changed;
    }

    /// <summary>Gives it input, then an update with no time. Returns whether the input was used.</summary>
    public bool Send(InputEvent input)
    {
        var used = Running.Handle(input);
        Advance(TimeSpan.Zero);
        return used;
    }

    /// <summary>Presses and releases the mouse at a point in pixels.</summary>
    public bool Click(Vector2 point) =>
        Send(new PointerInput(PointerAction.Down, point)) | Send(new PointerInput(PointerAction.Up, point));

    /// <summary>Presses and releases a key.</summary>
    public bool Press(Key key, Modifiers modifiers = default) =>
        Send(new KeyInput(key, true, modifiers)) | Send(new KeyInput(key, false, modifiers));

    /// <summary>Records the frame without painting it. The list is reused.</summary>
    public DrawList Record()
    {
        Running.Draw(list);
        return list;
    }

    /// <summary>The frame's pixels.</summary>
    public SKBitmap Capture()
    {
        using var image = Painter.Snapshot(Record());
        return SKBitmap.FromImage(image);
    }

    /// <summary>The frame as a PNG file.</summary>
    public byte[] CapturePng() => Encode(Record(), SKEncodedImageFormat.Png);

    /// <inheritdoc/>
    public override void SetTextInput(Rect? area) => TextInputArea = area;

    /// <inheritdoc/>
    public override void Announce(string text) => Announcements.Add(text);

    /// <inheritdoc/>
    public override void ExportFile(string name, byte[] content, Action<string?>? done = null)
    {
        Exports[name] = content;
        Post(() => done?.Invoke(null));
    }

    /// <inheritdoc/>
    public override void ImportFile(Action<byte[]> picked, Action<string>? failed = null)
    {
        if (FileToImport is { } file)
            Post(() => picked(file));
    }

    /// <summary>Disposes of the application too.</summary>
    public override void Dispose()
    {
        application?.Dispose();
        list.Dispose();
        Painter.Dispose();
        base.Dispose();
    }

    /// <inheritdoc/>
    protected override bool OpenCheckedUrl(string url)
    {
        OpenedUrls.Add(url);
        return true;
    }
}
