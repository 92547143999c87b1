namespace Footlight.Story;

/// <summary>What all playthroughs share. Loading and rollback leave it alone.</summary>
[Data]
public sealed partial record Progress
{
    /// <summary>The global variables.</summary>
    public NameMap<Value> Globals { get; init; }

    /// <summary>Whether each known unlockable is unlocked.</summary>
    public NameMap<bool> Unlockables { get; init; }
}
