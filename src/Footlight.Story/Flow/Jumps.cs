namespace Footlight.Story;

/// <summary>Goes on at a label or another script. The stage and the variables stay as they are.</summary>
/// <example>@goto Act2/Docks#Jetty if:coins>3</example>
internal sealed class Goto : Command
{
    /// <summary>Where to go.</summary>
    [Nameless] public required Endpoint Path { get; init; }

    /// <summary>
    /// On leaving the script, resets the stage: <c>*</c> all of it, a list all but those parts, <c>-</c> nothing.
    /// </summary>
    [Alias("resetState")] public IReadOnlyList<string?>? Reset { get; init; }

    /// <summary>A loading hint. It has no effect, since loading looks ahead along the story by itself.</summary>
    public bool Hold { get; init; }

    /// <summary>A loading hint with no effect.</summary>
    public bool Release { get; init; }

    public override void Run(StoryContext story)
    {
        var target = story.Scenario.Resolve(Path, story.Here.Script);
        story.GoTo(target);
        ResetState.OnLeaving(story, target, Reset ?? (story.Scenario.Dialect.ResetsOnGoto ? ["*"] : null));
    }

    public override void Check(CheckContext check) => check.Leaves();
}

/// <summary>Calls a label or script as a subroutine, from which <c>@return</c> comes back.</summary>
/// <example>@gosub #RingBell</example>
internal sealed class Gosub : Command
{
    /// <summary>Where the subroutine starts.</summary>
    [Nameless] public required Endpoint Path { get; init; }

    /// <summary>On leaving the script, resets the stage, as for <c>@goto</c>.</summary>
    [Alias("resetState")] public IReadOnlyList<string?>? Reset { get; init; }

    public override void Run(StoryContext story)
    {
        var target = story.Scenario.Resolve(Path, story.Here.Script);
        ResetState.OnLeaving(story, target, Reset);
        story.CallSubroutine(target);
    }
}

/// <summary>Goes back to the line after the latest <c>@gosub</c>. With none, it is reported and passed over.</summary>
internal sealed class Return : Command
{
    /// <summary>On leaving the script, resets the stage, as for <c>@goto</c>.</summary>
    [Alias("resetState")] public IReadOnlyList<string?>? Reset { get; init; }

    public override void Run(StoryContext story)
    {
        if (story.Return() is { } target)
            ResetState.OnLeaving(story, target, Reset);
        else
            story.Report(Problems.LikelyMistake, "There is no @gosub to return to, so play goes on with the next line.");
    }

    // Where it leads is known from the call, which goes on with its own next line.
    public override void Check(CheckContext check) => check.Returns();
}

/// <summary>Waits for the open menu or question. With neither, the story ends.</summary>
internal sealed class Stop : Command
{
    /// <summary>A track started by <c>@async</c>, to cancel instead.</summary>
    [Nameless] public string? TrackId { get; init; }

    public override void Run(StoryContext story)
    {
        if (TrackId is null || TrackId.Equals(story.Track.Name, StringComparison.OrdinalIgnoreCase))
            story.Stop();
        else
            story.Runtime.Remove(TrackId);
    }
}
