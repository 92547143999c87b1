using System.Net;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Footlight.Desktop;

namespace Footlight.Tools;

/// <summary>Writes the page itself, with its icons, its link preview and what a phone needs to install it.</summary>
/// <param name="game">The game.</param>
/// <param name="output">The site.</param>
/// <param name="engine">The folder for the icons.</param>
/// <param name="backdrop">The address of the title's picture, if there is one.</param>
internal sealed partial class WebPage(Game game, OutputFolder output, SiteFolder engine, string? backdrop)
{
    private const int SmallIcon = 192, LargeIcon = 512, LongestDescription = 300;
    private const string ManifestName = "app.webmanifest";

    private string Language => game.Options.Locale ?? game.Config.Language;

    private string Paper => $"{new Tint(game.Config.Theme.Panel.Color with { A = 1 })}";

    private string Description =>
        Markup.Plain(game.Config.Description is { Length: > 0 } given ? given : game.Config.Extras.About)
        .ReplaceLineEndings(" ").Trim() is { Length: > 0 } text
        ? string.Concat(text.EnumerateRunes().Take(LongestDescription))
        : game.Config.Author;

    /// <summary>Adds the icons and the manifest, and gives the tags that name them.</summary>
    public List<string> AddHead(bool isPublished)
    {
        var icon = AddIcon(SmallIcon, IconFit.Plain);
        List<string> tags = [$"""<link rel="icon" href="{icon}">""", Meta("name", "theme-color", Paper)];
        if (!isPublished)
            return tags;

        var large = AddIcon(LargeIcon, IconFit.Filled);
        var touchIcon = engine.Add("icon", ".png", Part.Engine, GameIcon.Png(game, 180, IconFit.Filled));
        output.Add(ManifestName, Part.Engine, Encoding.UTF8.GetBytes(Manifest(icon, large).ToJsonString()));
        return
        [
            .. tags,
            $"""<link rel="apple-touch-icon" href="{touchIcon}">""",
            $"""<link rel="manifest" href="{ManifestName}">""",
            Meta("name", "description", Description),
            Meta("property", "og:type", "website"),
            Meta("property", "og:title", game.Title),
            Meta("property", "og:description", Description),
            Meta("property", "og:image", Whole(backdrop ?? large)),
            Meta("name", "twitter:card", backdrop is null ? "summary" : "summary_large_image"),
        ];
    }

    /// <summary>Adds <c>index.html</c>.</summary>
    /// <param name="head">Its tags.</param>
    /// <param name="site">What <c>Page/start.js</c> is told.</param>
    /// <param name="script">The address of its script.</param>
    /// <param name="modules">The modules that will be imported.</param>
    public void Add(List<string> head, JsonObject site, string script, IEnumerable<string> modules)
    {
        var theme = game.Config.Theme;
        Dictionary<string, string> values = new()
        {
            ["title"] = WebUtility.HtmlEncode(game.Title),
            ["language"] = WebUtility.HtmlEncode(Language),
            ["head"] = string.Join('\n', head),
            ["colors"] = $"--paper: {Paper}; --text: {theme.Text}; --accent: {theme.Accent}",
            ["picture"] = backdrop is null
                ? ""
                : $"""<img src="{backdrop}" alt="" fetchpriority="high" onerror="this.remove()">""",
            ["site"] = site.ToJsonString(),
            ["script"] = script,
            ["preloads"] = string.Join('\n', modules.Select(url => $"""<link rel="modulepreload" href="{url}">""")),
        };

        // One pass, so that a title which looks like a placeholder stays a title. The JSON writer escapes '<'.
        var page = Placeholder().Replace(Embedded.ReadText("Page/index.html"), match => values[match.Groups[1].Value]);
        output.Add("index.html", Part.Engine, Encoding.UTF8.GetBytes(page));
    }

    private static string Meta(string attribute, string name, string content) =>
        $"""<meta {attribute}="{name}" content="{WebUtility.HtmlEncode(content)}">""";

    /// <summary>Most sites that preview a link take only a whole address for its picture.</summary>
    private string Whole(string url)
    {
        var address = game.Config.WebAddress ?? "";
        var folder = address.EndsWith('/') || address.EndsWith(".html", StringComparison.OrdinalIgnoreCase)
            ? address
            : address + "/";
        return Uri.TryCreate(folder, UriKind.Absolute, out var home) && home.Scheme is "http" or "https"
            ? new Uri(home, url).AbsoluteUri
            : url;
    }

    private string AddIcon(int size, IconFit fit)
    {
        using var icon = IconPainter.Paint(game, size, fit);
        return engine.Add("icon", ".webp", Part.Engine, PictureShrinker.ToWebp(icon, isExact: false));
    }

    private JsonObject Manifest(string smallIcon, string largeIcon)
    {
        static JsonObject Icon(string url, int size, string purpose) =>
            new() { ["src"] = url, ["sizes"] = $"{size}x{size}", ["type"] = "image/webp", ["purpose"] = purpose };

        return new()
        {
            ["name"] = game.Title,
            ["description"] = Description,
            ["lang"] = Language,
            ["start_url"] = "./",
            ["display"] = "fullscreen",
            ["background_color"] = Paper,
            ["theme_color"] = Paper,
            ["icons"] = new JsonArray(Icon(smallIcon, SmallIcon, "any"), Icon(largeIcon, LargeIcon, "any maskable")),
        };
    }

    [GeneratedRegex(@"\{\{(\w+)\}\}")]
    private static partial Regex Placeholder();
}
