namespace Footlight.Ink;

/// <summary>Hashes what is relevant of a state into 128 bits, wide enough that two states never meet by chance.</summary>
internal sealed class StateDigest
{
    private ulong low = 1, high = 2;

    public static UInt128 Of(InkState state)
    {
        var digest = new StateDigest();
        digest.Add(state.Memory, state.Story);
        foreach (var flow in state.OtherFlows.Prepend(state.Flow))
            digest.Add(flow);

        return new(digest.high, digest.low);
    }

    private void Add(Memory memory, InkStory story)
    {
        var relevance = story.Relevance;
        for (var slot = 0; slot < story.Program.Globals.Count; slot++)
            Add(memory.Globals[slot]);

        for (var slot = 0; slot < story.Program.Counted.Count; slot++)
        {
            if (memory.Visits[slot] is not { Count: > 0 } visit)
                continue;
            if (relevance.Reduce(slot, visit.Count) is > 0 and var count)
                Add(slot, count);
            if (relevance.ReadsTurnOf(slot))
                Add(~slot, memory.Turn - visit.LastTurn);
        }

        if (relevance.ReadsTurn)
            Add(0, memory.Turn);
        if (relevance.ReadsRandom)
            Add(memory.Seed, memory.LastRandom);
    }

    private void Add(Flow flow)
    {
        AddText(flow.Name);
        Add(flow.Waiting.Length, flow.Choices.Length);
        foreach (var thread in flow.Waiting.Add(flow.Thread))
            Add(thread);

        foreach (var value in flow.Values)
            Add(value);

        foreach (var choice in flow.Choices)
        {
            AddText(choice.Text);
            Add(new Strand(choice.Point.Address, choice.Frame, false));
        }
    }

    private void Add(Strand thread)
    {
        for (; thread.Frame is { } frame; thread = frame.Caller)
        {
            Add(thread.Next, frame.Temps.Length);
            foreach (var (name, value) in frame.Temps)
            {
                AddText(name);
                Add(value);
            }
        }
    }

    private void Add(InkValue value)
    {
        Add((int)value.Kind, value.Payload is Instruction target ? target.Address : value.Bits);
        if (value.Payload is string text)
            AddText(text);
        if (value.Payload is not ItemSet list)
            return;

        foreach (var item in list.Items)
            AddText(item.FullName);

        foreach (var origin in list.Origins)
            AddText(origin.Name);
    }

    private void AddText(string text) => Mix(Script.HashOf(text));

    private void Add(int first, int second) => Mix(((ulong)(uint)first << 32) | (uint)second);

    private void Mix(ulong word) => (low, high) = (Hashing.Mix(low ^ word), Hashing.Mix(high + word) ^ low);
}
