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

    /// <summary>
    /// For what is thrown while no story is playing: the problem is at the line of the game's C#, where that is known.
    /// </summary>
    /// <inheritdoc cref="Describe"/>
    public static Diagnostic DescribeInCode(Exception exception, SourceSpan where, string who)
    {
        var cause = exception.GetBaseException();
        var place = cause.StackTrace?.Replace('\\', '/').Split(" in ./code/") is [_, var rest, ..] ? rest.Split('\n')[0] : "";
        return place.Split(":line ") is [var file, var number] && int.TryParse(number, out var line) && cause is not StoryException
            ? Problems.GameCode.At(new($"code/{file}", line), $"{who} threw {cause.GetType().Name}: {cause.Message}")
            : Describe(exception, where, who);
    }

    // The innermost frame that is not the framework's own, with its file and line where the build has symbols.
    private static string LocationOf(Exception exception) =>
        Array.Find((exception.StackTrace ?? "").Split('\n'), line => !line.Contains("at System.")) is { Length: > 0 } frame
            ? " " + frame.Trim()
            : "";
}
