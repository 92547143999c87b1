namespace Footlight.Ink;

/// <summary>
/// Follows the machine's stack of values, to tell the explorer how near each condition comes to its other result.
/// </summary>
internal sealed class ConditionWatch(IScales scales)
{
    // For each value on the stack that a comparison or a logical operator has made.
    private readonly List<Nearness?> known = [];
    private Func<bool, Nearness>? ofResult;

    /// <summary>Sees an instruction before it runs, and so the result of the one before it.</summary>
    public void Before(Instruction instruction, List<InkValue> values)
    {
        while (known.Count > values.Count)
            known.RemoveAt(known.Count - 1);
        while (known.Count < values.Count)
            known.Add(null);

        if (ofResult is not null && values is [.., var result])
            known[^1] = result.Kind == InkKind.Bool ? ofResult(result.IsTrue) : null;

        ofResult = null;
        var decides = instruction.Op == Op.JumpIf
            || (instruction.Op == Op.Choice && ((ChoiceFlags)instruction.Number).HasFlag(ChoiceFlags.Condition))
            || (instruction.Op is Op.SetGlobal or Op.SetTemp or Op.DeclareTemp or Op.Return && known is [.., not null]);
        if (decides && values.Count > 0)
            scales.Weighed(instruction, NearnessOf(values, ^1));
        else if (instruction.Op == Op.Operate)
            ofResult = Anticipate((Operator)instruction.Number, values);
    }

    private Func<bool, Nearness> Anticipate(Operator op, List<InkValue> values)
    {
        if (values.Count < (op.IsUnary() ? 1 : 2))
            return Nearness.Of;

        var last = NearnessOf(values, ^1);
        if (op.IsUnary())
            return op == Operator.Not ? _ => last.Opposite : Nearness.Of;

        var first = NearnessOf(values, ^2);
        var left = values[^2].AsNumber;
        var right = values[^1].AsNumber;
        return op switch
        {
            Operator.And => _ => first.And(last),
            Operator.Or => _ => first.Or(last),
            _ => holds => Nearness.Of(holds, left, right),
        };
    }

    private Nearness NearnessOf(List<InkValue> values, Index index) => known[index]
        ?? Nearness.Of(values[index].AsNumber is { } number ? number != 0 : values[index].Items.Count > 0);
}
