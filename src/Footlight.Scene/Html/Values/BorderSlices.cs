namespace Footlight.Scene;

/// <summary>Where a <c>border-image</c> is cut into nine.</summary>
/// <param name="Cuts">One to four distances from its edges, in its own pixels.</param>
/// <param name="Fills">Whether the middle piece is drawn too.</param>
internal sealed record BorderSlices(Extent[] Cuts, bool Fills)
{
    public static readonly BorderSlices Whole = new([Extent.Whole], Fills: false);

    public static BorderSlices? Read(ValueReader reader)
    {
        static Extent? Cut(ValueReader each) =>
            each.Number() is { } pixels ? new(pixels) : each.Percentage() is { } share ? new(0, share) : null;

        var fills = reader.Take("fill");
        var cuts = reader.Several(4, Cut);
        return cuts.Length == 0 ? null : new(cuts, fills || reader.Take("fill"));
    }

    /// <summary>
    /// Reads <c>border-image-width</c>. A plain number, which multiplies the border's width, has the keyword
    /// <c>times</c>.
    /// </summary>
    public static Extent[]? ReadWidths(ValueReader reader)
    {
        var widths = reader.Several(4, each =>
            each.Number() is { } factor ? new(factor) { Keyword = "times" } : each.Size("auto"));
        return widths.Length == 0 ? null : widths;
    }

    /// <summary>The value for a side or corner, from a list of one to four in CSS's order.</summary>
    public static T OfSide<T>(T[] values, int side) =>
        values[side < values.Length ? side : side == 3 && values.Length > 1 ? 1 : 0];
}
