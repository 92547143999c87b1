namespace Footlight.Engine;

/// <summary>Fades to black, plays a video over everything, and fades back.</summary>
internal sealed class MovieView : Node, IDisposable
{
    private readonly GameMedia media;
    private readonly Panel curtain;
    private readonly Sprite screen;
    private MovieCue? cue;
    private Video? video;
    private float fade = 1;

    public MovieView(GameMedia media)
    {
        this.media = media;
        curtain = Add(new Panel { Fill = Color.Black });
        screen = Add(new Sprite { Anchor = new(0.5f) });
        Alpha = 0;
    }

    public bool IsPlaying => cue is not null;

    public bool IsLoading => video?.State == LoadState.Pending;

    public bool CanBeSkipped => cue is { Blocks: false };

    public void Play(MovieCue next)
    {
        Stop();
        cue = next;
        fade = next.Fade;
    }

    public void Stop()
    {
        video?.Dispose();
        cue = null;
        video = null;
        screen.Texture = null;
    }

    public void Update(double seconds, Vector2 size)
    {
        Alpha = Math.Clamp(Alpha + ((IsPlaying ? 1 : -1) * (fade > 0 ? (float)seconds / fade : 1)), 0, 1);
        Visible = Alpha > 0;
        curtain.Size = size;
        screen.Position = size / 2;
        if (cue is null || Alpha < 1)
            return;

        screen.Texture = video ??= media.Host.PlayVideo(media.Session.Localizer.FileSafely(cue.File));
        video.Volume = media.VolumeOf(Channel.Music);
        if (video.IsReady)
            screen.Size = video.Size * Math.Min(size.X / video.Size.X, size.Y / video.Size.Y);
        if (video.Failure is { } failure)
            media.ReportBadFile(cue.File, failure);
        if (video.HasEnded)
            Stop();
    }

    public void Dispose() => Stop();
}
