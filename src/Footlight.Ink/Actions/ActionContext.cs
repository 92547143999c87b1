namespace Footlight.Ink;

/// <summary>What an action can see and do while it is being executed or ticked. Do not keep it.</summary>
public sealed class ActionContext
{
    private readonly StoryContext story;
    private readonly InkAction action;

    internal ActionContext(InkAction action, ActionArguments arguments, StoryContext story)
    {
        this.action = action;
        Arguments = arguments;
        this.story = story;
    }

    /// <summary>The arguments of its tag.</summary>
    public ActionArguments Arguments { get; }

    /// <summary>The story, to change its state or run commands.</summary>
    /// <exception cref="InvalidOperationException">The action is on the presentation's side.</exception>
    public StoryContext Story => action.Side == ActionSide.Story
        ? story
        : throw new InvalidOperationException(
            $"'{action.Id}' is on the presentation's side, so it cannot change the story. Read State instead.");

    /// <summary>The story's state, to read.</summary>
    public StoryState State => story.State;

    /// <summary>The numbers that a lasting action keeps from tick to tick.</summary>
    public ImmutableArray<float> Values { get; set; } = [];

    /// <summary>How many ticks a lasting action has had, this one included.</summary>
    public int Ticks { get; internal init; }

    /// <summary>The slot and the tag of each lasting action that is running.</summary>
    public IReadOnlyList<(string Slot, string Tag)> Running => [.. LastingActions.In(story.State)];

    internal bool HasEnded { get; private set; }

    /// <summary>Ends this run of a lasting action.</summary>
    public void End() => HasEnded = true;

    /// <summary>Stops the lasting action in a slot, if there is one.</summary>
    /// <inheritdoc cref="Story" path="/exception"/>
    public void Stop(string slot) => LastingActions.Stop(slot, Story);

    /// <summary>Asks the presentation for something.</summary>
    public void Cue(object cue) => story.Cue(cue);
}
