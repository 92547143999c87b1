namespace Footlight.Engine;

/// <summary>Describes the open options, each handler's with its own kind.</summary>
internal static class OptionPanels
{
    public static IEnumerable<Element?> Render(GameMedia media, Theme theme, View view, InterfaceFrame frame, double fade)
    {
        var session = media.Session;
        var state = session.Player.State;
        foreach (var group in state.Options.GroupBy(option => option.Handler ?? session.Game.Config.Stage.ChoiceHandler,
            StringComparer.OrdinalIgnoreCase))
        {
            // A handler that a script hid comes back once nothing but a pick can move the story on.
            var actor = state.Get(ActorSort.ChoiceHandlers.State)[group.Key] ?? new() { Id = group.Key, IsVisible = true };
            if (!actor.IsVisible && state.Main.Pause.Kind != PauseKind.Stop)
                continue;

            var kind = ChoiceHandlerKind.Of(group.Key, session.Game);
            ShownOption[] options = [.. group.Select(option =>
                new ShownOption(option, session.Show(option.Text), () => session.Driver.Pick(option)))];
            yield return new Box
            {
                Key = (group.Key, group.First().At),
                Style = new() { Scale = actor.Scale.X, Opacity = actor.Tint.Color.A },
                Enter = new() { Opacity = 0, Offset = new(0, 14) },
                Transition = TimeSpan.FromSeconds(Math.Clamp(fade, 0, 60)),
                Children = [session.Guard.Call($"The choice handler {kind.Name}",
                    () => kind.Render(new(media, theme, view, frame, actor, options)))],
            };
        }
    }
}
