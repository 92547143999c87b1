namespace Footlight.Engine;

/// <summary>
/// The cue to keep the scene on screen as it is, while it changes unseen. That lasts until a <see cref="Change"/> comes with a
/// state in which <see cref="SceneState.IsFrozen"/> is false.
/// </summary>
public sealed record FreezeCue;

/// <summary>Keeps the scene on screen as it is, so that what follows is unseen until <c>@finishTrans</c>.</summary>
[Command("startTrans")]
internal sealed class StartSceneTransition : Command
{
    public override void Run(StoryContext story) => Freeze(story);

    /// <summary>
    /// Whether the running track has frozen the scene, so that what it does takes no time. Any other keeps its pace: a loop
    /// that lost its waits would never end.
    /// </summary>
    public static bool HidesWorkOf(StoryContext story)
    {
        if (!story.Get(SceneState.Key).IsFrozen)
            return false;

        static bool IsInBlock(Track track) => OpenBlocks.CountOf<TransitionScene>(track) > 0;

        return IsInBlock(story.Track) || (story.Track.Name.Length == 0 && !story.State.SideTracks.Any(IsInBlock));
    }

    public static void Freeze(StoryContext story)
    {
        if (story.Get(SceneState.Key) is not { IsFrozen: false } scene)
            return;

        story.Set(SceneState.Key, scene with { IsFrozen = true });
        story.Cue(new FreezeCue());
    }
}

/// <summary>Changes the whole scene in one transition. The lines under it take effect at once, unseen.</summary>
/// <example>
/// @trans Blinds time:2
///     @hideChars
///     @back Cellar
/// </example>
[Command("trans")]
[Role(CommandRole.Host)]
internal class TransitionScene : Command, IBlockCommand
{
    /// <summary>The transition.</summary>
    [Nameless] public string? Transition { get; init; }

    /// <summary>The numbers that the transition takes.</summary>
    [Alias("transitionParams")] public IReadOnlyList<float?>? Params { get; init; }

    /// <summary>The mask picture of the <c>Custom</c> transition.</summary>
    [Alias("dissolveTexturePath")] public string? Dissolve { get; init; }

    /// <summary>How it speeds up and slows down.</summary>
    [Alias("easingTypeName")] public Easing? Easing { get; init; }

    /// <summary>How many seconds it takes.</summary>
    [Alias("duration")] public float Time { get; init; } = 0.35f;

    /// <summary>With false, the script goes on at once.</summary>
    public bool Wait { get; init; } = true;

    public override void Run(StoryContext story)
    {
        if (story.HasBlock)
            StartSceneTransition.Freeze(story);
    }

    public void Leave(StoryContext story)
    {
        story.Set(SceneState.Key, story.Get(SceneState.Key) with { IsFrozen = false });
        story.Animate(new(Time) { Ease = Easing?.Ease, Transition = TransitionUse.Of(Transition, Params, Dissolve, story) },
            Wait);
    }

    public override void Check(CheckContext check)
    {
        TransitionUse.Check(Transition, Dissolve, check);
        if (TransitionUse.Lack(Transition, Params, Dissolve) is { } lack && !check.IsComputed(nameof(Transition)))
            check.Report(lack.At(check.Where));
    }
}

/// <summary>Goes from the scene as it was at <c>@startTrans</c> to the scene as it now is.</summary>
[Command("finishTrans"), Alias("stopTrans")]
[Role(CommandRole.None)]
internal sealed class FinishSceneTransition : TransitionScene
{
    public override void Run(StoryContext story) => Leave(story);
}
