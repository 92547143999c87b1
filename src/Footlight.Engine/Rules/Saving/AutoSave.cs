namespace Footlight.Engine;

/// <summary>Saves to an autosave slot, without asking.</summary>
[Command("save")]
internal sealed class AutoSave : Command
{
    /// <summary>Where play goes on when this save is loaded; here unless given.</summary>
    public Endpoint? At { get; init; }

    public override void Run(StoryContext story)
    {
        var snapshot = story.Service<GameSession>().Player.SnapshotOf(story.StateAfterStep);
        story.Cue(new InterfaceCue.Save(
            At is null ? snapshot : MovedTo(story.Scenario.Resolve(At, story.Here.Script), snapshot)));
    }

    public override void Check(CheckContext check)
    {
        if (At is not null || check.IsComputed("at"))
            check.ResumesElsewhere();
    }

    private static Snapshot MovedTo(Place place, Snapshot snapshot)
    {
        var main = snapshot.State.Main with { At = place, Pause = default, IsMidLine = false };
        return new(EventTags.WithoutAny(snapshot.State) with { Main = main, Options = [], Question = null }, []);
    }
}
