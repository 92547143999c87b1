namespace Footlight.Ink;

/// <summary>
/// Turns a syntax tree into containers, laid out as inkle's compiler lays them out: a shuffle is seeded by the path of its
/// container, so any other layout would shuffle differently. This part does scenes and statements; the others do weave,
/// braces, expressions and names.
/// </summary>
internal sealed partial class Compiler(SyntaxTree tree)
{
    private Scene scene = tree.Root;
    private Container into = new();
    private SourceSpan where;

    /// <summary>Counts the instructions by which flow may leave, to tell whether a stretch of the story has any.</summary>
    private int exits;

    public Program Compile()
    {
        var root = tree.Root;
        root.Body.Add(new GatherNode(1, new() { CountsAtStart = true }));
        root.Body.Add(new DivertNode("DONE", []));
        CompileScene(root);
        root.Code.Add(new Instruction(Op.Done));
        CompileGlobals();
        return new(root.Code, tree.Lists);
    }

    private void CompileScene(Scene compiled)
    {
        scene = compiled;
        into = compiled.Code;
        where = compiled.Code.Where;
        CheckNames();
        for (var i = scene.Parameters.Count - 1; i >= 0; i--)
            Emit(Op.DeclareTemp, scene.Parameters[i].Name);

        if (scene.Body.Count == 0 && scene.Children.Values.FirstOrDefault() is { Parameters: [] } first)
            Emit(Op.Jump, first.Code);
        else
            WarnOfLooseEnds(CompileWeave(scene.Body, depth: 1));

        foreach (var child in compiled.Children.Values)
        {
            compiled.Code.Branches.Add(child.Code);
            CompileScene(child);
        }
    }

    private void CompileGlobals()
    {
        into = new(Program.GlobalsName);
        tree.Root.Code.Branches.Add(into);
        Emit(Op.BeginValue);
        foreach (var (name, value) in tree.Globals)
        {
            scene = new(into, tree.HomesOfGlobals[name]);
            where = value.Where;
            if (value is NameTerm named && !tree.Constants.ContainsKey(named.Name) && tree.Lists.Find(named.Name) is null)
                Report(InkProblems.Name, $"'{named.Name}' is not a constant or a list item, so it cannot be a first value.");

            CompileTerm(value);
            Emit(Op.SetGlobal, name);
        }

        Emit(Op.EndValue);
        Emit(Op.End);
        scene = tree.Root;

        // A constant is compiled where it is used, but the name in it was written here.
        foreach (var target in tree.Constants.Values.OfType<TargetTerm>())
        {
            where = target.Where;
            Locate(target.Name);
        }
    }

    private void CompileAll(List<Node> content)
    {
        foreach (var node in content)
            CompileStatement(node);
    }

    private void CompileStatement(Node node)
    {
        if (node.Where.File is not null)
            where = node.Where;

        switch (node)
        {
            case TextNode text:
                Emit(Op.Text, text.Text);
                break;
            case Mark mark:
                Emit(mark.Op);
                break;
            case PrintNode print:
                Evaluate(print.Value, then: Op.Print);
                break;
            case CallStatement statement:
                Evaluate(statement.Call, then: Op.Pop);
                break;
            case Assignment assignment:
                CompileAssignment(assignment);
                break;
            case DivertNode divert:
                CompileDivert(divert);
                break;
            case TunnelReturnNode back:
                CompileTunnelReturn(back.Onwards);
                break;
            case ReturnNode back:
                CompileReturn(back.Value);
                break;
            case Conditional conditional:
                CompileConditional(conditional);
                break;
            case Sequence sequence:
                CompileSequence(sequence);
                break;
        }
    }

    private void CompileAssignment(Assignment assignment)
    {
        Evaluate(assignment.Value);
        var name = assignment.Name;
        if (assignment.Declares)
            Emit(Op.DeclareTemp, name);
        else if (Variable(name, Op.SetTemp, Op.SetGlobal) is { } set)
            Emit(set);
        else if (tree.Constants.ContainsKey(name))
            Report(InkProblems.Name, $"'{name}' is a constant, so it cannot be changed.");
        else
            Report(InkProblems.Name, $"There is no variable called '{name}'.",
                SuggestVariable(name) ?? "Declare it with VAR or '~ temp'.");
    }

    private void CompileDivert(DivertNode divert)
    {
        ForbidInFunction("A function cannot divert.");
        if (divert.Op == Op.Jump)
            exits++;

        if (divert.Name is "END" or "DONE")
        {
            Emit(divert.Name == "END" ? Op.End : Op.Done);
            return;
        }

        if (divert.Arguments.Count > 0)
            Emit(Op.BeginValue);

        var jump = Prepare(divert.Op == Op.Thread ? Op.Jump : divert.Op, divert.Name, divert.Arguments);
        if (divert.Arguments.Count > 0)
            Emit(Op.EndValue);
        if (divert.Op == Op.Thread)
            Emit(Op.Thread);

        Emit(jump);
    }

    private void CompileTunnelReturn(DivertNode? onwards)
    {
        if (scene.IsFunction)
            Report(Problems.LikelyMistake, "A function cannot return with '->->'.", "Write '~ return'.");

        exits++;
        Emit(Op.BeginValue);
        if (onwards is null)
            Emit(Op.Push);
        else if (onwards.Name is "END" or "DONE")
            Emit(Op.PushTarget, Ending(onwards.Name));
        else
            EmitTargetOf(Prepare(Op.Jump, onwards.Name, onwards.Arguments));

        Emit(Op.EndValue);
        Emit(Op.TunnelReturn);
    }

    private void CompileReturn(Term? value)
    {
        if (!scene.IsFunction)
            Report(Problems.Syntax, "Only a function can '~ return'.", "To come back from a tunnel, write '->->'.");

        exits++;
        Evaluate(value ?? new Literal(default));
        Emit(Op.Return);
    }

    /// <summary>Somewhere to point at for <c>-> END</c> or <c>-> DONE</c> as a value.</summary>
    private Container Ending(string name)
    {
        var branches = tree.Root.Code.Branches;
        if (branches.Find(branch => branch.Name == name) is { } known)
            return known;

        branches.Add(new(name) { Label = name, Content = { new(name == "END" ? Op.End : Op.Done) } });
        return branches[^1];
    }

    private void ForbidInFunction(string message)
    {
        if (scene.IsFunction)
            Report(Problems.Syntax, message, "Make it a knot, and call it as a tunnel: '-> name ->'.");
    }

    private Instruction Emit(Op op, string text = "") => Emit(new Instruction(op) { Text = text });

    private Instruction Emit(Op op, Instruction? target) => Emit(new Instruction(op) { Target = target });

    private void Emit(Operator op) => Emit(new Instruction(Op.Operate) { Number = (int)op });

    private void Push(InkValue value) => Emit(new Instruction(Op.Push) { Value = value });

    private T Emit<T>(T instruction) where T : Instruction
    {
        if (instruction.Where.File is null)
            instruction.Where = where;

        return into.Add(instruction);
    }

    /// <summary>Compiles into another container for a while.</summary>
    private Container Within(Container container, Action compile)
    {
        var outer = into;
        into = container;
        compile();
        into = outer;
        return container;
    }

    private void Report(ProblemKind kind, string message, string? fix = null) =>
        tree.Diagnostics.Add(kind.At(where, message, fix));
}
