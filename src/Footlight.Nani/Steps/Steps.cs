namespace Footlight.Nani;

/// <summary>The smallest thing that a script does. This one does nothing, and stands for a label.</summary>
internal class Step
{
    public int SourceLine { get; set; }

    public virtual void Run(StoryContext story) { }

    public virtual void Check(CheckContext check) { }

    public virtual StoryText? Reword(StoryText saved) => null;
}

/// <summary>Runs a command, or passes over it and its nested lines when its condition is false.</summary>
internal sealed class CommandStep(CommandCall? call) : Step
{
    /// <summary>Null for a command that could not be read, whose nested lines are passed over.</summary>
    public CommandCall? Call { get; } = call;

    public Block? Block { get; set; }

    /// <summary>Whether the nested lines run when an option is picked, and not now.</summary>
    public bool IsOption { get; init; }

    public override void Run(StoryContext story)
    {
        story.Block = Block;
        var holds = Call?.Holds(story) == true;
        if (IsOption || !holds)
            story.SkipBlock();
        if (holds)
            Call!.Execute(story);
    }

    public override void Check(CheckContext check)
    {
        Call?.Check(check);
        if (Block is null)
            return;

        check.MayGoTo(new(check.Here.Script, Block.After));
        foreach (var child in Block.Children)
            check.MayGoTo(new(check.Here.Script, child.Step));
    }

    public override StoryText? Reword(StoryText saved) => Call?.Reword(saved);
}

/// <summary>Ends nested lines by telling their command.</summary>
internal sealed class LeaveStep(CommandStep host) : Step
{
    public string? Command => host.Call?.Definition.Name;

    public override void Run(StoryContext story) => host.Call?.Leave(host.Block!, story);

    public override void Check(CheckContext check) => check.MayGoTo(check.Here with { Step = host.Block!.Host });
}

/// <summary>Goes to a step that is known only once more of the script has been compiled.</summary>
internal sealed class JumpStep(Func<int> target) : Step
{
    public override void Run(StoryContext story) => story.MoveTo(story.Here with { Step = target() });

    public override void Check(CheckContext check)
    {
        check.MayGoTo(check.Here with { Step = target() });
        check.Leaves();
    }
}

/// <summary>Ends what a pick runs.</summary>
/// <param name="resumes">False for <c>play:false</c>, which goes back to waiting.</param>
internal sealed class EndPickStep(bool resumes) : Step
{
    public override void Run(StoryContext story)
    {
        var frames = story.Track.Frames;
        if (story.EndPick() && !resumes)
            story.MoveTo(frames[^1].From);
    }
}

/// <summary>Waits for the open menu or question, if there is one.</summary>
internal sealed class HaltStep : Step
{
    public override void Run(StoryContext story)
    {
        if (!story.State.Options.IsEmpty || story.State.Question is not null)
            story.Stop();
    }
}

/// <summary>Reports a fault of its line when play gets there.</summary>
internal sealed class ProblemStep(Diagnostic problem) : Step
{
    public override void Run(StoryContext story) => story.Report(problem);
}
