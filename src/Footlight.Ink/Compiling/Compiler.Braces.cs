namespace Footlight.Ink;

internal sealed partial class Compiler
{
    private void CompileConditional(Conditional conditional)
    {
        if (conditional.Subject is { } subject)
            Evaluate(subject);

        // In a switch the subject stays on the stack until a branch is taken. So it does under a lone else.
        var keepsSubject = conditional is { Subject: not null, Branches: [{ Condition: not null } or { IsElse: true }, ..] };
        var rejoin = new Instruction(Op.Nothing);
        foreach (var branch in conditional.Branches)
        {
            if (branch.Where.File is not null)
                where = branch.Where;

            var test = Emit(new Container());
            var body = new Container("b") { Where = where };
            test.Branches.Add(body);
            Within(test, () =>
            {
                if (branch.Condition is { } condition)
                    CompileTest(condition, againstSubject: keepsSubject);

                Emit(branch.IsElse ? Op.Jump : Op.JumpIf, body);
            });
            Within(body, () =>
            {
                if (keepsSubject)
                    Emit(Op.Pop);
                if (!conditional.IsInline)
                    Emit(Op.Text, "\n");

                CompileBlock(branch.Body);
                Emit(Op.Jump, rejoin);
            });
        }

        if (keepsSubject && !conditional.Branches[^1].IsElse)
            Emit(Op.Pop);

        Emit(rejoin);
    }

    private void CompileTest(Term condition, bool againstSubject)
    {
        if (againstSubject)
            Emit(Op.Duplicate);

        Emit(Op.BeginValue);
        CompileTerm(condition);
        if (againstSubject)
            Emit(Operator.Equal);

        Emit(Op.EndValue);
    }

    private void CompileSequence(Sequence sequence) => Within(Emit(new Container { CountsAtStart = true }), () =>
    {
        // Once it has run out, a once-only sequence stays on an extra, empty element.
        List<List<Node>> elements = sequence.Kind.HasFlag(SequenceKind.Once) ? [.. sequence.Elements, []] : sequence.Elements;
        CompileElementIndex(sequence.Kind, elements.Count);
        var rejoin = new Instruction(Op.Nothing);
        for (var i = 0; i < elements.Count; i++)
        {
            var element = new Container($"s{i}");
            into.Branches.Add(element);
            Emit(Op.BeginValue);
            EmitIsEqualTo(i);
            Emit(Op.EndValue);
            Emit(Op.JumpIf, element);
        }

        Emit(rejoin);
        foreach (var (element, nodes) in into.Branches.Zip(elements))
        {
            Within(element, () =>
            {
                Emit(Op.Pop);
                CompileBlock(nodes);
                Emit(Op.Jump, rejoin);
            });
        }
    });

    private void CompileElementIndex(SequenceKind kind, int count)
    {
        var stays = (kind & (SequenceKind.Stopping | SequenceKind.Once)) != 0;
        Emit(Op.BeginValue);
        Emit(Op.Passes);
        if (kind != SequenceKind.Shuffle)
        {
            Push(stays ? count - 1 : count);
            Emit(stays ? Operator.Min : Operator.Remainder);
        }

        if (kind.HasFlag(SequenceKind.Shuffle))
        {
            var afterShuffle = new Instruction(Op.Nothing);
            if (stays)
            {
                EmitIsEqualTo(count - 1);
                Emit(Op.JumpIf, afterShuffle);
            }

            Push(stays ? count - 1 : count);
            Emit(Op.Shuffle);
            if (stays)
                Emit(afterShuffle);
        }

        Emit(Op.EndValue);
    }

    private void EmitIsEqualTo(int number)
    {
        Emit(Op.Duplicate);
        Push(number);
        Emit(Operator.Equal);
    }
}
