namespace Footlight.Ink;

/// <summary>A story's list definitions, and their items by bare and by full name.</summary>
internal sealed class ListTable
{
    private readonly Dictionary<string, ListItem> items = [];
    private readonly HashSet<string> ambiguous = [];

    public Dictionary<string, ListDefinition> Definitions { get; } = [];

    public ListItem Add(ListDefinition definition, string name, int number)
    {
        var item = new ListItem(definition, name, number);
        definition.Items.Add(item);
        items[item.FullName] = item;
        if (!items.TryAdd(name, item))
            ambiguous.Add(name);

        return item;
    }

    public ListItem? Find(string name) => items.GetValueOrDefault(name);

    public bool IsAmbiguous(string name) => ambiguous.Contains(name);
}
