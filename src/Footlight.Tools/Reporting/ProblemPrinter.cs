using System.Text;

namespace Footlight.Tools;

/// <summary>Writes problems for people, each with its source line and the place marked, and for programs.</summary>
internal sealed class ProblemPrinter(Game game, TextWriter output, bool hasColor)
{
    private const int Width = 120;

    // Problems come in order, so each line is looked for from the last one.
    private string? lastFile;
    private ReadOnlyMemory<char> rest;
    private int lineNumber;

    /// <summary>The members that every JSON form of a problem has.</summary>
    public static IReadOnlyList<KeyValuePair<string, Datum>> JsonOf(Diagnostic problem) => Datum.Of(
        ("severity", problem.Severity == Severity.Error ? "error" : "warning"),
        ("code", problem.Code),
        ("message", problem.FullMessage),
        ("file", problem.Where.File),
        ("line", Math.Max(problem.Where.Line, 1)),
        ("column", problem.Where.Column)).Members;

    public void Print(Diagnostic problem)
    {
        var where = problem.Where;
        var color = problem.Severity == Severity.Error ? "1;31" : "1;33";
        var kind = Terminal.Paint($"{(problem.Severity == Severity.Error ? "error" : "warning")} {problem.Code}",
            color, hasColor);
        output.WriteLine(
            $"{Terminal.Safe(where.File)}:{Math.Max(where.Line, 1)}:{where.Column}: {kind}: {Terminal.Safe(problem.FullMessage)}");
        if (LineAt(where) is not { Length: > 0 } line)
            return;

        var column = Math.Clamp(where.Column - 1, 0, line.Length - 1);
        var start = Math.Max(0, column - (Width / 2));
        var shown = line[start..Math.Min(line.Length, start + Width)].Replace('\t', ' ');
        var marked = shown.Substring(column - start,
            where.Length > 0 ? Math.Min(where.Length, shown.Length - column + start) : shown.Length - column + start);
        var gap = new string(' ', Cells(shown[..(column - start)]));
        var carets = new string('^', Math.Max(1, Cells(marked)));
        output.WriteLine($"    {Terminal.Safe(shown)}");
        output.WriteLine($"    {gap}{Terminal.Paint(carets, color, hasColor)}");
    }

    private static int LengthOfLine(ReadOnlySpan<char> text) =>
        text.IndexOfAny('\r', '\n') is >= 0 and var end ? end : text.Length;

    // Chinese, Japanese and Korean characters take two cells of a terminal.
    private static int Cells(string text) => Ascii.IsValid(text)
        ? text.Length
        : text.Sum(c => c is (>= '\u2E80' and <= '\uD7A3') or (>= '\uFF00' and <= '\uFF60') ? 2 : 1);

    private string LineAt(SourceSpan where)
    {
        if (where.File != lastFile || where.Line < lineNumber)
        {
            lastFile = where.File;
            rest = (game.Sources.FirstOrDefault(source => source.File == lastFile)?.Text ?? Read(lastFile)).AsMemory();
            lineNumber = 1;
        }

        for (; lineNumber < where.Line && !rest.IsEmpty; lineNumber++)
        {
            rest = rest[LengthOfLine(rest.Span)..];
            rest = rest[(rest.Span.StartsWith("\r\n") ? 2 : Math.Min(1, rest.Length))..];
        }

        return lineNumber == where.Line ? rest[..LengthOfLine(rest.Span)].ToString() : "";
    }

    private string Read(string file)
    {
        try
        {
            return Path.GetExtension(file) is ".toml" or ".cs" or ".po"
                ? TextDecoder.Decode(GameLoader.ReadAll(game.Files, file), file, game.Config.Encoding, _ => { })
                : "";
        }
        catch (Exception fault) when (fault is IOException or StoryException) { return ""; }
    }
}
