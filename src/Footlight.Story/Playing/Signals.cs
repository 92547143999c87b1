namespace Footlight.Story;

/// <summary>
/// The signals that the built-in commands wait for, and that a host gives with <see cref="StoryPlayer.Signal"/>.
/// </summary>
public static class Signals
{
    /// <summary>The text that was printed has been revealed.</summary>
    public const string Revealed = "revealed";

    /// <summary>A line that does not wait for the player is over. It is given at once, and is only a moment to save at.</summary>
    public const string LineEnd = "line-end";

    /// <summary>The film is over, or was cut short.</summary>
    public const string MovieEnd = "movie";

    /// <summary>The sounds that the story waits for are over.</summary>
    public const string SoundEnd = "sound-end";
}
