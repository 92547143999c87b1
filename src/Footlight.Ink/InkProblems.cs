namespace Footlight.Ink;

/// <summary>The kinds of fault that only ink has, and its bounds.</summary>
internal static class InkProblems
{
    /// <summary>Instructions that may run without a line being finished.</summary>
    public const int MostSteps = 5_000_000;

    /// <summary>Functions, tunnels or threads that have not returned.</summary>
    public const int DeepestCall = 10_000;

    /// <summary>A name that is not declared, or is declared twice.</summary>
    public static ProblemKind Name { get; } = new("ink-name", Severity.Error);

    /// <summary>The flow ran out, or returned from something that it was not in.</summary>
    public static ProblemKind Flow { get; } = new("ink-flow", Severity.Error);

    /// <summary>A <c>TODO</c> line.</summary>
    public static ProblemKind Todo { get; } = new("todo", Severity.Warning);
}
