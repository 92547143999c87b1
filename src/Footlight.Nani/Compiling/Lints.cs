namespace Footlight.Nani;

/// <summary>Finds text lines that play as Naninovel would play them, but hardly as their writer meant.</summary>
internal static class Lints
{
    private const int LongestName = 32;

    private static readonly string[] CommandsWithoutAt =
        ["char", "back", "bgm", "sfx", "goto", "gosub", "choice", "hide", "set", "wait", "printer"];

    public static IEnumerable<Diagnostic> OfText(List<SourceLine> lines, string file, IReadOnlySet<string> speakers)
    {
        foreach (var line in lines)
        {
            if (line.Kind == LineKind.Text && Explain(line.Content.Span, speakers) is var (message, fix))
                yield return Problems.LikelyMistake.At(new(file, line.Number, line.Column, line.Content.Length), message, fix);
        }
    }

    private static (string Message, string Fix)? Explain(ReadOnlySpan<char> line, IReadOnlySet<string> speakers)
    {
        if (line.StartsWith("//"))
            return ("This line is shown to the player, because '//' does not start a comment.", "Start it with ';'.");
        if (TextLine.PrefixLength(line) > 0)
            return null;

        if (line[..Math.Min(line.Length, LongestName)].IndexOfAny(':', '：') is > 0 and var colon
            && line[..colon].TrimEnd().ToString() is var name && speakers.Contains(name.Split('.')[0]))
        {
            return colon == line.Length - 1
                ? ($"'{name}' is given nothing to say, so the line is shown as narration.", "Write the text after the colon.")
                : ($"This line is shown as narration, because '{name}' is not followed by a plain colon and a space.",
                    $"Write '{name}: '.");
        }

        var space = line.IndexOf(' ');
        return space is > 0 and < 8 && char.IsLetterOrDigit(line[^1]) && !char.IsLower(line[space + 1]) && line.Count(' ') < 4
            && char.IsAsciiLetterLower(line[0]) && CommandsWithoutAt.Contains(line[..space].ToString())
            ? ("This looks like a command, but it is shown as text.", "Start it with '@'.")
            : null;
    }
}
