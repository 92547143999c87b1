namespace Footlight.Scene;

/// <summary>How spare room is shared out among things in a row.</summary>
/// <param name="Before">The room before the first.</param>
/// <param name="Between">The extra room between each two.</param>
internal readonly record struct Spacing(float Before, float Between);

/// <summary>The meaning of the alignment keywords that flex and grid share.</summary>
internal static class BoxAlignment
{
    /// <summary>How much of the spare room goes before something, counted from where its flow starts.</summary>
    public static float ShareOf(string alignment, bool isReversed = false) => alignment switch
    {
        "center" => 0.5f,
        "flex-end" => 1,
        "end" => isReversed ? 0 : 1,
        "start" => isReversed ? 1 : 0,
        _ => 0,
    };

    public static Spacing Spread(string alignment, float spare, int count, bool isReversed = false) => alignment switch
    {
        "space-between" => new(0, spare > 0 && count > 1 ? spare / (count - 1) : 0),
        "space-around" or "space-evenly" when spare < 0 => new(isReversed ? spare : 0, 0),
        "space-around" => new(spare / count / 2, spare / count),
        "space-evenly" => new(spare / (count + 1), spare / (count + 1)),
        _ => new(spare * ShareOf(alignment, isReversed), 0),
    };

    /// <summary>An item's own alignment along an axis, or else the one that its container gives its items.</summary>
    public static string SelfOf(LayoutBox item, LayoutBox container, int axis)
    {
        var own = item.Style[axis == 0 ? Css.JustifySelf : Css.AlignSelf];
        return own == "auto" ? container.Style[axis == 0 ? Css.JustifyItems : Css.AlignItems] : own;
    }

    /// <summary>The children that are in the flow, by their <c>order</c>.</summary>
    public static List<LayoutBox> ItemsOf(LayoutBox container)
    {
        List<LayoutBox> items = [];
        foreach (var child in container.Children)
        {
            if (child.Style.IsOutOfFlow)
                continue;

            var place = items.Count;
            while (place > 0 && items[place - 1].Style[Css.Order] > child.Style[Css.Order])
                place--;

            items.Insert(place, child);
        }

        return items;
    }
}
