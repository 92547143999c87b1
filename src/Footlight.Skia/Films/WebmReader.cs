namespace Footlight.Skia;

/// <summary>Reads the kind of film that needs nothing installed: VP8 in WebM, with or without transparency.</summary>
internal sealed class WebmReader : IFilmReader
{
    /// <summary>So many seconds behind, it gives up decoding until the next key frame.</summary>
    private const double MostLag = 1;

    /// <summary>Within so many seconds of the end there may be no key frame left, and the last picture must still show.</summary>
    private const double LongestKeyGap = 6;

    private const double UsualFrameSeconds = 1 / 30.0;

    private readonly Stream stream;
    private readonly WebmFile file;
    private readonly WebmTrack track;
    private readonly bool repeats;
    private readonly FilmColours colours;
    private readonly Vp8Decoder pictures = new(), opacities = new();
    private WebmFrame? upcoming;
    private double passStart, lastLength = UsualFrameSeconds;
    private bool hasShownInPass, needsKey, hasKey;

    /// <param name="stream">The film, of which <see cref="CanRead"/> is true. The reader disposes of it.</param>
    /// <param name="repeats">Whether it goes on for ever.</param>
    public WebmReader(Stream stream, bool repeats)
    {
        this.stream = stream;
        this.repeats = repeats;
        file = new(stream);
        track = file.Video!;
        colours = new(track.IsHighDefinition, track.IsFullRange);
        PassSeconds = file.Seconds;
        upcoming = file.ReadFrame();
    }

    public double? PassSeconds { get; private set; }

    public static bool CanRead(WebmTrack? track) => track is { Codec: "V_VP8", IsEncoded: false };

    public FilmFrame? Next(double now)
    {
        while (upcoming is { } frame)
        {
            hasKey |= Vp8Decoder.IsKey(frame.Picture);
            upcoming = file.ReadFrame();
            var start = passStart + frame.Seconds;
            var isShown = Decode(frame, lag: now - start);
            var end = passStart + EndOf(frame);
            hasShownInPass |= isShown || (needsKey && hasKey);
            if (upcoming is null && repeats && hasShownInPass)
                StartAgain(end);
            if (isShown)
                return new(pictures.Width, pictures.Height, start, end) { IsLast = upcoming is null };
        }

        return null;
    }

    public void CopyTo(Span<byte> pixels)
    {
        var isTransparent = opacities.Width == pictures.Width && opacities.Height == pictures.Height;
        colours.Convert(pictures.Picture!, isTransparent ? opacities.Picture!.Y : null, pictures.Width, pictures.Height, pixels);
    }

    public void Dispose() => stream.Dispose();

    private bool Decode(WebmFrame frame, double lag)
    {
        var isNearEnd = !repeats && frame.Seconds > PassSeconds - LongestKeyGap;
        needsKey = (needsKey || (lag > MostLag && !isNearEnd)) && !Vp8Decoder.IsKey(frame.Picture);
        if (needsKey)
            return false;

        if (track.IsTransparent && frame.Opacity is { } opacity)
            opacities.Decode(opacity);

        return pictures.Decode(frame.Picture);
    }

    /// <summary>
    /// The last frame stays until the sound has ended too, unless the film repeats, where that would be a hitch.
    /// </summary>
    private double EndOf(WebmFrame frame)
    {
        if (upcoming is not null)
        {
            lastLength = upcoming.Seconds - frame.Seconds;
            return upcoming.Seconds;
        }

        var end = frame.Seconds + Math.Max(track.FrameSeconds ?? lastLength, 0.001);
        return repeats ? end : Math.Max(end, file.Seconds ?? 0);
    }

    private void StartAgain(double end)
    {
        PassSeconds = end - passStart;
        passStart = end;
        hasShownInPass = false;
        file.Rewind();
        upcoming = file.ReadFrame();
    }
}
