namespace Footlight.Engine;

/// <summary>What the title menu offers beside the story. A page appears once it has something to show.</summary>
[Data]
internal sealed partial record ExtrasConfig
{
    /// <summary>The text of the about page. It may have tags, such as links.</summary>
    [EditedWith("lines")] public string About { get; init; } = "";

    /// <summary>The text that <c>@showUI CreditsUI</c> rolls up the screen. It may have tags.</summary>
    [EditedWith("lines")] public string Credits { get; init; } = "";

    /// <summary>The tracks of the music room, by their name in <c>@bgm</c>. Playing one unlocks it.</summary>
    public NameMap<ExtraConfig> Music { get; init; }

    /// <summary>The scenes that can be replayed, once <c>@unlock Scenes/Id</c> has unlocked them.</summary>
    public NameMap<ExtraConfig> Scenes { get; init; }

    /// <summary>The endings, which <c>@unlock Endings/Id</c> ticks off.</summary>
    public NameMap<ExtraConfig> Endings { get; init; }

    /// <summary>The achievements, which <c>@unlock Achievements/Id</c> awards with a notice.</summary>
    public NameMap<ExtraConfig> Achievements { get; init; }

    /// <summary>Each list, with what its ids follow in the name of an unlockable.</summary>
    internal (string Kind, NameMap<ExtraConfig> Entries)[] Lists =>
        [("Music", Music), ("Scenes", Scenes), ("Endings", Endings), ("Achievements", Achievements)];
}

/// <summary>A track, scene, ending or achievement.</summary>
[Data]
internal sealed partial record ExtraConfig
{
    /// <summary>What the player sees it called; its id unless given.</summary>
    public string Title { get; init; } = "";

    /// <summary>A line about it.</summary>
    [EditedWith("lines")] public string Text { get; init; } = "";

    /// <summary>A picture for it, by its path without the extension.</summary>
    [EditedWith("picture")] public string? Picture { get; init; }

    /// <summary>For a scene: where its replay starts, as <c>Script#Label</c>.</summary>
    [EditedWith("place")] public string? Start { get; init; }

    /// <summary>Its place in its list; the lower come first. Otherwise the ids decide.</summary>
    public int Order { get; init; }
}
