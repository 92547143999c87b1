namespace Footlight.Story;

/// <summary>Turns exceptions into diagnostics.</summary>
internal static class CodeFaults
{
    /// <param name="exception">What was thrown. A <see cref="StoryException"/> describes itself.</param>
    /// <param name="where">The line that the story is at.</param>
    /// <param name="who">What threw it, such as "The screen Map", where that is not the line's own command.</param>
    public static Diagnostic Describe(Exception exception, SourceSpan where, string? who = null)
    {
        while (exception is TypeInitializationException or AggregateException && exception.InnerException is { } inner)
            exception = inner;

        if (exception is StoryException fault)
            return fault.At(where);

        var subject = who is null ? "" : $"{who} threw ";
        return Problems.GameCode.At(where, $"{subject}{exception.GetType().Name}{LocationOf(exception)}: {exception.Message}");
    }

    // The innermost frame that is not the framework's own, with its file and line where the build has symbols.
    private static string LocationOf(Exception exception) =>
        Array.Find((exception.StackTrace ?? "").Split('\n'), line => !line.Contains("at System.")) is { Length: > 0 } frame
            ? " " + frame.Trim()
            : "";
}
