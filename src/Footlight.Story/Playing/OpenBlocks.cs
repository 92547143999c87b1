namespace Footlight.Story;

/// <summary>A block that a track has begun and not ended.</summary>
/// <param name="Host">The step of its command.</param>
/// <param name="Block">The block.</param>
internal readonly record struct OpenBlock(Place Host, Block Block)
{
    public bool Contains(Place place) => place.Script == Host.Script && place.Step > Block.Host && place.Step < Block.After;
}

/// <summary>
/// Works out which blocks a track is in from where it stands and where it will return to. So they need no state of their own,
/// and are right for a save of any age.
/// </summary>
internal static class OpenBlocks
{
    /// <summary>The name of the pause of a track that has stopped for good, and whose blocks were ended then.</summary>
    public const string AllEnded = "blocks-ended";

    /// <summary>The open blocks, innermost first.</summary>
    /// <param name="track">The track.</param>
    /// <param name="framesKept">How many of its outermost calls to leave out of account, with the blocks around them.</param>
    /// <param name="isRunning">Whether its step is running now. That step's own block is then its command's business.</param>
    public static List<OpenBlock> Of(Track track, int framesKept = 0, bool isRunning = false)
    {
        List<OpenBlock> open = [];
        if (track.Pause is { Kind: PauseKind.Stop, Name: AllEnded })
            return open;

        var isPaused = track.Pause.Kind != PauseKind.None;
        AddAround(track.At, hasBegun: isPaused, hasEnded: isPaused || isRunning);
        for (var i = track.Frames.Length - 1; i >= framesKept; i--)
            AddAround(track.Frames[i].From, hasBegun: true, hasEnded: true);

        return open;

        // The flags say what a block whose first or last step is the place itself has done.
        void AddAround(Place place, bool hasBegun, bool hasEnded)
        {
            for (var block = place.Exists ? place.Script.BlockAround(place.Step) : null; block is not null; block = block.Outer)
            {
                if (place.Step == block.Host && !hasBegun)
                    continue;
                if (block.IsOption ? place.Step > block.Host : track.Name.Length > 0 && block.Forks)
                    return;

                var found = new OpenBlock(place with { Step = block.Host }, block);
                if (block.HasEnding && !(place.Step == block.End && hasEnded) && !open.Contains(found))
                    open.Add(found);
            }
        }
    }

    /// <summary>How many blocks of a command, or of one that replaces it, are open in a state.</summary>
    public static int CountOf<TCommand>(StoryState state) where TCommand : Command =>
        state.SideTracks.Add(state.Main).Sum(CountOf<TCommand>);

    /// <summary>How many of them a track is in.</summary>
    public static int CountOf<TCommand>(Track track) where TCommand : Command =>
        Of(track).Count(open => open.Block.Call!.Innermost.Create(open.Host, null) is TCommand);
}
