namespace Footlight.Cli;

internal static class TranslateVerb
{
    public static Command Create(Terminal terminal) =>
        new GameVerb("translate", "Make or update a translation, and show its status")
            .Does((request, _) => CommandLine.StatusOf(TranslateRun.Run(request, terminal)));
}
