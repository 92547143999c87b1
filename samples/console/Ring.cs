using Footlight.Story;

namespace ConsoleHost;

/// <summary>Rings the ferry's bell.</summary>
internal sealed class Ring : Command
{
    /// <summary>How many times.</summary>
    [Nameless] public int Times { get; init; } = 1;

    public override void Run(StoryContext story) => story.Cue(this);
}

/// <summary>The whole of this program's renderer: it hears the story's cues.</summary>
internal sealed class Bell : IStoryListener
{
    public void OnCue(object cue, StoryState state)
    {
        if (cue is Ring ring) Console.WriteLine(string.Join(' ', Enumerable.Repeat("Dong!", ring.Times)));
    }
}
