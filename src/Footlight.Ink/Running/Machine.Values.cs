namespace Footlight.Ink;

internal sealed partial class Machine
{
    // A reference is the name of a temp with the depth of its frame, or else no name and the slot of a global.
    private static InkValue ReferenceTo(string? temp, int depthOrSlot) => new(InkValue.ReferenceKind, depthOrSlot, temp);

    private void Compute(Instruction instruction)
    {
        switch (instruction.Op)
        {
            case Op.Push or Op.PushTarget when isEvaluating:
                Push(instruction.Value);
                break;
            case Op.Push or Op.PushTarget:
                break;
            case Op.Pop:
                Pop();
                break;
            case Op.Duplicate:
                Duplicate();
                break;
            case Op.GetGlobal or Op.GetTemp:
                Push(Read(instruction));
                break;
            case Op.SetGlobal:
                Write(ReferenceTo(null, instruction.Number), Pop());
                break;
            case Op.SetTemp:
                Write(Resolve(instruction.Text), Pop());
                break;
            case Op.DeclareTemp:
                Declare(instruction.Text, Pop());
                break;
            case Op.ReferToGlobal:
                Push(ReferenceTo(null, instruction.Number));
                break;
            case Op.ReferToTemp:
                Push(Resolve(instruction.Text));
                break;
            case Op.Operate:
                Operate((Operator)instruction.Number, Pop());
                break;
            default:
                Push(CallBuiltIn(instruction));
                break;
        }
    }

    private InkValue CallBuiltIn(Instruction instruction) => instruction.Op switch
    {
        Op.GetCount => VisitsTo(instruction.Target).Count,
        Op.ReadCount => VisitsTo(Pop().Target).Count,
        Op.Passes => VisitsTo(instruction.Owner).Count - 1,
        Op.TurnsSince => VisitsTo(Pop().Target) is { Count: > 0 } visit ? memory.Turn - visit.LastTurn : -1,
        Op.Turns => memory.Turn,
        Op.ChoiceCount => choices.Length,
        Op.Shuffle => Shuffle(size: Pop().Int, pass: Pop().Int, instruction.Owner!.PathHash),
        Op.Random => RandomBetween(most: Pop().Int, least: Pop().Int),
        Op.SeedRandom => SeedRandom(Pop().Int),
        Op.ListRandom => InkValue.Of(ItemSet.Of(PopList().Items is { Length: > 0 } items ? items[Draw() % items.Length] : null)),
        Op.ListRange => Range(most: Pop(), least: Pop(), PopList()),
        _ => ItemOf(number: Pop().Int, list: Pop().ToString()),
    };

    private void Operate(Operator op, InkValue last) =>
        Push(op.IsUnary() ? Operators.Apply(op, last) : Operators.Apply(op, Pop(), last));

    private InkValue Read(Instruction variable)
    {
        if (variable.Op == Op.GetGlobal)
            return memory.Globals[variable.Number];
        if (ValueAt(Resolve(variable.Text)) is { } value)
            return value;
        if (lineEnd is null)
            warn(Problems.UnsetVariable.At(current.Where, $"'{variable.Text}' is read before it is set, so it counts as 0."));

        return 0;
    }

    /// <summary>A reference to what a temp stands for: itself, or the variable that was passed to it by ref.</summary>
    private InkValue Resolve(string temp)
    {
        var reference = ReferenceTo(temp, frame.Depth);
        for (var hops = 0; ValueAt(reference) is { Kind: InkValue.ReferenceKind } further; hops++)
        {
            reference = hops < Limits.Nesting
                ? further
                : throw new StoryException(InkProblems.Flow, $"The ref parameter '{temp}' has come to stand for itself.");
        }

        return reference;
    }

    private InkValue? ValueAt(InkValue reference) =>
        reference.Payload is string temp ? frame.AtDepth(reference.Bits)[temp] : memory.Globals[reference.Bits];

    private void Declare(string temp, InkValue value)
    {
        // A divert stays in its frame, so a temp passed to a ref parameter of the same name already is that parameter.
        if (value != ReferenceTo(temp, frame.Depth))
            frame = frame.With(temp, KeepOrigins(frame[temp], value));
    }

    private void Write(InkValue reference, InkValue value)
    {
        value = KeepOrigins(ValueAt(reference), value);
        if (reference.Payload is string temp)
            frame = frame.With(reference.Bits, temp, value);
        else
            memory = memory with { Globals = memory.Globals.With(reference.Bits, value) };
    }

    private static InkValue KeepOrigins(InkValue? old, InkValue value) =>
        value is { Kind: InkKind.List, List.Items: [] } && old is { Kind: InkKind.List, List: var list }
            ? InkValue.Of(new ItemSet([], list.Origins))
            : value;

    private int Shuffle(int size, int pass, int hash)
    {
        if (size is < 1 or > 100_000 || pass < 0)
            throw new StoryException(InkProblems.Flow, $"There is no shuffle of {size} elements.");

        var random = new Random(hash + pass / size + memory.Seed);
        var pool = Enumerable.Range(0, size).ToList();
        var picked = 0;
        for (var i = 0; i <= pass % size; i++)
        {
            var position = random.Next() % pool.Count;
            picked = pool[position];
            pool.RemoveAt(position);
        }

        return picked;
    }

    private int RandomBetween(int most, int least) => most >= least
        ? (int)(least + Draw() % (most - (long)least + 1))
        : throw new StoryException(Problems.WrongType, $"RANDOM({least}, {most}) has its greatest value below its least.");

    private int Draw() => (memory = memory with { LastRandom = new Random(memory.Seed + memory.LastRandom).Next() }).LastRandom;

    private InkValue SeedRandom(int seed)
    {
        memory = memory with { Seed = seed, LastRandom = 0 };
        return default;
    }

    private static InkValue Range(InkValue most, InkValue least, ItemSet list) => InkValue.Of(list.Range(
        least.Kind == InkKind.List ? least.List.Lowest?.Number ?? 0 : least.Int,
        most.Kind == InkKind.List ? most.List.Highest?.Number ?? int.MaxValue : most.Int));

    private InkValue ItemOf(int number, string list) =>
        InkValue.Of(ItemSet.Of(program.Lists.Definitions.GetValueOrDefault(list)?.WithNumber(number)));

    private ItemSet PopList() => Pop() is var value && value.Kind == InkKind.List ? value.List : throw value.Mismatch("a list");

    private void Duplicate()
    {
        Push(Pop());
        Push(values[^1]);
    }

    private void Push(InkValue value)
    {
        if (values.Count > 10 * InkProblems.DeepestCall)
            throw new StoryException(Problems.EndlessLoop, "Values pile up here without end.");

        values.Add(value);
    }

    private InkValue Pop()
    {
        if (values.Count == 0)
            throw new StoryException(Problems.MissingParameter, "A value is missing here.", "Was it given all its arguments?");

        var value = values[^1];
        values.RemoveAt(values.Count - 1);
        return value;
    }
}
