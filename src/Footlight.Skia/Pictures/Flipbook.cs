using SkiaSharp;

namespace Footlight.Skia;

/// <summary>
/// The frames of an animated GIF or WebP, decoded as they fall due. The browser does the same in <c>Page/flipbook.js</c>.
/// </summary>
internal sealed class Flipbook : IDisposable
{
    /// <summary>Frames that claim to be shorter than this are shown for the usual time, as browsers have always done.</summary>
    private const double ShortestSeconds = 0.011, UsualSeconds = 0.1;

    /// <summary>An animation that takes no more than this, decoded, is decoded only once.</summary>
    private const long MostKeptBytes = 32 << 20;

    private readonly SKCodec codec;
    private readonly SKCodecFrameInfo[] frames;
    private readonly double[] ends;
    private readonly SKBitmap canvas;
    private readonly byte[]?[]? kept;
    private int onCanvas = -1;

    private Flipbook(SKCodec codec)
    {
        this.codec = codec;
        frames = codec.FrameInfo;
        var length = 0.0;
        ends = Array.ConvertAll(frames,
            frame => length += frame.Duration / 1000.0 < ShortestSeconds ? UsualSeconds : frame.Duration / 1000.0);
        canvas = new(new SKImageInfo(codec.Info.Width, codec.Info.Height, SKColorType.Rgba8888, SKAlphaType.Premul));
        kept = (long)canvas.ByteCount * frames.Length <= MostKeptBytes ? new byte[frames.Length][] : null;
    }

    public static bool IsAnimated(SKCodec codec) =>
        codec.EncodedFormat is SKEncodedImageFormat.Gif or SKEncodedImageFormat.Webp && codec.FrameCount > 1;

    /// <summary>Null for a still picture.</summary>
    public static Flipbook? Open(byte[] file)
    {
        if (!file.AsSpan().StartsWith("GIF8"u8) && !file.AsSpan().StartsWith("RIFF"u8))
            return null;

        using var data = SKData.CreateCopy(file);
        var codec = SKCodec.Create(data);
        if (codec is not null && IsAnimated(codec))
            return new(codec);

        codec?.Dispose();
        return null;
    }

    public int FrameAt(double seconds)
    {
        if (codec.RepetitionCount >= 0 && seconds >= ends[^1] * (codec.RepetitionCount + 1.0))
            return ends.Length - 1;

        var within = Math.Max(0, seconds) % ends[^1];
        var frame = 0;
        while (frame < ends.Length - 1 && within >= ends[frame])
            frame++;

        return frame;
    }

    /// <summary>A frame as a new image. Of a damaged one, as much shows as could be read.</summary>
    public SKImage Decode(int frame)
    {
        if (kept?[frame] is { } known)
            return SKImage.FromPixelCopy(canvas.Info, known);

        // A frame is painted over an earlier one. Left to find that, the codec would recurse back to the first.
        Stack<int> due = new([frame]);
        while (frames[due.Peek()].RequiredFrame is >= 0 and var needed && !CanBePaintedOver(due.Peek()))
            due.Push(needed);

        foreach (var next in due)
        {
            codec.GetPixels(canvas.Info, canvas.GetPixels(), new SKCodecOptions(next, CanBePaintedOver(next) ? onCanvas : -1));
            onCanvas = next;
        }

        kept?[frame] = canvas.Bytes;
        return SKImage.FromPixelCopy(canvas.Info, canvas.GetPixelSpan());
    }

    public void Dispose()
    {
        codec.Dispose();
        canvas.Dispose();
    }

    /// <summary>Whether the canvas holds what a frame is painted over.</summary>
    private bool CanBePaintedOver(int frame) =>
        frames[frame].RequiredFrame is >= 0 and var needed && onCanvas >= needed && onCanvas < frame
        && frames[onCanvas].DisposalMethod != SKCodecAnimationDisposalMethod.RestorePrevious;
}
