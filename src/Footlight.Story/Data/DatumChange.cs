namespace Footlight.Story;

/// <summary>
/// The difference between two pieces of data. It is <c>{"is":VALUE}</c>; for two tables,
/// <c>{"with":{KEY:CHANGE},"without":[KEY]}</c>; and for two lists, <c>{"from":[…]}</c>, where each
/// piece is a run <c>[FIRST,COUNT]</c> of the old list or a new item <c>{"is":VALUE}</c>.
/// </summary>
internal static class DatumChange
{
    // How far ahead in the old list an item is looked for.
    private const int Lookahead = 8;

    public static Datum Between(Datum basis, Datum value) => (basis, value) switch
    {
        (Datum.Table old, Datum.Table table) => Between(old, table),
        (Datum.Sequence { Items.Count: > 1 } old, Datum.Sequence list) => Between(old.Items, list.Items),
        _ => Whole(value),
    };

    /// <exception cref="FormatException">The change does not fit the data.</exception>
    public static Datum Apply(Datum? basis, Datum change)
    {
        if (change["is"] is { } whole)
            return whole;
        if (change["from"] is Datum.Sequence pieces && basis is Datum.Sequence list)
            return Apply(list.Items, pieces.Items);
        if (basis is not Datum.Table table)
            throw Misfit();

        List<KeyValuePair<string, Datum>> members = [.. table.Members];
        foreach (var gone in (change["without"] as Datum.Sequence)?.Items ?? [])
            members.RemoveAll(member => member.Key == DataShapes.Text.Read(gone));
        foreach (var (key, inner) in (change["with"] as Datum.Table)?.Members ?? [])
        {
            var index = members.FindIndex(member => member.Key == key);
            if (index < 0)
                members.Add(new(key, Apply(null, inner)));
            else
                members[index] = new(key, Apply(members[index].Value, inner));
        }
        return new Datum.Table(members);
    }

    public static bool AreSame(Datum first, Datum second)
    {
        if (first is Datum.Sequence list && second is Datum.Sequence otherList)
            return list.Items.Count == otherList.Items.Count && AreSame(list.Items, otherList.Items);
        if (first is Datum.Table table && second is Datum.Table otherTable)
            return table.Members.Count == otherTable.Members.Count && AreSame(table.Members, otherTable.Members);
        return first.Equals(second);
    }

    private static bool AreSame(IReadOnlyList<Datum> first, IReadOnlyList<Datum> second)
    {
        for (var i = 0; i < first.Count; i++)
            if (!AreSame(first[i], second[i]))
                return false;
        return true;
    }

    private static bool AreSame(
        IReadOnlyList<KeyValuePair<string, Datum>> first, IReadOnlyList<KeyValuePair<string, Datum>> second)
    {
        for (var i = 0; i < first.Count; i++)
            if (first[i].Key != second[i].Key || !AreSame(first[i].Value, second[i].Value))
                return false;
        return true;
    }

    private static Datum.Table Whole(Datum value) => Datum.Of(("is", value));

    private static Datum.Table Between(Datum.Table basis, Datum.Table table)
    {
        Dictionary<string, Datum> left = [];
        foreach (var (key, value) in basis.Members)
            left[key] = value;

        List<KeyValuePair<string, Datum>> changed = [];
        foreach (var (key, value) in table.Members)
        {
            if (!left.Remove(key, out var old))
                changed.Add(new(key, Whole(value)));
            else if (!AreSame(old, value))
                changed.Add(new(key, Between(old, value)));
        }
        return Datum.Of(
            ("with", changed.Count > 0 ? new Datum.Table(changed) : null),
            ("without", left.Count > 0 ? new Datum.Sequence([.. left.Keys.Select(key => (Datum)key)]) : null));
    }

    private static Datum.Table Between(IReadOnlyList<Datum> basis, IReadOnlyList<Datum> items)
    {
        List<Datum> pieces = [];
        var next = 0;
        for (var i = 0; i < items.Count;)
        {
            var first = next;
            var end = Math.Min(basis.Count, next + Lookahead);
            while (first < end && !AreSame(basis[first], items[i]))
                first++;
            if (first == end)
            {
                pieces.Add(Whole(items[i++]));
                continue;
            }

            next = first + 1;
            for (i++; i < items.Count && next < basis.Count && AreSame(basis[next], items[i]); i++)
                next++;
            pieces.Add(new Datum.Sequence([first, next - first]));
        }
        return Datum.Of(("from", new Datum.Sequence(pieces)));
    }

    private static Datum.Sequence Apply(IReadOnlyList<Datum> basis, IReadOnlyList<Datum> pieces)
    {
        List<Datum> items = [];
        var next = 0;
        foreach (var piece in pieces)
        {
            if (piece is not Datum.Sequence { Items: [var from, var length] })
            {
                items.Add(piece["is"] ?? throw Misfit());
                continue;
            }

            // Runs only go forward, so a damaged change cannot multiply the list.
            var first = DataShapes.Integer.Read(from);
            var count = DataShapes.Integer.Read(length);
            if (first < next || count < 0 || count > basis.Count - first)
                throw Misfit();
            for (next = first; next < first + count; next++)
                items.Add(basis[next]);
        }
        return new(items);
    }

    private static FormatException Misfit() => new("A moment of its history does not fit the next.");
}
