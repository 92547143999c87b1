namespace Footlight.Story;

/// <summary>Keeps the player from rolling back past this point.</summary>
internal sealed class PurgeRollback : Command
{
    public override void Run(StoryContext story) => story.State = story.State with { Chapter = story.State.Chapter + 1 };
}

/// <summary>Adds a point that the player can roll back to. Play waits there for a click.</summary>
internal sealed class PushRollback : Command
{
    public override void Run(StoryContext story)
    {
        if (story.Track.Name.Length == 0)
            story.Runtime.Options.History.Add(
                story.State with { Main = story.Track with { Pause = new(PauseKind.Continue) }, Time = story.Time });
    }
}

/// <summary>Empties the backlog.</summary>
internal sealed class ClearBacklog : Command
{
    public override void Run(StoryContext story) =>
        story.State = story.State with { BacklogClearedAt = story.State.LastLine?.Number ?? 0 };
}
