using Footlight.Desktop;

namespace Footlight.Cli;

internal static class PlayVerb
{
    public static Command Create(Terminal terminal)
    {
        var text = new Option<bool>("--text") { Description = "Play in the terminal" };
        var web = new Option<bool>("--web") { Description = "Serve the game to a browser on this machine" };
        var port = new Option<int?>("--port") { Description = "The port for --web; 0 is any that is free", HelpName = "N" };
        return new GameVerb("play", "Play in a window, a browser or the terminal", text, web, port).Does((request, parsed) =>
        {
            if (parsed.GetValue(web) && parsed.GetValue(text)) throw new UsageException("Give --web or --text, not both.");
            if (parsed.GetValue(port) is not null && !parsed.GetValue(web)) throw new UsageException("--port needs --web.");
            if (parsed.GetValue(web))
            {
                WebPlay.Serve(request, parsed.GetValue(port), terminal);
                return CommandLine.Fine;
            }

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
