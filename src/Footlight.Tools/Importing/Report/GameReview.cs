namespace Footlight.Tools;

/// <summary>Looks over a game that has just been imported.</summary>
internal static class GameReview
{
    /// <summary>Reports what <c>check</c> finds in it, and says what is in it.</summary>
    public static string Summarize(Game game, int screens, ImportReport report)
    {
        var problems = CheckReport.Of(game).Problems.Where(problem => problem.Severity == Severity.Error
            || problem.Code is "missing-asset" or "unknown-command" or "unknown-function"
                or "unknown-name" or "unsupported" or "unity-only" or "encoding" or "bad-translation");
        foreach (var problem in problems.DistinctBy(problem => problem.Message).OrderByDescending(problem => problem.Severity))
        {
            var stops = problem.Severity == Severity.Error
                || problem.Message.StartsWith("There is no screen", StringComparison.Ordinal);
            report.Add(stops ? Loss.Script : Loss.Warning, $"{problem.Where.File}:{problem.Where.Line}", problem.Message);
        }

        (int Count, string Noun)[] counts =
        [
            (game.Sources.Count, "script"),
            .. new[] { Media.Picture, Media.Sound, Media.Video }
                .Select(kind => (game.Files.Paths.Count(path => AssetIndex.MediaOf(path) == kind), $"{kind}".ToLowerInvariant())),
            (screens, "screen"),
            (game.Assets.In("fonts", Media.Font).Count(), "font"),
            (game.Locales.Count, "translation"),
        ];
        var brought = counts.Where(each => each.Count > 0)
            .Select(each => $"{each.Count} {each.Noun}{(each.Count == 1 ? "" : "s")}");
        var list = string.Join(", ", brought.DefaultIfEmpty("nothing"));
        return $"Imported {game.Title}, a Naninovel {game.Scenario.Dialect} project: {list}.";
    }
}
