namespace Footlight.Nani;

/// <summary>
/// Compiles <c>[if]</c>, <c>[else]</c> and <c>[endIf]</c> within one line. The end of the line closes what is open.
/// </summary>
internal sealed class InlineConditions(StepList output)
{
    private readonly Stack<(CommandStep Host, Branches Branches)> open = [];

    /// <param name="role">The part that the command plays.</param>
    /// <param name="where">Where it is.</param>
    /// <param name="compile">Compiles the command itself, given whether steps will be nested under it.</param>
    public void Compile(CommandRole role, SourceSpan where, Func<bool, CommandStep> compile)
    {
        if (role is CommandRole.Else or CommandRole.EndIf && open.Count == 0)
            output.Report(Problems.LikelyMistake.At(where, "This belongs to no [if] in its line."));

        var branches = role is CommandRole.Else or CommandRole.EndIf && open.Count > 0 ? Close() : null;
        var opens = role is CommandRole.If or CommandRole.Else;
        var step = compile(opens);
        if (!opens)
            return;

        step.Block = output.AddBlock(step);
        open.Push((step, branches ?? new(0, default)));
    }

    public void CloseAll()
    {
        while (open.Count > 0)
            Close();
    }

    private Branches Close()
    {
        var (host, branches) = open.Pop();
        output.Add(branches.Exit());
        host.Block!.After = branches.End = output.Count;
        return branches;
    }
}
