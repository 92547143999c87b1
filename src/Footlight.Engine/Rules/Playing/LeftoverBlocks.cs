namespace Footlight.Engine;

/// <summary>
/// Ends what built-in blocks have begun, in a saved state whose tracks are no longer in them. That comes of an edit to the
/// story, or of <c>@save at:</c>.
/// </summary>
internal static class LeftoverBlocks
{
    public static StoryState EndedIn(StoryState state)
    {
        if (state.Get(SceneState.Key) is { IsFrozen: true } scene && OpenBlocks.CountOf<TransitionScene>(state) == 0)
            state = state.With(SceneState.Key, scene with { IsFrozen = false });
        if (state.Get(Pages.Key) is { Forced.IsEmpty: false } pages)
        {
            var open = OpenBlocks.CountOf<ModifyTextPrinter>(state);
            state = state.With(Pages.Key, pages with { Forced = [.. pages.Forced.Take(open)] });
        }

        if (state.Main.GathersUntil is not null && OpenBlocks.CountOf<Await>(state) == 0)
            state = state with { Main = state.Main with { GathersUntil = null } };

        return state;
    }
}
