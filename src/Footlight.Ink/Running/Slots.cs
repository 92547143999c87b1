namespace Footlight.Ink;

/// <summary>
/// An immutable array whose changed copies share nearly all their memory. The default value has only default items.
/// </summary>
internal readonly struct Slots<T>
{
    private const int PageSize = 32;

    private readonly T[]?[]? pages;

    private Slots(T[]?[] pages) => this.pages = pages;

    public T this[int index] => PageOf(index) is { } page ? page[index % PageSize] : default!;

    public bool IsSameAs(Slots<T> other) => pages == other.pages;

    /// <summary>The indexes at which the items differ from another array's. Shared pages are passed over.</summary>
    public List<int> Differences(Slots<T> other, Func<T, T, bool> areSame)
    {
        List<int> indexes = [];
        var end = Math.Max(pages?.Length ?? 0, other.pages?.Length ?? 0) * PageSize;
        for (var first = 0; first < end; first += PageSize)
        {
            if (PageOf(first) == other.PageOf(first))
                continue;
            for (var index = first; index < first + PageSize; index++)
                if (!areSame(this[index], other[index]))
                    indexes.Add(index);
        }
        return indexes;
    }

    public Slots<T> With(int index, T value)
    {
        var copy = new T[]?[Math.Max(pages?.Length ?? 0, index / PageSize + 1)];
        pages.AsSpan().CopyTo(copy);
        var page = copy[index / PageSize] = new T[PageSize];
        PageOf(index).AsSpan().CopyTo(page);
        page[index % PageSize] = value;
        return new(copy);
    }

    private T[]? PageOf(int index) => index / PageSize < pages?.Length ? pages[index / PageSize] : null;
}
