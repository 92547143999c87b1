using System.Text;
using SkiaSharp;
using static System.FormattableString;
using static System.Net.WebUtility;

namespace Footlight.Tools;

/// <summary>
/// The report as one page that needs no other file, with a picture of each screen and character that was brought.
/// </summary>
internal static class ReportPage
{
    public const string FileName = "import-report.html";

    private const int LongerSide = 1280;

    private const string Head = """
        <!doctype html>
        <html lang="en">
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
        <style>
          :root { color-scheme: light dark; font: 16px/1.5 system-ui, sans-serif }
          body { max-width: 64rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: anywhere }
          h2 { margin-top: 2.5rem; border-bottom: 1px solid #8886 }
          summary { margin-top: .8rem; font-weight: 600; cursor: pointer }
          details p { margin: .3rem 1.1rem; opacity: .75 }
          .pictures { display: grid; grid-template-columns: repeat(auto-fill, minmax(18rem, 1fr)); gap: 1rem }
          figure { margin: 0 }
          img { display: block; width: 100%; border-radius: .4rem }
        </style>

        """;

    /// <param name="report">What was left behind.</param>
    /// <param name="summary">What was brought.</param>
    /// <param name="game">The new game.</param>
    /// <param name="screens">The keys of the screens that it got from the project.</param>
    public static string Write(ImportReport report, string summary, Game game, List<string> screens)
    {
        var page = new StringBuilder(Head);
        page.Append(Invariant(
            $"<title>{HtmlEncode(game.Title)}</title>\n<h1>{HtmlEncode(game.Title)}</h1>\n<p>{HtmlEncode(summary)}</p>\n"));
        var sections = report.Sections.ToLookup(section => section.First().Loss.Weight == Weight.Stops);
        AppendLosses(page, sections[true]);
        AppendPictures(page, game, screens);
        AppendLosses(page, sections[false]);
        return page.ToString();
    }

    private static void AppendLosses(StringBuilder page, IEnumerable<IGrouping<string, (Loss Loss, List<string> Items)>> sections)
    {
        foreach (var section in sections)
        {
            page.Append(Invariant($"<h2>{section.Key}</h2>\n"));
            foreach (var (loss, items) in section)
            {
                page.Append(loss.Weight == Weight.Aside ? "<details>" : "<details open>")
                    .Append(Invariant($"<summary>{HtmlEncode(loss.Heading)} ({items.Count})</summary>\n"))
                    .Append(Invariant($"<p>{HtmlEncode(loss.Advice)}</p>\n<ul>\n"))
                    .AppendJoin("", items.Select(item => $"<li>{HtmlEncode(item)}</li>\n"))
                    .Append("</ul></details>\n");
            }
        }
    }

    private static void AppendPictures(StringBuilder page, Game game, List<string> screens)
    {
        var characters = game.Assets.In("characters", Media.Picture | Media.Video).Select(each => each.Name.Split('/')[0])
            .Concat(game.Config.Characters.Where(each => each.Value.Kind == "placeholder").Select(each => each.Key))
            .Distinct(StringComparer.OrdinalIgnoreCase).ToList();
        if (screens.Count + characters.Count == 0)
            return;

        var size = game.Config.Resolution * LongerSide / Math.Max(game.Config.Resolution.X, game.Config.Resolution.Y);
        var host = new Skia.OffscreenHost(Math.Max(1, (int)size.X), Math.Max(1, (int)size.Y), game.Files.Open);
        using var shots = new ScreenShots(game, host, _ => { });
        Append("Screens", screens, shots.Show);
        Append("Characters", characters, shots.ShowCharacter);

        void Append(string heading, List<string> names, Func<string, Skia.OffscreenHost> show)
        {
            page.Append(names.Count == 0 ? "" : $"<h2>{heading}</h2>\n").Append("<div class=\"pictures\">\n");
            foreach (var name in names)
            {
                using var picture = show(name).Capture();
                using var file = picture.Encode(SKEncodedImageFormat.Jpeg, 70);
                page.Append(Invariant(
                    $"<figure><img alt=\"\" src=\"data:image/jpeg;base64,{Convert.ToBase64String(file.AsSpan())}\">"))
                    .Append(Invariant($"<figcaption>{HtmlEncode(name)}</figcaption></figure>\n"));
            }

            page.Append("</div>\n");
        }
    }
}
