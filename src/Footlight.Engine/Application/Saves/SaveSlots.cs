namespace Footlight.Engine;

/// <summary>What a list of slots shows of a save.</summary>
[Data]
internal sealed partial record SaveSummary
{
    /// <summary>The id of the game that made it.</summary>
    public string? Game { get; init; }

    /// <summary>When it was made, in seconds since 1970 began in UTC.</summary>
    public double SavedAt { get; init; }

    /// <summary>The line that was showing.</summary>
    public string Line { get; init; } = "";

    /// <summary>A small JPEG picture of the stage, in Base64.</summary>
    public string? Thumbnail { get; init; }
}

/// <summary>One slot: empty, with a save, or with a file that cannot be opened.</summary>
internal sealed record Slot(string Name, SaveSummary? Summary = null, byte[]? Thumbnail = null, string? Fault = null)
{
    public bool IsEmpty => Summary is null && Fault is null;
}

/// <summary>The saved games of a player: numbered slots, one quick save, and a few autosaves that take turns.</summary>
internal sealed class SaveSlots(IStorage storage)
{
    public const string Quick = "quick";
    public const int Count = 96;

    private static readonly string[] Automatic = ["auto-1", "auto-2", "auto-3", "auto-4", "auto-5"];

    private readonly Dictionary<string, Slot> known = [];

    public IEnumerable<Slot> QuickAndAutomatic =>
        [this[Quick], .. Automatic.Select(name => this[name]).OrderByDescending(slot => slot.Summary?.SavedAt)];

    /// <summary>The autosave slot to use next: an empty one, else the oldest. One that cannot be opened is left alone.</summary>
    public string? NextAutomatic =>
        Automatic.Select(name => this[name]).Where(slot => slot.Fault is null).MinBy(slot => slot.Summary?.SavedAt ?? 0)?.Name;

    /// <summary>The slot that was saved last, if any.</summary>
    public Slot? Latest =>
        Names().Select(name => this[name]).Where(slot => slot.Summary is not null).MaxBy(slot => slot.Summary!.SavedAt);

    public Slot this[string name] => known.TryGetValue(name, out var slot) ? slot : known[name] = Inspect(name);

    public static string Numbered(int number) => $"slot-{number}";

    /// <exception cref="IOException">The storage cannot be read, or the slot is empty.</exception>
    public byte[] Read(string name) => storage.Read(name) ?? throw new IOException("There is no save here.");

    /// <exception cref="IOException">The storage is full or blocked. The slot is as it was.</exception>
    public void Write(string name, byte[] file)
    {
        storage.Write(name, file);
        known.Remove(name);
    }

    public void Delete(string name)
    {
        storage.Delete(name);
        known.Remove(name);
    }

    private IEnumerable<string> Names()
    {
        try
        {
            return storage.List()
                .Where(name => name == Quick || Automatic.Contains(name) || name.StartsWith("slot-", StringComparison.Ordinal));
        }
        catch (IOException) { return []; }
    }

    private Slot Inspect(string name)
    {
        try
        {
            if (storage.Read(name) is not { } file)
                return new(name);

            var summary = DataShapes.Of<SaveSummary>().Read(SaveFile.Summary(file) ?? Datum.Of(), _ => { });
            return new(name, summary, summary.Thumbnail is { } picture ? Convert.FromBase64String(picture) : null);
        }
        catch (Exception fault) when (fault is SaveException or IOException or FormatException)
        {
            return new(name, Fault: fault.Message);
        }
    }
}
