namespace Footlight.Engine;

/// <summary>All that the camera sees: the actors and the effects, in the scene's pixels with the origin at its centre.</summary>
internal sealed class SceneView : Node, IDisposable
{
    private const float Dimming = 0.68f;
    private const double CatchingUpSeconds = 0.05;

    private readonly GameMedia media;
    private readonly StageMotion motion;
    private readonly Shaders shaders;
    private readonly Node filtered;
    private readonly Panel backdrop;
    private readonly CameraView camera;
    private readonly List<ActorView> actors = [];
    private (StoryState State, Locator Locate) located;

    public SceneView(GameMedia media, StageMotion motion, Shaders shaders)
    {
        this.media = media;
        this.motion = motion;
        this.shaders = shaders;
        filtered = Add(new Node());
        var ground = media.Game.Config.Stage.Color?.Color ?? Color.Hex(0x0B0C10);
        backdrop = filtered.Add(new Panel { Fill = ground, Z = -1 });
        camera = filtered.Add(new CameraView(media.Game, motion));
        Effects = new(media.Session, motion, shaders, filtered, this);
    }

    public EffectsView Effects { get; }

    public void Follow(StoryState state, Change change)
    {
        foreach (var view in actors)
            if (state.Get(view.Sort.State)[view.State.Id] is null)
                view.Follow(AnyActor.Hidden(view.State) with { Animation = null }, change);

        foreach (var sort in media.Game.All<ActorSort>())
        {
            foreach (var actor in sort.IsInterface ? [] : state.Get(sort.State).Actors)
            {
                var view = Find(sort, actor.Id);
                if (view is null && (actor.IsVisible || actor.Animation is not null))
                    actors.Add(view = camera.Add(new ActorView(media, motion, shaders, sort, actor, Locate)));

                view?.Follow(sort == ActorSort.Characters ? Highlighted(actor, state) : actor, change);
            }
        }

        camera.Follow(state.Get(SceneState.Key), change);
        Effects.Follow(state.Get(RunningEffects.Key), change);
    }

    public void Update(in StageMoment moment)
    {
        var time = moment.Time;
        filtered.FilterArea = moment.View;
        backdrop.Position = moment.View.Position;
        backdrop.Size = moment.View.Size;
        Effects.Update(time, moment.View);
        camera.Shake = Effects.ShakeOf(ShakeEffect.Camera, time);
        camera.Update(moment.Seconds);
        for (var i = actors.Count - 1; i >= 0; i--)
        {
            var actor = actors[i];
            actor.Shake = Effects.ShakeOf(actor.State.Id, time);
            actor.Blur = Effects.BlurOf(actor, actors);
            actor.Update(moment, camera);
            if (!actor.IsGone)
                continue;

            actor.Dispose();
            actors.RemoveAt(i);
        }
    }

    public ActorView? Find(ActorSort sort, string id)
    {
        foreach (var view in actors)
            if (view.Sort == sort && view.State.Id.Equals(id, StringComparison.OrdinalIgnoreCase))
                return view;

        return null;
    }

    public void Dispose()
    {
        actors.ForEach(actor => actor.Dispose());
        actors.Clear();
    }

    /// <summary>A chase that is catching up, as after a load, goes by the state. From then on it goes by what shows.</summary>
    private Vector3? Locate(string id, double time)
    {
        var player = media.Session.Player;
        if (time < player.Time - CatchingUpSeconds)
        {
            if (!ReferenceEquals(located.State, player.State))
                located = (player.State, Whereabouts.In(player.State, media.Game));

            return located.Locate(id, time);
        }

        foreach (var view in actors)
            if (view.State.IsVisible && view.State.Id.Equals(id, StringComparison.OrdinalIgnoreCase))
                return view.Place;

        return null;
    }

    // Who speaks is in the state already, so the highlight needs none of its own.
    private ActorState Highlighted(ActorState actor, StoryState state)
    {
        var config = ActorSort.Characters.ConfigOf(actor.Id, media.Game);
        if (!config.Highlight)
            return actor;

        var speaker = state.LastLine?.Speaker;
        var speaks = Speakers.Includes(speaker, actor.Id);
        if (speaks)
            actor = actor with { Position = actor.Position with { Z = actor.Position.Z - 1 } };

        if (config.SpeakingPose is not null || config.SilentPose is not null)
        {
            var pose = config.Poses[(speaks ? config.SpeakingPose : config.SilentPose) ?? ""];
            return ActorCommand.Strike(actor, pose, StageSpace.Of(media.Game)) with
            {
                Appearance = Layers.AreOn(actor.Appearance) ? actor.Appearance : pose?.Appearance ?? actor.Appearance,
            };
        }

        var another = !speaks
            && state.Get(ActorSort.Characters.State).Actors.Any(other => other.IsVisible && Speakers.Includes(speaker, other.Id));
        return another ? actor with { Tint = new(actor.Tint.Color * new Color(Dimming, Dimming, Dimming + 0.06f)) } : actor;
    }
}
