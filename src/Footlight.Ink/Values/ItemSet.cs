namespace Footlight.Ink;

/// <summary>A <c>LIST</c> declaration.</summary>
internal sealed class ListDefinition(string name)
{
    public string Name { get; } = name;

    public List<ListItem> Items { get; } = [];

    public ListItem? WithNumber(int number) => Items.Find(item => item.Number == number);
}

internal sealed record ListItem(ListDefinition Origin, string Name, int Number)
{
    public string FullName => $"{Origin.Name}.{Name}";
}

/// <summary>A list value. Its items keep the order they were added in, which <c>LIST_RANDOM</c> depends on.</summary>
/// <param name="items">The items, each once.</param>
/// <param name="originsIfEmpty">The definitions that it belongs to while it has no items to tell them by.</param>
internal sealed class ItemSet(ListItem[] items, params ListDefinition[] originsIfEmpty)
{
    public ListItem[] Items { get; } = items;

    public ListDefinition[] Origins => Items.Length == 0 ? originsIfEmpty : [.. Items.Select(item => item.Origin).Distinct()];

    public ListItem? Lowest => Extreme(-1);

    public ListItem? Highest => Extreme(1);

    public static ItemSet Of(ListItem? item) => new(item is null ? [] : [item]);

    public ListItem[] Sorted()
    {
        ListItem[] sorted = [.. Items];
        Array.Sort(sorted, (a, b) =>
            a.Number != b.Number ? a.Number.CompareTo(b.Number) : string.CompareOrdinal(a.FullName, b.FullName));
        return sorted;
    }

    public ItemSet Union(ItemSet other) => new([.. Items, .. other.Except(this).Items], Origins);

    public ItemSet Except(ItemSet other) => new(Array.FindAll(Items, item => !other.Has(item)), Origins);

    public ItemSet Intersect(ItemSet other) => new(Array.FindAll(Items, other.Has));

    public ItemSet All() => new([.. Origins.SelectMany(origin => origin.Items)]);

    public ItemSet Inverse() => new(All().Except(this).Items);

    public ItemSet Shift(int by) =>
        new([.. Items.Select(item => item.Origin.WithNumber(item.Number + by)).OfType<ListItem>().Distinct()]);

    public ItemSet Range(int least, int most) =>
        new(Array.FindAll(Sorted(), item => item.Number >= least && item.Number <= most), Items.Length == 0 ? [] : Origins);

    public bool HasAll(ItemSet other) => other.Items.Length > 0 && Array.TrueForAll(other.Items, Has);

    public bool IsAbove(ItemSet other) => Items.Length > 0 && (other.Items.Length == 0 || Lowest!.Number > other.Highest!.Number);

    public bool IsAtLeast(ItemSet other) => Items.Length > 0
        && (other.Items.Length == 0 || (Lowest!.Number >= other.Lowest!.Number && Highest!.Number >= other.Highest!.Number));

    public override bool Equals(object? obj) =>
        obj is ItemSet other && Items.Length == other.Items.Length && Array.TrueForAll(other.Items, Has);

    public override int GetHashCode() => Items.Length;

    public override string ToString() => string.Join(", ", Array.ConvertAll(Sorted(), item => item.Name));

    private bool Has(ListItem item) => Array.IndexOf(Items, item) >= 0;

    private ListItem? Extreme(int sign)
    {
        ListItem? best = null;
        foreach (var item in Items)
            if (best is null || item.Number.CompareTo(best.Number) == sign)
                best = item;

        return best;
    }
}
