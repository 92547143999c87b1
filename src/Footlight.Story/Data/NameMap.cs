using System.Collections;
using System.Collections.Immutable;

namespace Footlight.Story;

/// <summary>Immutable values by name. Names ignore case and are listed in order. The default value is the empty map.</summary>
[System.Diagnostics.CodeAnalysis.SuppressMessage("Naming", "CA1710", Justification = "It is a map.")]
public readonly record struct NameMap<T> : IReadOnlyCollection<KeyValuePair<string, T>>
{
    private static readonly ImmutableSortedDictionary<string, T> Empty =
        ImmutableSortedDictionary.Create<string, T>(StringComparer.OrdinalIgnoreCase);

    private readonly ImmutableSortedDictionary<string, T>? items;

    private NameMap(ImmutableSortedDictionary<string, T> items) => this.items = items.IsEmpty ? null : items;

    /// <summary>How many names there are.</summary>
    public int Count => Items.Count;

    /// <summary>The names, in order.</summary>
    public IEnumerable<string> Names => Items.Keys;

    private ImmutableSortedDictionary<string, T> Items => items ?? Empty;

    /// <summary>The value of a name, or the type's default where there is none.</summary>
    public T? this[string name] => items is not null && items.TryGetValue(name, out var value) ? value : default;

    /// <summary>Whether the name has a value.</summary>
    public bool Has(string name) => items is not null && items.ContainsKey(name);

    /// <summary>A map in which the name has this value.</summary>
    public NameMap<T> With(string name, T value) => new(Items.SetItem(name, value));

    /// <summary>A map without the name.</summary>
    public NameMap<T> Without(string name) => new(Items.Remove(name));

    /// <summary>
    /// Gives each name whose value differs from that in another map; with the default for a name that is only there.
    /// </summary>
    internal void Differences(NameMap<T> basis, Action<string, T?> report)
    {
        if (items == basis.items)
            return;

        using var mine = Items.GetEnumerator();
        using var theirs = basis.Items.GetEnumerator();
        for (var (hasMine, hasTheirs) = (mine.MoveNext(), theirs.MoveNext()); hasMine || hasTheirs;)
        {
            var order = !hasTheirs ? -1 : !hasMine ? 1 : Empty.KeyComparer.Compare(mine.Current.Key, theirs.Current.Key);
            if (order > 0)
                report(theirs.Current.Key, default);
            else if (order < 0 || !EqualityComparer<T>.Default.Equals(mine.Current.Value, theirs.Current.Value))
                report(mine.Current.Key, mine.Current.Value);

            if (order <= 0)
                hasMine = mine.MoveNext();
            if (order >= 0)
                hasTheirs = theirs.MoveNext();
        }
    }

    /// <inheritdoc/>
    public IEnumerator<KeyValuePair<string, T>> GetEnumerator() => Items.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
