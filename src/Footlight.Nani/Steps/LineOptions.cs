namespace Footlight.Nani;

/// <summary>A command that the compiler reads as a note on its text line. It does nothing when run.</summary>
internal interface ILineOption
{
    bool SkipsWait { get; }
}

/// <summary>Inside a text line: sets how the text to its left is printed.</summary>
/// <example>Odile: Not so fast.[&lt; speed:0.3 as:"???"]</example>
[Command("<")]
internal sealed class ParametrizeGeneric : Command, ILineOption
{
    /// <summary>The printer to use.</summary>
    [Alias("printerId")] public string? Printer { get; init; }

    /// <summary>The speaker: an id, several joined by commas, or <c>*</c> for all who are visible.</summary>
    [Alias("authorId")] public string? Author { get; init; }

    /// <summary>What to show in place of the speaker's name.</summary>
    [Alias("authorLabel")] public StoryText? As { get; init; }

    /// <summary>Multiplies the speed of the reveal.</summary>
    [Alias("revealSpeed")] public float? Speed { get; init; }

    /// <summary>Goes on from the previous line, without clearing the printer.</summary>
    public bool Join { get; init; }

    /// <summary>Does not wait for the player at the end of the line.</summary>
    [Alias("skipAwaitInput", "skipWaitingInput")] public bool Skip { get; init; }

    /// <summary>Does not wait for the reveal either.</summary>
    public bool Nowait { get; init; }

    bool ILineOption.SkipsWait => Skip || Nowait;

    public override void Run(StoryContext story) { }
}

/// <summary>Inside a text line: does not wait for the player at the end of the line.</summary>
/// <example>Which door?[&gt;]</example>
[Command(">")]
internal class DisableAwaitInput : Command, ILineOption
{
    bool ILineOption.SkipsWait => true;

    public override void Run(StoryContext story) { }
}

/// <summary>The same as <c>[&gt;]</c>.</summary>
internal sealed class SkipInput : DisableAwaitInput;
