namespace Footlight.Ink;

/// <summary>How much of its counts, turns and random state a story can ever tell apart.</summary>
internal sealed class Relevance
{
    private readonly int[] caps, periods;
    private readonly bool[] isTarget;
    private readonly bool readsAnyTarget, readsTurnsSince;

    public Relevance(Program program)
    {
        var slots = program.Counted.Count;
        caps = new int[slots];
        periods = new int[slots];
        isTarget = new bool[slots];
        foreach (var instruction in program.Code)
        {
            var following = program.Code.AsSpan(instruction.Address + 1);
            switch (instruction.Op)
            {
                case Op.GetCount:
                    Raise(instruction.Target, CapOfRead(following));
                    break;
                case Op.Choice when ((ChoiceFlags)instruction.Number).HasFlag(ChoiceFlags.OnceOnly):
                    Raise(instruction.Target, 1);
                    break;
                case Op.Passes:
                    NoteSequence(instruction.Owner!, following);
                    break;
                case Op.PushTarget when instruction.Target is Container { Slot: >= 0 } target:
                    isTarget[target.Slot] = true;
                    break;
                case Op.ReadCount:
                    readsAnyTarget = true;
                    break;
                case Op.TurnsSince:
                    readsTurnsSince = true;
                    break;
                case Op.Turns:
                    ReadsTurn = true;
                    break;
                case Op.Shuffle or Op.Random or Op.ListRandom:
                    ReadsRandom = true;
                    break;
            }
        }
    }

    public bool ReadsTurn { get; }

    public bool ReadsRandom { get; }

    /// <summary>The least count that the story cannot tell from this one.</summary>
    public int Reduce(int slot, int count) =>
        readsAnyTarget && isTarget[slot] ? count
        : periods[slot] > 0 ? caps[slot] == 0 ? count % periods[slot] : count
        : Math.Min(count, caps[slot]);

    public bool ReadsTurnOf(int slot) => readsTurnsSince && isTarget[slot];

    private void NoteSequence(Container sequence, ReadOnlySpan<Instruction> following)
    {
        if (following is not [{ Op: Op.Push, Value: { Kind: InkKind.Int, Bits: > 0 and var size } }, { Op: Op.Operate } next, ..])
            Raise(sequence, int.MaxValue);
        else if ((Operator)next.Number == Operator.Remainder)
            periods[sequence.Slot] = size;
        else
            Raise(sequence, (Operator)next.Number == Operator.Min ? size : int.MaxValue);
    }

    /// <summary>The count above which the instructions after a read of it give the same result.</summary>
    private static int CapOfRead(ReadOnlySpan<Instruction> following) => following switch
    {
        [{ Op: Op.EndValue or Op.Enter }, .. var rest]
            when rest is [{ Op: Op.JumpIf or Op.Choice }, ..] or [{ Op: Op.Enter }, { Op: Op.JumpIf }, ..] => 1,
        [var next, ..] when IsLogic(next) || next is { Op: Op.Operate, Number: (int)Operator.Not } => 1,
        [{ Op: Op.GetCount or Op.GetGlobal or Op.GetTemp }, var next, ..] when IsLogic(next) => 1,
        [{ Op: Op.GetCount or Op.GetGlobal or Op.GetTemp }, { Op: Op.Operate, Number: (int)Operator.Not }, var next, ..]
            when IsLogic(next) => 1,
        [{ Op: Op.Push, Value: { Kind: InkKind.Int, Bits: < int.MaxValue and var bound } },
        { Op: Op.Operate, Number: >= (int)Operator.Equal and <= (int)Operator.AtLeast }, ..] => bound + 1,
        _ => int.MaxValue,
    };

    private static bool IsLogic(Instruction instruction) =>
        instruction is { Op: Op.Operate, Number: (int)Operator.And or (int)Operator.Or };

    private void Raise(Instruction? read, int cap)
    {
        if (read is Container { Slot: >= 0 and var slot })
            caps[slot] = Math.Max(caps[slot], cap);
    }
}
