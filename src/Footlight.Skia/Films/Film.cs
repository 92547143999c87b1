using System.Collections.Concurrent;
using Footlight.Scene;

namespace Footlight.Skia;

/// <summary>A playing film's pictures, decoded a few frames ahead on a thread of their own.</summary>
internal sealed class Film : Video
{
    /// <summary>
    /// A film that is further than this from its sound, in seconds, is put right at once, and not little by little.
    /// </summary>
    private const double MostDrift = 0.1;

    /// <summary>Of frames that are all too late, one in so many is shown all the same.</summary>
    private const int MostDropped = 4;

    private readonly BlockingCollection<Decoded> decoded = new(boundedCapacity: 3);
    private readonly ConcurrentBag<byte[]> spare = [];
    private readonly CancellationTokenSource stop = new();
    private readonly Task decoding;
    private volatile string? problem;
    private volatile IFilmReader? reader;
    private Decoded? shown, upcoming;
    private double seconds, deadline;

    public Film(Func<Stream> open, bool repeats) =>
        decoding = Task.Factory.StartNew(() => Decode(open, repeats), CancellationToken.None,
            TaskCreationOptions.LongRunning, TaskScheduler.Default);

    public ReadOnlySpan<byte> Pixels => shown?.Pixels;

    /// <summary>How long one pass takes, once that is known.</summary>
    public double? PassSeconds => reader?.PassSeconds;

    /// <summary>How many seconds of its sound have been heard, while that plays. The pictures keep to it.</summary>
    public double? SecondsHeard { get; set; }

    public override bool HasEnded => State is LoadState.Released or LoadState.Failed
        || (upcoming is null && decoded.IsCompleted && seconds >= shown?.Frame.End);

    public override float Volume { get; set; }

    /// <summary>
    /// Shows the frame that is due. With <paramref name="waits"/> it is never late, so off-screen runs repeat exactly.
    /// </summary>
    public void Advance(TimeSpan elapsed, bool waits)
    {
        if (IsReady)
            seconds += elapsed.TotalSeconds;

        // The speakers tell their place in steps, which would make the pictures stutter if they were followed exactly.
        if (!HasEnded && SecondsHeard - seconds is { } drift)
            seconds += Math.Abs(drift) > MostDrift ? drift : drift / 10;
        if (!waits)
            Volatile.Write(ref deadline, seconds);

        while (upcoming is not null || decoded.TryTake(out upcoming, waits ? Timeout.Infinite : 0))
        {
            if (shown is not null && upcoming.Frame.Start > seconds)
                break;

            Show(upcoming);
            upcoming = null;
        }

        if (decoded.IsCompleted && State == LoadState.Pending)
            SetFailed(problem ?? "It is not a film, or is damaged.");
    }

    public override void Dispose()
    {
        if (State == LoadState.Released)
            return;

        stop.Cancel();
        decoding.ContinueWith(_ => { stop.Dispose(); }, TaskScheduler.Default);
        base.Dispose();
    }

    private static IFilmReader ReaderOf(Func<Stream> open, bool repeats)
    {
        using (var header = Seekable(open()))
        {
            if (WebmReader.CanRead(new WebmFile(header).Video))
                return new WebmReader(Seekable(open()), repeats);
        }

        using var film = open();
        return new FfmpegReader(film, repeats);
    }

    private static Stream Seekable(Stream stream)
    {
        if (stream.CanSeek)
            return new BufferedStream(stream);

        var copy = new MemoryStream();
        using (stream)
            stream.CopyTo(copy);

        copy.Position = 0;
        return copy;
    }

    private void Show(Decoded next)
    {
        if (shown is not null)
            spare.Add(shown.Pixels);

        shown = next;
        SetReady(new(next.Frame.Width, next.Frame.Height));
    }

    private void Decode(Func<Stream> open, bool repeats)
    {
        try
        {
            using var frames = reader = ReaderOf(open, repeats);
            var dropped = MostDropped;
            while (frames.Next(Volatile.Read(ref deadline)) is { } frame)
            {
                if (!frame.IsLast && frame.End < Volatile.Read(ref deadline) && ++dropped < MostDropped)
                    continue;

                dropped = 0;
                var length = 4 * frame.Width * frame.Height;
                var pixels = spare.TryTake(out var used) && used.Length == length ? used : new byte[length];
                frames.CopyTo(pixels);
                decoded.Add(new(frame, pixels), stop.Token);
            }
        }
        catch (Exception fault)
            when (fault is IOException or UnauthorizedAccessException or InvalidDataException or OperationCanceledException)
        {
            problem = fault.Message;
        }
        finally
        {
            decoded.CompleteAdding();
        }
    }

    private sealed record Decoded(FilmFrame Frame, byte[] Pixels);
}
