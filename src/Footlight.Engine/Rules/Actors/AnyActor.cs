namespace Footlight.Engine;

/// <summary>Finds and changes actors of any sort by id.</summary>
internal static class AnyActor
{
    /// <summary>
    /// The sort of the actor that has this id. One that has not been used yet is known by its files or settings.
    /// </summary>
    public static ActorSort? SortOf(string id, StoryContext story)
    {
        var game = story.Service<Game>();
        return Array.Find(game.All<ActorSort>(), sort => story.Get(sort.State)[id] is not null) ?? DeclaredSortOf(id, game);
    }

    /// <summary>The sort of the actor that has files or settings under this id.</summary>
    public static ActorSort? DeclaredSortOf(string id, Game game)
    {
        bool IsDeclaredAs(ActorSort sort) =>
            sort.Table(game.Config).Has(id) || game.Assets.In($"{sort.Name}/{id}", Media.Picture | Media.Video).Any()
            || (sort == ActorSort.Backgrounds
                ? id.Equals(Appearances.MainBackground, StringComparison.OrdinalIgnoreCase)
                : game.Assets.Find($"{sort.Name}/{id}", Media.Picture | Media.Video) is not null);

        return Array.Find(game.All<ActorSort>(), IsDeclaredAs)
            ?? (game.Find<IPrinterKind>(PrinterKinds.Modernize(id)) is not null ? ActorSort.Printers
                : game.Find<IChoiceHandlerKind>(id) is not null ? ActorSort.ChoiceHandlers : null);
    }

    /// <summary>Reports each of some actors that no command has brought on yet, so that nothing can be done to it.</summary>
    public static void ReportAbsent(IEnumerable<string?> ids, StoryContext story)
    {
        var sorts = story.Service<Game>().All<ActorSort>();
        foreach (var id in ids.OfType<string>().Where(id => id != "*" && !sorts.Any(sort => story.Get(sort.State)[id] is not null)))
            story.Report(Problems.LikelyMistake, $"{id} is not on stage, so this does nothing to it.",
                $"Show it first, as with @char {id}.");
    }

    /// <summary>Changes the listed actors; null from <paramref name="change"/> removes one. The id <c>*</c> means all.</summary>
    public static void Change(IReadOnlyList<string?> ids, StoryContext story, Func<ActorSort, ActorState, ActorState?> change)
    {
        foreach (var sort in story.Service<Game>().All<ActorSort>())
            ChangeAll(sort, story, actor => Lists(ids, actor.Id) ? change(sort, actor) : actor);
    }

    public static void ChangeAll(ActorSort sort, StoryContext story, Func<ActorState, ActorState?> change)
    {
        var cast = story.Get(sort.State);
        if (!cast.Actors.IsEmpty)
            story.Set(sort.State, cast with { Actors = [.. cast.Actors.Select(change).OfType<ActorState>()] });
    }

    public static ActorState Shown(ActorSort sort, ActorState actor, string? appearance, StoryContext story) => actor with
    {
        IsVisible = true,
        Appearance = new Appearances(story.Service<Game>(), sort, actor.Id).Resolve(actor.Appearance,
            appearance, asset => asset.Require(story), story.Report),
    };

    public static ActorState Hidden(ActorState actor) =>
        actor.IsVisible ? actor with { IsVisible = false, Animation = null } : actor;

    private static bool Lists(IReadOnlyList<string?> ids, string id) =>
        ids.Contains("*") || ids.Contains(id, StringComparer.OrdinalIgnoreCase);
}
