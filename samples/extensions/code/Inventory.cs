// An inventory: its configuration, its state, the commands that change it and a function that reads it.

/// <summary>The shop's goods, and how many kinds the player can carry.</summary>
[Data]
public sealed partial record InventoryConfig
{
    public static ConfigSection<InventoryConfig> Section { get; } = new("inventory");

    /// <summary>How many kinds of item fit in the satchel.</summary>
    [Between(1, 12)] public int Slots { get; init; } = 6;

    /// <summary>The items, by id.</summary>
    public NameMap<Item> Items { get; init; }
}

/// <summary>One kind of item.</summary>
/// <param name="Name">What the player sees.</param>
/// <param name="Price">What it costs; 0 if it is not for sale.</param>
/// <param name="Color">The colour of its dot.</param>
[Data]
public sealed partial record Item(string Name = "", int Price = 0, Tint? Color = null);

[Data]
public sealed partial record Bag(NameMap<int> Counts = default)
{
    // Version 1 kept a plain list of ids.
    public static StateKey<Bag> Key { get; } = new("bag", new())
    {
        Version = 2,
        Migrate = (_, old) => Datum.Of(("counts", new Datum.Table([.. DataShapes.ListOf(DataShapes.Text).Read(old["items"]!)
            .CountBy(id => id).Select(item => KeyValuePair.Create(item.Key, (Datum)item.Value))]))),
    };

    /// <summary>How many of an item the player has.</summary>
    [Function]
    public static int Count(StoryContext story, string item) => story.Get(Key).Counts[item];
}

/// <summary>Puts an item into the satchel.</summary>
/// <example>@give Rope count:2</example>
public class Give : Command
{
    /// <summary>The item's id in game.toml.</summary>
    [Nameless] public required string Item { get; init; }

    /// <summary>How many.</summary>
    [Alias("n")] public int Count { get; init; } = 1;

    public override void Run(StoryContext story) => story.Service<Storekeeper>().Change(story, Item, Count);

    public override void Check(CheckContext check)
    {
        var items = check.Service<Storekeeper>().Config.Items;
        if (!items.Has(Item))
            check.Report(Problems.UnknownName, $"There is no item called '{Item}'.", Spelling.Suggest(Item, items.Names));
    }
}

/// <summary>Takes an item out of the satchel.</summary>
public sealed class Take : Give
{
    public override void Run(StoryContext story) => story.Service<Storekeeper>().Change(story, Item, -Count);
}
