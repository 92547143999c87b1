namespace Footlight.Cli;

internal static class CheckVerb
{
    public static Command Create(Terminal terminal)
    {
        var json = new Option<bool>("--json") { Description = "Write one JSON object" };
        var against = new Option<string>("--against")
        {
            Description = "Also report what the game will do to saves of this older version: a folder, a build or a zip",
            HelpName = "OLD",
        };
        var verb = new GameVerb("check", "Report every problem that can be seen without playing", json, against);
        return verb.Does((request, parsed) =>
        {
            var game = request.Open();
            if (request.Start is not null)
                request.StartOf(game);

            var older = parsed.GetValue(against) is { } old ? OldVersion.Open(old, game, request.SkipsCode) : null;
            var report = CheckReport.Of(game, older);
            if (parsed.GetValue(json))
                terminal.WriteJson(report.ToJson());
            else
                report.Print(terminal);

            return CommandLine.StatusOf(!report.HasErrors);
        });
    }
}
