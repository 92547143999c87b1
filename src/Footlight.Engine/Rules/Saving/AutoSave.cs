namespace Footlight.Engine;

/// <summary>Saves to an autosave slot, without asking.</summary>
[Command("save")]
internal sealed class AutoSave : Command
{
    /// <summary>Where play goes on when this save is loaded; here unless given.</summary>
    public Endpoint? At { get; init; }

    public override void Run(StoryContext story) =>
        story.Cue(new InterfaceCue.Save(At is null ? null : story.Scenario.Resolve(At, story.Here.Script)));
}
