namespace Footlight.Engine;

/// <summary>
/// Takes actors through key frames, or plays a named animation on them. Each parameter is a list of keys separated by bars or
/// by commas, and an empty key changes nothing. It drives only the properties that it names, and takes the place of earlier
/// keys for those. With no keys, it ends the actors' animations.
/// </summary>
/// <example>@animate Bram posY:0|4|0 time:0.1</example>
[Command("animate")]
internal sealed class AnimateActor : Command
{
    private const int MostKeys = 1000;

    /// <summary>The actors, of any sort.</summary>
    [Nameless] public required IReadOnlyList<string?> ActorIds { get; init; }

    /// <summary>An animation from <c>[animations]</c> or a built-in one, in place of keys.</summary>
    public string? Play { get; init; }

    /// <summary>Multiplies its pace.</summary>
    public float Speed { get; init; } = 1;

    /// <summary>Repeats until it is ended.</summary>
    public bool? Loop { get; init; }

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

    /// <summary>The scale at each key: one number, or x, y and z where keys are separated by bars.</summary>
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

    private char Separator => Array.Exists([.. Lists, Time, Easing, Transition], list => list?.Contains('|') == true) ? '|' : ',';

    private int KeyCount => Lists.Max(list => list is null ? 0 : list.AsSpan().Count(Separator) + 1);

    private Driven Drives => Drivers.If(PosX is not null, Driven.X) | Drivers.If(PosY is not null, Driven.Y)
        | Drivers.If(PosZ is not null, Driven.Z) | Drivers.If(Rotation is not null, Driven.Rotation)
        | Drivers.If(Scale is not null, Driven.Scale) | Drivers.If(Tint is not null, Driven.Tint)
        | Drivers.If(Visibility is not null, Driven.Visibility) | Drivers.If(Appearance is not null, Driven.Appearance);

    public override void Run(StoryContext story)
    {
        var game = story.Service<Game>();
        var named = FindNamed(game);
        foreach (var fault in Faults(game))
            story.Report(fault);
        if (named is not null || KeyCount > 0)
            AnyActor.ReportAbsent(ActorIds, story);

        var length = 0.0;
        AnyActor.Change(ActorIds, story, (sort, actor) =>
        {
            if (named is null && KeyCount == 0)
                return AnimationLayers.Stop(actor, _ => true, story);

            var appearances = new Appearances(game, sort, actor.Id);
            string? Resolve(string? current, string asked) =>
                appearances.Resolve(current, asked, asset => asset.Require(story), story.Report);

            actor = AnimationLayers.Stop(actor, IsReplaced, story);
            var own = actor.Appearance;
            var layer = named is not null
                ? NamedAnimations.For(Play!, named, actor, game, asked => Resolve(own, asked), Speed)
                : new() { Loops = Loop == true, Keys = KeysFrom(actor with { Animation = null }, game, Resolve) };
            var rest = layer.IsRelative ? actor : layer.Rest with { Animation = actor.Animation };
            var started = AnimationLayers.Start(rest, layer with { StartedAt = story.Time }, Wait, story);
            length = Math.Max(length, started.Seconds);
            return started.Actor;
        });
        story.Cue(AnimationLayers.Cue);
        story.Takes(length, Wait);
    }

    public override void Check(CheckContext check)
    {
        var game = check.Service<Game>();
        void Report(StoryException fault) => check.Report(fault.At(check.Where));
        ActorNames.Check(ActorIds, check);
        var actors = ActorIds.OfType<string>().SelectMany(id => game.All<ActorSort>().Select(sort => new Appearances(game, sort, id)))
            .Where(actor => actor.All.Any()).ToList();
        string Need(string asked)
        {
            actors.ForEach(actor => actor.Resolve(null, asked, asset => asset.Check(check), Report));
            return asked;
        }

        try
        {
            var named = FindNamed(game);
            Faults(game).ToList().ForEach(Report);
            if (named is not null)
                NamedAnimations.For(Play!, named, new(), game, Need);
            else
                KeysFrom(new(), game, (_, asked) => Need(asked));
        }
        catch (StoryException fault)
        {
            Report(fault);
        }
    }

    private AnimationConfig? FindNamed(Game game)
    {
        if (Array.Exists([.. Lists, Time, Easing, Transition], list => list.AsSpan().Count(Separator) >= MostKeys))
            throw new StoryException(Problems.WrongType, $"This has more than {MostKeys} keys.", "Repeat a few with 'loop!'.");
        if (Speed <= 0)
            throw new StoryException(Problems.WrongType, "'speed' must be above 0.");
        if (Play is null)
            return null;

        var named = NamedAnimations.Find(Play, game) ?? throw NamedAnimations.Unknown(Play, game);
        return named with { Loop = Loop ?? named.Loop };
    }

    private IEnumerable<StoryException> Faults(Game game)
    {
        if (Play is not null && (KeyCount > 0 || (Time ?? Easing ?? Transition) is not null))
        {
            yield return new(Problems.LikelyMistake, $"'{Play}' has keys of its own, so those given here are not used.",
                "Give them in a second @animate; both then play. 'speed' changes its pace.");
        }

        for (var i = 0; i < KeyCount; i++)
        {
            if (NamedAnimations.FaultOfEasing(Key(Easing, i) ?? "") is { } easing)
                yield return easing;
            if (Key(Transition, i) is { } name && TransitionUse.Unknown(name, game) is { } transition)
                yield return transition;
        }
    }

    private bool IsReplaced(KeyAnimation earlier) => Play is null
        ? earlier.Name is null && (earlier.Drives & Drives) != 0
        : Play.Equals(earlier.Name, StringComparison.OrdinalIgnoreCase);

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
            keys.Add(new(actor, seconds / Speed, Key(Easing, i), Key(Transition, i)));
        }

        return [.. keys];
    }

    private string? Key(string? list, int index) =>
        list?.Split(Separator).ElementAtOrDefault(index)?.Trim() is { Length: > 0 } key ? key : null;

    private float? Number(string? list, int index) => Key(list, index) is { } key ? ParameterTypes.Single.Parse(key) : null;
}
