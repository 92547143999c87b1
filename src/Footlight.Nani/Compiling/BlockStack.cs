namespace Footlight.Nani;

/// <summary>The branches of one <c>@if</c>.</summary>
internal sealed class Branches(int indent, Extent extent)
{
    public int Indent { get; } = indent;

    /// <summary>How the first branch ends.</summary>
    public Extent Extent { get; } = extent;

    /// <summary>The step after the last branch.</summary>
    public int End { get; set; }

    /// <summary>The step that ends a branch, by passing over the later ones.</summary>
    public JumpStep Exit() => new(() => End);
}

/// <summary>A run of options with no other line between them.</summary>
internal sealed class OptionRun(int start)
{
    public int Start { get; } = start;

    public List<int> Options { get; } = [];

    public bool Halts { get; private set; }

    public void Add(int option, bool halts)
    {
        Options.Add(option);
        Halts |= halts;
    }
}

internal sealed record OpenBlock(CommandStep Host, CommandRole Role, Extent Extent, Branches? Branches, OptionRun? OuterMenu);

/// <summary>The blocks that the line being compiled is in, innermost last.</summary>
internal sealed class BlockStack(StepList output)
{
    private readonly List<OpenBlock> open = [];

    /// <summary>The menu that is being gathered at the innermost level, if any.</summary>
    public OptionRun? Menu { get; set; }

    public OpenBlock? Innermost => open.Count > 0 ? open[^1] : null;

    public int Depth => open.Count;

    public bool HasFlatBranch => open.Exists(block => block is { Branches: not null, Extent.IsFlat: true });

    /// <summary>Whether the innermost block ends before this line, by itself or because one around it does.</summary>
    public bool EndsAt(SourceLine line)
    {
        foreach (var block in open)
            if (line.Indent < block.Extent.LeastIndent)
                return true;

        return Innermost is { Extent.EndsAtLabel: true } && line.Kind == LineKind.Label;
    }

    public void Open(CommandStep host, CommandRole role, Extent extent, Branches? branches)
    {
        host.Block = output.AddBlock(host);
        open.Add(new(host, role, extent, branches, Menu));
        Menu = null;
    }

    /// <summary>Ends the innermost block, and gives the branches that it was one of, if any.</summary>
    public Branches? Close()
    {
        var (host, role, _, branches, outerMenu) = open[^1];
        open.RemoveAt(open.Count - 1);
        Menu = outerMenu;
        Step end = branches?.Exit() ?? (role == CommandRole.Option ? new EndPickStep(resumes: true) : (Step)new LeaveStep(host));
        output.AddImplied("‹end of block›", end, host.SourceLine);
        host.Block!.After = output.Count;
        branches?.End = output.Count;
        return branches;
    }

    /// <summary>Notes that a line starts. Directly under <c>@random</c> it is an alternative, and ends the one before.</summary>
    public void BeginChild()
    {
        if (Innermost is not { Role: CommandRole.Random, Host.Block: { } block })
            return;
        if (block.Children.Count > 0)
            output.AddImplied("‹or›", new JumpStep(() => block.After));

        block.Children.Add((output.Count, null));
    }

    /// <summary>Notes the command of the line that has just started, whose condition decides whether it can be picked.</summary>
    public void NoteCommand(CommandCall? call)
    {
        if (Innermost is { Role: CommandRole.Random, Host.Block.Children: [.., (var step, null)] children })
            children[^1] = (step, call);
    }
}
