using System.Numerics;

namespace Footlight.Desktop;

/// <summary>Something that plays stereo frames at the mixer's rate.</summary>
internal interface IAudioDevice : IDisposable
{
    /// <summary>How many frames it has been given and has not yet played.</summary>
    int FramesQueued { get; }

    /// <summary>How many frames later than that they are heard.</summary>
    int Latency { get; }

    void Queue(ReadOnlySpan<Vector2> frames);
}
