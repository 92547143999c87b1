namespace Footlight.Ink;

/// <summary>
/// Inky's web export shows each line as HTML. This reads such a line for the engine, which has tags of its own.
/// </summary>
internal static class HtmlText
{
    public static string ToMarkup(string html, string storyFile = "") =>
        html.AsSpan().ContainsAny('<', '&') ? new HtmlLine(storyFile).Read(html).ToString() : html;

    /// <summary>The pictures of a line that are not among its words, and so go above it.</summary>
    public static List<string> PicturesAbove(string html) => html.Contains('<') ? new HtmlLine("").Read(html).Pictures : [];

    /// <summary>Whether a line is nothing but HTML that shows no words, such as a picture alone.</summary>
    public static bool IsWordless(string html) => html.Contains('<') && string.IsNullOrWhiteSpace(ToMarkup(html));

    /// <summary>The address of each picture in a line.</summary>
    public static IEnumerable<string> PicturesIn(string html) => !html.Contains("<img", StringComparison.OrdinalIgnoreCase)
        ? []
        : HtmlTag.Split(html).Select(piece => piece.Tag is { Name: "img" } picture ? picture["src"] : null).OfType<string>();

    /// <summary>The classes of an element that holds the whole line.</summary>
    public static string? ClassOf(string html) => html is ['<', .., '>']
        && HtmlTag.Split(html).Select(piece => piece.Tag).ToList() is [{ } first, .. var inside, { Closes: true } last]
        && first.Name == last.Name && !inside.Exists(tag => tag?.Name == first.Name)
            ? first["class"]
            : null;
}
