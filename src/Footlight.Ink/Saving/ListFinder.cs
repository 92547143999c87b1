namespace Footlight.Ink;

/// <summary>Finds the lists and list items that a save names, after they have been renamed or moved.</summary>
internal sealed class ListFinder
{
    private readonly ListTable table;
    private readonly StoryEdit edit;
    private readonly Dictionary<string, List<string>> before = [];

    /// <param name="table">Today's lists.</param>
    /// <param name="stored">What <see cref="Write"/> gave when the save was made. Version 1 has none.</param>
    /// <param name="edit">How the story has changed.</param>
    public ListFinder(ListTable table, Datum? stored, StoryEdit edit)
    {
        this.table = table;
        this.edit = edit;
        foreach (var (name, items) in (stored as Datum.Table)?.Members ?? [])
            before[name] = [.. DataShapes.ListOf(DataShapes.Text).Read(items)];
    }

    /// <summary>The names of all the lists and their items.</summary>
    public static Datum Write(ListTable table) => new Datum.Table(
    [
        .. table.Definitions.Values.Select(list =>
            KeyValuePair.Create(list.Name, (Datum)new Datum.Sequence([.. list.Items.Select(item => (Datum)item.Name)]))),
    ]);

    /// <summary>The list of that name or, with none, the new list that has most of its items.</summary>
    public ListDefinition? List(string name)
    {
        if (table.Definitions.GetValueOrDefault(edit.Options.Variables[name]) is { } same)
            return same;
        if (!before.TryGetValue(name, out var items))
            return null;

        return table.Definitions.Values.FirstOrDefault(list =>
            !before.ContainsKey(list.Name) && list.Items.Count(item => items.Contains(item.Name)) * 2 >= items.Count);
    }

    /// <summary>The item that had a full name, such as <c>Gems.opal</c>. Null where it is gone.</summary>
    public ListItem? Item(string fullName)
    {
        if (edit.Options.Variables[fullName].Length == 0)
            return null;
        if (table.Find(edit.Options.Variables[fullName]) is { } same)
            return same;
        if (fullName.Split('.', 2) is not [var listName, var name])
            return null;

        var list = List(listName);
        var found = list?.Items.Find(item => item.Name == name)
            ?? (!table.IsAmbiguous(name) && table.Find(name) is { } moved && IsNew(moved) ? moved : null);
        if (found is not null || list is null)
            return found;

        var old = before.GetValueOrDefault(listName);
        var renamed = old is null ? null : InPlaceOf(name, old, list);
        if (renamed is null && (old is null || list.Items.Exists(item => !old.Contains(item.Name))))
            edit.Doubt($"The list item '{fullName}' is gone. If it was renamed, say so under [saves.variables].");
        if (renamed is not null)
            edit.Guesses.Add($"The list item '{fullName}' is taken to be '{renamed.FullName}' now.");
        return renamed;
    }

    private bool IsNew(ListItem item) => before.GetValueOrDefault(item.Origin.Name)?.Contains(item.Name) != true;

    /// <summary>The new item in an old one's place, where as many came between its neighbours as went.</summary>
    private static ListItem? InPlaceOf(string name, List<string> old, ListDefinition list)
    {
        var today = list.Items.ConvertAll(item => item.Name);
        var index = old.IndexOf(name);
        if (index < 0)
            return null;

        var first = old.FindLastIndex(index, today.Contains) + 1;
        var gone = old.Skip(first).TakeWhile(each => !today.Contains(each)).Count();
        var start = first == 0 ? 0 : today.IndexOf(old[first - 1]) + 1;
        var added = today.Skip(start).TakeWhile(each => !old.Contains(each)).Count();
        return added == gone ? list.Items[start + index - first] : null;
    }
}
