namespace Footlight.Ink;

internal sealed partial class Machine
{
    /// <summary>The temp through which a choice's start text returns.</summary>
    public const string ReturnTemp = "$r";

    private void Steer(Instruction instruction)
    {
        switch (instruction.Op)
        {
            case Op.Jump:
                Jump(TargetOf(instruction), instruction.Address);
                break;
            case Op.JumpIf when Pop().IsTrue:
                Jump(TargetOf(instruction), instruction.Address);
                break;
            case Op.Call:
                Call(FrameKind.Function, TargetOf(instruction));
                break;
            case Op.Tunnel:
                Call(FrameKind.Tunnel, TargetOf(instruction));
                break;
            case Op.External:
                CallExternal(instruction);
                break;
            case Op.Return:
                Return(FrameKind.Function);
                break;
            case Op.TunnelReturn:
                ReturnFromTunnel(Pop());
                break;
            case Op.Thread:
                StartThread();
                break;
            case Op.Choice:
                Offer(instruction);
                break;
            case Op.Done when !TryEndThread():
                next = Strand.Stopped;
                hasStoppedOnPurpose = true;
                break;
            case Op.End:
                EndStory();
                break;
        }
    }

    private Instruction TargetOf(Instruction jump)
    {
        if (jump.Via is not { } via)
            return jump.Target
                ?? throw new StoryException(Problems.MissingTarget, $"There is nothing called '{jump.Text}' to go to.");

        var target = Read(via).Target;
        if (via.Text == ReturnTemp)
            frame = frame.Without(ReturnTemp);

        return target;
    }

    /// <summary>Goes to an instruction, counting a visit to each container that this enters.</summary>
    private void Jump(Instruction target, int from)
    {
        var container = target as Container ?? target.Owner;
        next = target is Container ? target.Address + 1 : target.Address;
        for (var atStart = next == container!.Address + 1; container is not null; container = container.Owner)
        {
            if (!container.CountsAtStart && container.Contains(from))
                break;
            if (atStart || !container.CountsAtStart)
                CountVisit(container);

            atStart &= container.Address - 1 == container.Owner?.Address;
        }
    }

    private void CountVisit(Container container)
    {
        if (container.Slot >= 0)
            memory = memory with { Visits = memory.Visits.With(container.Slot, new(VisitsTo(container).Count + 1, memory.Turn)) };
    }

    private Visit VisitsTo(Instruction? target) =>
        target is Container { Slot: >= 0 and var slot } ? memory.Visits[slot] : default;

    private void Call(FrameKind kind, Instruction target)
    {
        if (frame.Depth >= InkProblems.DeepestCall)
            throw TooDeep("calls");

        frame = new(kind, Here, frame.Depth + 1, []);
        isEvaluating = false;
        if (kind == FrameKind.Function)
            output.BeginFunction();

        Jump(target, current.Address);
    }

    private void Return(FrameKind kind)
    {
        if (frame.Kind != kind)
        {
            throw new StoryException(InkProblems.Flow, kind == FrameKind.Function
                ? "This '~ return' is not inside a call of a function."
                : "This '->->' has no tunnel to return from.", kind == FrameKind.Tunnel ? "Come here by '-> name ->'." : null);
        }

        var isToHost = frame.Caller.Next == Strand.Stopped;
        if (kind == FrameKind.Function && !isToHost)
            output.EndFunction();

        hasStoppedOnPurpose |= isToHost;
        (next, frame, isEvaluating) = frame.Caller;
    }

    private void ReturnFromTunnel(InkValue onwards)
    {
        Return(FrameKind.Tunnel);
        if (onwards.Kind != InkKind.Void)
            Jump(onwards.Target, next - 1);
    }

    private void CallExternal(Instruction call)
    {
        if (findExternal(call) is not { } function)
        {
            if (call.Target is { } fallback)
                Call(FrameKind.Function, fallback);
            else
                PassOverUnbound(call);

            return;
        }

        if (!function.IsPure && lineEnd is not null)
        {
            mustEndLine = true;
            return;
        }

        var arguments = new InkValue[Math.Clamp(call.Number, 0, values.Count + 1)];
        for (var i = arguments.Length - 1; i >= 0; i--)
            arguments[i] = Pop();

        (var result, memory) = function.Call(arguments, memory);
        Push(result);
    }

    private void PassOverUnbound(Instruction call)
    {
        warn(InkProblems.Unbound(call));
        for (var i = 0; i < call.Number; i++)
            Pop();

        Push(code[next].Op == Op.Print ? default(InkValue) : 0);
    }

    // The instruction after this one is the jump that the new thread takes, and that the old one passes over.
    private void StartThread() =>
        waiting = waiting.Length < InkProblems.DeepestCall
            ? waiting.Add(Here with { Next = Math.Min(next + 1, code.Length - 1) })
            : throw TooDeep("threads");

    private bool TryEndThread()
    {
        if (waiting.IsEmpty)
            return false;

        (next, frame, isEvaluating) = waiting[^1];
        waiting = waiting[..^1];
        return true;
    }

    private void RunOut()
    {
        if (frame.Kind == FrameKind.Function)
        {
            Return(FrameKind.Function);
            if (isEvaluating)
                Push(default);
        }
        else if (!TryEndThread())
            next = Strand.Stopped;
    }

    private void Offer(Instruction point)
    {
        var flags = (ChoiceFlags)point.Number;
        var isShown = !flags.HasFlag(ChoiceFlags.Condition) || Pop().IsTrue;
        var tags = ImmutableArray<string>.Empty;
        var menuText = flags.HasFlag(ChoiceFlags.MenuText) ? PopText() : "";
        var startText = flags.HasFlag(ChoiceFlags.StartText) ? PopText() : "";
        if (!isShown || (flags.HasFlag(ChoiceFlags.OnceOnly) && VisitsTo(point.Target).Count > 0))
            return;
        if (choices.Length >= Limits.Options)
            throw new StoryException(Problems.EndlessLoop, $"This menu has grown past {Limits.Options} choices.");

        choices = choices.Add(new(point, frame, (startText + menuText).Trim(' ', '\t'), tags));

        string PopText()
        {
            var text = Pop().ToString();
            while (values is [.., { Kind: InkValue.TagKind }])
                tags = tags.Insert(0, Pop().ToString());

            return text;
        }
    }

    private void Follow(PendingChoice choice)
    {
        frame = choice.Frame;
        isEvaluating = false;
        waiting = [];
        choices = [];
        hasStoppedOnPurpose = false;
        Jump(choice.Point.Target!, choice.Point.Address);
    }

    private void EndStory()
    {
        next = Strand.Stopped;
        frame = CallFrame.Bottom;
        isEvaluating = false;
        waiting = [];
        choices = [];
        hasStoppedOnPurpose = true;
        values.Clear();
    }

    private StoryException RanOut() => frame is { Kind: FrameKind.Tunnel, Caller.Next: not Strand.Stopped }
        ? new(InkProblems.Flow, "The story ran out of content inside a tunnel.", "Do you need a '->->' to return from it?")
        : new(InkProblems.Flow, "The story ran out of content.", "Do you need a '-> DONE' or '-> END'?");

    private static StoryException TooDeep(string what) =>
        new(Problems.EndlessLoop, $"More than {InkProblems.DeepestCall} {what} have not returned.",
            "Give the recursion a way out.");
}
