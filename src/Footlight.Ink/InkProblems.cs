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

    /// <summary>A tag that the engine has no meaning for.</summary>
    public static ProblemKind IdleTag { get; } = new("idle-tag", Severity.Warning);

    /// <summary>A tag that changes where the story goes, which no tag does in ink.</summary>
    public static ProblemKind FlowTag { get; } = new("flow-tag", Severity.Warning);

    public static Diagnostic Unbound(Instruction call) => Problems.UnknownFunction.At(call.Where,
        $"The external function '{call.Text}' is not defined, so it does nothing and gives 0.",
        $"Define it in C#, or write '== function {call.Text}' as a fallback.");
}
