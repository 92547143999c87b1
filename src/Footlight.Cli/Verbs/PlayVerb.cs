namespace Footlight.Cli;

internal static class PlayVerb
{
    public static Command Create(Terminal terminal)
    {
        var text = new Option<bool>("--text") { Description = "Play in the terminal" };
        return new GameVerb("play", "Play in a window, a browser or the terminal", text).Does((request, _) =>
            CommandLine.StatusOf(TerminalPlay.Play(request, request.Open(), terminal, (ulong)Random.Shared.NextInt64())));
    }
}
