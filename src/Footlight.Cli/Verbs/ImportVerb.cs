namespace Footlight.Cli;

internal static class ImportVerb
{
    public static Command Create(Terminal terminal)
    {
        var project = new Argument<string>("UNITY_PROJECT") { Description = "The folder that holds Assets" };
        var output = new Option<string>("--output", "-o")
        {
            Description = "A new or empty folder",
            HelpName = "DIR",
            Required = true,
        };
        var start = new Option<string>("--start") { Description = "Where the game starts", HelpName = "Script[#Label]" };
        var dialect = new Option<string>("--dialect") { Description = "The project's Naninovel version", HelpName = "1.18" };
        var verb = new Command("import", "Turn a Naninovel project into a game folder") { project, output, start, dialect };
        verb.SetAction(parsed => ProjectImport.Run(
            new(parsed.GetRequiredValue(project))
            {
                Start = parsed.GetValue(start),
                Dialect = GameVerb.ReadDialect(parsed.GetValue(dialect)),
            },
            parsed.GetRequiredValue(output),
            terminal));
        return verb;
    }
}
