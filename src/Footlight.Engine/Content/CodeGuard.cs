namespace Footlight.Engine;

/// <summary>
/// Calls a game's own code from outside a step, as when drawing or on a click. What it throws becomes a diagnostic, once for
/// each caller and kind, and the game goes on.
/// </summary>
/// <param name="place">Gives the line that the story is at.</param>
/// <param name="report">Takes the diagnostics.</param>
internal sealed class CodeGuard(Func<SourceSpan> place, Action<Diagnostic> report)
{
    private readonly HashSet<(string Who, Type Exception)> reported = [];

    /// <summary>Whether there is no story yet, so that a problem is best put at its line of C#.</summary>
    public bool IsBeforeStory { get; init; }

    /// <summary>Gives what the code returns, or the default where it throws.</summary>
    /// <param name="who">The subject of the message, such as "The screen Map".</param>
    /// <param name="code">The game's code.</param>
    public T? Call<T>(string who, Func<T> code)
    {
        try
        {
            return code();
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            Report(who, fault);
            return default;
        }
    }

    /// <summary>Runs the code, and says whether it got to its end.</summary>
    /// <inheritdoc cref="Call"/>
    public bool Try(string who, Action code) => Call(who, () =>
    {
        code();
        return true;
    });

    /// <summary>Passes a part of the engine through each of the game's setups. One that throws changes nothing.</summary>
    public T SetUp<T>(Catalog catalog, T part, Func<GameSetup, T, T> replace) where T : class =>
        catalog.All<GameSetup>()
            .Aggregate(part, (each, setup) => Call(setup.GetType().Name, () => replace(setup, each)) ?? each);

    /// <summary>Whether some code has thrown before.</summary>
    public bool HasFailed(string who) => reported.Any(each => each.Who == who);

    /// <summary>Reports what a caller has caught itself, as one that runs in every frame does to avoid a closure.</summary>
    public void Report(string who, Exception fault)
    {
        if (reported.Add((who, fault.GetType())))
            report(IsBeforeStory ? CodeFaults.DescribeInCode(fault, place(), who) : CodeFaults.Describe(fault, place(), who));
    }
}
