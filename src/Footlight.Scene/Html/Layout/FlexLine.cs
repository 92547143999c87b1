namespace Footlight.Scene;

/// <summary>The items of a flex container that stand in one row or column.</summary>
internal sealed class FlexLine(float gap)
{
    public List<FlexItem> Items { get; } = [];

    /// <summary>The length of its items, their margins and the gaps, before any has flexed.</summary>
    public float NaturalLength { get; private set; } = -gap;

    public float Thickness { get; set; }

    public float Baseline { get; set; } = float.NegativeInfinity;

    public void Add(FlexItem item)
    {
        Items.Add(item);
        NaturalLength += gap + item.Natural + item.Main.Margins;
    }

    /// <summary>
    /// Grows or shrinks the items to fill a length. One that meets a limit stays there, and the rest share anew.
    /// </summary>
    public void Flex(float length)
    {
        var grows = NaturalLength < length;
        foreach (var item in Items)
            item.IsFrozen = grows ? item.Grow == 0 || item.Base > item.Natural : item.Shrink == 0 || item.Base < item.Natural;

        var spareAtFirst = Spare(length);
        while (Items.FindAll(static item => !item.IsFrozen) is { Count: > 0 } free)
        {
            var factors = 0f;
            var weights = 0f;
            foreach (var item in free)
            {
                factors += grows ? item.Grow : item.Shrink;
                weights += WeightOf(item, grows);
            }

            // Factors that add up to less than 1 take only that share of the room.
            var spare = Spare(length);
            if (factors < 1 && Math.Abs(spareAtFirst * factors) < Math.Abs(spare))
                spare = spareAtFirst * factors;

            var excess = 0f;
            foreach (var item in free)
            {
                item.Length = item.Base + (weights > 0 && spare > 0 == grows ? spare * WeightOf(item, grows) / weights : 0);
                excess += item.Clamp(item.Length) - item.Length;
            }

            foreach (var item in free)
            {
                var clamped = item.Clamp(item.Length);
                item.IsFrozen = excess > 0 ? clamped > item.Length : excess < 0 ? clamped < item.Length : true;
                item.Length = clamped;
            }
        }
    }

    private static float WeightOf(FlexItem item, bool grows) =>
        grows ? item.Grow : item.Shrink * (item.Base - item.Main.Inset);

    private float Spare(float length)
    {
        var spare = length - (gap * (Items.Count - 1));
        foreach (var item in Items)
            spare -= item.Main.Margins + (item.IsFrozen ? item.Length : item.Base);

        return spare;
    }
}
