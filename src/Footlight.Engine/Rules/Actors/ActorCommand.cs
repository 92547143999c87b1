namespace Footlight.Engine;

/// <summary>A command that changes one actor, making it on first use. Derive from it to command your own sort of actor.</summary>
public abstract class ActorCommand : TimedCommand
{
    /// <summary>The actor, or <c>*</c> for every visible one of its sort.</summary>
    public string? Id { get; init; }

    /// <summary>The appearance, a pose, or a layer expression.</summary>
    public string? Appearance { get; init; }

    /// <summary>A pose from <c>game.toml</c>. The other parameters override it.</summary>
    public string? Pose { get; init; }

    /// <summary>The transition to the new appearance.</summary>
    [Alias("transition")] public string? Via { get; init; }

    /// <summary>The numbers that the transition takes.</summary>
    [Alias("transitionParams")] public IReadOnlyList<float?>? Params { get; init; }

    /// <summary>The mask picture of the <c>Custom</c> transition: black changes first.</summary>
    [Alias("dissolveTexturePath")] public string? Dissolve { get; init; }

    /// <summary>Whether it shows. A character or background shows unless this is false.</summary>
    public bool? Visible { get; init; }

    /// <summary>The place as x and y in percent of the scene from its bottom left, and z in world units.</summary>
    [Alias("scenePosition")] public IReadOnlyList<float?>? Pos { get; init; }

    /// <summary>The place in world units. Where both are given, <c>pos</c> wins.</summary>
    public IReadOnlyList<float?>? Position { get; init; }

    /// <summary>The turn about x, y and z, in degrees.</summary>
    public IReadOnlyList<float?>? Rotation { get; init; }

    /// <summary>The scale along x, y and z, or one number for all.</summary>
    public IReadOnlyList<float?>? Scale { get; init; }

    /// <summary>The colour that it is multiplied by.</summary>
    [Alias("tintColor")] public Tint? Tint { get; init; }

    /// <summary>How the change speeds up and slows down.</summary>
    [Alias("easingTypeName")] public Easing? Easing { get; init; }

    /// <summary>Heads for the new state from wherever a running change has got to, instead of first finishing that.</summary>
    public bool Lazy { get; init; }

    /// <summary>The sort of actor.</summary>
    protected abstract ActorSort Sort { get; }

    /// <inheritdoc/>
    public override void Run(StoryContext story)
    {
        var game = story.Service<Game>();
        var (named, appearance, transition) = Target(game);
        var id = named ?? DefaultId(story);
        string[] ids = id == "*"
            ? [.. story.Get(Sort.State).Actors.Where(actor => actor.IsVisible).Select(actor => actor.Id)]
            : [id];
        foreach (var each in ids)
        {
            var before = story.Get(Sort.State)[each];
            var actor = Sort.Get(each, story);
            Sort.Put(AnimationLayers.GiveWay(actor, Adjust(Apply(actor, appearance, story))), story);
            Changed(before, each, story);
        }

        if (UnusedTransition(transition) is { } fault)
            story.Report(fault);

        Animate(story,
            Usual(story) with
            {
                Ease = Easing?.Ease,
                IsLazy = Lazy,
                Transition = TransitionUse.Of(transition, Params, Dissolve, story),
            });
    }

    /// <inheritdoc/>
    public override void Check(CheckContext check)
    {
        var game = check.Service<Game>();
        var (id, asked, transition) = Target(game);
        TransitionUse.Check(transition, Dissolve, check);
        if (UnusedTransition(transition) is { } unused && !check.IsComputed("via")
            && !check.IsComputed("appearanceAndTransition"))
            check.Report(unused.At(check.Where));

        if (id is null or "*" || check.IsComputed("id") || check.IsComputed(nameof(Appearance))
            || check.IsComputed("appearanceAndTransition"))
            return;

        var appearances = new Appearances(game, Sort, id);
        if (LacksPose(appearances))
            check.Report(UnknownPose(appearances).At(check.Where));

        var appearance = Wanted(appearances, asked).Appearance;
        var isShown = Visible ?? Wanted(appearances, asked).Pose?.Visible ?? !check.IsComputed(nameof(Visible));
        if (appearance is not null || isShown || appearances.All.Any() || appearances.Sheet is not null
            || appearances.AssetOf(null).In(game.Assets) is not null)
            appearances.Resolve(null, appearance, asset => asset.Check(check), fault => check.Report(fault.At(check.Where)));
    }

    /// <summary>
    /// The id, appearance and transition that the script gave. Override it to take them from a nameless value too.
    /// </summary>
    protected virtual (string? Id, string? Appearance, string? Transition) Target(Game game) => (Id, Appearance, Via);

    /// <summary>The actor that is meant when the script names none.</summary>
    /// <exception cref="StoryException">There is no such thing for this sort.</exception>
    protected virtual string DefaultId(StoryContext story) =>
        throw new StoryException(Problems.MissingParameter, "This command needs the id of an actor.");

    /// <summary>Applies the command's own parameters, after the shared ones.</summary>
    protected virtual ActorState Adjust(ActorState actor) => actor;

    /// <summary>Runs once an actor's new state has been written. <paramref name="before"/> is null on its first use.</summary>
    protected virtual void Changed(ActorState? before, string id, StoryContext story) { }

    internal static ActorState Strike(ActorState actor, PoseConfig? pose, StageSpace space) => pose is null ? actor : actor with
    {
        Position = pose.Pos is { } percent
            ? new(space.ToWorld(percent), pose.Position?.Z ?? actor.Position.Z)
            : pose.Position ?? actor.Position,
        IsPlaced = actor.IsPlaced || pose.Pos is not null || pose.Position is not null,
        Rotation = pose.Rotation ?? actor.Rotation,
        Scale = pose.Scale ?? actor.Scale,
        Tint = pose.Tint ?? actor.Tint,
        Look = pose.Look ?? actor.Look,
    };

    private ActorState Apply(ActorState actor, string? asked, StoryContext story)
    {
        var game = story.Service<Game>();
        var appearances = new Appearances(game, Sort, actor.Id);
        var space = StageSpace.Of(game);
        if (LacksPose(appearances))
            story.Report(UnknownPose(appearances));

        var (pose, appearance) = Wanted(appearances, asked);
        actor = Strike(actor, pose, space);
        var isVisible = Visible ?? pose?.Visible ?? (actor.IsVisible || !Sort.IsInterface);
        return actor with
        {
            Appearance = isVisible || appearance is not null
                ? appearances.Resolve(actor.Appearance, appearance, asset => asset.Require(story), story.Report)
                : actor.Appearance,
            IsVisible = isVisible,
            Position = space.Place(StageSpace.Merge(actor.Position, Position), Pos),
            IsPlaced = actor.IsPlaced || (StageSpace.Item(Pos, 0) ?? StageSpace.Item(Position, 0)) is not null
                || (Sort.IsInterface && (Pos ?? Position) is not null),
            Rotation = StageSpace.Merge(actor.Rotation, Rotation),
            Scale = StageSpace.MergeScale(actor.Scale, Scale),
            Tint = Tint ?? actor.Tint,
            Animation = isVisible || !actor.IsVisible ? actor.Animation : null,
        };
    }

    private StoryException? UnusedTransition(string? transition) =>
        Sort.IsInterface && (transition ?? Dissolve ?? (object?)Params) is not null
        ? new(Problems.LikelyMistake,
            "Printers and choice handlers only fade, so 'via', 'params' and 'dissolve' do nothing to them.",
            "Give its screen a CSS transition or animation.")
        : TransitionUse.Lack(transition, Params, Dissolve);

    private (PoseConfig? Pose, string? Appearance) Wanted(Appearances appearances, string? asked)
    {
        var inPlace = appearances.Pose(asked);
        var pose = appearances.Pose(Pose) ?? inPlace;
        return (pose, inPlace is null
            ? asked ?? pose?.Appearance ?? (Sort.IsInterface && pose is null ? Pose : null)
            : inPlace.Appearance);
    }

    // A printer's poses are nearly always named after its appearances, such as Left and Right, so one stands in for the other.
    private bool LacksPose(Appearances appearances) => Pose is not null && appearances.Pose(Pose) is null && !Sort.IsInterface;

    private StoryException UnknownPose(Appearances appearances) =>
        new(Problems.MissingAsset, $"{appearances.Id} has no pose called '{Pose}' in game.toml.",
            Spelling.Suggest(Pose!, appearances.Config.Poses.Names));
}
