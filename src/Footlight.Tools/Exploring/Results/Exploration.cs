using static System.FormattableString;

namespace Footlight.Tools;

internal sealed record Finding(Diagnostic What, Route Route);

/// <summary>All that exploring a story found.</summary>
internal sealed record Exploration(
    Game Game, StepGraph Steps, Place Start, int States, List<string> Doubts, List<CoveredLine> Lines,
    List<Finding> Endings, List<Finding> Problems, List<(string Speaker, int Words)> Speakers)
{
    private const int MostRangesPrinted = 40;

    /// <summary>The endings of <c>[extras]</c> that were unlocked. Several often share their last line.</summary>
    public List<Finding> NamedEndings { get; init; } = [];

    /// <summary>Whether every state that can be reached was visited.</summary>
    public bool IsComplete => Doubts.Count == 0;

    public bool HasErrors => Problems.Exists(problem => problem.What.Severity == Severity.Error);

    /// <summary>The share of the lines that were reached, rounded down so that 1 means all.</summary>
    public double Coverage =>
        Lines.Count == 0 ? 1 : Math.Floor(Lines.Count(line => line.IsReached) * 10000.0 / Lines.Count) / 10000;

    public string UnreachedHeading =>
        IsComplete ? "Lines that no playthrough can reach" : "Lines not reached, which may still be reachable";

    public string Summary => Invariant($"{States:N0} states, {Coverage * 100:0.##}% of {Lines.Count:N0} lines. ")
        + (IsComplete ? "Every branch was played."
            : Coverage == 1 ? $"Every line was reached, though not in every state: {string.Join("; ", Doubts)}."
            : $"Not every branch was played: {string.Join("; ", Doubts)}.");

    /// <summary>The lines that were not reached, with neighbours joined.</summary>
    public IEnumerable<(SourceSpan First, int LastLine)> UnreachedRanges()
    {
        for (var i = 0; i < Lines.Count; i++)
        {
            if (Lines[i] is not { IsReached: false, Where: var first })
                continue;

            while (i + 1 < Lines.Count && !Lines[i + 1].IsReached && Lines[i + 1].Where.File == first.File)
                i++;

            yield return (first, Lines[i].Where.Line);
        }
    }

    public Datum ToJson()
    {
        static Datum.Table At(SourceSpan where) => Datum.Of(("file", where.File), ("line", where.Line));
        static Datum List(IEnumerable<Datum> items) => new Datum.Sequence([.. items]);
        return Datum.Of(
            ("complete", IsComplete), ("states", States), ("coverage", Coverage),
            ("incompleteBecause", IsComplete ? null : List(Doubts.Select(doubt => (Datum)doubt))),
            ("unreached", List(Lines.Where(line => !line.IsReached).Select(line => At(line.Where)))),
            ("endings",
                List(Endings.Select(end =>
                    new Datum.Table([.. At(end.What.Where).Members, .. end.Route.Json, new("words", end.Route.Words)])))),
            ("namedEndings", List(NamedEndings.Select(end =>
                new Datum.Table([new("id", end.What.Message), .. At(end.What.Where).Members, .. end.Route.Json])))),
            ("problems", List(
                Problems.Select(problem => new Datum.Table([.. ProblemPrinter.JsonOf(problem.What), .. problem.Route.Json])))));
    }

    public void Print(Terminal terminal)
    {
        void Write(string line) => terminal.Out.WriteLine(Terminal.Safe(line));
        var printer = new ProblemPrinter(Game, terminal.Out, terminal.OutHasColor);
        foreach (var (problem, route) in Problems)
        {
            printer.Print(problem);
            Write($"    To get there: {route}");
        }

        var ranges = UnreachedRanges().ToList();
        if (ranges.Count > 0)
            Write(UnreachedHeading + ":");

        foreach (var (first, last) in ranges.Take(MostRangesPrinted))
            Write($"    {first.File}:{first.Line}{(last > first.Line ? $"-{last}" : "")}");

        if (ranges.Count > MostRangesPrinted)
            Write($"    and {ranges.Count - MostRangesPrinted} more; --json and --report list them all.");

        Write(Endings.Count == 0 ? "No ending was reached." : "Endings:");
        foreach (var (ending, route) in Endings)
            Write($"    {ending.Where.File}:{ending.Where.Line}  {route}");

        foreach (var id in Game.Config.Extras.Endings.Names)
        {
            var found = NamedEndings.Find(end => end.What.Message.Equals(id, StringComparison.OrdinalIgnoreCase));
            Write($"    Endings/{id}  {found?.Route.ToString() ?? "was not reached"}");
        }

        Write(Summary);
    }
}
