namespace Footlight.Engine;

/// <summary>The speakers. The engine decides what plays and how loudly; a host decodes and mixes it.</summary>
public interface IAudioOutput
{
    /// <summary>Starts a sound and returns at once. A file that cannot be played sets <see cref="ISound.Failure"/>.</summary>
    ISound Play(SoundRequest request);
}

/// <summary>What to play.</summary>
/// <param name="File">The path of the sound among the game's files.</param>
public sealed record SoundRequest(string File)
{
    /// <summary>A file played once, leading into <see cref="File"/> with no gap.</summary>
    public string? Intro { get; init; }

    /// <summary>Whether <see cref="File"/> repeats, with no gap: between its loop tags, where it has any.</summary>
    public bool Loop { get; init; }

    /// <summary>The starting volume, from 0 to 1.</summary>
    public float Volume { get; init; } = 1;
}

/// <summary>One playing sound. Disposing of it stops it.</summary>
public interface ISound : IDisposable
{
    /// <summary>From 0 to 1. The engine fades by setting it each frame, and the host smooths the steps.</summary>
    float Volume { get; set; }

    /// <summary>Playback speed, which also shifts the pitch; 1 is normal.</summary>
    float Pitch { get; set; }

    /// <summary>From -1 (left) to 1 (right).</summary>
    float Pan { get; set; }

    /// <summary>Whether the sound repeats when it reaches its end.</summary>
    bool Loop { get; set; }

    /// <summary>
    /// How loud the recording is right now, as the root mean square of its samples. Null where a host cannot tell.
    /// </summary>
    float? Loudness => null;

    /// <summary>Whether the sound has played to its end, or has failed.</summary>
    bool HasEnded { get; }

    /// <summary>Why the sound cannot be played, once that is known.</summary>
    string? Failure { get; }
}
