using System.Numerics;

namespace Footlight.Scene;

/// <summary>How far something that a host loads has got.</summary>
public enum LoadState
{
    /// <summary>On its way.</summary>
    Pending,
    /// <summary>Usable.</summary>
    Ready,
    /// <summary>It will never be usable.</summary>
    Failed,
    /// <summary>It has been disposed of.</summary>
    Released,
}

/// <summary>A picture that painters can draw. Until it is ready it draws nothing; disposing of it frees its memory.</summary>
public abstract class Texture : Paintable, IDisposable
{
    /// <summary>The longest side that a picture may have, in pixels.</summary>
    public const int MaxSide = 8192;

    /// <summary>Starts a pending texture. Hosts derive from this class.</summary>
    protected Texture() { }

    /// <summary>How far it has got. It changes only between updates.</summary>
    public LoadState State { get; private set; }

    /// <summary>Whether it can be drawn.</summary>
    public bool IsReady => State == LoadState.Ready;

    /// <summary>Why it could not be loaded.</summary>
    public string? Failure { get; private set; }

    /// <summary>Its size in pixels, or zero until it is ready. A picture that a build scaled down keeps its first size.</summary>
    public Vector2 Size { get; private set; }

    /// <summary>Whether it is enlarged as sharp squares.</summary>
    public bool IsPixelated { get; set; }

    /// <summary>Grows whenever its state or its pixels change.</summary>
    public int Version { get; private set; }

    /// <summary>The opacity at a point given in pixels, from 0 to 1. Textures that cannot be read back are opaque.</summary>
    public virtual float AlphaAt(Vector2 pixel) => 1;

    /// <summary>
    /// Has an animated GIF or WebP show the frame that is due so long after its start. Any other stays as it is.
    /// </summary>
    public virtual void ShowFrameAt(double seconds) { }

    /// <summary>Frees its memory, or stops it loading.</summary>
    public virtual void Dispose()
    {
        State = LoadState.Released;
        Version++;
        DropBacking();
        GC.SuppressFinalize(this);
    }

    /// <summary>Says that it has new pixels.</summary>
    protected void SetReady(Vector2 size)
    {
        if (State == LoadState.Released)
            return;

        State = LoadState.Ready;
        Size = size;
        Version++;
    }

    /// <summary>Says that it cannot be loaded, and why.</summary>
    protected void SetFailed(string reason)
    {
        if (State == LoadState.Released)
            return;

        State = LoadState.Failed;
        Failure = reason;
        Version++;
    }
}
