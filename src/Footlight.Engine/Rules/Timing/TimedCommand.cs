namespace Footlight.Engine;

/// <summary>A command whose result the stage takes time to reach.</summary>
public abstract class TimedCommand : Command
{
    /// <summary>How many seconds it takes.</summary>
    [Alias("duration")] public float? Time { get; init; }

    /// <summary>Whether the script waits for it.</summary>
    public bool? Wait { get; init; }

    /// <summary>Cues the stage to get to the state as it now is, and holds the script if it should.</summary>
    /// <param name="story">The story.</param>
    /// <param name="change">How to get there. Its seconds count only where the script gives no <c>time</c>.</param>
    protected void Animate(StoryContext story, Change? change = null) =>
        story.Animate(
            (change ?? new(0)) with { Seconds = Time ?? change?.Seconds ?? story.Service<Game>().Config.Stage.Duration }, Wait);

    /// <summary>The seconds that a change takes unless told otherwise.</summary>
    protected static Change Usual(StoryContext story) => new(story.Service<Game>().Config.Stage.Duration);
}

/// <summary>What commands use to work the stage.</summary>
public static class StageExtensions
{
    /// <summary>Cues the stage to get to the state as it now is, and holds the script if it should.</summary>
    /// <param name="story">The story.</param>
    /// <param name="change">How to get there.</param>
    /// <param name="wait">Whether the script waits; null follows the game's default.</param>
    public static void Animate(this StoryContext story, Change change, bool? wait = null)
    {
        if (story.IsInstant || change.Seconds < 0 || StartSceneTransition.HidesWorkOf(story))
            change = change with { Seconds = 0 };

        story.Cue(change);
        story.Takes(change.Seconds, wait);
    }
}
