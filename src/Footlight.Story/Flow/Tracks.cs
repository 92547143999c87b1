namespace Footlight.Story;

/// <summary>Runs the lines under it on a track of their own, while the story goes on. Tracks save and roll back.</summary>
/// <example>
/// @async Sway loop!
///     @char Lantern rotation:,,4 time:1 wait!
///     @char Lantern rotation:,,-4 time:1 wait!
/// </example>
[Alias("ExecuteAsync")]
[Role(CommandRole.Host)]
internal sealed class Async : Command, IForkingCommand
{
    /// <summary>A name for <c>@await</c>, <c>@stop</c> and <c>@sync</c>. A track of the same name is replaced.</summary>
    [Nameless] public string? TrackId { get; init; }

    /// <summary>Repeats until stopped.</summary>
    public bool Loop { get; init; }

    public override void Run(StoryContext story)
    {
        if (story.HasBlock)
            story.Fork(TrackId, story.Here.Next);

        story.SkipBlock();
    }

    // The main track gets here after a @sync, and just goes on.
    public void Leave(StoryContext story)
    {
        if (story.Track.Name.Length == 0)
            return;

        if (Loop && !story.IsInstant)
            story.MoveTo(new(story.Here.Script, story.Block!.Host + 1));
        else
            story.Stop();
    }
}

/// <summary>Runs the lines under it after a pause, while the story goes on.</summary>
[Role(CommandRole.Host)]
internal sealed class Delay : Command, IForkingCommand
{
    /// <summary>The pause.</summary>
    [Nameless] public required double Seconds { get; init; }

    public override void Run(StoryContext story)
    {
        if (story.HasBlock)
            story.Fork(null, Seconds > 0 ? story.Here : story.Here.Next, Seconds);

        story.SkipBlock();
    }

    public void Leave(StoryContext story)
    {
        if (story.Track.Name.Length > 0)
            story.Stop();
    }
}

/// <summary>Starts the commands under it together and waits for them all, or waits for a track to end.</summary>
/// <example>
/// @await
///     @back Harbour time:2
///     @char Odile time:1
/// </example>
internal sealed class Await : Command, IBlockCommand
{
    /// <summary>The track to wait for.</summary>
    [Nameless] public string? TrackId { get; init; }

    /// <summary>Makes that track finish at once.</summary>
    public bool Complete { get; init; }

    public override void Run(StoryContext story)
    {
        if (story.HasBlock)
            story.Track = story.Track with { GathersUntil = story.Track.GathersUntil ?? story.Time };
        if (TrackId is null || story.Runtime.Find(TrackId) is not { } track || track.Name == story.Track.Name)
            return;
        if (Complete)
            story.Runtime.Store(track with { IsRushed = true });

        story.WaitForTrack(TrackId);
    }

    public void Leave(StoryContext story)
    {
        var until = story.Track.GathersUntil ?? 0;
        story.Track = story.Track with { GathersUntil = null };
        story.WaitFor(until - story.Time, isSkippable: true);
    }
}

/// <summary>On a track started by <c>@async</c>: brings another track to this line, and ends this one.</summary>
internal sealed class Sync : Command
{
    /// <summary>The track to bring; the main one if left out.</summary>
    [Nameless] public string? TrackId { get; init; }

    public override void Run(StoryContext story)
    {
        if (story.Track.Name.Length == 0 || story.Runtime.Find(TrackId ?? "") is not { } other || other.Name == story.Track.Name)
            return;

        story.Runtime.Tasks.Cancel(other.Name);
        story.Runtime.LeaveBlocks(other, story.Here.Next);
        story.Runtime.Store(other with { At = story.Here.Next, Pause = default, IsMidLine = false, GathersUntil = null });

        // The blocks that this track is in go on with the other one, so they are not ended.
        story.Runtime.Discard(story.Track.Name);
        story.Stop();
    }
}
