namespace Footlight.Story;

/// <summary>The signals that script languages and the presentation agree on.</summary>
internal static class Signals
{
    /// <summary>The text that was printed has been revealed.</summary>
    public const string Revealed = "revealed";

    /// <summary>A line that does not wait for the player is over. It is given at once, and is only a moment to save at.</summary>
    public const string LineEnd = "line-end";
}
