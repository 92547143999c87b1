namespace Footlight.Nani;

/// <summary>Compiles a script's structure: which lines belong to which command, and where a menu waits.</summary>
internal sealed class ScriptCompiler
{
    private readonly ScriptSource source;
    private readonly Dialect dialect;
    private readonly List<SourceLine> lines;
    private readonly StepList output;
    private readonly Layout layout;
    private readonly BlockStack blocks;
    private readonly LineCompiler lineCompiler;

    public ScriptCompiler(ScriptSource source, Catalog catalog, Dialect dialect)
    {
        this.source = source;
        this.dialect = dialect;
        lines = SourceLine.Split(source.Text);
        output = new(lines.Count);
        layout = new(lines, catalog, dialect);
        blocks = new(output);
        lineCompiler = new(source, catalog, dialect, output);
    }

    public StepList Compile()
    {
        for (var i = 0; i < lines.Count; i++)
            CompileLine(i);

        while (blocks.Innermost is not null)
            Close(lines.Count);

        EndMenu(lines.Count);
        output.AddImplied("‹end›", new Step());
        output.Diagnostics.AddRange(Lints.OfText(lines, source.File, lineCompiler.Speakers));
        return output;
    }

    private void CompileLine(int index)
    {
        var line = lines[index];
        var role = layout.RoleOf(index);
        Branches? branches = null;
        while (blocks.EndsAt(line))
            branches = Close(index);

        if (branches is not null && line.Indent / 4 < branches.Indent / 4)
            branches = null;
        if ((role == CommandRole.Else && branches is null) || layout.ClosesFlatIf(index))
            branches = CloseFlatBranch(index) ?? branches;
        if (role != CommandRole.Option)
            EndMenu(index);
        if (branches is null || role is not (CommandRole.Else or CommandRole.EndIf))
            blocks.BeginChild();

        output.BeginLine(line);
        var where = new SourceSpan(source.File, line.Number, line.Column, line.Content.Length);
        if (line.Content.Length > Limits.LineLength)
            output.Report(Problems.Syntax.At(where with { Length = 1 },
                $"This line is longer than {Limits.LineLength} characters, so it is skipped."));
        else if (line.Kind == LineKind.Label)
            CompileLabel(line.LabelName, where);
        else if (line.Kind == LineKind.Text)
            lineCompiler.CompileText(line.Content, where);
        else
            CompileCommand(index, role, where, branches);
    }

    private void CompileLabel(string name, SourceSpan where)
    {
        if (name.Length == 0)
            output.Report(Problems.Syntax.At(where, "The label has no name."));
        else if (!output.Labels.TryAdd(name, output.Count))
        {
            var first = output.Steps[output.Labels[name]].SourceLine;
            output.Diagnostics.Add(
                Problems.DuplicateLabel.At(where, $"There is already a label called '{name}' on line {first}; jumps go there."));
        }

        output.Add(new Step());
    }

    private void CompileCommand(int index, CommandRole role, SourceSpan where, Branches? branches)
    {
        if (role is CommandRole.Else or CommandRole.EndIf && branches is null)
            output.Report(Problems.LikelyMistake.At(where, $"This @{lines[index].CommandName} belongs to no @if."));
        if (role == CommandRole.Option)
            blocks.Menu ??= new(output.Count);

        var extent = layout.ExtentOf(index, role, branches);
        if (extent is not null && blocks.Depth >= Limits.Nesting)
        {
            output.Report(Problems.Syntax.At(where, $"Blocks are nested more than {Limits.Nesting} deep here."));
            return;
        }

        if (layout.FaultIn(index, role, extent) is { } fault)
            output.Report(Problems.LikelyMistake.At(where, fault.Message, fault.Fix));

        var step = lineCompiler.CompileCommand(lines[index].Content[1..].ToString(), where.Slice(1, 0),
            hasNestedLines: extent is not null);
        blocks.NoteCommand(step.Call);
        if (role == CommandRole.Option)
            blocks.Menu!.Add(output.Steps.LastIndexOf(step), halts: !lines[index].IsCommand("addChoice"));
        if (role == CommandRole.Input && !dialect.PromptsHalt && !layout.WaitFollows(index + 1))
            output.Add(new HaltStep());
        if (extent is { } reach)
            blocks.Open(step, role, reach,
                role is CommandRole.If or CommandRole.Else
                    ? (role == CommandRole.Else ? branches : null) ?? new(lines[index].Indent, reach)
                    : null);
    }

    private Branches? CloseFlatBranch(int index)
    {
        if (!blocks.HasFlatBranch)
            return null;

        while (blocks.Innermost is not { Branches: not null, Extent.IsFlat: true })
            Close(index);

        return Close(index);
    }

    private Branches? Close(int next)
    {
        EndMenu(next);
        return blocks.Close();
    }

    private void EndMenu(int next)
    {
        if (blocks.Menu is not { } menu)
            return;

        blocks.Menu = null;
        var halts = menu.Halts && (dialect.PromptsHalt || !layout.WaitFollows(next));
        if (halts)
            output.AddImplied("‹menu›", new HaltStep(), output.Steps[menu.Options[^1]].SourceLine);
        if (halts || (next < lines.Count && lines[next].IsCommand("stop")))
            menu.Options.ForEach(option => output.MenuStarts[option] = menu.Start);
    }
}
