namespace Footlight.Engine;

/// <summary>Ends the story and goes back to the title.</summary>
[Command("title")]
internal sealed class ExitToTitle : Command
{
    public override void Run(StoryContext story)
    {
        story.EndStory();
        story.Cue(new InterfaceCue.ExitToTitle());
    }

    public override void Check(CheckContext check) => check.Leaves();
}
