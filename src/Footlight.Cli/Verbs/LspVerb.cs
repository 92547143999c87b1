namespace Footlight.Cli;

internal static class LspVerb
{
    public static Command Create(Terminal terminal)
    {
        // Many editors add --stdio, which is the only way that it talks.
        var verb = new Command("lsp",
            "The language server, on standard input and output") { new Option<bool>("--stdio") { Hidden = true } };
        verb.SetAction(_ =>
        {
            // What a game's code prints must not get into the protocol.
            Console.SetOut(terminal.Error);
            return CommandLine.StatusOf(
                LanguageServer.Serve(Console.OpenStandardInput(), Console.OpenStandardOutput(), terminal.Error));
        });
        return verb;
    }
}
