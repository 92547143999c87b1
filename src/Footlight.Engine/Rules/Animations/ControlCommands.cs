namespace Footlight.Engine;

internal abstract class AnimationControl : Command
{
    /// <summary>The actors, or <c>*</c> for all.</summary>
    [Nameless] public required IReadOnlyList<string?> ActorIds { get; init; }

    /// <summary>
    /// Only one of their animations: a name, a game's own ticker, <c>keys</c>, <c>move</c>, <c>spin</c>, <c>zoom</c> or <c>chase</c>.
    /// </summary>
    public string? Only { get; init; }

    public sealed override void Run(StoryContext story)
    {
        if (FaultOfName(story.Service<Game>()) is { } fault)
            throw fault;

        AnyActor.Change(ActorIds, story, (_, actor) => actor.Animation is null ? actor : Apply(actor, story));
        story.Cue(AnimationLayers.Cue);
    }

    public sealed override void Check(CheckContext check)
    {
        ActorNames.Check(ActorIds, check, isMotion: true);
        if (FaultOfName(check.Service<Game>()) is { } fault)
            check.Report(fault.At(check.Where));
    }

    protected abstract ActorState Apply(ActorState actor, StoryContext story);

    protected bool IsMeant(KeyAnimation layer) => Only is null || (layer.IsMotion
        ? layer.Steps.Any(step => Is(step.Kind == MotionStep.Own ? step.Target : step.Kind))
        : Is(layer.Name ?? "keys"));

    protected ActorState Change(ActorState actor, Func<KeyAnimation, KeyAnimation> change) =>
        AnimationLayers.With(actor, AnimationLayers.Of(actor).Select(layer => IsMeant(layer) ? change(layer) : layer));

    private bool Is(string? name) => string.Equals(name, Only, StringComparison.OrdinalIgnoreCase);

    private StoryException? FaultOfName(Game game)
    {
        string[] kinds = ["keys", MotionStep.Move, MotionStep.Spin, MotionStep.Zoom, MotionStep.Chase];
        var isKnown = Only is null || kinds.Any(Is) || NamedAnimations.Find(Only, game) is not null
            || game.Find<ActorTicker>(Only) is not null;
        return isKnown
            ? null
            : NamedAnimations.Unknown(Only!, game, [.. kinds, .. game.All<ActorTicker>().Select(each => each.Name)]);
    }
}

/// <summary>Holds actors' animations and motion where they are. Their <c>idle</c> animations go on.</summary>
/// <example>@pauseMotion Gull</example>
internal sealed class PauseMotion : AnimationControl
{
    protected override ActorState Apply(ActorState actor, StoryContext story) => Change(actor, layer =>
        AnimationLayers.IsOver(layer, story) ? layer : layer with { PausedAt = layer.PausedAt ?? story.Time, AwaitedBy = null });
}

/// <summary>Lets what <c>@pauseMotion</c> held go on.</summary>
internal sealed class ResumeMotion : AnimationControl
{
    protected override ActorState Apply(ActorState actor, StoryContext story) => Change(actor, layer =>
        layer.PausedAt is null ? layer : layer with { StartedAt = story.Time - layer.ElapsedAt(story.Time), PausedAt = null });
}

/// <summary>
/// Ends actors' animations and motion. Motion leaves them where they have got to, and key frames go to their rest.
/// </summary>
/// <example>@stopMotion Bram only:Bob</example>
internal sealed class StopMotion : AnimationControl
{
    /// <summary>Puts them where their motion would have ended or, if it has no end, where it began.</summary>
    public bool Finish { get; init; }

    protected override ActorState Apply(ActorState actor, StoryContext story) => Finish
        ? AnimationLayers.With(actor, AnimationLayers.Of(actor).Where(layer => !IsMeant(layer)))
        : AnimationLayers.Stop(actor, IsMeant, story);
}
