namespace Footlight.Story;

/// <summary>What all playthroughs share. Loading and rollback leave it alone.</summary>
[Data]
public sealed partial record Progress
{
    /// <summary>The global variables.</summary>
    public NameMap<Value> Globals { get; init; }

    /// <summary>Whether each known unlockable is unlocked.</summary>
    public NameMap<bool> Unlockables { get; init; }

    /// <summary>Other progress, with each of these values in place of its own.</summary>
    internal Progress AddedTo(Progress other) => other with
    {
        Globals = Globals.Aggregate(other.Globals, (all, each) => all.With(each.Key, each.Value)),
        Unlockables = Unlockables.Aggregate(other.Unlockables, (all, each) => all.With(each.Key, each.Value)),
    };
}
