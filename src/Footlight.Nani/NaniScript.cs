namespace Footlight.Nani;

/// <summary>One <c>.nani</c> file.</summary>
internal sealed class NaniScript(ScriptSource source, Catalog catalog, Dialect dialect) : Script(source.Name, source.File)
{
    private StepList? compiled;
    private ulong? sourceHash;

    public override ulong SourceHash => sourceHash ??= source.Hash;

    public override int StepCount => Compiled.Steps.Count;

    public override IReadOnlyDictionary<string, int> Labels => Compiled.Labels;

    public override IReadOnlyList<ScriptLine> Lines => Compiled.Lines;

    public override IReadOnlyList<Diagnostic> Diagnostics => Compiled.Diagnostics;

    internal override int SourceLength => source.Length;

    internal override IReadOnlyList<MenuSpan> Menus => field ??= new MenuFinder(this, Compiled).Find();

    private StepList Compiled => compiled ?? Compile();

    public override SourceSpan SourceOf(int step) => new(File, Compiled.Steps[Math.Max(0, step)].SourceLine);

    public override void Run(int step, StoryContext story) => Compiled.Steps[step].Run(story);

    public override void Check(int step, CheckContext check) => Compiled.Steps[step].Check(check);

    public override int After(int step) => (Compiled.Steps[step] as CommandStep)?.Block?.After ?? step + 1;

    public override StoryText? Reword(int step, StoryText saved) => Compiled.Steps[step].Reword(saved);

    public override int? MenuStart(int optionStep) => Compiled.MenuStarts.TryGetValue(optionStep, out var start) ? start : null;

    internal override Block? BlockAround(int step)
    {
        var blocks = Compiled.Blocks;
        var low = 0;
        for (var high = blocks.Count; low < high;)
        {
            var middle = (low + high) / 2;
            if (blocks[middle].Host <= step)
                low = middle + 1;
            else
                high = middle;
        }

        var block = low > 0 ? blocks[low - 1] : null;
        while (block is not null && block.After <= step)
            block = block.Outer;

        return block;
    }

    internal override string? CommandAt(int step) => (Compiled.Steps[step] as CommandStep)?.Call?.Definition.Name;

    private StepList Compile()
    {
        lock (source)
            return compiled ??= new ScriptCompiler(source, catalog, dialect).Compile();
    }
}
