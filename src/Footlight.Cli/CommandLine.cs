namespace Footlight.Cli;

/// <summary>The verbs, and the exit status that they share.</summary>
internal static class CommandLine
{
    public const int Fine = 0, GameHasErrors = 1, WrongUsage = 2;

    public static int Run(string[] arguments, Terminal terminal)
    {
        var root = new RootCommand("Footlight plays, tests and ships visual novels written in .nani or ink.")
        {
            StudioVerb.Create(terminal),
            NewVerb.Create(terminal),
            PlayVerb.Create(terminal),
            RunVerb.Create(terminal),
            CheckVerb.Create(terminal),
            ExploreVerb.Create(terminal),
            SchemaVerb.Create(terminal),
            BuildVerb.Create(terminal),
            ImportVerb.Create(terminal),
            TranslateVerb.Create(terminal),
            ScreensVerb.Create(terminal),
            CodeVerb.Create(terminal),
            LspVerb.Create(terminal),
        };

        // An argument that starts with @ is a name like any other, and not a file of further arguments.
        var parsed = root.Parse(arguments, new() { ResponseFileTokenReplacer = null });
        try
        {
            if (parsed.Action is not System.CommandLine.Invocation.ParseErrorAction || arguments.Length == 0)
                return parsed.Invoke(new()
                {
                    Output = terminal.Out,
                    Error = terminal.Error,
                    EnableDefaultExceptionHandler = false,
                }) is var status && arguments.Length == 0
                    ? WrongUsage
                    : status;

            var verb = parsed.CommandResult.Command == root ? "" : parsed.CommandResult.Command.Name + " ";
            throw new UsageException(
                $"{string.Join(" ", parsed.Errors.Select(error => error.Message))} For help, run: footlight {verb}--help");
        }
        catch (Exception fault) when (fault is UsageException or Story.StoryException)
        {
            terminal.Out.Flush();
            terminal.Error.WriteLine(
                Terminal.Safe($"footlight: {fault.Message} {(fault as Story.StoryException)?.Fix}".TrimEnd()));
            return fault is UsageException ? WrongUsage : GameHasErrors;
        }
        finally { terminal.Out.Flush(); }
    }

    public static int StatusOf(bool isFine) => isFine ? Fine : GameHasErrors;
}
