namespace Footlight.Story;

/// <summary>Pauses the script.</summary>
/// <example>@wait i2.5</example>
[Role(CommandRole.Timer)]
internal sealed class Wait : Command, IForkingCommand
{
    /// <summary>Seconds; <c>i</c> for the player's click; or both, as in <c>i2.5</c>, for whichever comes first.</summary>
    [Nameless] public required WaitMode WaitMode { get; init; }

    /// <summary>Script lines to run when the wait is over.</summary>
    [Alias("onFinished")] public IReadOnlyList<string?>? Do { get; init; }

    /// <summary>With <c>false</c> the story goes on, and the wait is only a timer for <c>do</c>.</summary>
    [Alias("wait")] public bool Blocks { get; init; } = true;

    bool IForkingCommand.Forks => !Blocks;

    public override void Run(StoryContext story)
    {
        if (!Blocks)
        {
            if (story.HasBlock)
                story.Fork(null, story.Here, Math.Max(WaitMode.Seconds ?? 0, 0.001));

            story.SkipBlock();
        }
        else if (WaitMode.Seconds is { } seconds)
            story.WaitFor(seconds, WaitMode.TakesInput);
        else
            story.WaitForContinue();
    }

    public void Leave(StoryContext story)
    {
        if (!Blocks)
            story.Stop();
    }
}

internal sealed record WaitMode(bool TakesInput, double? Seconds) : IParameter<WaitMode>
{
    public static ParameterType<WaitMode> Type { get; } = new("string", (text, dialect) =>
    {
        var takesInput = text is ['i' or 'I', ..];
        var seconds = takesInput ? text[1..] : text;
        return new(takesInput, takesInput && seconds.Length == 0 ? null : ParameterTypes.Double.Read(seconds, dialect));
    });
}

/// <summary>Waits for the player's click or key. Inside a line, the text then goes on in the same message.</summary>
/// <example>One knock.[i] Then two more.</example>
[Command("i"), Alias("-")]
internal sealed class WaitForInput : Command
{
    public override void Run(StoryContext story) => story.WaitForContinue();
}
