namespace Footlight.Ink;

/// <summary>
/// All that decides how a story goes on, as an immutable value. Keeping one costs little, since each shares with the one
/// before it all that did not change. Give it back to any <see cref="InkRunner"/> of its story to roll back or to fork.
/// </summary>
public sealed class InkState
{
    internal InkState(InkStory story, Memory memory, Flow flow, ImmutableArray<Flow> otherFlows)
    {
        Story = story;
        Memory = memory;
        Flow = flow;
        OtherFlows = otherFlows;
    }

    /// <summary>
    /// Equal for states from which the story goes on alike. It leaves out what the story never reads: unused visit counts,
    /// how far a count has risen past what is asked of it, and turns and random seeds where nothing depends on them.
    /// </summary>
    public UInt128 Key => StateDigest.Of(this);

    internal InkStory Story { get; }

    internal Memory Memory { get; }

    internal Flow Flow { get; }

    internal ImmutableArray<Flow> OtherFlows { get; }

    internal InkState With(Memory memory) => new(Story, memory, Flow, OtherFlows);

    internal InkState With(Flow flow) => new(Story, Memory, flow, OtherFlows);

    /// <summary>
    /// This state with another flow in front. A flow that has ended is forgotten, and a new one starts at the top.
    /// </summary>
    internal InkState Switch(string name)
    {
        if (name == Flow.Name)
            return this;

        var others = OtherFlows.RemoveAll(other => other.Name == name);
        var wanted = OtherFlows.FirstOrDefault(other => other.Name == name) ?? Flow.At(0) with { Name = name };
        return new(Story, Memory, wanted, Flow.HasEnded ? others : others.Add(Flow));
    }
}

/// <summary>What all of a story's flows share.</summary>
/// <param name="Globals">The global variables, by slot.</param>
/// <param name="Visits">How often and when each counted container was visited, by slot.</param>
/// <param name="Turn">How many picks and host jumps there have been.</param>
/// <param name="Seed">What <c>SEED_RANDOM</c> set.</param>
/// <param name="LastRandom">The last number drawn, which goes into the seed of the next.</param>
internal readonly record struct Memory(Slots<InkValue> Globals, Slots<Visit> Visits, int Turn, int Seed, int LastRandom);

internal readonly record struct Visit(int Count, int LastTurn);

/// <summary>One line of play, between two lines of text.</summary>
/// <param name="Name">Its name; empty for the first.</param>
/// <param name="Thread">Where it is.</param>
/// <param name="Waiting">The threads that go on when this one is done, outermost first.</param>
/// <param name="Values">The value stack, which is empty unless a function is printing in the middle of an expression.</param>
/// <param name="Choices">The choices met so far.</param>
internal sealed record Flow(
    string Name, Strand Thread, ImmutableArray<Strand> Waiting, ImmutableArray<InkValue> Values,
    ImmutableArray<PendingChoice> Choices)
{
    public bool CanContinue => Thread.Next != Strand.Stopped;

    public bool HasEnded => !CanContinue && Choices.IsEmpty;

    /// <summary>The choices that the player is shown.</summary>
    public List<PendingChoice> Menu => CanContinue ? [] : [.. Choices.Where(choice => !choice.IsFallback)];

    public static Flow At(int address) => new("", new(address, CallFrame.Bottom, false), [], [], []);
}

/// <summary>
/// A thread: the address of its next instruction, its call stack, and whether values go to the stack or the output.
/// </summary>
internal readonly record struct Strand(int Next, CallFrame Frame, bool IsEvaluating)
{
    public const int Stopped = -1;
}

/// <summary>A choice on offer, with the call stack that picking it goes on with.</summary>
internal sealed record PendingChoice(Instruction Point, CallFrame Frame, string Text, ImmutableArray<string> Tags)
{
    public bool IsFallback => ((ChoiceFlags)Point.Number).HasFlag(ChoiceFlags.Fallback);
}
