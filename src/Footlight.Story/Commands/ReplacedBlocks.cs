using System.Collections.Immutable;

namespace Footlight.Story;

/// <summary>An argument that a command gave to the one that it replaces, in place of the script's.</summary>
/// <param name="Name">The parameter.</param>
/// <param name="Value">The value; null to leave it out.</param>
[Data]
internal sealed partial record ChangedArgument(string Name, string? Value);

/// <summary>One run of an original by the command that replaces it.</summary>
/// <param name="Depth">The <see cref="CommandCall.Depth"/> of the original.</param>
[Data]
internal sealed partial record OriginalRun(int Depth)
{
    public ImmutableArray<ChangedArgument> Changes { get; init; } = [];
}

/// <summary>How the block of a replacing command was last begun.</summary>
/// <param name="Host">The command's step.</param>
[Data]
internal sealed partial record ReplacedBlock(Place Host)
{
    public ImmutableArray<OriginalRun> Runs { get; init; } = [];
}

/// <summary>
/// An original ends a block only if it began it, and with the arguments that it began it with. This keeps what that takes. The
/// usual case, in which every original ran unchanged, is not listed.
/// </summary>
[Data]
internal sealed partial record ReplacedBlocks
{
    public static StateKey<ReplacedBlocks> Key { get; } = new("replaced_blocks", new()) { BelongsToPlayer = true };

    public ImmutableArray<ReplacedBlock> Unusual { get; init; } = [];

    /// <summary>Notes that the running command begins its block, and has run no original so far.</summary>
    public static void Begin(StoryContext story)
    {
        if (story.Block!.HasEnding)
            Put(story, new(story.Here));
    }

    /// <summary>Notes that the running command runs its original.</summary>
    public static void Ran(CommandCall original, ImmutableArray<ChangedArgument> changes, StoryContext story)
    {
        if (story.Block is null || Find(story.Here, story) is not { } block)
            return;

        var runs = block.Runs.RemoveAll(run => run.Depth == original.Depth).Add(new(original.Depth) { Changes = changes });
        var isUsual = original.Depth == 0 && runs.All(run => run.Changes.IsEmpty);
        Put(story, isUsual ? null : block with { Runs = runs });
    }

    /// <summary>An original as it was run when its block began; null where it was not.</summary>
    public static CommandCall? OriginalThatRan(CommandCall original, Place host, StoryContext story)
    {
        if (Find(host, story) is not { } block)
            return original;

        var run = block.Runs.FirstOrDefault(each => each.Depth == original.Depth);
        return run is null ? null : original.With(run.Changes, story.Scenario.Dialect);
    }

    private static ReplacedBlock? Find(Place host, StoryContext story) =>
        story.Get(Key).Unusual.FirstOrDefault(block => block.Host == host);

    private static void Put(StoryContext story, ReplacedBlock? block)
    {
        var others = story.Get(Key).Unusual.RemoveAll(each => each.Host == story.Here);
        story.Set(Key, new() { Unusual = block is null ? others : others.Add(block) });
    }
}
