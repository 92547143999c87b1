namespace Footlight.Engine;

/// <summary>What the stage is told in each frame.</summary>
/// <param name="Time">The story's clock.</param>
/// <param name="Seconds">The time since the last frame.</param>
/// <param name="View">What the window shows, in the scene's pixels. It is the scene, or more.</param>
internal readonly record struct StageMoment(double Time, double Seconds, Rect View)
{
    /// <summary>Whose mouths should be moving.</summary>
    public string? Speaker { get; init; }

    /// <summary>How loud their voice is, from 0 to 1, where that is known.</summary>
    public float? Loudness { get; init; }
}
