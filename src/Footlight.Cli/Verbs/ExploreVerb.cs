namespace Footlight.Cli;

internal static class ExploreVerb
{
    public static Command Create(Terminal terminal)
    {
        var json = new Option<bool>("--json") { Description = "Write one JSON object" };
        var report = new Option<string>("--report")
        {
            Description = "Write index.html, a page with the story's map",
            HelpName = "DIR",
        };
        var seconds = new Option<double?>("--seconds") { Description = "How long to play at most (default 30)", HelpName = "N" };
        var untilCovered = new Option<bool>("--until-covered") { Description = "Stop soon after every line has been reached" };
        return new GameVerb("explore", "Play every branch and report what happened", json, report, seconds, untilCovered).Does(
            (request, parsed) =>
            {
                var limit = parsed.GetValue(seconds) ?? 30;
                if (limit is not (> 0 and <= 86400))
                    throw new UsageException("--seconds takes more than 0, and at most 86400.");

                var game = request.Open();
                var time = TimeSpan.FromSeconds(limit);
                var result = Explorer.Run(game, request.StartOf(game), time, terminal, parsed.GetValue(untilCovered));
                if (parsed.GetValue(json))
                    terminal.WriteJson(result.ToJson());
                else
                    result.Print(terminal);

                if (parsed.GetValue(report) is { } folder)
                    terminal.Error.WriteLine($"The report is in {HtmlReport.Write(result, folder)}.");

                return CommandLine.StatusOf(!result.HasErrors);
            });
    }
}
