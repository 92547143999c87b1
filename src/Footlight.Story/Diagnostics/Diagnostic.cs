namespace Footlight.Story;

/// <summary>How serious a problem is.</summary>
public enum Severity
{
    /// <summary>The game plays, but perhaps not as meant.</summary>
    Warning,

    /// <summary>Part of the game cannot play.</summary>
    Error,
}

/// <summary>A place in a file that a writer can open.</summary>
/// <param name="File">The path within the game folder, with <c>/</c>.</param>
/// <param name="Line">Counted from 1; 0 means the file as a whole.</param>
/// <param name="Column">Counted from 1, in UTF-16 code units.</param>
/// <param name="Length">How many code units to mark.</param>
public readonly record struct SourceSpan(string File, int Line = 0, int Column = 1, int Length = 0)
{
    /// <summary>A part of the same line, <paramref name="offset"/> code units further on.</summary>
    public SourceSpan Slice(int offset, int length) => new(File, Line, Column + offset, length);
}

/// <summary>A fault in a game: where it is, its cause and a likely fix.</summary>
/// <param name="Severity">How serious it is.</param>
/// <param name="Code">A fixed word for the kind of fault, such as <c>missing-target</c>.</param>
/// <param name="Message">The cause, as a sentence for a writer.</param>
/// <param name="Where">The place.</param>
/// <param name="Fix">What to try, if anything is likely.</param>
public sealed record Diagnostic(Severity Severity, string Code, string Message, SourceSpan Where, string? Fix = null)
{
    /// <summary>The cause followed by the fix.</summary>
    public string FullMessage => Fix is null ? Message : $"{Message} {Fix}";

    /// <summary>The form that editors can jump to: <c>file:line:column: error code: message</c>.</summary>
    public override string ToString()
    {
        var place = Where.Line > 0 ? $"{Where.File}:{Where.Line}:{Where.Column}" : Where.File;
        return $"{place}: {(Severity == Severity.Error ? "error" : "warning")} {Code}: {FullMessage}";
    }
}

/// <summary>A kind of fault. The built-in ones are in <see cref="Problems"/>; a game may make its own.</summary>
/// <param name="Code">Lower-case words joined by hyphens.</param>
/// <param name="Severity">How serious every fault of this kind is.</param>
public sealed record ProblemKind(string Code, Severity Severity)
{
    /// <summary>Describes one fault of this kind.</summary>
    public Diagnostic At(SourceSpan where, string message, string? fix = null) => new(Severity, Code, message, where, fix);
}
