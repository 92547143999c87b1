namespace Footlight.Engine;

/// <summary>What stands behind the title menu of a game that has no title script.</summary>
internal static class TitleBackdrop
{
    /// <summary>A state with the background called <c>Title</c>, or else the first one that the story shows.</summary>
    public static StoryState StateFor(GameSession session)
    {
        var main = new Appearances(session.Game, ActorSort.Backgrounds, Appearances.MainBackground);
        var upcoming = session.Game.Starts is [var start, ..] ? new Lookahead(session).From(new() { At = start }) : [];
        var appearance = main.AssetOf("Title").In(session.Game.Assets) is not null
            ? "Title"
            : upcoming.Select(file => main.All.FirstOrDefault(each => each.File == file).Name)
                .FirstOrDefault(name => name is not null);
        var cast =
            new Cast { Actors = appearance is null ? [] : [new() { Id = main.Id, Appearance = appearance, IsVisible = true }] };
        return new StoryState { Main = new() { Pause = new(PauseKind.Stop) } }.With(ActorSort.Backgrounds.State, cast);
    }
}
