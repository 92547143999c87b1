namespace Footlight.Scene;

/// <summary>A texture that the host fills with the frames of a playing film. Disposing of it stops it.</summary>
public abstract class Video : Texture
{
    /// <summary>Whether it has played to its end, or has failed. The last frame stays.</summary>
    public abstract bool HasEnded { get; }

    /// <summary>The loudness of its sound, from 0 to 1. It starts silent.</summary>
    public abstract float Volume { get; set; }
}
