using System.Collections;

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

    /// <summary>Whether its file is damaged, so that the save which was in the slot before stands in.</summary>
    public bool IsEarlierCopy { get; init; }

    /// <summary>Whether its own file is damaged, with or without an earlier copy.</summary>
    public bool IsDamaged { get; init; }

    /// <summary>Tells its file from any other.</summary>
    public string Stamp { get; init; } = "";
}

/// <summary>
/// The saved games of a player: numbered slots, one quick save, a few autosaves that take turns, and
/// the save that is made on leaving. Other copies of the game may write to any of them.
/// </summary>
internal sealed class SaveSlots
{
    public const string Quick = "quick";
    public const int Count = 96;
    public const int AutomaticCount = 5;

    private static readonly string[] Automatic = [.. Enumerable.Range(1, AutomaticCount).Select(number => $"auto-{number}")];

    // One window uses one of these over and over. The others are for windows that are open beside it.
    private static readonly string[] Leaving = ["auto-left-1", "auto-left-2", "auto-left-3"];

    private readonly StorageWork work;
    private readonly Dictionary<string, Slot> known = [];
    private readonly HashSet<string> fresh = [];

    // What the player of this copy takes each slot to hold.
    private readonly Dictionary<string, string> seen = [];

    public SaveSlots(StorageWork work)
    {
        this.work = work;
        foreach (var name in Leaving.Append(Quick))
            Acknowledge(name);
        foreach (var stray in StoredFile.NamesIn(Storage))
            if (stray.Split(StoredFile.StrayMark) is [var name, _] && IsSlot(name))
                Rehome(stray, name);
    }

    public IEnumerable<Slot> QuickAndAutomatic =>
    [
        this[Quick],
        .. Automatic.Select(name => this[name])
            .Concat(Leaving.Select(name => this[name]).Where(slot => !slot.IsEmpty))
            .OrderByDescending(slot => slot.Summary?.SavedAt),
    ];

    /// <summary>The autosave slot to use next: an empty one, else the oldest. One that cannot be opened is left alone.</summary>
    public string? NextAutomatic => Oldest(Automatic);

    /// <summary>The slot to save to on leaving: the one used last, unless another window has taken that.</summary>
    public string? NextLeaving =>
        Leaving.Select(Current).Where(slot => slot.Summary is not null && !WasChangedElsewhere(slot.Name))
            .MaxBy(slot => slot.Summary!.SavedAt)?.Name
        ?? Oldest(Leaving);

    /// <summary>The number of the first slot that is empty, or null.</summary>
    public int? FirstEmpty
    {
        get
        {
            var used = StoredFile.NamesIn(Storage);
            return Enumerable.Range(1, Count).Cast<int?>().FirstOrDefault(number => !used.Contains(Numbered(number!.Value)));
        }
    }

    /// <summary>The slot that was saved last, if any.</summary>
    public Slot? Latest
    {
        get
        {
            work.RunJobs();
            return StoredFile.NamesIn(Storage).Where(IsSlot).Select(name => this[name])
                .Where(slot => slot.Summary is not null)
                .MaxBy(slot => slot.Summary!.SavedAt);
        }
    }

    private IStorage Storage => work.Storage;

    /// <summary>A slot as it was when it was first looked at since <see cref="Forget"/>.</summary>
    public Slot this[string name]
    {
        get
        {
            work.RunJobs();
            return fresh.Contains(name) ? known[name] : Current(name);
        }
    }

    public static string Numbered(int number) => $"slot-{number}";

    /// <summary>Has each slot looked at again, for what other copies of the game have saved.</summary>
    public void Forget() => fresh.Clear();

    /// <summary>Does the reading that <see cref="NextAutomatic"/> and <see cref="NextLeaving"/> need, a slot at a time.</summary>
    public IEnumerable PrepareAutomatic() => Automatic.Concat(Leaving).Select(Current);

    /// <summary>Whether another copy of the game has saved there since this one's player last knew of it.</summary>
    public bool WasChangedElsewhere(string name) => Current(name) is { IsEmpty: false } slot && slot.Stamp != seen[name];

    /// <summary>Notes that the player knows what is in a slot now.</summary>
    public void Acknowledge(string name) => seen[name] = Current(name).Stamp;

    /// <summary>The save in a slot or, where that is damaged, the one that was there before.</summary>
    /// <exception cref="IOException">The storage cannot be read, or the slot is empty.</exception>
    public byte[] Read(string name)
    {
        work.RunJobs();
        Acknowledge(name);
        return (known[name].IsEarlierCopy ? Storage.ReadPrevious(name) : Storage.Read(name))
            ?? throw new IOException("There is no save here.");
    }

    /// <summary>Stores a save. If that fails, the slot is as it was.</summary>
    public void Write(string name, byte[] file, Action<WriteOutcome> done)
    {
        var before = seen.GetValueOrDefault(name, "");
        seen[name] = Envelope.StampOf(file);
        fresh.Remove(name);
        work.Write(name, file, outcome =>
        {
            if (!outcome.IsStored)
                seen[name] = before;
            fresh.Remove(name);
            done(outcome);
        });
    }

    /// <exception cref="IOException">The storage is blocked.</exception>
    public void Delete(string name)
    {
        work.RunJobs();
        Storage.Delete(name);
        Acknowledge(name);
    }

    private static bool IsSlot(string name) =>
        name == Quick || Automatic.Contains(name) || Leaving.Contains(name)
        || (name.StartsWith("slot-", StringComparison.Ordinal) && !name.Contains(StoredFile.StrayMark));

    private string? Oldest(string[] names) =>
        names.Select(Current).Where(slot => slot.Fault is null).MinBy(slot => slot.Summary?.SavedAt ?? 0)?.Name;

    /// <summary>Finds a place for a save that met another on its way into a slot.</summary>
    private void Rehome(string stray, string name)
    {
        if (Current(stray) is not { Summary: { } summary, IsEarlierCopy: false })
            return;

        var isAutomatic = name.StartsWith("auto", StringComparison.Ordinal);
        if (isAutomatic && Current(name).Summary?.SavedAt >= summary.SavedAt)
            StoredFile.Discard(Storage, stray);
        else if ((isAutomatic ? name : FirstEmpty is { } number ? Numbered(number) : null) is { } home)
        {
            Write(home, Storage.Read(stray)!, outcome =>
            {
                if (outcome.IsStored)
                    StoredFile.Discard(Storage, stray);
            });
        }
    }

    private Slot Current(string name)
    {
        Slot slot;
        try
        {
            var file = Storage.Read(name);
            var stamp = Envelope.StampOf(file);
            slot = known.GetValueOrDefault(name) is { Fault: null } same && same.Stamp == stamp
                ? same
                : Inspect(name, file) with { Stamp = stamp };
        }
        catch (IOException fault)
        {
            slot = new(name, Fault: fault.Message);
        }

        fresh.Add(name);
        seen.TryAdd(name, slot.Stamp);
        return known[name] = slot;
    }

    private Slot Inspect(string name, byte[]? file, bool isEarlierCopy = false)
    {
        if (file is null)
            return new(name);
        try
        {
            var summary = DataShapes.Of<SaveSummary>().Read(SaveFile.Summary(file) ?? Datum.Of(), _ => { });
            return new(name, summary, PictureOf(summary)) { IsEarlierCopy = isEarlierCopy };
        }
        catch (SaveException fault)
        {
            var earlier = isEarlierCopy || fault.IsFromNewerVersion ? null : Inspect(name, Storage.ReadPrevious(name), true);
            var slot = earlier is { Summary: not null } ? earlier : new(name, Fault: fault.Message);
            return slot with { IsDamaged = !fault.IsFromNewerVersion };
        }
    }

    // The checksum does not cover the picture, and a save is good without one.
    private static byte[]? PictureOf(SaveSummary summary)
    {
        try
        {
            return summary.Thumbnail is { } picture ? Convert.FromBase64String(picture) : null;
        }
        catch (FormatException)
        {
            return null;
        }
    }
}
