using System.Numerics;
using Footlight.Scene;

namespace Footlight.Web;

/// <summary>A picture that the page downloads and decodes.</summary>
internal sealed class WebPicture : Texture
{
    private readonly int _id;

    public WebPicture(Handles.Handle handle, string? path, byte[]? file)
    {
        (Backing, _id) = (handle, handle.Id);
        Js.LoadPicture(_id, path, file, MaxSide, (width, height, failure) =>
        {
            if (failure is null) SetReady(new(width, height));
            else SetFailed(failure);
        });
    }

    public override float AlphaAt(Vector2 pixel) => IsReady ? (float)Js.AlphaAt(_id, pixel.X / Size.X, pixel.Y / Size.Y) : 0;
}

/// <summary>A film that the page plays.</summary>
internal sealed class WebVideo : Video
{
    private readonly int _id;
    private bool _hasEnded;

    public WebVideo(Handles.Handle handle, string path, bool repeat)
    {
        (Backing, _id) = (handle, handle.Id);
        Js.PlayVideo(_id, path, repeat, OnFrame, () => _hasEnded = true);
    }

    public override bool HasEnded => _hasEnded || State >= LoadState.Failed;

    public override float Volume
    {
        get;
        set
        {
            if (field != value) Js.SetVideoVolume(_id, field = value);
        }
    }

    private void OnFrame(int width, int height, string? failure)
    {
        if (failure is null) SetReady(new(width, height));
        else SetFailed(failure);
    }
}
