using System.Numerics;
using Footlight.Scene;

namespace Footlight.Web;

/// <summary>A picture that the page downloads and decodes.</summary>
internal sealed class WebPicture : Texture
{
    private const int Still = -1;

    private readonly int id;
    private int frame;

    public WebPicture(Handles.Handle handle, string? path, byte[]? file)
    {
        Backing = handle;
        id = handle.Id;
        Js.LoadPicture(id, path, file, MaxSide, (width, height, failure) =>
        {
            if (failure is null)
                SetReady(new(width, height));
            else
                SetFailed(failure);
        });
    }

    public override void ShowFrameAt(double seconds)
    {
        if (!IsReady || frame == Still)
            return;

        var before = frame;
        frame = Js.ShowFrameAt(id, seconds);
        if (frame != Still && frame != before)
            SetReady(Size);
    }

    public override float AlphaAt(Vector2 pixel) => IsReady ? (float)Js.AlphaAt(id, pixel.X / Size.X, pixel.Y / Size.Y) : 0;
}

/// <summary>A film that the page plays.</summary>
internal sealed class WebVideo : Video
{
    private readonly int id;
    private bool hasEnded;

    public WebVideo(Handles.Handle handle, string path, bool repeat)
    {
        Backing = handle;
        id = handle.Id;
        Js.PlayVideo(id, path, repeat, OnFrame, () => hasEnded = true);
    }

    public override bool HasEnded => hasEnded || State >= LoadState.Failed;

    public override float Volume
    {
        get;
        set
        {
            if (field != value)
                Js.SetVideoVolume(id, field = value);
        }
    }

    private void OnFrame(int width, int height, string? failure)
    {
        if (failure is null)
            SetReady(new(width, height));
        else
            SetFailed(failure);
    }
}
