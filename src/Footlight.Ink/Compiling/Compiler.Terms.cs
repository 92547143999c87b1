namespace Footlight.Ink;

internal sealed partial class Compiler
{
    private readonly HashSet<string> constantsInUse = [];

    private void Evaluate(Term term, Op? then = null)
    {
        Emit(Op.BeginValue);
        CompileTerm(term);
        if (then is { } op)
            Emit(op);

        Emit(Op.EndValue);
    }

    private void CompileTerm(Term term)
    {
        var outer = where;
        if (term.Where.File is not null && constantsInUse.Count == 0)
            where = term.Where;

        switch (term)
        {
            case Literal literal:
                Push(literal.Value);
                break;
            case QuotedText text:
                CompileString(text.Content);
                break;
            case NameTerm name:
                CompileName(name.Name);
                break;
            case ListTerm list:
                CompileList(list);
                break;
            case TargetTerm { Name: "END" or "DONE" } target:
                Emit(Op.PushTarget, Ending(target.Name));
                break;
            case TargetTerm target:
                EmitTargetOf(Aim(Op.Jump, target.Name, out _));
                break;
            case CallTerm call:
                CompileCall(call);
                break;
            case Prefixed prefixed:
                CompileTerm(prefixed.Operand);
                Emit(prefixed.Operator);
                break;
            case Chain chain:
                CompileTerm(chain.First);
                foreach (var (op, operand) in chain.Rest)
                {
                    CompileTerm(operand);
                    Emit(op);
                }
                break;
        }
        where = outer;
    }

    private void CompileString(List<Node> content)
    {
        Emit(Op.BeginString);
        CompileAll(content);
        Emit(Op.EndString);
    }

    private void CompileName(string name)
    {
        if (Variable(name, Op.GetTemp, Op.GetGlobal) is { } read)
            Emit(read);
        else if (tree.Constants.TryGetValue(name, out var value))
            CompileConstant(name, value);
        else if (FindItem(name) is { } item)
            Push(InkValue.Of(ItemSet.Of(item)));
        else if (Locate(name) is var (code, found))
        {
            if (found?.IsFunction == true)
                Report(Problems.LikelyMistake, $"This is how often '{name}' has been called.", "To call it, add '()'.");

            Emit(Op.GetCount, code);
        }
        else
            Report(InkProblems.Name, $"There is no variable, list item or knot called '{name}'.",
                SuggestVariable(name) ?? SuggestTarget(name));
    }

    private void CompileConstant(string name, Term value)
    {
        if (constantsInUse.Count >= Limits.Nesting || !constantsInUse.Add(name))
        {
            Report(InkProblems.Name, $"The constant '{name}' is defined by itself, or by too long a chain of others.");
            return;
        }

        CompileTerm(value);
        constantsInUse.Remove(name);
    }

    private void CompileList(ListTerm list)
    {
        List<ListItem> items = [];
        foreach (var name in list.Items)
        {
            where = name.Where;
            if (FindItem(name.Name) is not { } item)
                Report(InkProblems.Name, $"No list has an item called '{name.Name}'.",
                    "A single name in brackets is read as a list.");
            else if (!items.Contains(item))
                items.Add(item);
        }

        Push(InkValue.Of(new ItemSet([.. items])));
    }

    private void CompileCall(CallTerm call)
    {
        var (name, arguments) = call;
        if (BuiltIns.Find(name) is var (op, native, count))
        {
            CompileArguments(name, arguments, count);
            Emit(op).Number = (int)native;
        }
        else if (tree.Externals.TryGetValue(name, out var expected))
        {
            CompileArguments(name, arguments, expected);
            Emit(new Instruction(Op.External)
            {
                Text = name,
                Number = expected,
                Target = tree.Root.Children.GetValueOrDefault(name)?.Code,
            });
        }
        else if (!tree.Lists.Definitions.TryGetValue(name, out var list))
            Emit(Prepare(Op.Call, name, arguments));
        else if (arguments.Count == 0)
            Push(InkValue.Of(new ItemSet([], list)));
        else
        {
            Push(name);
            CompileArguments(name, arguments, 1);
            Emit(Op.ListItem);
        }
    }

    /// <summary>Compiles the arguments of a divert or call, and gives the instruction that then makes it.</summary>
    private Instruction Prepare(Op op, string name, List<Term> arguments)
    {
        var jump = Aim(op, name, out var callee);
        if (jump.Target is not null && op == Op.Call != (callee?.IsFunction == true))
        {
            Report(Problems.Syntax,
                op == Op.Call ? $"'{name}' is not a function." : $"'{name}' is a function, so it cannot be diverted to.",
                op == Op.Call ? $"Declare it as '== function {name}', or divert to it." : $"Call it: '~ {name}()'.");
        }

        CompileArguments(name, arguments, jump.Target is null ? arguments.Count : callee?.Parameters.Count ?? 0, callee);
        return jump;
    }

    private void CompileArguments(string name, List<Term> arguments, int expected, Scene? callee = null)
    {
        if (arguments.Count != expected)
            Report(Problems.MissingParameter,
                $"'{name}' takes {expected} {(expected == 1 ? "value" : "values")}, but is given {arguments.Count}.");

        for (var i = 0; i < arguments.Count; i++)
        {
            if (callee?.Parameters.ElementAtOrDefault(i) is not { IsRef: true } parameter)
                CompileTerm(arguments[i]);
            else if (arguments[i] is NameTerm named && Variable(named.Name, Op.ReferToTemp, Op.ReferToGlobal) is { } refer)
                Emit(refer);
            else
                Report(Problems.WrongType, $"'{parameter.Name}' is a ref parameter of '{name}', so it needs a variable.");
        }
    }

    private void EmitTargetOf(Instruction jump)
    {
        if (jump.Via is { } variable)
            Emit(variable);
        else if (jump.Target is not null)
            Emit(Op.PushTarget, jump.Target);
    }
}
