using System.Text;

namespace Footlight.Tools;

/// <summary>A kind of thing that an import cannot bring, and what to do about it.</summary>
internal sealed record Loss(string Heading, string Advice)
{
    public static Loss Setting { get; } = new("Settings to look at", "Change them in game.toml.");

    public static Loss LfsPointer { get; } = new("Git LFS pointers, not the files themselves",
        "Run 'git lfs pull', and import again.");

    public static Loss Binary { get; } = new(
        "Assets in Unity's binary format",
        "In Unity, set Project Settings > Editor > Asset Serialization to Force Text, and import again.");

    public static Loss Unreadable { get; } = new("Files that cannot be read", "Repair them, and import again.");

    public static Loss Absent { get; } = new(
        "Registered files that are not in the project", "If the story needs one, add it to the game under its resource name.");

    public static Loss Link { get; } = new("Links, which are not followed",
        "Copy what they lead to into the project, and import again.");

    public static Loss Format { get; } = new(
        "Files in formats that Footlight does not play",
        "Save pictures as PNG, sounds as Ogg and films as MP4. With ffmpeg installed, the import converts most pictures and sounds itself.");

    public static Loss Name { get; } = new("Resources whose names clash, or cannot be file names",
        "Rename them in Unity, and import again.");

    public static Loss Package { get; } = new("Files of the Naninovel package, which are not copied",
        "Use files of your own in their place.");

    public static Loss Actor { get; } = new(
        "Actors that only Unity can draw",
        "They show as placeholders. Export each appearance as a picture into the actor's folder, and remove its 'kind' in game.toml.");

    public static Loss Prefab { get; } = new(
        "Prefabs",
        "Built-in printers and menus stand in. Style them under [theme] in game.toml, or write screens and effects in code/.");

    public static Loss Code { get; } = new(
        "Custom C#", "Unknown commands are skipped. Write the ones that you need again in code/, against Footlight's API.");

    public static Loss Text { get; } = new(
        "Managed text with no counterpart",
        "Footlight's interface has its own words. 'footlight translate' lists them for translation.");

    public static Loss Voice { get; } = new(
        "Voice clips named after Naninovel's text hashes",
        "Give each its line in voice/lines.po, which 'footlight translate' keeps.");

    public static Loss Translation { get; } = new("Translations to look at",
        "They are in the PO file, marked fuzzy or obsolete.");

    public static Loss Script { get; } = new("Problems in the scripts", "'footlight check' shows each in its line.");
}

/// <summary>All that an import could not bring.</summary>
internal sealed class ImportReport
{
    public const string FileName = "import-report.txt";

    private readonly OrderedDictionary<Loss, List<string>> losses = [];
    private readonly HashSet<(Loss, string)> known = [];

    public void Add(Loss loss, string what, string? why = null)
    {
        var item = why is null ? what : $"{what}: {why}";
        if (!known.Add((loss, item)))
            return;

        losses.TryAdd(loss, []);
        losses[loss].Add(item);
    }

    /// <param name="summary">What was brought.</param>
    /// <param name="most">How many of each kind to list.</param>
    public string Describe(string summary, int most = int.MaxValue)
    {
        var text = new StringBuilder(summary).Append('\n');
        foreach (var (loss, items) in losses)
        {
            text.Append(FormattableString.Invariant($"\n{loss.Heading} ({items.Count})\n"));
            foreach (var item in items.Take(most))
                text.Append("  - ").Append(item).Append('\n');

            if (items.Count > most)
                text.Append(FormattableString.Invariant($"  - and {items.Count - most} more, listed in {FileName}\n"));

            text.Append("  ").Append(loss.Advice).Append('\n');
        }

        return text.ToString();
    }
}
