namespace Footlight.Engine;

/// <summary>Ends the story and goes back to the title. In a screen's handler it keeps the game, for Continue.</summary>
[Command("title")]
internal sealed class ExitToTitle : Command
{
    public override void Run(StoryContext story)
    {
        if (story.Locals is not null)
        {
            story.Cue(new MenuCue.LeaveToTitle());
            return;
        }

        story.EndStory();
        story.Cue(new InterfaceCue.ExitToTitle());
    }

    public override void Check(CheckContext check) => check.Leaves();
}
