namespace Footlight.Engine;

/// <summary>Something with named fields that a screen can read, such as a save slot.</summary>
/// <param name="Field">Gives a field by its name in lower case, and null for a name that is not one.</param>
internal sealed record ScreenRecord(Func<string, object?> Field)
{
    /// <summary>Identifies it in its list, so that its elements stay with it when the list changes.</summary>
    public object? Key { get; init; }

    /// <summary>What it describes, for the engine's own use.</summary>
    public object? Source { get; init; }
}

/// <summary>A list that a screen can go through. An item is made only if it is shown.</summary>
internal sealed record ScreenList(int Count, Func<int, object> ItemAt)
{
    public static ScreenList Empty { get; } = new(0, _ => "");

    public static ScreenList Of<T>(IReadOnlyList<T> items, Func<T, object> describe) =>
        new(items.Count, i => describe(items[i]));

    public object? Field(string name)
    {
        if (name == "count")
            return Count;
        if (name == "unlocked")
            return Enumerable.Range(0, Count).Count(i => (ItemAt(i) as ScreenRecord)?.Field(name) is true);

        return int.TryParse(name, out var index) ? (uint)index < Count ? ItemAt(index) : "" : null;
    }
}

/// <summary>Text that a writer gave tags, as opposed to any other value, in which nothing is ever read as one.</summary>
internal sealed record TaggedText(string Text);

internal static class ScreenValues
{
    /// <summary>What an expression sees of a piece of data. A list counts as its length.</summary>
    public static Value ToValue(object? data) => data switch
    {
        string text => Value.Verbatim(text),
        bool flag => flag,
        int number => number,
        float number => Math.Round(number, 4),
        double number => number,
        Value value => value,
        TaggedText tagged => Value.Verbatim(Markup.Plain(tagged.Text)),
        ScreenList list => list.Count,
        _ => data is not null,
    };
}
