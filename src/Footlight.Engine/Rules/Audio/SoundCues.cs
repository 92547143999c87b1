using Footlight.Motion;

namespace Footlight.Engine;

/// <summary>The cue to start a sound, or to change it if it is playing.</summary>
/// <param name="Sound">The sound.</param>
/// <param name="FadeIn">The seconds over which it starts.</param>
public sealed record PlayCue(Sound Sound, double FadeIn = 0)
{
    /// <summary>What a track waits for when it waits for the end of its sound.</summary>
    internal const string EndSignal = "sound-end";

    /// <summary>The seconds over which it changes, if it is playing.</summary>
    public double Change { get; init; } = 0.35;

    /// <summary>How the fade speeds up and slows down.</summary>
    public Ease? Ease { get; init; }

    /// <summary>Whether a fade that is under way goes on from where it is, instead of first finishing.</summary>
    public bool IsLazy { get; init; }

    /// <summary>What to do if it is playing already.</summary>
    internal Replay Replay { get; init; }

    internal bool IsAwaited { get; init; }
}

internal enum Replay
{
    Adjust,
    Restart,
    Overlap,
}

/// <summary>The cue to fade out and stop one sound of a channel, or with no name all of them.</summary>
internal sealed record StopCue(Channel Channel, string? Name, double Fade, Ease? Ease, bool IsLazy);
