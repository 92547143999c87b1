namespace Footlight.Engine;

internal static class SlotNames
{
    public const int Count = 96;

    /// <summary>The name under which a slot is stored.</summary>
    /// <exception cref="StoryException">There is no such slot.</exception>
    public static string Stored(string slot)
    {
        var name = slot.ToLowerInvariant();
        var digits = name[(name.LastIndexOf('-') + 1)..];
        var isNumber = int.TryParse(digits, out var number) && number is >= 1 and <= Count;
        if (isNumber && (name == digits || name == $"slot-{digits}"))
            return FormattableString.Invariant($"slot-{number}");

        var isAutomatic = isNumber && name.StartsWith("auto-", StringComparison.Ordinal)
            && name.All(c => char.IsAsciiLetterOrDigit(c) || c == '-');
        return name == "quick" || isAutomatic
            ? name
            : throw new StoryException(Problems.WrongType, $"There is no slot called '{slot}'.",
                $"Give a number from 1 to {Count}, or quick.");
    }
}

internal abstract class SlotCommand : Command
{
    /// <summary>A number from 1 to 96, <c>quick</c>, or a slot's <c>name</c>.</summary>
    [Nameless]
    public required string Slot { get; init; }

    public override void Run(StoryContext story) => story.Cue(CueFor(SlotNames.Stored(Slot)));

    public override void Check(CheckContext check)
    {
        try
        {
            SlotNames.Stored(Slot);
        }
        catch (StoryException fault)
        {
            check.Report(fault.At(check.Where));
        }
    }

    protected abstract MenuCue CueFor(string slot);
}

/// <summary>Saves to a slot, in place of whatever is there.</summary>
/// <example>@saveGame quick</example>
internal sealed class SaveGame : SlotCommand
{
    protected override MenuCue CueFor(string slot) => new MenuCue.SaveTo(slot);
}

/// <summary>Loads the save in a slot.</summary>
internal sealed class LoadGame : SlotCommand
{
    protected override MenuCue CueFor(string slot) => new MenuCue.LoadFrom(slot);
}

/// <summary>Empties a slot.</summary>
internal sealed class DeleteSave : SlotCommand
{
    protected override MenuCue CueFor(string slot) => new MenuCue.Delete(slot);
}

/// <summary>Lets the player keep a save as a file.</summary>
internal sealed class ExportSave : Command
{
    /// <summary>The slot; the game as it stands unless given.</summary>
    [Nameless]
    public string? Slot { get; init; }

    public override void Run(StoryContext story) =>
        story.Cue(new MenuCue.Export(Slot is null ? null : SlotNames.Stored(Slot)));
}

/// <summary>Lets the player pick a save file, which goes into the first empty slot.</summary>
internal sealed class ImportSave : Command
{
    public override void Run(StoryContext story) => story.Cue(new MenuCue.Import());
}
