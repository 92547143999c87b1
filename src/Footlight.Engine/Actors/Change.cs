using Footlight.Motion;

namespace Footlight.Engine;

/// <summary>The cue for the stage to get to the state as it now is. Whatever differs from what is showing takes part.</summary>
/// <param name="Seconds">How long it takes.</param>
public sealed record Change(double Seconds)
{
    /// <summary>How it speeds up and slows down; null for the usual way.</summary>
    public Ease? Ease { get; init; }

    /// <summary>How one appearance gives way to the next; null for a cross-fade.</summary>
    public TransitionUse? Transition { get; init; }

    /// <summary>Whether what is still moving heads for the new state from where it is, instead of first finishing.</summary>
    public bool IsLazy { get; init; }
}

/// <summary>An easing, as a parameter.</summary>
/// <param name="Name">The name that the script gave.</param>
/// <param name="Ease">The easing; null for a name that is not known, which is reported and eases in the usual way.</param>
public sealed record Easing(string Name, Ease? Ease) : IParameter<Easing>
{
    static ParameterType<Easing> IParameter<Easing>.Type { get; } = new("easing", Of)
    {
        Choices = [.. Ease.All.Select(ease => ease.Name)],
        Check = (easing, check) =>
        {
            if (easing.Ease is null)
                check.Report(Problems.UnknownName, $"There is no easing called '{easing.Name}'.",
                    Spelling.Suggest(easing.Name, Ease.All.Select(ease => ease.Name)));
        },
    };

    internal static Easing Of(string name) => new(name, Ease.TryParse(name, out var ease) ? ease : null);
}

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
        if (story.IsInstant || change.Seconds < 0 || story.Get(SceneState.Key).IsFrozen)
            change = change with { Seconds = 0 };

        story.Cue(change);
        story.Takes(change.Seconds, wait);
    }
}
