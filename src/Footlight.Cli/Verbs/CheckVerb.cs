namespace Footlight.Cli;

internal static class CheckVerb
{
    public static Command Create(Terminal terminal)
    {
        var json = new Option<bool>("--json") { Description = "Write one JSON object" };
        return new GameVerb("check", "Report every problem that can be seen without playing", json).Does((request, parsed) =>
        {
            var game = request.Open();
            if (request.Start is not null)
                request.StartOf(game);

            var report = CheckReport.Of(game);
            if (parsed.GetValue(json))
                terminal.WriteJson(report.ToJson());
            else
                report.Print(terminal);

            return CommandLine.StatusOf(!report.HasErrors);
        });
    }
}
