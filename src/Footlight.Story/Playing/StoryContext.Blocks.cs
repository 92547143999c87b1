namespace Footlight.Story;

// The block of the running command, and the ending of blocks that play leaves by another way than their last line.
public sealed partial class StoryContext
{
    private bool hasLeftAllBlocks;

    /// <summary>Whether the running command has nested lines.</summary>
    public bool HasBlock => Block is not null;

    /// <summary>
    /// In <see cref="IBlockCommand.Leave"/>: whether play is leaving before the last nested line, by a jump, a return or a
    /// stop. It then goes where it was going, whatever the command says.
    /// </summary>
    public bool IsLeavingEarly { get; private init; }

    /// <summary>The nested lines of the running command, where it has any.</summary>
    internal Block? Block { get; set; }

    /// <summary>Passes over the running command's nested lines, if it has any.</summary>
    public void SkipBlock() => next = Block is null ? next : new(Here.Script, Block.After);

    /// <summary>Ends a block early. If its command throws, that is reported and undone, and play still leaves.</summary>
    /// <returns>The track as the command left it.</returns>
    internal static Track LeaveEarly(OpenBlock open, Track track, StoryRuntime runtime)
    {
        var state = runtime.State;
        var progress = runtime.Progress;
        var end = open.Host with { Step = open.Block.End };
        var story = new StoryContext(runtime) { IsLeavingEarly = true, Track = track with { At = end, Pause = default } };
        try
        {
            open.Block.Call!.Leave(open.Block, story);
            return track with { GathersUntil = story.Track.GathersUntil };
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            runtime.Undo(state, progress, story.HasCued);
            runtime.Report(CodeFaults.Describe(fault, open.Host.Source));
            return track;
        }
    }

    /// <summary>Ends every block that the running track is in, for a track that goes no further.</summary>
    internal void LeaveAllBlocks() => hasLeftAllBlocks |= LeaveBlocks(framesKept: 0, target: default);

    /// <summary>Ends the blocks that the running track leaves on its way to a place, and says whether there were any.</summary>
    private bool LeaveBlocks(int framesKept, Place target)
    {
        if (IsLeavingEarly || hasLeftAllBlocks)
            return false;

        var left = OpenBlocks.Of(Track, framesKept, isRunning: true);
        left.RemoveAll(open => open.Contains(target));
        foreach (var open in left)
            Track = LeaveEarly(open, Track, Live);

        HasCued |= left.Count > 0;
        return left.Count > 0;
    }
}
