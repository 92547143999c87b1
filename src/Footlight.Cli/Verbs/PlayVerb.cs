using Footlight.Desktop;

namespace Footlight.Cli;

internal static class PlayVerb
{
    public static Command Create(Terminal terminal)
    {
        var text = new Option<bool>("--text") { Description = "Play in the terminal" };
        var web = new Option<bool>("--web") { Description = "Serve the game to a browser on this machine" };
        var port = new Option<int?>("--port") { Description = "The port for --web; 0 is any that is free", HelpName = "N" };
        var watch = new Option<bool>("--watch") { Description = "Reload at the same line whenever a file is saved" };
        return new GameVerb("play", "Play in a window, a browser or the terminal", text, web, port, watch).Does((request, parsed) =>
        {
            if (parsed.GetValue(web) && parsed.GetValue(text)) throw new UsageException("Give --web or --text, not both.");
            if (parsed.GetValue(watch) && parsed.GetValue(text)) throw new UsageException("--watch needs a window or --web, not --text.");
            if (parsed.GetValue(port) is not null && !parsed.GetValue(web)) throw new UsageException("--port needs --web.");
            if (parsed.GetValue(web))
            {
                WebPlay.Serve(request, parsed.GetValue(port), parsed.GetValue(watch), terminal);
                return CommandLine.Fine;
            }

            var game = request.Open();
            if (request.Start is not null) request.StartOf(game);
            try
            {
                if (parsed.GetValue(watch))
                {
                    WindowWatch.Play(request, game, terminal);
                    return CommandLine.Fine;
                }
                if (!parsed.GetValue(text)) return CommandLine.StatusOf(DesktopGame.Play(game, new() { SkipsTitle = request.Start is not null, Report = terminal.Report }));
            }
            catch (NoDisplayException)
            {
                terminal.Error.WriteLine("There is no display to open a window on, so the game plays here as text. For pictures and sound, add --web.");
                if (parsed.GetValue(watch)) terminal.Error.WriteLine("Text does not follow edits: --watch needs --web here.");
            }
            return CommandLine.StatusOf(TerminalPlay.Play(request, game, terminal, (ulong)Random.Shared.NextInt64()));
        });
    }
}
