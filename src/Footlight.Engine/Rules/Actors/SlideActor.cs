namespace Footlight.Engine;

/// <summary>Moves an actor across the scene. One that is hidden comes in from the nearer side.</summary>
/// <example>@slide Bram to:110 !visible</example>
[Command("slide")]
internal sealed class SlideActor : TimedCommand
{
    /// <summary>The actor and its appearance, as <c>Id.Appearance</c>.</summary>
    [Nameless] public required Named<string> IdAndAppearance { get; init; }

    /// <summary>Where it starts, in percent of the scene.</summary>
    [Alias("fromPosition")] public IReadOnlyList<float?>? From { get; init; }

    /// <summary>Where it ends.</summary>
    [Alias("toPosition")] public required IReadOnlyList<float?> To { get; init; }

    /// <summary>Whether it shows at the end.</summary>
    public bool Visible { get; init; } = true;

    /// <summary>How it speeds up and slows down.</summary>
    [Alias("easingTypeName")] public Easing? Easing { get; init; }

    /// <summary>Starts from wherever a running change has got to, instead of first finishing that.</summary>
    public bool Lazy { get; init; }

    public override void Run(StoryContext story)
    {
        var id = IdAndAppearance.Name ?? "";
        var sort = AnyActor.SortOf(id, story) ?? ActorSort.Characters;
        var space = StageSpace.Of(story.Service<Game>());
        var actor = sort.Get(id, story);
        var end = space.Place(actor.Position, To);
        actor = AnimationLayers.GiveWay(actor with { Position = end }, actor);
        if (From is not null || !actor.IsVisible)
        {
            var start = From is null ? space.Place(end, [end.X > 0 ? 120 : -20]) : space.Place(actor.Position, From);
            actor =
                (actor.IsVisible ? actor : AnyActor.Shown(sort, actor, IdAndAppearance.Value, story)) with { Position = start };
            sort.Put(actor, story);
            story.Cue(new Change(0));
        }

        sort.Put(
            AnyActor.Shown(sort, actor, IdAndAppearance.Value, story) with
            {
                Position = end,
                IsPlaced = true,
                IsVisible = Visible,
            }, story);
        Animate(story, Usual(story) with { Ease = Easing?.Ease, IsLazy = Lazy });
    }

    public override void Check(CheckContext check)
    {
        var character = new Appearances(check.Service<Game>(), ActorSort.Characters, IdAndAppearance.Name ?? "");
        if (character.All.Any())
            character.Resolve(null, IdAndAppearance.Value, asset => asset.Check(check),
                fault => check.Report(fault.At(check.Where)));
    }
}
