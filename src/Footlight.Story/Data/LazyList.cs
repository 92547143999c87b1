using System.Collections;

namespace Footlight.Story;

/// <summary>A list whose items are made as they are asked for, so that it can be written in slices.</summary>
internal sealed class LazyList(int count, Func<int, Datum> make) : IReadOnlyList<Datum>
{
    public int Count => count;

    public Datum this[int index] => make(index);

    public IEnumerator<Datum> GetEnumerator() => Enumerable.Range(0, count).Select(make).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
