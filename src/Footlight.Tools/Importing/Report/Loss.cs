namespace Footlight.Tools;

/// <summary>How much a loss matters to a player.</summary>
internal enum Weight
{
    Stops,
    Differs,
    Aside,
}

/// <summary>A kind of thing that an import cannot bring, and what to do about it.</summary>
internal sealed record Loss(Weight Weight, string Heading, string Advice)
{
    private static readonly List<Loss> Known = [];

    public static Loss Script { get; } = Add(
        Weight.Stops,
        "Errors in the scripts",
        "'footlight check' shows each in its line.");

    public static Loss Code { get; } = Add(
        Weight.Stops,
        "Commands and functions to port",
        "Each has a class in code/ that only warns. Write it again there, against Footlight's API.");

    public static Loss Panel { get; } = Add(
        Weight.Stops,
        "Panels that could not be brought",
        "Write each as screens/Name.html, or the story may wait for it in vain.");

    public static Loss Control { get; } = Add(
        Weight.Stops,
        "Buttons and panels that lost what they did",
        "Give each its commands in its file under screens/.");

    public static Loss LfsPointer { get; } = Add(
        Weight.Stops,
        "Git LFS pointers, not the files themselves",
        "Run 'git lfs pull', and import again.");

    public static Loss Binary { get; } = Add(
        Weight.Stops,
        "Assets in Unity's binary format",
        "In Unity, set Project Settings > Editor > Asset Serialization to Force Text, and import again.");

    public static Loss Unreadable { get; } = Add(
        Weight.Stops,
        "Files that cannot be read",
        "Repair them, and import again.");

    public static Loss Start { get; } = Add(
        Weight.Stops,
        "The start",
        "If the story begins elsewhere, change 'start' in game.toml.");

    public static Loss Actor { get; } = Add(
        Weight.Differs,
        "Actors that only Unity can draw",
        "They show as placeholders. "
        + "Export each appearance as a picture into the actor's folder, and remove its 'kind' in game.toml.");

    public static Loss Absent { get; } = Add(
        Weight.Differs,
        "Registered files that are not in the project",
        "If the story needs one, add it to the game under its resource name.");

    public static Loss Warning { get; } = Add(
        Weight.Differs,
        "Warnings about the scripts and screens",
        "'footlight check' shows each in its line.");

    public static Loss Format { get; } = Add(
        Weight.Differs,
        "Files in formats that Footlight does not play",
        "Save pictures as PNG, sounds as Ogg and films as MP4. "
        + "With ffmpeg installed, the import converts most pictures and sounds itself.");

    public static Loss Prefab { get; } = Add(
        Weight.Differs,
        "Prefabs that are not brought",
        "Built-in printers and effects stand in. Write your own under screens/, or in code/.");

    public static Loss Part { get; } = Add(
        Weight.Differs,
        "Prefabs that are brought in part",
        "Finish them in their files under screens/, or in game.toml.");

    public static Loss StandIn { get; } = Add(
        Weight.Differs,
        "Sprites of Unity's or Naninovel's, or missing ones, drawn as plain shapes",
        "Give each a picture of your own in its file under screens/.");

    public static Loss Font { get; } = Add(
        Weight.Differs,
        "Fonts",
        "Put the font's file into fonts/.");

    public static Loss Setting { get; } = Add(
        Weight.Differs,
        "Settings to look at",
        "Change them in game.toml.");

    public static Loss Package { get; } = Add(
        Weight.Differs,
        "Files of the Naninovel package, which are not copied",
        "Use files of your own in their place.");

    public static Loss Name { get; } = Add(
        Weight.Differs,
        "Resources whose names clash, or cannot be file names",
        "Rename them in Unity, and import again.");

    public static Loss Link { get; } = Add(
        Weight.Differs,
        "Links, which are not followed",
        "Copy what they lead to into the project, and import again.");

    public static Loss Voice { get; } = Add(
        Weight.Differs,
        "Voice clips named after Naninovel's text hashes",
        "Give each its line in voice/lines.po, which 'footlight translate' keeps.");

    public static Loss Translation { get; } = Add(
        Weight.Differs,
        "Translations to look at",
        "They are in the PO file, marked fuzzy or obsolete.");

    public static Loss OtherCode { get; } = Add(
        Weight.Aside,
        "Other C#",
        "It is written against Unity, and is not brought.");

    public static Loss Text { get; } = Add(
        Weight.Aside,
        "Managed text with no counterpart",
        "Footlight's interface has its own words. 'footlight translate' lists them for translation.");

    public static Loss Unused { get; } = Add(
        Weight.Aside,
        "Interface prefabs that the game does not register",
        "To bring one, register it in Unity and import again.");

    public static Loss OtherSettings { get; } = Add(
        Weight.Aside,
        "Settings with no counterpart",
        "Most concern only Unity's editor and runtime.");

    /// <summary>All kinds, the worst first.</summary>
    public static IReadOnlyList<Loss> Ranked => Known;

    public string Section => Weight switch
    {
        Weight.Stops => "What may stop the story",
        Weight.Differs => "What looks or sounds different",
        _ => "What else is left behind",
    };

    private static Loss Add(Weight weight, string heading, string advice)
    {
        Known.Add(new(weight, heading, advice));
        return Known[^1];
    }
}
