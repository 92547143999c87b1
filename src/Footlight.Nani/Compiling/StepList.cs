namespace Footlight.Nani;

/// <summary>A compiled script, and the means of adding to one.</summary>
internal sealed class StepList(int expectedLines)
{
    public List<Step> Steps { get; } = new(expectedLines + 1);

    public List<ScriptLine> Lines { get; } = new(expectedLines + 1);

    public Dictionary<string, int> Labels { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>For the step of each option in a plain menu, the menu's first step.</summary>
    public Dictionary<int, int> MenuStarts { get; } = [];

    /// <summary>The blocks, in the order of their commands.</summary>
    public List<Block> Blocks { get; } = [];

    public List<Diagnostic> Diagnostics { get; } = [];

    public int Count => Steps.Count;

    private int SourceLine { get; set; } = 1;

    public void BeginLine(SourceLine line)
    {
        SourceLine = line.Number;
        Begin(new(Count, line.Content, line.Kind == LineKind.Label, TextIds.FirstIn(line.Content.Span)));
    }

    /// <summary>
    /// Adds a step that no line spells out, such as the end of a block. It is a line of its own, so that the line before it
    /// keeps the same steps wherever it is moved.
    /// </summary>
    public void AddImplied(string what, Step step, int? sourceLine = null)
    {
        Begin(new(Count, what.AsMemory()) { IsImplied = true });
        Add(step).SourceLine = sourceLine ?? SourceLine;
    }

    public T Add<T>(T step) where T : Step
    {
        step.SourceLine = SourceLine;
        Steps.Add(step);
        return step;
    }

    /// <summary>Starts the block of a command that has just been added.</summary>
    public Block AddBlock(CommandStep host)
    {
        // The block around it is the nearest that has no end yet.
        var outer = Blocks.Count > 0 ? Blocks[^1] : null;
        while (outer is { After: > 0 })
            outer = outer.Outer;

        Blocks.Add(new(Steps.LastIndexOf(host), host.Call) { Outer = outer });
        return Blocks[^1];
    }

    /// <summary>Records a fault, which is also reported when play gets to this point.</summary>
    public void Report(Diagnostic problem)
    {
        Diagnostics.Add(problem);
        Add(new ProblemStep(problem));
    }

    private void Begin(ScriptLine line)
    {
        if (Lines.Count > 0 && Lines[^1].FirstStep == Count)
            Lines[^1] = line;
        else
            Lines.Add(line);
    }
}
