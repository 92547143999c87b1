namespace Footlight.Engine;

/// <summary>Makes a printer the default one and hides the others, or changes it. With lines under it, only they use it.</summary>
/// <example>@printer Bubble.Left pos:30,70</example>
[Command("printer")]
internal sealed class ModifyTextPrinter : ActorCommand, IBlockCommand
{
    /// <summary>The printer and its appearance, as <c>Id.Appearance</c>.</summary>
    [Nameless] public Named<string>? IdAndAppearance { get; init; }

    /// <summary>Makes it the default printer.</summary>
    [Alias("makeDefault")] public bool Default { get; init; } = true;

    /// <summary>Hides the other printers.</summary>
    public bool HideOther { get; init; } = true;

    /// <summary>Lets a bubble follow its speaker again, after it was given a position.</summary>
    [Alias("allowAnchoring")] public bool? Anchor { get; init; }

    protected override ActorSort Sort => ActorSort.Printers;

    public void Leave(StoryContext story)
    {
        if (story.Get(Pages.Key) is { Forced.IsEmpty: false } pages)
            story.Set(Pages.Key, pages with { Forced = pages.Forced[..^1] });
    }

    protected override (string?, string?, string?) Target(Game game) =>
        (Id ?? IdAndAppearance?.Name, Appearance ?? IdAndAppearance?.Value, Via);

    protected override string DefaultId(StoryContext story) => Printing.DefaultId(story);

    protected override ActorState Adjust(ActorState actor) => actor with { IsPlaced = !Anchor ?? actor.IsPlaced };

    protected override void Changed(ActorState? before, string id, StoryContext story)
    {
        if (HideOther)
            AnyActor.ChangeAll(Sort, story,
                other => other.Id.Equals(id, StringComparison.OrdinalIgnoreCase) ? other : AnyActor.Hidden(other));

        if (story.HasBlock)
            story.Set(Pages.Key, story.Get(Pages.Key) with { Forced = story.Get(Pages.Key).Forced.Add(id) });
        else if (Default)
            story.Set(Sort.State, story.Get(Sort.State) with { DefaultId = id });
    }
}

/// <summary>Shows a printer.</summary>
[Alias("showText")]
internal sealed class ShowPrinter : TimedCommand
{
    /// <summary>The printer; the default one unless given.</summary>
    [Nameless] public string? PrinterId { get; init; }

    public override void Run(StoryContext story)
    {
        Printing.Show(PrinterId ?? Printing.DefaultId(story), story, hideOthers: false, makeDefault: false);
        Animate(story, new(Printing.Fade));
    }
}

/// <summary>Hides a printer. The next line shows it again.</summary>
[Alias("hideText")]
internal sealed class HidePrinter : TimedCommand
{
    /// <summary>The printer; every one that is showing unless given.</summary>
    [Nameless] public string? PrinterId { get; init; }

    public override void Run(StoryContext story)
    {
        AnyActor.ChangeAll(ActorSort.Printers, story,
            printer => PrinterId is null || printer.Id.Equals(PrinterId, StringComparison.OrdinalIgnoreCase)
                ? AnyActor.Hidden(printer)
                : printer);
        Animate(story, new(Printing.Fade));
    }
}

/// <summary>Sends the lines of speakers to a printer.</summary>
internal sealed class LinkPrinter : Command
{
    /// <summary>The printer.</summary>
    [Nameless] public required string PrinterId { get; init; }

    /// <summary>The speakers; everyone unless given.</summary>
    public IReadOnlyList<string?>? To { get; init; }

    public override void Run(StoryContext story)
    {
        var pages = story.Get(Pages.Key);
        story.Set(Pages.Key,
            pages with
            {
                Links = (To ?? ["*"]).OfType<string>().Aggregate(pages.Links, (links, speaker) => links.With(speaker, PrinterId)),
            });
    }
}

/// <summary>Undoes <c>@linkPrinter</c>.</summary>
internal sealed class UnlinkPrinter : Command
{
    /// <summary>The printer; any unless given.</summary>
    [Nameless] public string? PrinterId { get; init; }

    /// <summary>The speakers; everyone unless given.</summary>
    public IReadOnlyList<string?>? From { get; init; }

    public override void Run(StoryContext story)
    {
        var pages = story.Get(Pages.Key);
        var ended = pages.Links.Where(link => From?.Contains(link.Key, StringComparer.OrdinalIgnoreCase) != false
            && PrinterId?.Equals(link.Value, StringComparison.OrdinalIgnoreCase) != false);
        story.Set(Pages.Key, pages with { Links = ended.Aggregate(pages.Links, (links, link) => links.Without(link.Key)) });
    }
}
