using Footlight.Desktop;

namespace Footlight.Cli;

internal static class PlayVerb
{
    public static Command Create(Terminal terminal)
    {
        var text = new Option<bool>("--text") { Description = "Play in the terminal" };
        return new GameVerb("play", "Play in a window, a browser or the terminal", text).Does((request, parsed) =>
        {
            var game = request.Open();
            if (request.Start is not null) request.StartOf(game);
            try
            {
                if (!parsed.GetValue(text)) return CommandLine.StatusOf(DesktopGame.Play(game, new() { SkipsTitle = request.Start is not null, Report = terminal.Report }));
            }
            catch (NoDisplayException)
            {
                terminal.Error.WriteLine("There is no display to open a window on, so the game plays here as text. For pictures and sound, add --web.");
            }
            return CommandLine.StatusOf(TerminalPlay.Play(request, game, terminal, (ulong)Random.Shared.NextInt64()));
        });
    }
}
