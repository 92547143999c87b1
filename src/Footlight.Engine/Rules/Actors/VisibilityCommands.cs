namespace Footlight.Engine;

internal abstract class VisibilityCommand : TimedCommand
{
    /// <summary>Fades from wherever a running fade has got to, instead of first finishing that.</summary>
    public bool Lazy { get; init; } = true;

    public sealed override void Run(StoryContext story)
    {
        Apply(story);
        Animate(story, Usual(story) with { IsLazy = Lazy, FinishesFades = !Lazy });
    }

    protected abstract void Apply(StoryContext story);
}

internal abstract class HideCommand : VisibilityCommand
{
    /// <summary>Also forgets them, so that they come back as new.</summary>
    public bool Remove { get; init; }

    protected ActorState? Hide(ActorState actor) => Remove ? null : AnyActor.Hidden(actor);
}

/// <summary>Shows actors of any sort.</summary>
[Command("show")]
internal sealed class ShowActors : VisibilityCommand
{
    /// <summary>Their ids.</summary>
    [Nameless] public required IReadOnlyList<string?> ActorIds { get; init; }

    public override void Check(CheckContext check) => ActorNames.Check(ActorIds, check);

    protected override void Apply(StoryContext story)
    {
        foreach (var id in ActorIds.OfType<string>().Where(id => id != "*"))
        {
            if (AnyActor.SortOf(id, story) is { } sort)
                sort.Put(sort.Get(id, story), story);
            else
                story.Report(Problems.UnknownName, $"There is no actor called '{id}' to show.");
        }

        AnyActor.Change(ActorIds, story, (sort, actor) => AnyActor.Shown(sort, actor, null, story));
    }
}

/// <summary>Hides actors of any sort.</summary>
/// <example>@hide Odile,Bram time:1</example>
[Command("hide")]
internal sealed class HideActors : HideCommand
{
    /// <summary>Their ids.</summary>
    [Nameless] public required IReadOnlyList<string?> ActorIds { get; init; }

    public override void Check(CheckContext check) => ActorNames.Check(ActorIds, check);

    protected override void Apply(StoryContext story) => AnyActor.Change(ActorIds, story, (_, actor) => Hide(actor));
}

/// <summary>Hides every character, background, printer and choice handler.</summary>
[Command("hideAll")]
internal sealed class HideAllActors : HideCommand
{
    protected override void Apply(StoryContext story) => AnyActor.Change(["*"], story, (_, actor) => Hide(actor));
}

/// <summary>Hides every character.</summary>
[Command("hideChars")]
internal sealed class HideAllCharacters : HideCommand
{
    protected override void Apply(StoryContext story) => AnyActor.ChangeAll(ActorSort.Characters, story, Hide);
}

/// <summary>Removes actors at once, so that they come back as new.</summary>
[Command("remove")]
internal sealed class RemoveActors : Command
{
    /// <summary>Their ids, or <c>*</c> for all.</summary>
    [Nameless] public required IReadOnlyList<string?> ActorIds { get; init; }

    public override void Check(CheckContext check) => ActorNames.Check(ActorIds, check);

    public override void Run(StoryContext story)
    {
        AnyActor.Change(ActorIds, story, (_, _) => null);
        story.Animate(new(0));
    }
}
