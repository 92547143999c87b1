namespace Footlight.Cli;

internal static class LspVerb
{
    public static Command Create(Terminal terminal)
    {
        var noCode = GameVerb.NoCodeOption();

        // Many editors add --stdio, which is the only way that it talks.
        var verb = new Command("lsp",
            "The language server, on standard input and output") {
            noCode,
            new Option<bool>("--stdio") { Hidden = true },
        };
        verb.SetAction(parsed =>
        {
            // What a game's code prints must not get into the protocol.
            Console.SetOut(terminal.Error);
            var connection = new StreamConnection(new BufferedStream(Console.OpenStandardInput()), Console.OpenStandardOutput());
            var workspace = new Workspace { SkipsCode = parsed.GetValue(noCode) };
            return CommandLine.StatusOf(LanguageServer.Serve(connection, workspace, terminal.Error));
        });
        return verb;
    }
}
