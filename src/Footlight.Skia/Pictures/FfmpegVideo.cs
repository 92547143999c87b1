using System.Collections.Concurrent;
using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using Footlight.Scene;

namespace Footlight.Skia;

/// <summary>A film's pictures, decoded a few frames ahead by the <c>ffmpeg</c> program.</summary>
internal sealed class FfmpegVideo : Video
{
    private const int FramesPerSecond = 30;
    private readonly BlockingCollection<Frame> decoded = new(boundedCapacity: 3);
    private readonly ConcurrentBag<byte[]> spare = [];
    private readonly CancellationTokenSource stop = new();
    private readonly Task decoding;
    private volatile string? problem;
    private byte[]? shown;
    private double seconds;
    private long framesShown;

    public FfmpegVideo(Func<Stream> open, bool repeat) =>
        decoding = Task.Factory.StartNew(() => Decode(open, repeat), CancellationToken.None,
            TaskCreationOptions.LongRunning, TaskScheduler.Default);

    public ReadOnlySpan<byte> Pixels => shown;

    public override bool HasEnded => decoded.IsCompleted && State != LoadState.Pending || State == LoadState.Released;

    public override float Volume { get; set; }

    /// <summary>
    /// Shows the frame that is due. With <paramref name="waits"/> it is never late, so off-screen runs repeat exactly.
    /// </summary>
    public void Advance(TimeSpan elapsed, bool waits)
    {
        if (IsReady)
            seconds += elapsed.TotalSeconds;

        while (framesShown <= seconds * FramesPerSecond && decoded.TryTake(out var frame, waits ? Timeout.Infinite : 0))
        {
            if (shown is not null)
                spare.Add(shown);

            shown = frame.Pixels;
            framesShown = framesShown + 1;
            SetReady(new(frame.Width, frame.Height));
        }

        if (decoded.IsCompleted && State == LoadState.Pending)
            SetFailed(problem ?? "It is not a film that ffmpeg can read.");
    }

    public override void Dispose()
    {
        if (State == LoadState.Released)
            return;

        stop.Cancel();
        decoding.ContinueWith(_ => { stop.Dispose(); }, TaskScheduler.Default);
        base.Dispose();
    }

    private void Decode(Func<Stream> open, bool repeat)
    {
        string? copy = null;
        try
        {
            using var source = open();
            if (source is not FileStream)
                using (var file = File.Create(copy = Path.GetTempFileName()))
                    source.CopyTo(file);

            // Not every ffmpeg has the decoder that keeps transparency. Without it, an opaque film is better than none.
            var path = copy ?? ((FileStream)source).Name;
            if (DecoderWithAlpha(path) is not { } decoder || !DecodeWith(["-c:v", decoder], path, repeat))
                DecodeWith([], path, repeat);
        }
        catch (Win32Exception)
        {
            problem = "Films need the ffmpeg program, which is not installed or not on PATH.";
        }
        catch (Exception e)
            when (e is IOException or UnauthorizedAccessException or InvalidDataException or OperationCanceledException)
        {
            problem = e.Message;
        }
        finally
        {
            decoded.CompleteAdding();
            if (copy is not null)
                File.Delete(copy);
        }
    }

    /// <summary>Says whether there was any frame.</summary>
    private bool DecodeWith(string[] decoder, string path, bool repeat)
    {
        using var ffmpeg = Start(decoder, path, repeat);
        using var _ = stop.Token.Register(ffmpeg.Kill);
        using var output = new BufferedStream(ffmpeg.StandardOutput.BaseStream);
        var hasFrames = false;
        for (; ReadFrame(output) is { } frame; hasFrames = true)
            decoded.Add(frame, stop.Token);

        return hasFrames;
    }

    /// <summary>For a WebM whose header says that it is transparent, the decoder to use: ffmpeg's own drop the alpha.</summary>
    private static string? DecoderWithAlpha(string path)
    {
        ReadOnlySpan<byte> alphaMode = [0x53, 0xC0, 0x81, 0x01];
        Span<byte> header = stackalloc byte[8192];
        using var file = File.OpenRead(path);
        header = header[..file.ReadAtLeast(header, header.Length, throwOnEndOfStream: false)];
        return header.IndexOf(alphaMode) < 0 ? null
            : header.IndexOf("V_VP9"u8) >= 0 ? "libvpx-vp9"
            : header.IndexOf("V_VP8"u8) >= 0 ? "libvpx"
            : null;
    }

    /// <summary>Only plain film formats are allowed: a playlist in a film's place could have ffmpeg read other files.</summary>
    private static Process Start(string[] decoder, string path, bool repeat) => Process.Start(new ProcessStartInfo("ffmpeg",
    [
        "-nostdin",
        "-loglevel", "quiet", "-format_whitelist", "matroska,webm,mov,mp4,ogg,avi,gif", "-stream_loop", repeat ? "-1" : "0",
        .. decoder, "-i", "file:" + path, "-an", "-vf", $"fps={FramesPerSecond},format=gbrap,premultiply=inplace=1", "-pix_fmt", "rgba",
        "-c:v", "pam", "-f", "image2pipe", "-",
    ])
    { RedirectStandardOutput = true, CreateNoWindow = true })!;

    /// <summary>A PAM picture is a few lines of text, then the pixels.</summary>
    private Frame? ReadFrame(Stream output)
    {
        var width = 0;
        var height = 0;
        for (string? line; (line = ReadLine(output)) != "ENDHDR";)
        {
            if (line is null)
                return null;
            if (line.Split(' ') is ["WIDTH", var across])
                width = int.Parse(across, CultureInfo.InvariantCulture);
            if (line.Split(' ') is ["HEIGHT", var down])
                height = int.Parse(down, CultureInfo.InvariantCulture);
        }

        if (Math.Max(width, height) > MaxSide)
            throw new InvalidDataException($"It is {width} by {height} pixels, and no side may be over {MaxSide}.");

        var pixels = this.spare.TryTake(out var spare) && spare.Length == width * height * 4
            ? spare
            : new byte[width * height * 4];
        output.ReadExactly(pixels);
        return new(pixels, width, height);
    }

    private static string? ReadLine(Stream stream)
    {
        var line = "";
        for (int next; (next = stream.ReadByte()) != '\n'; line += (char)next)
            if (next < 0)
                return null;

        return line;
    }

    private sealed record Frame(byte[] Pixels, int Width, int Height);
}
