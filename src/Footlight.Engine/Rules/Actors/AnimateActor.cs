namespace Footlight.Engine;

/// <summary>
/// Takes actors through key frames. Each parameter is a list of keys separated by <c>|</c> or by commas, and an empty key
/// changes nothing. With no keys, it ends a running animation.
/// </summary>
/// <example>@animate Bram posY:0|4|0 time:0.1</example>
[Command("animate")]
internal sealed class AnimateActor : Command
{
    /// <summary>The actors, of any sort.</summary>
    [Nameless] public required IReadOnlyList<string?> ActorIds { get; init; }

    /// <summary>Repeats until it is ended.</summary>
    public bool Loop { get; init; }

    /// <summary>The appearance at each key.</summary>
    public string? Appearance { get; init; }

    /// <summary>The transition to each appearance.</summary>
    public string? Transition { get; init; }

    /// <summary>Whether it shows at each key.</summary>
    public string? Visibility { get; init; }

    /// <summary>The x at each key, in percent.</summary>
    [Alias("scenePositionX")] public string? PosX { get; init; }

    /// <summary>The y at each key, in percent.</summary>
    [Alias("scenePositionY")] public string? PosY { get; init; }

    /// <summary>The z at each key, in world units.</summary>
    [Alias("positionZ")] public string? PosZ { get; init; }

    /// <summary>The turn about z at each key, in degrees.</summary>
    public string? Rotation { get; init; }

    /// <summary>The scale at each key: one number, or x, y and z where keys are separated by <c>|</c>.</summary>
    public string? Scale { get; init; }

    /// <summary>The colour at each key.</summary>
    [Alias("tintColor")] public string? Tint { get; init; }

    /// <summary>The easing into each key.</summary>
    [Alias("easingTypeName")] public string? Easing { get; init; }

    /// <summary>The seconds to each key. A missing one repeats the one before.</summary>
    [Alias("duration")] public string? Time { get; init; }

    /// <summary>Whether the script waits for it. It never waits for a loop.</summary>
    public bool? Wait { get; init; }

    private string?[] Lists => [Appearance, Visibility, PosX, PosY, PosZ, Rotation, Scale, Tint];

    private char Separator => Array.Exists([.. Lists, Time], list => list?.Contains('|') == true) ? '|' : ',';

    private int KeyCount => Lists.Max(list => list?.Split(Separator).Length ?? 0);

    public override void Run(StoryContext story)
    {
        var length = 0.0;
        AnyActor.Change(ActorIds, story, (sort, actor) =>
        {
            var appearances = new Appearances(story.Service<Game>(), sort, actor.Id);
            var keys = KeysFrom(actor with { Animation = null }, story.Service<Game>(),
                (current, asked) => appearances.Resolve(current, asked, asset => asset.Require(story), story.Report));
            var animation = new KeyAnimation { StartedAt = story.Time, Loops = Loop, Keys = keys };
            length = story.IsInstant ? 0 : animation.Length;
            return keys[^1].Actor with { Animation = length > 0 ? animation : null };
        });
        story.Cue(new Change(0));
        if (!Loop)
            story.Takes(length, Wait);
    }

    public override void Check(CheckContext check)
    {
        var game = check.Service<Game>();
        var actors = ActorIds.OfType<string>().SelectMany(id => game.All<ActorSort>().Select(sort => new Appearances(game, sort, id)))
            .Where(actor => actor.All.Any()).ToList();
        try
        {
            KeysFrom(new(), game, (_, asked) =>
            {
                actors.ForEach(actor =>
                    actor.Resolve(null, asked, asset => asset.Check(check), fault => check.Report(fault.At(check.Where))));
                return asked;
            });
        }
        catch (StoryException fault) { check.Report(fault.At(check.Where)); }
    }

    private ImmutableArray<KeyFrame> KeysFrom(ActorState actor, Game game, Func<string?, string, string?> resolve)
    {
        List<KeyFrame> keys = [new(actor, 0)];
        var seconds = game.Config.Stage.Duration;
        for (var i = 0; i < KeyCount; i++)
        {
            actor = actor with
            {
                Appearance = Key(Appearance, i) is { } asked ? resolve(actor.Appearance, asked) : actor.Appearance,
                IsVisible = Key(Visibility, i) is { } visible ? ParameterTypes.Boolean.Parse(visible) : actor.IsVisible,
                Position = StageSpace.Of(game).Place(actor.Position, [Number(PosX, i), Number(PosY, i), Number(PosZ, i)]),
                Rotation = actor.Rotation with { Z = Number(Rotation, i) ?? actor.Rotation.Z },
                Scale = StageSpace.MergeScale(actor.Scale,
                    Key(Scale, i)?.Split(',')
                        .Select(each => each.Length > 0 ? ParameterTypes.Single.Parse(each) : (float?)null).ToList()),
                Tint = Key(Tint, i) is { } tint ? ParameterTypes.Of<Tint>().Parse(tint) : actor.Tint,
            };
            seconds = Math.Max(0, Number(Time, i) ?? seconds);
            keys.Add(new(actor, seconds, Key(Easing, i), Key(Transition, i)));
        }

        return [.. keys];
    }

    private string? Key(string? list, int index) =>
        list?.Split(Separator).ElementAtOrDefault(index)?.Trim() is { Length: > 0 } key ? key : null;

    private float? Number(string? list, int index) => Key(list, index) is { } key ? ParameterTypes.Single.Parse(key) : null;
}
