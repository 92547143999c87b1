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
        var verb = new GameVerb("play", "Play in a window, a browser or the terminal", text, web, port, watch);
        return verb.Does((request, parsed) =>
        {
            var asText = parsed.GetValue(text);
            var onWeb = parsed.GetValue(web);
            var watches = parsed.GetValue(watch);
            if (onWeb && asText)
                throw new UsageException("Give --web or --text, not both.");
            if (watches && asText)
                throw new UsageException("--watch needs a window or --web, not --text.");
            if (parsed.GetValue(port) is not null && !onWeb)
                throw new UsageException("--port needs --web.");
            if (!onWeb)
                return CommandLine.StatusOf(PlayHere(request, asText, watches, terminal));

            WebPlay.Serve(request, parsed.GetValue(port), watches, terminal);
            return CommandLine.Fine;
        });
    }

    private static bool PlayHere(GameRequest request, bool asText, bool watches, Terminal terminal)
    {
        var game = request.Open();
        if (request.Start is not null)
            request.StartOf(game);

        try
        {
            if (watches)
            {
                WindowWatch.Play(request, game, terminal);
                return true;
            }

            if (!asText)
                return DesktopGame.Play(game, new() { SkipsTitle = request.Start is not null, Report = terminal.Report });
        }
        catch (NoDisplayException)
        {
            terminal.Error.WriteLine(
                "There is no display to open a window on, so the game plays here as text. For pictures and sound, add --web.");
            if (watches)
                terminal.Error.WriteLine("Text does not follow edits: --watch needs --web here.");
        }
        return TerminalPlay.Play(request, game, terminal, (ulong)Random.Shared.NextInt64());
    }
}
