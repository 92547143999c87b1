namespace Footlight.Motion;

/// <summary>One movement of a playhead through its animation, and what it may do on the way.</summary>
internal readonly record struct Pass(Playhead Playhead, bool RunsCalls, bool RaisesEvents, bool Writes = true)
{
    private readonly int revision = Playhead.Revision;

    /// <summary>A callback has paused, moved or ended the playhead, so the rest of this movement is void.</summary>
    public bool IsInterrupted => Playhead.Revision != revision;

    public Pass Silent => this with { RunsCalls = false, RaisesEvents = false };
}

/// <summary>A target and the property of it that is written; null where that is not known.</summary>
internal readonly record struct Channel(object Target, Property? Property);
