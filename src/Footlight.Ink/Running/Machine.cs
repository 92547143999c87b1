namespace Footlight.Ink;

/// <summary>What one run of the machine came to.</summary>
/// <param name="State">The state after it.</param>
/// <param name="Text">The line, with its newline if it has one.</param>
/// <param name="Tags">The line's tags.</param>
/// <param name="Origin">The address of the instruction that began the line.</param>
/// <param name="Failure">The error that ended the flow, if any.</param>
internal readonly record struct Outcome(
    InkState State, string Text, ImmutableArray<string> Tags, int Origin, Diagnostic? Failure);

/// <summary>A host's function. One that is not pure must not run while the machine is only looking ahead.</summary>
/// <param name="Call">Takes the arguments and the state's memory, and gives the result and the memory as it left it.</param>
/// <param name="IsPure">Whether it may run early, and more than once.</param>
internal sealed record ExternalFunction(Func<InkValue[], Memory, (InkValue Result, Memory Memory)> Call, bool IsPure);

/// <summary>
/// Takes a state to the end of its next line. Glue further on may yet undo a newline, so at each one the machine keeps its
/// state and looks ahead, until visible text shows that the line is over. This part has that loop; the others have the
/// instructions for flow and for values.
/// </summary>
internal sealed partial class Machine(Program program, Func<Instruction, ExternalFunction?> findExternal, Action<Diagnostic> warn)
{
    private readonly Instruction[] code = program.Code;
    private readonly Output output = new();
    private readonly List<InkValue> values = [];
    private InkState start = null!;
    private Memory memory;
    private int next, origin;
    private CallFrame frame = CallFrame.Bottom;
    private ImmutableArray<Strand> waiting;
    private ImmutableArray<PendingChoice> choices;
    private bool isEvaluating, hasStoppedOnPurpose, mustEndLine;
    private Instruction current = null!;
    private LineEnd? lineEnd;

    /// <summary>
    /// Whether a stage is waiting to act on each line. Tags with no text before them then come at once, and nothing that was
    /// looked ahead at is kept, so that what a tag does to a variable is seen by all that is written after it.
    /// </summary>
    public bool IsStaged { get; init; }

    /// <summary>Told of each instruction that writes text.</summary>
    public Action<Instruction>? Wrote { get; init; }

    public ConditionWatch? Watch { get; init; }

    /// <summary>How many instructions the latest line took, with those that were looked ahead at.</summary>
    public int Steps { get; private set; }

    public Outcome Continue(InkState state)
    {
        Load(state);
        Diagnostic? failure = null;
        try
        {
            Run();
        }
        catch (StoryException fault) when (lineEnd is null || (origin < 0 && fault.Kind == Problems.EndlessLoop))
        {
            lineEnd = null;
            failure = fault.At(current.Where);
            EndStory();
        }
        catch (StoryException)
        {
            // The fault lies past the end of this line, and will be met again on the way to the next.
        }
        var (text, tags) = output.Read(lineEnd is null ? output.Count : lineEnd.Newline + 1);
        return new(lineEnd?.State ?? Capture(), text, tags, origin < 0 ? current.Address : origin, failure);
    }

    public InkState Choose(InkState state, PendingChoice choice)
    {
        Load(state);
        memory = memory with { Turn = memory.Turn + 1 };
        Follow(choice);
        return Capture();
    }

    /// <summary>Starts afresh at a place, as a jump of the host or, with <see cref="FrameKind.Function"/>, as its call.</summary>
    public InkState Enter(InkState state, Instruction target, ReadOnlySpan<InkValue> arguments, FrameKind kind = FrameKind.Bottom)
    {
        Load(state.With(Flow.At(Strand.Stopped) with { Name = state.Flow.Name, Values = [.. arguments] }));
        if (kind == FrameKind.Bottom)
            memory = memory with { Turn = memory.Turn + 1 };
        else
            frame = new(kind, Here with { IsEvaluating = kind == FrameKind.Function }, 1, []);

        Jump(target, from: -1);
        return Capture();
    }

    private void Run()
    {
        for (Steps = 0; next != Strand.Stopped; Steps++)
        {
            if (Steps > InkProblems.MostSteps)
                throw new StoryException(Problems.EndlessLoop, "This loop goes on for ever without showing anything.",
                    "Give it a way out.");

            Watch?.Before(code[next], values);
            var changesOutput = Execute(current = code[next++]);
            if (next == Strand.Stopped && !choices.IsEmpty && choices.All(choice => choice.IsFallback))
                Follow(choices[0]);
            if (mustEndLine || (changesOutput && !output.IsInString && IsLineOver()))
                return;
        }

        if (IsStaged && lineEnd is not null)
            return;

        lineEnd = null;
        if (!hasStoppedOnPurpose && choices.IsEmpty)
            throw RanOut();
    }

    private bool IsLineOver()
    {
        if (origin < 0 && output.HasText)
            origin = OutermostAddress();
        if (lineEnd is not null && !output.HasNewlineAt(lineEnd.Newline))
            lineEnd = null;
        if (lineEnd is not null)
            return output.Progress > lineEnd.Progress;
        if (output.FinalNewline is >= 0 and var newline)
            lineEnd = new(Capture(), newline, output.Progress);

        return false;
    }

    private int OutermostAddress()
    {
        var address = current.Address;
        for (var level = frame; level is { Kind: FrameKind.Function, Caller.Next: > 0 }; level = level.Caller.Frame)
            address = level.Caller.Next - 1;

        return address;
    }

    /// <returns>Whether the output may have changed.</returns>
    private bool Execute(Instruction instruction)
    {
        switch (instruction.Op)
        {
            case Op.Text when isEvaluating:
                Push(instruction.Text);
                return false;
            case Op.Text:
                Wrote?.Invoke(instruction);
                output.Write(instruction.Text);
                return true;
            case Op.Print:
                Print();
                return true;
            case Op.Glue:
                output.Glue();
                return true;
            case Op.BeginTag:
                output.BeginTag();
                return true;
            case Op.EndTag:
                EndTag();
                return true;
            case Op.WholeTag:
                WriteWholeTag(instruction.Text);
                return true;
            case Op.BeginString:
                isEvaluating = false;
                output.BeginString();
                return false;
            case Op.EndString:
                isEvaluating = true;
                Push(output.EndString());
                return true;
            case Op.BeginValue:
                isEvaluating = true;
                return false;
            case Op.EndValue:
                isEvaluating = false;
                return false;
            case Op.Nothing:
                return false;
            case Op.Enter:
                CountVisit((Container)instruction);
                return false;
            case Op.Skip:
                next = instruction.Owner!.End;
                return false;
            case Op.RunOut:
                RunOut();
                return true;
            case >= Op.Jump:
                Steer(instruction);
                return instruction.Op == Op.Return;
            default:
                Compute(instruction);
                return false;
        }
    }

    private void Print()
    {
        if (values.Count > 0 && Pop() is { Kind: not InkKind.Void } value)
            output.Write(value.ToString());
    }

    private void EndTag()
    {
        if (output.EndTag() is { } ofChoice)
            Push(new(InkValue.TagKind, 0, ofChoice));
        else
            mustEndLine = IsStaged && origin < 0 && !output.IsInString;
    }

    private void WriteWholeTag(string tag)
    {
        output.BeginTag();
        output.Write(tag);
        EndTag();
    }

    private Strand Here => new(next, frame, isEvaluating);

    private void Load(InkState state)
    {
        start = state;
        memory = state.Memory;
        waiting = state.Flow.Waiting;
        choices = state.Flow.Choices;
        (next, frame, isEvaluating) = state.Flow.Thread;
        lineEnd = null;
        origin = -1;
        hasStoppedOnPurpose = false;
        mustEndLine = false;
        current = code[Math.Max(0, next)];
        values.Clear();
        values.AddRange(state.Flow.Values.AsSpan());
        output.Clear();
    }

    private InkState Capture() =>
        new(start.Story, memory, new(start.Flow.Name, Here, waiting, [.. values], choices), start.OtherFlows);

    /// <summary>
    /// The state at a newline that may be the end of the line, with the index of that piece and the progress till then.
    /// </summary>
    private sealed record LineEnd(InkState State, int Newline, int Progress);
}
