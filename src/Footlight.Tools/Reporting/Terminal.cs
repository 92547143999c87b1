using System.Text;

namespace Footlight.Tools;

/// <summary>
/// Where a verb reads and writes. Results go to <see cref="Out"/>; progress and messages go to <see cref="Error"/>.
/// </summary>
internal sealed record Terminal(TextReader In, TextWriter Out, TextWriter Error)
{
    /// <summary>Whether <see cref="Out"/> is a terminal that shows colour.</summary>
    public bool OutHasColor { get; init; }

    /// <summary>Whether <see cref="Error"/> is a terminal, where colour and progress bars make sense.</summary>
    public bool ErrorIsLive { get; init; }

    /// <summary>Whether a person is typing into <see cref="In"/>.</summary>
    public bool IsInteractive { get; init; }

    /// <summary>Takes how far a long piece of work has come, from 0 to 1, and its caption.</summary>
    public Action<double, string>? Progress { get; init; }

    /// <summary>A game's text without the control characters that a terminal would obey.</summary>
    public static string Safe(string text)
    {
        if (!text.Any(IsUnsafe))
            return text;

        var safe = new StringBuilder(text.Length);
        foreach (var c in text)
            safe.Append(IsUnsafe(c) ? '\uFFFD' : c);

        return safe.ToString();
    }

    public static string Paint(string text, string code, bool hasColor) => hasColor ? $"\e[{code}m{text}\e[0m" : text;

    public void WriteJson(Datum datum) => Out.Write(Encoding.UTF8.GetString(Json.Write(datum)) + "\n");

    /// <summary>Reports a problem met on the way, on one line.</summary>
    public void Report(Diagnostic problem)
    {
        Out.Flush();
        Error.WriteLine(Paint(Safe(problem.ToString()), problem.Severity == Severity.Error ? "31" : "33", ErrorIsLive));
    }

    private static bool IsUnsafe(char c) => char.IsControl(c) && c is not ('\n' or '\t');
}
