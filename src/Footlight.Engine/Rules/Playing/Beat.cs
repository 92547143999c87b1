namespace Footlight.Engine;

/// <summary>One thing that a story has for its reader.</summary>
public abstract record Beat
{
    private Beat() { }

    /// <summary>A whole line of text.</summary>
    /// <param name="Speaker">The speaker's id, if any.</param>
    /// <param name="Name">The name to show for the speaker, if any.</param>
    /// <param name="Text">The text, without tags.</param>
    /// <param name="At">Where it was written.</param>
    public sealed record Said(string? Speaker, string? Name, string Text, Place At) : Beat;

    /// <summary>
    /// A menu. Answer with <see cref="StoryReader.Choose"/>; if it is timed, reading on lets the time run out.
    /// </summary>
    /// <param name="Options">Each option's caption without tags, and whether it is locked.</param>
    /// <param name="IsTimed">Whether the story goes on without a pick.</param>
    public sealed record Menu(IReadOnlyList<(string Text, bool IsLocked)> Options, bool IsTimed) : Beat
    {
        /// <summary>The screen whose buttons these are, where they are not the story's options.</summary>
        public string? Screen { get; init; }

        /// <summary>The move that takes one of them, counted from 0.</summary>
        internal Move MoveFor(int index) => Screen is null ? new Move.Pick(index) : new Move.Press(index);
    }

    /// <summary>A request for text. Answer with <see cref="StoryPlayer.Answer"/>.</summary>
    /// <param name="Prompt">The question, without tags.</param>
    /// <param name="Question">What is wanted.</param>
    public sealed record Asked(string Prompt, Question Question) : Beat;

    /// <summary>The story is over.</summary>
    /// <param name="Fault">What stopped it, or null if it reached an end.</param>
    public sealed record Ended(string? Fault) : Beat;
}
