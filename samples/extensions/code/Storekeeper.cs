/// <summary>The rules of the satchel, shared by the commands, the shop and the screen.</summary>
public sealed class Storekeeper : StoryService
{
    public InventoryConfig Config { get; private set; } = new();

    public override void Initialize(ServiceSet services) => Config = services.Get<Game>().Section(InventoryConfig.Section);

    public void Change(StoryContext story, string item, int by)
    {
        var counts = story.Get(Bag.Key).Counts;
        if (by > 0 && !counts.Has(item) && counts.Count == Config.Slots) story.Run("toast \"Your satchel is full\"");
        else story.Set(Bag.Key, new(counts[item] + by > 0 ? counts.With(item, counts[item] + by) : counts.Without(item)));
    }
}
