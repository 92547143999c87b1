namespace Footlight.Engine;

/// <summary>Where an actor is at a time of the story's clock, in world units. Null where it is not on stage.</summary>
internal delegate Vector3? Locator(string id, double time);

/// <summary>Finds actors by the state alone.</summary>
internal static class Whereabouts
{
    public static Locator In(StoryContext story) => In(story.State, story.Service<Game>());

    /// <summary>
    /// Each with its own animations. One that is itself chasing is taken to head for where its quarry will end up.
    /// </summary>
    public static Locator In(StoryState state, Game game)
    {
        Dictionary<string, (ActorState? Actor, List<LayerPlayer> Players)> known = [];
        return (id, time) =>
        {
            if (!known.TryGetValue(id, out var found))
            {
                var actor = Find(id);
                var layers = actor is null ? [] : AnimationLayers.Of(actor);
                known[id] = found =
                    (actor, layers.ConvertAll(layer => new LayerPlayer(layer, game, (other, _) => Find(other)?.Position)));
            }

            return found.Actor is null
                ? null
                : found.Players.Aggregate(ActorPose.Of(found.Actor), (pose, player) => player.Apply(pose, time)).Position;
        };

        ActorState? Find(string id) =>
            game.All<ActorSort>().Select(sort => state.Get(sort.State)[id]).FirstOrDefault(actor => actor is { IsVisible: true });
    }
}
