namespace Footlight.Engine;

/// <summary>The stage: one scene that follows the state, or two while the whole scene is in transition.</summary>
internal sealed class StageView : Node, IDisposable
{
    private static readonly Change AtOnce = new(0);

    private readonly GameMedia media;
    private readonly StageMotion motion;
    private readonly Shaders shaders;
    private readonly Swap<SceneView> swap;

    // While the scene on screen is frozen, the state is followed by this one, unseen.
    private SceneView? unseen;

    public StageView(GameMedia media, StageMotion motion)
    {
        this.media = media;
        this.motion = motion;
        shaders = new(media, motion);
        Area = new(-media.Game.Config.Resolution / 2, media.Game.Config.Resolution);
        Clip = Area;
        swap = Add(new Swap<SceneView>(motion, shaders, media));
        swap.Show(new(media, motion, shaders), AtOnce);
    }

    /// <summary>The scene, in its own pixels.</summary>
    public Rect Area { get; }

    /// <summary>The scene that follows the state.</summary>
    public SceneView Live => unseen ?? swap.Current!;

    /// <summary>Whether the scene on screen is being kept as it was.</summary>
    public bool IsFrozen => unseen is not null;

    public bool IsInTransition => swap.Previous is not null;

    public void Follow(StoryState state, Change change)
    {
        if (unseen is not null && !state.Get(SceneState.Key).IsFrozen)
        {
            unseen.Follow(state, AtOnce);
            swap.Show(unseen, change);
            unseen = null;
        }
        else
            Live.Follow(state, unseen is null ? change : AtOnce);
    }

    public void Freeze(StoryState state)
    {
        unseen ??= Add(new SceneView(media, motion, shaders) { Visible = false });
        unseen.Follow(state, AtOnce);
    }

    /// <summary>Draws everything anew, as after a change of language.</summary>
    public void Rebuild(StoryState state)
    {
        Freeze(state);
        Follow(state, AtOnce);
    }

    public void Update(in StageMoment moment)
    {
        Clip = moment.View;
        swap.Update(moment.View);
        swap.Previous?.Update(moment with { Speaker = null });
        swap.Current?.Update(moment);
    }

    public void Dispose()
    {
        unseen?.Dispose();
        swap.Dispose();
    }
}
