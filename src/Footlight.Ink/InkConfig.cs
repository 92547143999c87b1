namespace Footlight.Ink;

/// <summary>How the game's ink stories are played.</summary>
[Data]
internal sealed partial record InkConfig
{
    public static ConfigSection<InkConfig> Section { get; } = new("ink");

    /// <summary>
    /// What a tag does, by its first word: false for nothing, true for what it does anyway but with no warning, or another
    /// tag to run in its place, in which <c>{value}</c> stands for the rest of the tag.
    /// </summary>
    public NameMap<Value> Tags { get; init; }

    /// <summary>Whether a <c>VAR</c> whose name starts with <c>g_</c> keeps its value from one playthrough to the next.</summary>
    public bool? Globals { get; init; }

    public static InkConfig Of(Game game) => game.Section(Section);
}
