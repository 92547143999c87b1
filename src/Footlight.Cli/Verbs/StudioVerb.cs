using Footlight.Studio;

namespace Footlight.Cli;

internal static class StudioVerb
{
    public static Command Create(Terminal terminal)
    {
        var game = new Argument<string?>("GAME") { Description = "A game folder", Arity = ArgumentArity.ZeroOrOne };
        var port = new Option<int?>("--port") { Description = "The port; 0 is any that is free", HelpName = "N" };
        var noOpen = new Option<bool>("--no-open") { Description = "Only print the address" };
        var noCode = GameVerb.NoCodeOption();
        var untilClosed = new Option<bool>("--until-closed") { Description = "Stop a minute after the last tab has closed" };
        var verb = new Command("studio", "Write, set up, try and ship a game in one window")
        {
            game, port, noOpen, noCode, untilClosed,
        };

        verb.SetAction(parsed => StudioRun.Serve(
            new()
            {
                Game = parsed.GetValue(game),
                Port = parsed.GetValue(port),
                OpensBrowser = !parsed.GetValue(noOpen),
                SkipsCode = parsed.GetValue(noCode),
                StopsWhenClosed = parsed.GetValue(untilClosed),
            },
            terminal));

        return verb;
    }
}
