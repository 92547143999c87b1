namespace Footlight.Engine;

/// <summary>Starts a new game, as the title menu does.</summary>
[Command("newGame")]
internal sealed class StartNewGame : Command
{
    /// <summary>Where it starts; at the game's start unless given.</summary>
    [Nameless]
    public Endpoint? Path { get; init; }

    public override void Run(StoryContext story) =>
        story.Cue(new MenuCue.NewGame(Path is null ? null : story.Scenario.Resolve(Path, story.Here.Script)));
}

/// <summary>Loads the latest save, if there is one.</summary>
internal sealed class ContinueGame : Command
{
    public override void Run(StoryContext story) => story.Cue(new MenuCue.LoadLatest());
}

/// <summary>Goes back, as the player can.</summary>
[Command("rollBack")]
internal sealed class RollBackStory : Command
{
    /// <summary>The <c>number</c> of a line of the history; one step back unless given.</summary>
    [Nameless]
    public int? Line { get; init; }

    public override void Run(StoryContext story) => story.Cue(new MenuCue.RollBack(Line));
}

/// <summary>
/// Plays a scene by itself, with no saving, up to <c>@endReplay</c> or the story's end. Then the menu comes back.
/// </summary>
/// <example>@replay Harbour#Farewell</example>
[Command("replay")]
internal sealed class ReplayScene : Command
{
    /// <summary>Where the scene starts.</summary>
    [Nameless]
    public required Endpoint Path { get; init; }

    public override void Run(StoryContext story) =>
        story.Cue(new MenuCue.Replay(story.Scenario.Resolve(Path, story.Here.Script)));
}

/// <summary>Ends a scene that is being replayed. In the story itself, it does nothing.</summary>
internal sealed class EndReplay : Command
{
    public override void Run(StoryContext story)
    {
        if (story.Get(InterfaceState.Key).IsReplay)
            story.EndStory();
    }
}

/// <summary>Closes the game, where that can be done. A web page cannot close itself.</summary>
[Command("quit")]
internal sealed class QuitGame : Command
{
    public override void Run(StoryContext story) => story.Cue(new MenuCue.Quit());
}

/// <summary>Switches auto-play on or off.</summary>
[Command("auto")]
internal sealed class SetAutoPlay : Command
{
    /// <summary>On or off.</summary>
    [Nameless]
    public bool Enable { get; init; } = true;

    public override void Run(StoryContext story) => story.Cue(new MenuCue.Auto(Enable));
}

/// <summary>Plays the voice of a line of the history again.</summary>
[Command("replayVoice")]
internal sealed class ReplayVoice : Command
{
    /// <summary>The line's <c>number</c>.</summary>
    [Nameless]
    public required int Line { get; init; }

    public override void Run(StoryContext story) => story.Cue(new MenuCue.PlayVoice(Line));
}
