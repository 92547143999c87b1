namespace Footlight.Engine;

/// <summary>Lists, adds and ends the animations that lie over an actor's state.</summary>
internal static class AnimationLayers
{
    /// <summary>Past this, the oldest ends. It bounds the state of a loop that starts one animation after another.</summary>
    private const int MostLayers = 16;

    /// <summary>The cue that layers have changed. What is gliding goes on.</summary>
    public static Change Cue { get; } = new(0) { IsLayered = true };

    /// <summary>An actor's animations, oldest first, each by itself.</summary>
    public static List<KeyAnimation> Of(ActorState actor)
    {
        List<KeyAnimation> layers = [];
        for (var layer = actor.Animation; layer is not null; layer = layer.Beneath)
            if (!layer.Keys.IsEmpty)
                layers.Insert(0, layer.Beneath is null ? layer : layer with { Beneath = null });

        return layers;
    }

    public static ActorState With(ActorState actor, IEnumerable<KeyAnimation> layers) => actor with
    {
        Animation = layers.TakeLast(MostLayers).Aggregate((KeyAnimation?)null, (below, layer) => layer with { Beneath = below }),
    };

    public static bool IsOver(KeyAnimation layer, StoryContext story) => !layer.Loops
        && (layer.ElapsedAt(story.Time) >= layer.Length
            || (layer.PausedAt is null && layer.AwaitedBy == story.Track.Name && !story.IsOutsideStep));

    /// <summary>Starts a layer, and says how many seconds it takes. The actor has been set to its rest.</summary>
    public static (ActorState Actor, double Seconds) Start(ActorState actor, KeyAnimation layer, bool? wait, StoryContext story)
    {
        var others = Of(actor).Where(each => !IsOver(each, story));
        if (layer.Loops)
            return (With(actor, others.Append(layer)), 0);

        // Motion that takes no time is kept, as one that has ended, for a further step to be added to it.
        if (story.IsInstant || StartSceneTransition.HidesWorkOf(story) || layer.Length <= 0)
            return (With(actor,
                layer.IsMotion ? others.Append(layer with { StartedAt = story.Time - layer.Length - 1 }) : others), 0);

        var isAwaited = story.Track.GathersUntil is null && !story.IsOutsideStep && (wait ?? story.WaitsByDefault);
        layer = layer with { AwaitedBy = isAwaited ? story.Track.Name : null };
        return (With(actor, others.Append(layer)), layer.Length - layer.ElapsedAt(story.Time));
    }

    /// <summary>Ends some layers. Key frames go to their rest, and motion leaves the actor where it has got to.</summary>
    public static ActorState Stop(ActorState actor, Predicate<KeyAnimation> isMeant, StoryContext story)
    {
        var layers = Of(actor);
        foreach (var layer in layers.FindAll(isMeant).Where(layer => layer.IsMotion && !IsOver(layer, story)))
        {
            var player = new LayerPlayer(layer, story.Service<Game>(), Whereabouts.In(story));
            actor = player.Apply(ActorPose.Of(actor), story.Time).Put(actor);
            if (layer.Drives.HasFlag(Driven.Rotation))
                actor = actor with { Rotation = actor.Rotation with { Z = MathF.IEEERemainder(actor.Rotation.Z, 360) } };
        }

        return layers.RemoveAll(isMeant) > 0 ? With(actor, layers) : actor;
    }

    /// <summary>Ends each layer that was taking the actor somewhere, where a command has since sent it elsewhere.</summary>
    public static ActorState GiveWay(ActorState before, ActorState after)
    {
        if (after.Animation is null)
            return after;

        var changed = Drivers.Between(before, after);
        var layers = Of(after);
        var ended = layers.RemoveAll(
            layer => layer is { Loops: false, IsRelative: false } && (Destination(layer) & changed) != 0);
        return ended > 0 ? With(after, layers) : after;
    }

    /// <summary>
    /// The properties that say where a layer leads. One who walks across goes on when only the height is changed.
    /// </summary>
    private static Driven Destination(KeyAnimation layer) =>
        layer.IsMotion && layer.Drives.HasFlag(Driven.X) ? layer.Drives & ~Driven.Y : layer.Drives;
}
