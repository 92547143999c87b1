using System.Text;

namespace Footlight.Tools;

/// <summary>
/// Writes an exploration as one page that needs no other file. The story goes in as JSON, and is only ever set as text.
/// </summary>
internal static class HtmlReport
{
    private const string Marker = "<meta name=\"generator\" content=\"Footlight\">";

    /// <summary>Writes <c>index.html</c>, and gives its path.</summary>
    /// <exception cref="UsageException">Another page is there, or the folder cannot be written.</exception>
    public static string Write(Exploration result, string folder)
    {
        var path = Path.Combine(folder, "index.html");
        if (File.Exists(path) && !File.ReadLines(path).Take(8).Contains(Marker))
            throw new UsageException($"'{path}' is not an earlier report, so it is left as it is. Name another folder.");

        var data = Encoding.UTF8.GetString(Json.Write(DataOf(result))).Replace("<", "\\u003c");
        var page = Part("report.html").Replace("/* style */", Part("report.css"))
            .Replace("/* script */", Part("report.js")).Replace("\"data\"\n", data);
        AtomicFile.Write(path, Encoding.UTF8.GetBytes(page));
        return path;
    }

    /// <summary>The map and the findings, as a page needs them.</summary>
    public static Datum.Table DataOf(Exploration result)
    {
        var scenes = StoryMap.Of(result);
        var numbers = scenes.Index().ToDictionary(each => each.Item, each => each.Index);
        var sources = result.Game.Sources.ToDictionary(source => source.File,
            source => source.Text.Replace("\r\n", "\n").Split('\n', '\r'));
        static Datum List<T>(IEnumerable<T> items, Func<T, Datum> write) => new Datum.Sequence([.. items.Select(write)]);

        // Compiled ink and C# have no source line that a writer would know.
        string TextOf(CoveredLine line) => (line.Where.File.EndsWith(".json", StringComparison.OrdinalIgnoreCase) ? null
            : sources.GetValueOrDefault(line.Where.File)?.ElementAtOrDefault(line.Where.Line - 1)?.TrimEnd())
            ?? line.At.Script.Lines[line.At.Script.LineOf(line.At.Step)].Content.ToString();

        Datum Write(Finding finding) => new Datum.Table(
            [
            .. ProblemPrinter.JsonOf(finding.What),
            new("route", finding.Route.ToString()),
            new("replay", new Datum.Table(finding.Route.Json)),
            new("words", finding.Route.Words),
        ]);

        return Datum.Of(
            ("title", result.Game.Title), ("summary", result.Summary), ("coverage", result.Coverage),
            ("unreachedHeading", result.UnreachedHeading),
            ("unreached", List(result.UnreachedRanges(),
                range => Datum.Of(("file", range.First.File), ("line", range.First.Line), ("last", range.LastLine)))),
            ("endings", List(result.Endings, Write)), ("problems", List(result.Problems, Write)),
            ("speakers", List(result.Speakers.OrderByDescending(each => each.Words),
                each => Datum.Of(("name", each.Speaker), ("words", each.Words)))),
            ("scenes", List(scenes, scene => Datum.Of(
                ("script", scene.Script.Name), ("label", scene.Label ?? ""), ("row", scene.Row),
                ("column", Math.Round(scene.Column, 2)),
                ("file", scene.Lines.Select(line => line.Where.File).FirstOrDefault(scene.Script.File)),
                ("next", List(scene.Next, next => numbers[next])),
                ("lines", List(scene.Lines, line => new Datum.Sequence([line.Where.Line, line.IsReached, TextOf(line)])))))));
    }

    private static string Part(string name) => Embedded.ReadText($"Report/{name}");
}
