using Footlight.Motion;

namespace Footlight.Engine;

/// <summary>The cue to start a sound, or to change it if it is playing.</summary>
/// <param name="Sound">The sound.</param>
/// <param name="FadeIn">The seconds over which it starts.</param>
public sealed record PlayCue(Sound Sound, double FadeIn = 0)
{
    /// <summary>The seconds over which it changes, if it is playing.</summary>
    public double Change { get; init; } = 0.35;

    /// <summary>How the fade speeds up and slows down.</summary>
    public Ease? Ease { get; init; }

    /// <summary>Whether a fade that is under way goes on from where it is, instead of first finishing.</summary>
    public bool IsLazy { get; init; }

    /// <summary>What to do if it is playing already.</summary>
    public IfPlaying IfPlaying { get; init; }

    /// <summary>Whether the story waits for <see cref="Signals.SoundEnd"/>, which is due when it is over.</summary>
    public bool IsAwaited { get; init; }
}

/// <summary>What a <see cref="PlayCue"/> does to a sound that is playing already.</summary>
public enum IfPlaying
{
    /// <summary>It plays on, with the new volume, pitch and so on.</summary>
    Adjust,

    /// <summary>It starts again.</summary>
    Restart,

    /// <summary>A further copy plays over it.</summary>
    Overlap,
}

/// <summary>The cue to fade out and stop one sound of a channel, or with no name all of them.</summary>
/// <param name="Channel">The channel.</param>
/// <param name="Name">The sound's name in scripts, in any case; null for all.</param>
/// <param name="Fade">The seconds over which it fades out.</param>
/// <param name="Ease">How the fade speeds up and slows down.</param>
/// <param name="IsLazy">Whether a fade that is under way goes on from where it is, instead of first finishing.</param>
public sealed record StopCue(Channel Channel, string? Name, double Fade, Ease? Ease, bool IsLazy);
