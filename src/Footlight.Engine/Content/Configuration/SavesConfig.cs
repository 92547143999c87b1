namespace Footlight.Engine;

/// <summary>What a patch tells the saves of earlier versions, where they cannot work it out themselves.</summary>
[Data]
internal sealed partial record SavesConfig
{
    /// <summary>A number to raise with each patch that needs <c>after_load</c>. Each save records it.</summary>
    [Between(0, 1_000_000_000)] public int Version { get; init; }

    /// <summary>
    /// A subroutine, as <c>Script#Label</c>, that runs when an older save is loaded. It can read <c>savedVersion</c>.
    /// </summary>
    [EditedWith("place")] public string? AfterLoad { get; init; }

    /// <summary>The new name of each variable that was renamed, by its old one.</summary>
    public NameMap<string> Variables { get; init; }

    /// <summary>The new id of each actor that was renamed, by its old one.</summary>
    public NameMap<string> Actors { get; init; }

    /// <summary>The new path of each file or folder that was renamed, by its old one.</summary>
    public NameMap<string> Files { get; init; }

    /// <summary>The new id of each unlockable that was renamed, by its old one.</summary>
    public NameMap<string> Unlockables { get; init; }
}
