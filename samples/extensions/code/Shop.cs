// A piece of story in C#. Scripts call it with '@gosub Shop'.

[Data]
public sealed partial record Offer(string Item = "", int Price = 0);

public static class Shop
{
    public static StoryLabel Shelves { get; } = new("Shop")
    {
        step => step["spent"] = 0,
        step => step.RunEach(OffersIn(step.Story).SelectMany(offer => new Action<LabelStep<NoArgument>>[]
        {
            each => each.Call(Sale, offer),
            each => each["spent"] = each["spent"].ToNumber() + each.Result.ToNumber(),
        })),
        step => step.Say(step["spent"].IsTrue ? $"That comes to {step["spent"]}." : "Just looking, then.", "Wren"),
    };

    public static StoryLabel<Offer> Sale { get; } = new("Sale")
    {
        step => step.Say($"{step.Argument.Item}, {step.Argument.Price} coins.", "Wren"),
        step =>
        {
            if (step.Story["coins"].ToNumber() < step.Argument.Price) step.Close(0);
            else step.Choose("I'll take it", "Not today");
        },
        step =>
        {
            var price = step.Result == 0 ? step.Argument.Price : 0;
            step.Story["coins"] = step.Story["coins"].ToNumber() - price;
            if (price > 0) step.Story.Service<Storekeeper>().Change(step.Story, step.Argument.Item, 1);
            step.Close(price);
        },
    };

    private static IEnumerable<Offer> OffersIn(StoryContext story) => story.Service<Storekeeper>().Config.Items
        .Where(item => item.Value.Price > 0).Select(item => new Offer(item.Key, item.Value.Price));
}
