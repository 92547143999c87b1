namespace Footlight.Engine;

/// <summary>Plays the animations of one actor, printer or handler over its state.</summary>
internal sealed class LayerStack(GameMedia media, StageMotion motion, ActorSort sort, Locator locate)
{
    private static readonly Change Settling = new(0.25);

    private readonly Glide unsettled = new(motion.Animator);
    private List<Playing> playing = [];
    private List<KeyAnimation> idle = [];
    private ActorState? followed;
    private double lastTime;
    private bool isLeaving;

    // How it stood just before and just after an animation was taken away. The difference fades, so that it does not jump.
    private (ActorPose Before, ActorPose After) jolt;

    private double Now => media.Session.Player.Time;

    /// <summary>Whether it has an animation of the script's that is still going.</summary>
    public bool IsBusy => !isLeaving && playing.Skip(idle.Count).Any(IsLive);

    /// <param name="actor">Its new state.</param>
    /// <param name="change">How it gets there.</param>
    /// <param name="before">Its pose without animations, before that.</param>
    /// <param name="after">The same, now that it has set out.</param>
    public void Follow(ActorState actor, Change change, ActorPose before, ActorPose after)
    {
        var isRedressed = followed is null || followed.Appearance != actor.Appearance;
        var wasVisible = followed?.IsVisible == true;
        var isSame = !isRedressed && wasVisible == actor.IsVisible && ReferenceEquals(followed!.Animation, actor.Animation);
        followed = actor;

        // What is fading away goes on as it was.
        isLeaving = actor is { IsVisible: false, Animation: null };
        if (isSame || (isLeaving && wasVisible))
            return;

        before = Apply(before);
        if (isRedressed)
            idle = IdleOf(actor);

        var earlier = playing;
        playing = [.. idle.Concat(AnimationLayers.Of(actor)).Select(layer => Resume(layer, earlier))];
        if (!(change.IsLayered || change.IsLazy || change.Seconds > 0) || motion.IsReduced
            || !earlier.Except(playing).Any(IsLive))
            return;

        unsettled.Snap(default);
        after = Apply(after);
        var turns = MathF.Round((before.Rotation.Z - after.Rotation.Z) / 360) * 360;
        jolt = (before with { Rotation = before.Rotation - new Vector3(0, 0, turns) }, after);
        unsettled.Snap(Vector4.UnitX);
        unsettled.To(0, change.Seconds > 0 ? change : Settling);
    }

    public ActorPose Apply(ActorPose pose)
    {
        // After a rollback, what was cut short plays again.
        if (Now < lastTime)
            playing.ForEach(each => each.Hurries = motion.Hurries);

        lastTime = Now;
        if (motion.IsReduced)
            return pose;

        for (var i = 0; i < playing.Count; i++)
        {
            try
            {
                pose = IsLive(playing[i]) ? playing[i].Player.Apply(pose, Now) : pose;
            }
            catch (Exception fault) when (fault is not OutOfMemoryException)
            {
                media.Session.Guard.Report($"A ticker of {followed?.Id}", fault);
                playing.RemoveAt(i--);
            }
        }

        return unsettled.X == 0 ? pose : pose.Plus(jolt.Before, jolt.After, unsettled.X);
    }

    /// <summary>The appearance to show in place of its own, and how to get to it from the one that shows.</summary>
    public (string? Appearance, Change Change) Dress(string? own, string? shown)
    {
        var change = AnimationLayers.Cue;
        foreach (var each in playing)
        {
            if (motion.IsReduced || !IsLive(each) || !each.ChangesLooks || each.Player.KeyAt(Now) is not { } key)
                continue;

            // A named animation is a flip book, and other keys fade from one picture to the next.
            own = each.Player.Dress(own, key, sort);
            if (own != shown && !each.Player.Layer.IsRelative)
                change = new(key.Seconds) { Transition = key.Transition is null ? null : new(key.Transition) };
        }

        return (own, change);
    }

    private bool IsLive(Playing each) => !each.Player.IsOverAt(Now)
        && (each.Hurries == motion.Hurries || each.Player.Layer is { Loops: true } or { PausedAt: not null });

    private Playing Resume(KeyAnimation layer, List<Playing> earlier)
    {
        var each = earlier.Find(other => other.Player.Layer.Keys == layer.Keys)
            ?? new(new(layer, media.Game, locate), layer.Drives.HasFlag(Driven.Appearance)) { Hurries = motion.Hurries };
        if (each.Player.Layer.PausedAt != layer.PausedAt)
            each.Hurries = motion.Hurries;

        each.Player.Layer = layer;
        return each;
    }

    /// <summary>Each actor has a phase of its own, so that no two breathe in step.</summary>
    private List<KeyAnimation> IdleOf(ActorState actor)
    {
        var appearances = new Appearances(media.Game, sort, actor.Id);
        var phase = Script.HashOf(actor.Id.ToUpperInvariant()) % 1000 / 100.0;

        // One that all characters share may name pictures that only some of them have.
        string? Resolve(string asked)
        {
            var isThere = true;
            var found = appearances.Resolve(actor.Appearance, asked, asset => isThere &= media.FileOf(asset) is not null,
                _ => isThere = false);
            return isThere ? found : actor.Appearance;
        }

        return
        [
            .. from name in appearances.Config.Idle
               let config = NamedAnimations.Find(name, media.Game)
               where config is not null
               select NamedAnimations.For(name, config with { Loop = true }, actor, media.Game,
                   Resolve) with { StartedAt = -phase },
        ];
    }

    private sealed class Playing(LayerPlayer player, bool changesLooks)
    {
        public LayerPlayer Player => player;

        public bool ChangesLooks => changesLooks;

        /// <summary>How often the player had hurried things when it started.</summary>
        public int Hurries { get; set; }
    }
}
