namespace Footlight.Story;

/// <summary>The pieces of state that differ from a new game's. There are few, so an array beats a tree.</summary>
internal readonly record struct Parts((StateKey Key, object Value)[]? Items)
{
    public ReadOnlySpan<(StateKey Key, object Value)> All => Items;

    public object? this[StateKey key] => IndexOf(key) is >= 0 and var index ? All[index].Value : null;

    public Parts With(StateKey key, object value)
    {
        var index = IndexOf(key);
        if (index < 0)
            return new([.. All, (key, value)]);

        var items = All.ToArray();
        items[index] = (key, value);
        return new(items);
    }

    public Parts Without(Func<StateKey, bool> which) => new(Array.FindAll(Items ?? [], item => !which(item.Key)));

    private int IndexOf(StateKey key)
    {
        var items = All;
        for (var i = 0; i < items.Length; i++)
            if (ReferenceEquals(items[i].Key, key))
                return i;

        return -1;
    }
}
